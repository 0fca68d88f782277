/**
 * The matcher, as scripts/embed.js writes it during the build. Each byte plus 3, which makes the
 * SIMD prefix 0, is a character from "#" up, after a "!" for every 92 that it is over.
 */
export declare const text: string;
