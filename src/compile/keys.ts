// A literal as the trie stores it. assembly/literals.ts computes the same hash.

import { encoder } from "../engine/copy.js";
import {
  HASH_FACTORS_0,
  HASH_FACTORS_1,
  HASH_FACTORS_2,
  HASH_FACTORS_3,
  HASH_MIXER,
} from "../engine/layout.js";

export interface Key {
  /** The text as UTF-8, padded with zeros. */
  readonly words: ArrayLike<number>;
  /** In bytes. */
  readonly length: number;
  readonly hash: number;
}

const FACTORS = [HASH_FACTORS_0, HASH_FACTORS_1, HASH_FACTORS_2, HASH_FACTORS_3];

export function keyOf(text: string): Key {
  const { buffer, length: padded } = encoder.encode(`${text}\0\0\0`);
  const words = new Int32Array(buffer, 0, padded >> 2);
  let hash = 0;
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    const factors = FACTORS[index & 3];
    hash += ((word << 16) >> 16) * (factors & 0xffff) + (word >> 16) * (factors >> 16);
    if ((index & 3) === 3 || index === words.length - 1) hash = Math.imul(hash, HASH_MIXER);
  }
  return { words, length: padded - 3, hash };
}
