// The ways in which a tool harms text: it reads a file in one charset, and writes it in another. Each is played
// through on the earlier version, and is believed only where it gives what the file now holds.
import { isUtf8 } from 'node:buffer';
import { sumBy } from '../base/counts';
import { memoise } from '../base/lazy';
import { REPLACEMENT, type Charset } from '../charset/charset';
import { CANDIDATES, isMultiByte } from '../charset/guess/candidates';
import { findCharset } from '../charset/names';
import { sequenceLength, UTF_8 } from '../charset/utf8';
import { NOT_ASCII, read, write, type Bytes } from './version';

type Step = [reads: Charset, writes: Charset];

/** Most have one step. */
export type Mishap = Step[];

/** A run of what is not ASCII, or may stand for it. */
const FOREIGN_RUN = /[?\x80-\xff]+/g;
/** Fewer are too little to go by. */
const ENOUGH_HITS = 6;
const SAMPLE = { lines: 40, bytesOfEach: 400 };

export function named(name: string): Charset {
  return findCharset(name) as Charset;
}

export function imageOf(bytes: Bytes, mishap: Mishap): Bytes {
  return mishap.reduce((image, [reads, writes]) => write(read(image, reads), writes), bytes);
}

/** What a mishap makes of a line or a word. */
export type Image = (bytes: Bytes) => Bytes;

export function imageUnder(mishap: Mishap): Image {
  const imageOfForeign = memoise((bytes: Bytes) => imageOf(bytes, mishap));
  return (bytes) => (NOT_ASCII.test(bytes) ? imageOfForeign(bytes) : bytes);
}

export function writerOf(mishap: Mishap): Charset {
  return mishap[mishap.length - 1][1];
}

/** What would have given these bytes, if the mishap lost nothing. */
export function originOf(bytes: Bytes, mishap: Mishap): Bytes {
  return mishap.reduceRight((origin, [reads, writes]) => write(read(origin, writes), reads), bytes);
}

/** Decoders of UTF-8 differ in how many bytes one U+FFFD stands for. `pattern` matches those bytes. */
function utf8Replacing(pattern: RegExp): Charset {
  const decode = (bytes: Buffer): string => {
    if (isUtf8(bytes)) return bytes.toString();
    const chars = bytes.toString('latin1');
    let text = '';
    for (let offset = 0; offset < bytes.length;) {
      const length = bytes[offset] < 0x80 ? 1 : sequenceLength(bytes, offset);
      text += length > 0 ? bytes.toString('utf8', offset, offset + length) : REPLACEMENT;
      offset += length || (pattern.exec(chars.slice(offset, offset + 6))?.[0].length ?? 1);
    }
    return text;
  };
  return { ...UTF_8, decode };
}

const OTHER_UTF_8_DECODERS = [
  /^./,
  /^(?:[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{1,2}|[\xf0-\xf7][\x80-\xbf]{1,3}|[\xf8-\xfb][\x80-\xbf]{1,4}|[\xfc\xfd][\x80-\xbf]{1,5})/,
  // Java's takes a surrogate as one.
  /^(?:\xe0[\xa0-\xbf]|[\xe1-\xef][\x80-\xbf]{1,2}|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]?)/,
].map(utf8Replacing);

/** Windows takes any byte after a lead byte for its second half, so it swallows ASCII. */
const readByWindows = memoise((name: string): Charset => {
  const charset = named(name);
  const [units, unknown] =
    name === 'shift_jis' ? [/[\x81-\x9f\xe0-\xfc][^]?|[\x80-\xff]/g, '・'] : [/[\x81-\xfe][^]?|[\x80-\xff]/g, '?'];
  const readUnit = memoise((unit: Bytes): string => {
    const character = read(unit, charset);
    return character.includes(REPLACEMENT) ? unknown : character;
  });
  return { ...charset, decode: (bytes) => bytes.toString('latin1').replace(units, readUnit) };
});

/** What limits the mishaps that are worth a try. */
export interface Signs {
  was: Charset;
  /** The legacy charset that the new lines seem to be in, if it is another. */
  now: Charset | undefined;
  isUtf8Now: boolean;
  /** Those charsets are slow to load. */
  mayBeEastAsian: boolean;
}

