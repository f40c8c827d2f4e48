import { analyse, type Match } from 'chardet';
import { firstHighByte, isValidIn, type Charset } from '../charset';
import { latin1 } from '../legacy';
import { findCharset } from '../names';

const FALLBACK = latin1('windows-1252');
const SHORTEST_SAMPLE = 256;
const LONGEST_SAMPLE = 4096;
/** How much of a line is kept before its first high byte. */
const LEAD_IN = 24;
const LATIN = /^(ISO-8859-[129]|windows-125[0247])$/;
/** Three high bytes in a row, two with no letter beside them, or one that is far likelier to start a Shift_JIS letter. */
const NOT_WESTERN = /[\x80-\xff]{3}|(?<![a-z])[\x80-\xff]{2}(?![a-z])|[\x81-\x83\x86-\x89\x8d-\x90\x98]/i;
const COMMON = /^(ISO-8859-1|windows-125[12]|GB18030|Shift_JIS|EUC-KR)$/;
const FEW_WORDS = 100;
const MULTI_BYTE = new Set(['shift_jis', 'euc-jp', 'euc-kr', 'gb18030', 'big5']);

export interface Guess {
  charset: Charset;
  /** A multi-byte charset that fits says something; a single-byte one fits nearly any bytes. */
  isMultiByte: boolean;
}

/** The lines with high bytes: around them, source code is ASCII that makes every file look like English. */
function foreignLines(bytes: Buffer): Buffer {
  const pieces: Buffer[] = [];
  let room = LONGEST_SAMPLE;
  for (let high = firstHighByte(bytes); high >= 0 && room > 0;) {
    let start = high;
    while (start > 0 && high - start < LEAD_IN && bytes[start - 1] >= 0x20) start--;
    let end = high;
    while (end < bytes.length && end - start < room && bytes[end] >= 0x20) end++;
    pieces.push(bytes.subarray(start, end), Buffer.from(' '));
    room -= end - start + 1;
    high = firstHighByte(bytes, Math.max(end, high + 1));
  }
  return Buffer.concat(pieces);
}

/**
 * Accented letters and symbols stand alone or in pairs among plain letters, where other scripts fill whole words with
 * high bytes. `undefined` where it could be either.
 */
function isLatinScript(lines: Buffer): boolean | undefined {
  const text = lines.toString('latin1');
  if (!NOT_WESTERN.test(text)) return true;
  const highBytesIn = (pattern: RegExp): number => text.match(pattern)?.join('').length ?? 0;
  return 2 * highBytesIn(/[\x80-\xff]{4,}/g) > highBytesIn(/[\x80-\xff]+/g) ? false : undefined;
}

function firstValid(matches: Match[], bytes: Buffer): { charset: Charset; confidence: number } | undefined {
  for (const { name, confidence } of matches) {
    const charset = name === 'ISO-8859-1' ? FALLBACK : findCharset(name);
    if (charset && isValidIn(charset, bytes)) return { charset, confidence };
  }
  return undefined;
}

/** The likeliest legacy charset in which `bytes` are valid. They hold a high byte and are not UTF-8. */
export function guessCharset(bytes: Buffer): Guess {
  const lines = foreignLines(bytes);
  // chardet gives low scores to short input, whatever it holds.
  const sample = Buffer.alloc(lines.length * Math.ceil(SHORTEST_SAMPLE / lines.length), lines);
  const isLatin = isLatinScript(lines);
  const matches = analyse(sample).filter(
    ({ name }) => !/^(UTF|ISO-2022|ASCII)/.test(name) && (isLatin === undefined || isLatin === LATIN.test(name)),
  );
  const best = firstValid(matches, bytes);
  if (!best) return { charset: FALLBACK, isMultiByte: false };
  // A few words are thin evidence, so a close second wins if it is the far commoner charset.
  const isCloseAndCommon = ({ name, confidence }: Match): boolean =>
    COMMON.test(name) && 2 * confidence >= best.confidence;
  const { charset } = (lines.length < FEW_WORDS && firstValid(matches.filter(isCloseAndCommon), bytes)) || best;
  return { charset, isMultiByte: MULTI_BYTE.has(charset.name) };
}
