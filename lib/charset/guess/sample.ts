// Picks the few bytes on which a guess rests. The ASCII around them would make every source file look like English.
import { isAscii } from 'node:buffer';
import { countHighBytes, type Charset } from '../charset';

const BLOCK_BYTES = 4096;
/** One native call costs as much as testing a block, so long runs of ASCII are skipped in strides. */
const STRIDE_BYTES = 64 * BLOCK_BYTES;

export type Span = [start: number, end: number];

/** A file with a map of its high bytes, so that its ASCII is read only once. */
export interface Surveyed {
  bytes: Buffer;
  /** Each holds a high byte, and none lies outside them. */
  strides: Span[];
}

function* withHighBytes(bytes: Buffer, [first, last]: Span, size: number): Iterable<Span> {
  for (let start = first; start < last; start += size) {
    const end = Math.min(start + size, last);
    if (!isAscii(bytes.subarray(start, end))) yield [start, end];
  }
}

export function survey(bytes: Buffer): Surveyed {
  return { bytes, strides: [...withHighBytes(bytes, [0, bytes.length], STRIDE_BYTES)] };
}

export function* blocksWithHighBytes({ bytes, strides }: Surveyed): Iterable<Span> {
  for (const stride of strides) yield* withHighBytes(bytes, stride, BLOCK_BYTES);
}

/** Past this many bytes of words, only a word with a new byte is taken: one letter may part two sister charsets. */
const AMPLE_BYTES = 256;
const MOST_BYTES = 640;
/** Repeated words add no bytes, so they need a bound of their own. */
const AMPLE_WORDS = 500;
const MOST_BLOCKS = 64;
/** How far a word reaches from its nearest high byte. */
const REACH = 24;
/** How much of its line is kept on each side of a word. */
const SURROUNDINGS = 40;
const MOST_SURROUNDING_BYTES = 512;
const FEW = { highBytes: 8, bytesOfLines: 16 };
/** Code has `?` and `??` too, but seldom three that close. */
const LOST_CHARACTER = /\?(?=\W?\?\W?\?)/g;
const LOSS_REACH = 256 * 1024;
/** What a decoder makes of the first bytes of a character. */
const CUT_CHARACTER = /\uFFFD.{0,2} $/;

export interface Sample {
  /** Distinct words with a high byte, with a space on both sides of each. */
  words: Buffer;
  /** Whether the last word was cut short, perhaps within a character. */
  isCut: boolean;
  /** Whether the file ends with the last word, and so may have been cut there. */
  endsFile: boolean;
  /** The first of those words as they stand in their lines. */
  lines: Buffer;
}

export function isLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

/** After a high byte, a digit or a sign from `@` to `~` may be the rest of a multi-byte character. */
function isInWord(bytes: Buffer, offset: number): boolean {
  const byte = bytes[offset];
  if (byte >= 0x80 || isLetter(byte)) return true;
  return bytes[offset - 1] >= 0x80 && ((byte >= 0x30 && byte <= 0x39) || (byte >= 0x40 && byte <= 0x7e));
}

/** The word around a high byte. `undefined` if it starts so far back that no character is known to start nearer. */
function wordAround(bytes: Buffer, high: number, room: number): Span | undefined {
  let start = high;
  while (high - start < REACH && isInWord(bytes, start - 1)) start--;
  if (isInWord(bytes, start - 1) && (bytes[start - 1] >= 0x80 || bytes[start - 2] >= 0x80)) return undefined;
  let end = high + 1;
  for (let lastHigh = high; end - high < room && end - lastHigh <= REACH && isInWord(bytes, end); end++) {
    if (bytes[end] >= 0x80) lastHigh = end;
  }
  return [start, end];
}

function nextWanted(bytes: Buffer, start: number, end: number, isUnwanted: Uint8Array): number {
  let offset = start;
  while (offset < end && isUnwanted[bytes[offset]] === 1) offset++;
  return offset;
}

const isAsciiByte = new Uint8Array(0x100).fill(1, 0, 0x80);
/** Used again for each sample, as making it takes longer than sampling a line. */
const isSeen = new Uint8Array(0x100);

function findWords(file: Surveyed): Map<string, Span> {
  const { bytes } = file;
  const words = new Map<string, Span>();
  isSeen.set(isAsciiByte);
  let size = 0;
  let visits = 0;
  let blocks = 0;
  let offset = 0;
  for (const [blockStart, blockEnd] of blocksWithHighBytes(file)) {
    for (offset = Math.max(offset, blockStart); offset < blockEnd; offset++) {
      offset = nextWanted(bytes, offset, blockEnd, size >= AMPLE_BYTES || visits >= AMPLE_WORDS ? isSeen : isAsciiByte);
      if (offset === blockEnd) break;
      isSeen[bytes[offset]] = 1;
      visits++;
      const span = wordAround(bytes, offset, MOST_BYTES - size);
      if (!span) continue;
      offset = span[1] - 1;
      const word = bytes.toString('latin1', span[0], span[1]);
      if (words.has(word)) continue;
      words.set(word, span);
      for (let index = span[0]; index < span[1]; index++) isSeen[bytes[index]] = 1;
      size += word.length;
      if (size >= MOST_BYTES) return words;
    }
    if (++blocks === MOST_BLOCKS) break;
  }
  return words;
}

function linesAround(bytes: Buffer, spans: Span[]): Buffer {
  let lines = '';
  let taken = 0;
  for (const [wordStart, wordEnd] of spans) {
    let start = Math.max(wordStart, taken);
    while (start > taken && wordStart - start < SURROUNDINGS && bytes[start - 1] >= 0x20) start--;
    let end = Math.max(wordEnd, taken);
    while (end - wordEnd < SURROUNDINGS && bytes[end] >= 0x20) end++;
    lines += (start > taken ? ' ' : '') + bytes.toString('latin1', start, end);
    taken = end;
    if (lines.length >= MOST_SURROUNDING_BYTES) break;
  }
  return Buffer.from(`${lines} `, 'latin1');
}

export function takeSample(file: Surveyed): Sample {
  const { bytes } = file;
  const words = findWords(file);
  const spans = [...words.values()];
  return {
    words: Buffer.from(` ${[...words.keys()].join(' ')} `, 'latin1'),
    isCut: isInWord(bytes, spans.at(-1)?.[1] ?? bytes.length),
    endsFile: spans.at(-1)?.[1] === bytes.length,
    lines: linesAround(bytes, spans),
  };
}

export function readSample({ words, isCut }: Sample, charset: Charset): string {
  const text = charset.decode(words);
  return isCut ? text.replace(CUT_CHARACTER, ' ') : text;
}

/** Any reading of a few bytes may be chance, and so may that of what is left where most characters became `?`. */
export function isTooLittleToTell(bytes: Buffer, { words, lines }: Sample): boolean {
  const high = countHighBytes(words);
  if (high < FEW.highBytes && lines.length < FEW.bytesOfLines) return true;
  const head = bytes.subarray(0, LOSS_REACH);
  const lost = head.includes('?') ? (head.toString('latin1').match(LOST_CHARACTER)?.length ?? 0) : 0;
  return lost > high && lost > countHighBytes(head);
}

/** Whether no two high bytes stand together. */
export function isScattered({ words }: Sample): boolean {
  for (let offset = 1; offset < words.length; offset++) if (words[offset - 1] & words[offset] & 0x80) return false;
  return true;
}
