// The bytes of an image: a header, a trie and a list of JSON records. docs/images.md has the format.

import { RouteError } from "../error.js";

/** Raise this with any change to the header or the records, and keep reading the earlier ones. */
const FORMAT_VERSION = 1;
/** "wayt" */
const MAGIC = 0x74796177;

// The header, in words. The first four stay where they are in every version.
const MAGIC_AT = 0;
const CHECKSUM_AT = 1;
const LENGTH_AT = 2;
const FORMAT_AT = 3;
const LAYOUT_AT = 4;
const TRIE_WORDS_AT = 5;
const RECORD_COUNT_AT = 6;
const HEADER_WORDS = 7;

export interface Contents {
  readonly layout: number;
  readonly trie: Uint8Array;
  /** Decodes a record. */
  record(index: number): unknown;
}

export function refuseImage(
  cause: string,
  cure = "Copy it again as binary, or save a new one",
): never {
  throw new RouteError("bad-image", `The image ${cause}. ${cure}.`);
}

/** Each step is one-to-one, so a change to any one word always changes the sum. */
function checksumOf(words: Int32Array): number {
  let sum = 0;
  for (let index = LENGTH_AT; index < words.length; index++) {
    sum = Math.imul(((sum << 13) | (sum >>> 19)) ^ words[index], 0x9e3779b1);
  }
  return sum;
}

export function pack(
  layout: number,
  trie: Uint8Array,
  records: readonly string[],
): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  const encoded = records.map((record) => encoder.encode(record));
  const offsetsAt = HEADER_WORDS + trie.length / 4;
  const offsets = [(offsetsAt + records.length + 1) * 4];
  for (const record of encoded) offsets.push(offsets[offsets.length - 1] + record.length);

  const words = new Int32Array(Math.ceil(offsets[records.length] / 4));
  const bytes = new Uint8Array(words.buffer);
  words.set([MAGIC, 0, bytes.length, FORMAT_VERSION, layout, trie.length / 4, records.length]);
  bytes.set(trie, HEADER_WORDS * 4);
  words.set(offsets, offsetsAt);
  for (const [index, record] of encoded.entries()) bytes.set(record, offsets[index]);
  words[CHECKSUM_AT] = checksumOf(words);
  return bytes;
}

/** The trie is a view of the caller's bytes. The records are a copy, safe from later changes. */
export function unpack(given: Uint8Array): Contents {
  const bytes = given.byteOffset % 4 === 0 ? given : given.slice();
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  if (words[MAGIC_AT] !== MAGIC)
    refuseImage("does not start as one does", "Pass the bytes that saveRouter gave");
  if (words[LENGTH_AT] !== bytes.length || words.length < HEADER_WORDS) {
    refuseImage(`has ${bytes.length} bytes, which is not the length that it was saved with`);
  }
  if (words[CHECKSUM_AT] !== checksumOf(words))
    refuseImage("has been altered: its checksum is wrong");
  if (words[FORMAT_AT] !== FORMAT_VERSION) {
    refuseImage(
      `has format ${words[FORMAT_AT]}, and this release reads up to ${FORMAT_VERSION}`,
      "Upgrade waytrie",
    );
  }

  const offsetsAt = HEADER_WORDS + words[TRIE_WORDS_AT];
  const offsets = words.slice(offsetsAt, offsetsAt + words[RECORD_COUNT_AT] + 1);
  if (offsets[0] !== (offsetsAt + offsets.length) * 4)
    refuseImage("has sections that do not add up");
  const [start] = offsets;
  const records = bytes.slice(start);
  const decoder = new TextDecoder();
  return {
    layout: words[LAYOUT_AT],
    trie: bytes.subarray(HEADER_WORDS * 4, offsetsAt * 4),
    record: (index) =>
      JSON.parse(
        decoder.decode(records.subarray(offsets[index] - start, offsets[index + 1] - start)),
      ),
  };
}
