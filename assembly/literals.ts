// Finds the child of a node whose literal equals a segment.

import {
  HASH_FACTORS_0,
  HASH_FACTORS_1,
  HASH_FACTORS_2,
  HASH_FACTORS_3,
  HASH_MIXER,
  NODE_HEAD,
  NODE_SLOTS,
} from "../src/engine/layout";
import { textVector, trieVector, trieWord } from "./memory";

/** 16 bytes of ones, then 16 of zeros: a load from the right place is a mask of any length. */
const MASKS = memory.data<i64>([-1, -1, 0, 0], 32);
const FACTORS = memory.data<i32>(
  [HASH_FACTORS_0, HASH_FACTORS_1, HASH_FACTORS_2, HASH_FACTORS_3],
  16,
);

/** Ones in the first so many of 16 bytes. */
function maskOf(length: i32): v128 {
  return v128.load(16 - min(length, 16), MASKS);
}

function hashChunk(chunk: v128): i32 {
  const products = i32x4.dot_i16x8_s(chunk, v128.load(FACTORS));
  const pairs = i32x4.add(products, v128.shuffle<i32>(products, products, 2, 3, 0, 1));
  const halves = i64x2.extract_lane(pairs, 0);
  return i32(halves) + i32(halves >>> 32);
}

/** `shift` is the node's. */
export function findLiteral(node: i32, shift: i32, start: i32, length: i32): i32 {
  return inline.always(probe(node, shift, start, length, true));
}

/** Where it is inlined without `mayBeLong`, for a text of up to 16 bytes, both loops over the tail fall away. */
export function probe(node: i32, shift: i32, start: i32, length: i32, mayBeLong: bool): i32 {
  const mask = maskOf(length);
  const head = v128.and(textVector(start), mask);
  let hash = inline.always(hashChunk(head)) * HASH_MIXER;
  for (let done = 16; mayBeLong && done < length; done += 16) {
    const chunk = v128.and(textVector(start + done), maskOf(length - done));
    hash = (hash + inline.always(hashChunk(chunk))) * HASH_MIXER;
  }
  let slot = hash >>> shift;
  while (true) {
    const child = trieWord(node + NODE_SLOTS + slot * 4);
    slot = (slot + 1) & (-1 >>> shift);
    if (child === 0) return 0;
    if (trieWord(child + NODE_HEAD) >>> 8 !== length) continue;
    const key = (child - length) & ~3;
    let odd = v128.xor(head, v128.and(trieVector(key), mask));
    for (let done = 16; mayBeLong && done < length; done += 16) {
      const chunk = v128.xor(textVector(start + done), trieVector(key + done));
      odd = v128.or(odd, v128.and(chunk, maskOf(length - done)));
    }
    if (!v128.any_true(odd)) return child;
  }
}
