import { TRIE, TRIE_HEADER_SIZE } from "../engine/layout.js";
import { checkLimit } from "../limits.js";

/** Appends words to a trie, after the room for its header. */
export interface Writer {
  /** Gives the address at which the words will stand in memory. */
  write(words: ArrayLike<number>): number;
  finish(header: readonly number[]): Uint8Array;
}

export function createWriter(): Writer {
  let buffer = new Int32Array(256);
  let length = TRIE_HEADER_SIZE / 4;
  return {
    write(words) {
      const start = length;
      length += words.length;
      if (length > buffer.length) {
        checkLimit("bytes in the trie", length * 4);
        const larger = new Int32Array(length + (length >> 1));
        larger.set(buffer);
        buffer = larger;
      }
      for (let index = 0; index < words.length; index++) buffer[start + index] = words[index];
      return TRIE + start * 4;
    },
    finish(header) {
      buffer.set(header);
      return new Uint8Array(buffer.buffer, 0, length * 4);
    },
  };
}
