/** The matcher, in base64. The build writes this module. */
declare const bytes: string;
export default bytes;
