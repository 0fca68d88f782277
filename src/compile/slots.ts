// Writes a node's table of literal children.

import { createKeyMaker } from "./keys.js";
import type { Writer } from "./writer.js";

/** Adds the table to a node's words. `wordsOf` gives a child's own, which go right after its key. */
export type SlotWriter = <Child>(
  words: number[],
  children: ReadonlyMap<string, Child>,
  wordsOf: (child: Child, text: string) => readonly number[],
) => void;

export function createSlotWriter(writer: Writer): SlotWriter {
  const keyOf = createKeyMaker();
  return (words, children, wordsOf) => {
    // At most a quarter of the slots are taken, so that the first probe mostly settles it.
    const shift = Math.clz32(children.size * 4 - 1);
    const mask = -1 >>> shift;
    const slots = words.length;
    words[0] |= shift;
    for (let slot = 0; slot <= mask; slot++) words.push(0);

    for (const [text, child] of children) {
      const childWords = wordsOf(child, text);
      const key = keyOf(text);
      writer.write(key.words);
      let slot = key.hash >>> shift;
      while (words[slots + slot]) slot = (slot + 1) & mask;
      words[slots + slot] = writer.write(childWords);
    }
  };
}
