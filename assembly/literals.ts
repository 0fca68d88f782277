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

/** The first so many of the 16 bytes, and then zeros. */
function masked(bytes: v128, length: i32): v128 {
  return v128.and(bytes, v128.load(MASKS + 16 - min(length, 16)));
}

function hashChunk(chunk: v128): i32 {
  const products = i32x4.dot_i16x8_s(chunk, v128.load(FACTORS));
  const pairs = i32x4.add(products, v128.shuffle<i32>(products, products, 2, 3, 0, 1));
  const halves = i64x2.extract_lane(pairs, 0);
  return i32(halves) + i32(halves >>> 32);
}

function differs(offset: i32, key: i32, length: i32): bool {
  return v128.any_true(masked(v128.xor(textVector(offset), trieVector(key)), length));
}

function tailDiffers(start: i32, key: i32, length: i32): bool {
  for (let done = 16; done < length; done += 16) {
    if (differs(start + done, key + done, length - done)) return true;
  }
  return false;
}

export function findLiteral(node: i32, shift: i32, start: i32, length: i32): i32 {
  let hash = hashChunk(masked(textVector(start), length)) * HASH_MIXER;
  for (let done = 16; done < length; done += 16) {
    hash = (hash + hashChunk(masked(textVector(start + done), length - done))) * HASH_MIXER;
  }
  let slot = hash >>> shift;
  while (true) {
    const child = trieWord(node + NODE_SLOTS + slot * 4);
    if (child === 0) return 0;
    slot = (slot + 1) & (-1 >>> shift);
    const key = (child - length) & ~3;
    if (trieWord(child + NODE_HEAD) >>> 8 !== length || differs(start, key, length)) continue;
    if (length <= 16 || !tailDiffers(start, key, length)) return child;
  }
}

/** The same for a text of up to 16 bytes, which most are. It is small enough to be inlined. */
export function findShortLiteral(node: i32, shift: i32, start: i32, length: i32): i32 {
  let slot = (hashChunk(masked(textVector(start), length)) * HASH_MIXER) >>> shift;
  while (true) {
    const child = trieWord(node + NODE_SLOTS + slot * 4);
    if (child === 0) return 0;
    slot = (slot + 1) & (-1 >>> shift);
    const key = (child - length) & ~3;
    if (trieWord(child + NODE_HEAD) >>> 8 === length && !differs(start, key, length)) return child;
  }
}
