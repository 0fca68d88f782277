// A literal as the trie stores it. assembly/literals.ts computes the same hash.

import {
  HASH_FACTORS_0,
  HASH_FACTORS_1,
  HASH_FACTORS_2,
  HASH_FACTORS_3,
  HASH_MIXER,
} from "../engine/layout.js";

export interface Key {
  /** The text in chunks of 16 bytes, the first one last, and then its length. */
  readonly words: readonly number[];
  readonly hash: number;
}

const FACTORS = [HASH_FACTORS_0, HASH_FACTORS_1, HASH_FACTORS_2, HASH_FACTORS_3];

/** Makes keys, each text's only once. */
export function createKeyMaker(): (text: string) => Key {
  const known = new Map<string, Key>();
  const encoder = new TextEncoder();
  let bytes = new Uint8Array();
  let chunks = new Int32Array();

  function makeKey(text: string): Key {
    if (bytes.length < text.length * 3 + 16) {
      chunks = new Int32Array(text.length + 64);
      bytes = new Uint8Array(chunks.buffer);
    }
    const length = encoder.encodeInto(text, bytes).written;
    bytes.fill(0, length, length + 16);
    const words = [length];
    let hash = 0;
    for (let start = 0; start === 0 || start * 4 < length; start += 4) {
      for (let index = 3; index >= 0; index--) {
        const word = chunks[start + index];
        hash +=
          ((word << 16) >> 16) * (FACTORS[index] & 0xffff) + (word >> 16) * (FACTORS[index] >> 16);
        words.push(word);
      }
      hash = Math.imul(hash, HASH_MIXER);
    }
    return { words: words.reverse(), hash };
  }

  return (text) => {
    let key = known.get(text);
    if (!key) {
      key = makeKey(text);
      known.set(text, key);
    }
    return key;
  };
}
