// Finds UTF-8 among legacy text. A short legacy word is often valid UTF-8 by chance, so each is weighed.
import { isAscii } from 'node:buffer';
import { lazy } from '../../base/lazy';
import type { Charset } from '../charset';
import { blocksWithHighBytes, survey } from '../guess/sample';
import { plausibility } from '../guess/score';
import { ACCENTED_WORD } from '../guess/utf8-or-legacy';
import { UTF_8, sequenceLength } from '../utf8';
import { joined, type Part } from './part';

/** A line with a high byte, or the words of one, that is valid UTF-8. */
export interface Stretch {
  start: number;
  end: number;
  isWholeLine: boolean;
}

/** The lead that makes a stretch UTF-8. An editor saves whole lines, so a word among legacy ones needs more. */
const LEAD = { line: 1, word: 12 };
/** Once a file is known to be mixed, its other lines are as likely to be in the one charset as in the other. */
const LEAD_IN_A_MIXED_FILE = -2;
/** What a stretch needs on top where its legacy reading is made of the file's usual characters. */
const FAMILIAR_LEAD = 12;
/** So many characters of three bytes are not well-formed by chance. */
const CONVINCING = /[\u0800-\uffff]{4}/;
/** Where many lines have those, two common ones are enough. */
const TELLING = /[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff5e][\0-\x7f]*[\u3000-\u9fff\uac00-\ud7a3\uff01-\uff5e]/;
const MANY_LINES = 20;
const MOST_WEIGHED_BYTES = 200;
const WORD = /(?<![a-z])[a-z]*[^\0-\x7f][^\0-@[-`{-\x7f]*/gi;

const isEnding = (byte: number): boolean => byte === 0x0a || byte === 0x0d;
/** No character of any charset holds a byte below the digits, or a sign that follows them. */
const partsWords = (byte: number): boolean => byte < 0x30 || (byte > 0x39 && byte < 0x40);

function addStretchesOfLine(bytes: Buffer, start: number, stretches: Stretch[]): number {
  const first = stretches.length;
  let offset = start;
  let isWholeLine = true;
  while (offset < bytes.length && !isEnding(bytes[offset])) {
    const wordStart = offset;
    let isValid = true;
    let isPlain = true;
    for (; offset < bytes.length && !partsWords(bytes[offset]); offset++) {
      if (bytes[offset] < 0x80 || !isValid) continue;
      const length = sequenceLength(bytes, offset);
      isValid = length > 0;
      isPlain = false;
      offset += Math.max(length - 1, 0);
    }
    if (!isValid) isWholeLine = false;
    else if (!isPlain) stretches.push({ start: wordStart, end: offset, isWholeLine: false });
    if (offset === wordStart) offset++;
  }
  if (isWholeLine) stretches.splice(first, Infinity, { start, end: offset, isWholeLine });
  return offset;
}

export function validStretches(bytes: Buffer): Stretch[] {
  const stretches: Stretch[] = [];
  let offset = 0;
  for (const [blockStart, blockEnd] of blocksWithHighBytes(survey(bytes))) {
    for (offset = Math.max(offset, blockStart); offset < blockEnd; offset++) {
      // Only a line with a well-formed sequence can hold a stretch.
      if (sequenceLength(bytes, offset) === 0) continue;
      while (offset > 0 && !isEnding(bytes[offset - 1])) offset--;
      offset = addStretchesOfLine(bytes, offset, stretches);
    }
  }
  return stretches;
}

/** What lies before, between and after the stretches. */
export function gapsBetween(stretches: Stretch[], length: number): { start: number; end: number }[] {
  return [...stretches, { start: length }].map(({ start }, index) => ({
    start: stretches[index - 1]?.end ?? 0,
    end: start,
  }));
}

/** How much likelier the bytes are as UTF-8 than in the best of the charsets. */
function leadOfUtf8(bytes: Buffer, rivals: Charset[]): number {
  const text = bytes.toString();
  if (/[\p{Cn}\x80-\x9f]/u.test(text) && !CONVINCING.test(text)) return -Infinity;
  const words = Buffer.from(text.match(WORD)?.join(' ') ?? '');
  if (words.length > MOST_WEIGHED_BYTES || CONVINCING.test(text) || text.startsWith('\uFEFF')) return Infinity;
  const scoreIn = (charset: Charset): number => plausibility(charset.decode(words));
  return scoreIn(UTF_8) - Math.max(...rivals.map(scoreIn));
}

/** Those beyond ASCII. A set of characters would make a string for each. */
function codePointsOf(text: string): Set<number> {
  const codes = new Set<number>();
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) as number;
    if (code > 0xffff) index++;
    if (code >= 0x80) codes.add(code);
  }
  return codes;
}

/** Whether a stretch, read as legacy text, has only characters that the rest of the file has too. */
function familiarity(bytes: Buffer, stretches: Stretch[], legacy: Charset): (stretch: Stretch) => boolean {
  const used = lazy(() => codePointsOf(legacy.decode(joined(bytes, gapsBetween(stretches, bytes.length)))));
  return ({ start, end }) =>
    !ACCENTED_WORD.test(`${bytes.toString('utf8', start, end)} `) &&
    [...codePointsOf(legacy.decode(bytes.subarray(start, end)))].every((code) => used().has(code));
}

/** Those of the valid stretches that are UTF-8, and not in one of the legacy charsets. */
export function utf8Among(bytes: Buffer, stretches: Stretch[], rivals: Charset[]): Stretch[] {
  const known = new Map<string, number>();
  let convincing = 0;
  const leads = stretches.map(({ start, end, isWholeLine }) => {
    if (isWholeLine && convincing >= MANY_LINES && TELLING.test(bytes.toString('utf8', start, end))) return Infinity;
    const key = bytes.toString('latin1', start, end);
    if (!known.has(key)) known.set(key, leadOfUtf8(bytes.subarray(start, end), rivals));
    if (known.get(key) === Infinity) convincing++;
    return known.get(key) as number;
  });
  // The more stretches are valid by chance, the likelier it is that one of them also reads well by chance.
  const chance = 2 * Math.log(1 + [...known.values()].filter((lead) => lead < LEAD_IN_A_MIXED_FILE).length);
  const isFamiliar = familiarity(bytes, stretches, rivals[0]);
  const leadsBy = (least: number, index: number): boolean => {
    const spare = leads[index] - least - chance;
    return spare > FAMILIAR_LEAD || (spare > 0 && !isFamiliar(stretches[index]));
  };
  const areSure = stretches.map(({ isWholeLine }, index) => leadsBy(LEAD[isWholeLine ? 'line' : 'word'], index));
  if (!areSure.includes(true)) return [];
  return stretches.filter(
    ({ isWholeLine }, index) => areSure[index] || (isWholeLine && leadsBy(LEAD_IN_A_MIXED_FILE, index)),
  );
}

/** For a stretch that is judged alone, among any amount of legacy text. */
export function isSurelyUtf8(bytes: Buffer, { start, end, isWholeLine }: Stretch, legacy: Charset): boolean {
  return (
    leadOfUtf8(bytes.subarray(start, end), [legacy]) >
    LEAD[isWholeLine ? 'line' : 'word'] +
      (ACCENTED_WORD.test(`${bytes.toString('utf8', start, end)} `) ? 0 : FAMILIAR_LEAD)
  );
}

/** Plain ASCII goes with the UTF-8 beside it, so that each legacy part holds a high byte. */
export function partsAround(bytes: Buffer, utf8: Stretch[], legacy: Charset): Part[] {
  const parts: Part[] = [];
  const add = (start: number, end: number, charset: Charset): void => {
    const last = parts.at(-1);
    if (last?.charset === charset) last.end = end;
    else if (end > start) parts.push({ start, end, charset });
  };
  gapsBetween(utf8, bytes.length).forEach(({ start, end }, index) => {
    const gap = bytes.subarray(start, end);
    add(start, end, isAscii(gap) ? UTF_8 : legacy);
    if (index < utf8.length) add(end, utf8[index].end, UTF_8);
  });
  return parts;
}
