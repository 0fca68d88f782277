// Sums an image, a piece at a time. In JavaScript that would be most of a cold start.

import { TEXT } from "../src/engine/layout";

/** Adds the words in `TEXT`. Each step is one-to-one, so a change to any one word changes the sum. */
export function checksum(sum: i32, length: i32): i32 {
  for (let offset = 0; offset < length; offset += 4) {
    sum = (rotl(sum, 13) ^ load<i32>(offset, TEXT)) * 0x9e3779b1;
  }
  return sum;
}
