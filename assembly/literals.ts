// Finds the child of a node whose literal equals a segment.

import {
  HASH_FACTORS_0,
  HASH_FACTORS_1,
  HASH_FACTORS_2,
  HASH_FACTORS_3,
  HASH_MIXER,
  NODE_KEY,
  NODE_KEY_LENGTH,
  NODE_SLOTS,
} from "../src/engine/layout";
import { textVector, trieVector, trieWord } from "./memory";

/** 16 bytes of ones, then 16 of zeros: a load from the right place is a mask of any length. */
const MASKS = memory.data<i64>([-1, -1, 0, 0], 32);
const FACTORS = memory.data<i32>(
  [HASH_FACTORS_0, HASH_FACTORS_1, HASH_FACTORS_2, HASH_FACTORS_3],
  16,
);

/** The text's first 16 bytes, padded with zeros as the trie's keys are. */
function chunkAt(offset: i32, length: i32): v128 {
  return v128.and(textVector(offset), v128.load(MASKS + 16 - min(length, 16)));
}

function hashChunk(chunk: v128): i32 {
  const products = i32x4.dot_i16x8_s(chunk, v128.load(FACTORS));
  const pairs = i32x4.add(products, v128.shuffle<i32>(products, products, 2, 3, 0, 1));
  const halves = i64x2.extract_lane(pairs, 0);
  return i32(halves) + i32(halves >>> 32);
}

function differs(chunk: v128, address: i32): bool {
  return v128.any_true(v128.xor(chunk, trieVector(address)));
}

function tailEquals(child: i32, start: i32, length: i32): bool {
  for (let done = 16; done < length; done += 16) {
    if (differs(chunkAt(start + done, length - done), child + NODE_KEY - done)) return false;
  }
  return true;
}

export function findLiteral(node: i32, shift: i32, start: i32, length: i32): i32 {
  const head = chunkAt(start, length);
  let hash = hashChunk(head) * HASH_MIXER;
  for (let done = 16; done < length; done += 16) {
    hash = (hash + hashChunk(chunkAt(start + done, length - done))) * HASH_MIXER;
  }
  let slot = hash >>> shift;
  while (true) {
    const child = trieWord(node + NODE_SLOTS + slot * 4);
    if (child === 0) return 0;
    slot = (slot + 1) & (-1 >>> shift);
    if (trieWord(child + NODE_KEY_LENGTH) !== length || differs(head, child + NODE_KEY)) continue;
    if (length <= 16 || tailEquals(child, start, length)) return child;
  }
}
