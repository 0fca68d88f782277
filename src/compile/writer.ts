import { TRIE, TRIE_HEADER_SIZE } from "../engine/layout.js";
import { checkLimit } from "../limits.js";

/** Appends words to a trie, after the room for its header. */
export interface Writer {
  /** Replaced when it grows, so read it after `reserve`. */
  words: Int32Array;
  /** Gives the index of so many new words, which are 0. */
  reserve(count: number): number;
  /** Gives the address at which the words will stand in memory. */
  write(words: ArrayLike<number>): number;
}

export function addressOf(index: number): number {
  return TRIE + index * 4;
}

export function createWriter(): Writer {
  let length = TRIE_HEADER_SIZE / 4;
  const writer: Writer = {
    words: new Int32Array(256),
    reserve(count) {
      length += count;
      if (length > writer.words.length) {
        checkLimit("bytes in the trie", length * 4);
        const larger = new Int32Array(length + (length >> 1));
        larger.set(writer.words);
        writer.words = larger;
      }
      return length - count;
    },
    write(words) {
      const start = writer.reserve(words.length);
      writer.words.set(words, start);
      return addressOf(start);
    },
  };
  return writer;
}
