// Tests a file against a candidate. A cut last character or a few stray bytes count against it, but do not rule it out.
import { memoise } from '../../base/lazy';
import { REPLACEMENT, isValidIn, type Charset } from '../charset';
import { blocksWithHighBytes, type Sample, type Surveyed } from './sample';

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

/** C1 control codes are valid in ISO 8859, but no text holds them. */
export const NOT_TEXT = /[\x80-\x9f\uFFFD]/;
export const STRAY_COST = 16;
/** Files and fields are cut at a count of bytes, which so often falls inside a character. */
const CUT_COST = 8;
const CUT_AT_END_COST = 3;
/** What a decoder makes of the first three of a character's four bytes. */
const CUT_OF_FOUR = /\uFFFD\d\uFFFD/g;
const SOUND_FOR_THE_FIRST = 1;
const SOUND_FOR_EACH_MORE = 20;

function isFew(damaged: number, sound: number): boolean {
  return sound >= SOUND_FOR_THE_FIRST + SOUND_FOR_EACH_MORE * (damaged - 1);
}

/** A reading of the sampled words without its damage, and what that costs. `undefined` where the damage is too much. */
export function withoutDamage(
  words: string,
  isMultiByte: boolean,
  { endsFile }: Sample,
): { text: string; cost: number } | undefined {
  if (!NOT_TEXT.test(words)) return { text: words, cost: 0 };
  const parts = words.replace(CUT_OF_FOUR, REPLACEMENT).split(NOT_TEXT);
  const text = parts.join('');
  const sound = text.replace(/[\0-\x7f\uff61-\uff9f]/g, '').length;
  const costs = parts.slice(1).map((after, index): number => {
    if (isMultiByte && endsFile && after === ' ' && index === parts.length - 2) return CUT_AT_END_COST;
    return isMultiByte && after.startsWith(' ') && parts[index].slice(-1) > '\x7f' ? CUT_COST : STRAY_COST;
  });
  // One sound character is too little, unless the file was plainly cut.
  if (!isFew(costs.length, sound) || (sound === 1 && costs[0] !== CUT_AT_END_COST)) return undefined;
  return { text, cost: costs.reduce((sum, cost) => sum + cost) };
}

/** Whether a whole file has so little damage in a charset that it may still be in it. */
export function hasLittleDamage(charset: Charset, file: Surveyed): boolean {
  let [damaged, sound] = [0, 0];
  let end = 0;
  for (const [blockStart, blockEnd] of blocksWithHighBytes(file)) {
    const start = Math.max(end, blockStart);
    // No character goes on after a byte below the digits.
    for (end = Math.max(end, blockEnd); end < file.bytes.length && file.bytes[end - 1] >= 0x30;) end++;
    const text = charset.decode(file.bytes.subarray(start, end)).replace(CUT_OF_FOUR, REPLACEMENT);
    for (let index = 0; index < text.length; index++) {
      if (text[index] === REPLACEMENT) damaged++;
      else if (text.charCodeAt(index) > 0x7f) sound++;
    }
  }
  return isFew(damaged, sound);
}
