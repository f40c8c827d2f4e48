// Tests a whole file against a candidate, without decoding it.
import { memoise } from '../../base/lazy';
import { REPLACEMENT, isValidIn, type Charset } from '../charset';
import { blocksWithHighBytes, type Surveyed } from './blocks';

const LONGEST_CHARACTER = 4;
/** Bounds the memory for characters of one, three or four bytes. */
const MOST_KNOWN_LENGTHS = 1_000_000;

const unmappedBytesOf = memoise((charset: Charset): number[] => {
  const highBytes = Array.from({ length: 0x80 }, (_, index) => 0x80 + index);
  const text = charset.decode(Buffer.from(highBytes));
  return highBytes.filter((_, index) => text[index] === REPLACEMENT);
});

export function isValidInSingleByte(charset: Charset, { bytes, strides }: Surveyed): boolean {
  const unmapped = unmappedBytesOf(charset);
  return !strides.some((stride) => unmapped.some((byte) => bytes.subarray(...stride).includes(byte)));
}

/** Marks the pairs of bytes that have been found to be one valid character. */
const knownPairsOf = memoise<Charset, Uint8Array>(() => new Uint8Array(0x10000));

/** 0 if no valid character starts at `offset`. */
function characterLength(charset: Charset, bytes: Buffer, offset: number): number {
  for (let length = 1; length <= LONGEST_CHARACTER; length++) {
    const sequence = bytes.subarray(offset, offset + length);
    // Only in four bytes of GB18030 can U+FFFD be the real thing, and the exact test is slow.
    if (length === LONGEST_CHARACTER ? isValidIn(charset, sequence) : !charset.decode(sequence).includes(REPLACEMENT)) {
      return length;
    }
  }
  return 0;
}

/** Skips ASCII, and two-byte characters that have been met before. */
function skipKnown(bytes: Buffer, start: number, end: number, isKnownPair: Uint8Array): number {
  let offset = start;
  while (offset < end) {
    const byte = bytes[offset];
    if (byte < 0x80) offset++;
    else if (isKnownPair[(byte << 8) | bytes[offset + 1]] === 1) offset += 2;
    else break;
  }
  return offset;
}

export function isValidInMultiByte(charset: Charset, file: Surveyed): boolean {
  const { bytes } = file;
  const isKnownPair = knownPairsOf(charset);
  const lengths = new Map<number, number>();
  let offset = 0;
  for (const [start, end] of blocksWithHighBytes(file)) {
    offset = Math.max(offset, start);
    while ((offset = skipKnown(bytes, offset, end, isKnownPair)) < end) {
      const pair = (bytes[offset] << 8) | bytes[offset + 1];
      const four = (pair << 16) | (bytes[offset + 2] << 8) | bytes[offset + 3];
      const length = lengths.get(four) ?? characterLength(charset, bytes, offset);
      if (length === 0) return false;
      if (length === 2) isKnownPair[pair] = 1;
      else if (lengths.size < MOST_KNOWN_LENGTHS) lengths.set(four, length);
      offset += length;
    }
  }
  return true;
}
