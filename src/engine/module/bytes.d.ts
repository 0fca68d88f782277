// The matcher, as scripts/embed.js writes it during the build.

/** The digits from 0 to 92. */
export declare const alphabet: string;

/** Each byte plus 3, which makes the SIMD prefix 0, as a sum: any number of 92s, and then a lower digit. */
export declare const text: string;

/** The same bytes, for a bundle whose size matters less than its start. */
export declare const base64: string;