/** The likelier come first. */
function* legacyCharsets({ mayBeEastAsian }: Signs): Iterable<Charset> {
  const trueLatin1 = { ...named('latin1'), name: 'iso-8859-1', decode: (bytes: Buffer) => bytes.toString('latin1') };
  yield* [{ ...named('latin1'), name: 'windows-1252' }, trueLatin1];
  for (const candidate of CANDIDATES) {
    if (candidate.name === 'ibm866') yield named('cp437');
    if (mayBeEastAsian || !isMultiByte(candidate)) yield named(candidate.name);
  }
  yield* ['cp857', 'cp860', 'cp775'].map(named);
  if (mayBeEastAsian) for (const name of ['gb18030', 'euc-kr', 'shift_jis', 'big5']) yield readByWindows(name);
}

function* singleSteps(signs: Signs): Iterable<Step> {
  const [{ was, now, isUtf8Now }, ascii] = [signs, named('ascii')];
  for (const reads of new Set([was, UTF_8, ...OTHER_UTF_8_DECODERS, ascii])) {
    yield [reads, UTF_8];
    if (now) yield [reads, now];
  }
  for (const reads of [was, UTF_8, ascii]) yield [reads, ascii];
  // Some write one `?` for an emoji, and others two.
  yield [was, { ...ascii, encode: (text) => Buffer.from(text.replace(/[^\0-\x7f]/gu, '?')) }];
  for (const other of legacyCharsets(signs)) {
    yield [other, UTF_8];
    if (was !== UTF_8) yield [other, ascii];
    if (isUtf8Now) continue;
    yield [UTF_8, other];
    yield [other, other];
    if (now && was !== UTF_8) yield [other, now];
  }
}

function* possibleMishaps(signs: Signs): Iterable<Mishap> {
  const [{ was, mayBeEastAsian }, western] = [signs, named('latin1')];
  const backToUtf8: Step = [western, UTF_8];
  // Text that went through Windows' code page keeps the characters that this has.
  if (was === UTF_8) yield [[was, western], backToUtf8];
  for (const step of singleSteps(signs)) yield [step];
  for (const reads of [western, named('windows-1251'), ...(mayBeEastAsian ? [readByWindows('gb18030')] : [])]) {
    for (const first of new Set([was, UTF_8, reads])) {
      const again: Step = [reads, UTF_8];
      for (let times = 1; times <= 3; times++) yield [[first, UTF_8], ...Array<Step>(times).fill(again)];
    }
  }
}

function sampleOf(lines: Bytes[]): Bytes {
  const step = Math.ceil(lines.length / SAMPLE.lines);
  const cut = (line: Bytes): Bytes => {
    const start = line.length > SAMPLE.bytesOfEach ? line.search(NOT_ASCII) : 0;
    return line.slice(start, start + SAMPLE.bytesOfEach);
  };
  // One line feed may be swallowed.
  return lines.flatMap((line, index) => (index % step === 0 ? `${cut(line)}\n\n` : [])).join('');
}

function tellingParts(bytes: Bytes): Bytes[] {
  return [...bytes.split('\n'), ...(bytes.match(FOREIGN_RUN) ?? [])];
}

/** The one that turns the most of the sample into what was `found`. Of equals, the first wins. */
function bestFor(sample: Bytes, found: Set<Bytes>, possible: Iterable<Mishap>): Mishap | undefined {
  const unharmed = new Set(tellingParts(sample));
  let [best, bestScore]: [Mishap | undefined, number] = [undefined, 0];
  for (const mishap of possible) {
    const parts = tellingParts(imageOf(sample, mishap)).filter((part) => !unharmed.has(part));
    const hits = parts.filter((part) => found.has(part));
    // A run of a few marks is found by chance, so a hit counts by its length, and once.
    const score = sumBy(new Set(hits), ({ length }) => length) * (hits.length / (parts.length || 1));
    if (score > bestScore) [best, bestScore] = [mishap, score];
    // No other does better than one that explains every line.
    if (best === mishap && hits.length === parts.length && new Set(hits).size >= ENOUGH_HITS) break;
  }
  return best;
}

/** The mishap that best turns the lines that are gone into the new ones. */
export function likeliestMishap(gone: Bytes[], added: Bytes[], signs: Signs): Mishap | undefined {
  const [found, sample] = [new Set(added.flatMap(tellingParts)), sampleOf(gone)];
  const first = bestFor(sample, found, possibleMishaps(signs));
  if (!first || gone.length <= SAMPLE.lines) return first;
  // Related charsets and decoders differ in few lines, which the sample may lack.
  const unexplained = gone.filter((line) => !found.has(imageOf(line, first)));
  return unexplained.length === 0 ? first : bestFor(sample + sampleOf(unexplained), found, possibleMishaps(signs));
}
