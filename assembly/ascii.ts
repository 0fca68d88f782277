// The ASCII characters that give a URL its structure.

export const SPACE = 0x20;
export const HASH = 0x23;
export const PERCENT = 0x25;
export const PLUS = 0x2b;
export const HYPHEN = 0x2d;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const COLON = 0x3a;
export const QUESTION = 0x3f;
export const AT = 0x40;
export const BACKSLASH = 0x5c;

export function isDigit(byte: i32): bool {
  return u32(byte - 0x30) < 10;
}

export function isLetter(byte: i32): bool {
  return u32((byte | 0x20) - 0x61) < 26;
}

export function toLower(byte: i32): i32 {
  return u32(byte - 0x41) < 26 ? byte | 0x20 : byte;
}

/** The value of a hexadecimal digit, or -1. */
export function hexValue(byte: i32): i32 {
  if (isDigit(byte)) return byte - 0x30;
  return u32((byte | 0x20) - 0x61) < 6 ? (byte | 0x20) - 0x57 : -1;
}

/** All ones in each lane that holds the character. */
export function lanesOf(bytes: v128, character: i32): v128 {
  return i8x16.eq(bytes, i8x16.splat(i8(character)));
}

/** All ones in each lane whose character is one of so many from `first` on. */
export function lanesFrom(bytes: v128, first: i32, count: i32): v128 {
  return i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(i8(first))), i8x16.splat(i8(count)));
}

export function capitalsOf(bytes: v128): v128 {
  return lanesFrom(bytes, 0x41, 26);
}

export function lowerCase(bytes: v128): v128 {
  return v128.or(bytes, v128.and(capitalsOf(bytes), i8x16.splat(0x20)));
}
