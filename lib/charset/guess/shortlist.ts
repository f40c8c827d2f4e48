// A rough score from a sample's bytes alone, which shows the few candidates that are worth decoding and scoring.
import { lazy, memoise } from '../../base/lazy';
import { countHighBytes, type Charset } from '../charset';
import { latin1 } from '../legacy';
import { findCharset } from '../names';
import { CANDIDATES, LATIN, isMultiByte, type Candidate } from './candidates';
import { LETTER, charactersOf } from './characters';
import { NOT_TEXT, STRAY_COST } from './damage';
import { chancesAlone } from './language';
import { isLetter } from './sample';

/** Every byte is valid in it. */
export const FALLBACK = latin1('windows-1252');

/** How far behind the leader a candidate may be. The errors of a rough score add up with the bytes. */
const LAG = { least: 22, perByte: 0.2 };
/** How much a rough score may flatter a reading. It does not see that other scripts seldom stand inside a word. */
const ROUGH_ERROR = { latin: 4, other: 9 };
/** For a high byte after another in a Latin word, and for one beside an ASCII letter in any other. */
const LATIN_RUN_COST = 2;
const OTHER_SCRIPT_COST = 3;
const SYMBOL_COST = 1;
const CAPITAL_IN_WORD_COST = 5;
const EAST_ASIAN_COSTS = { everyday: 5.5, rare: 12, halfWidth: 4.5 };

export function charsetOf({ name }: Candidate): Charset {
  return name === FALLBACK.name ? FALLBACK : (findCharset(name) as Charset);
}

const SINGLE_BYTE = CANDIDATES.filter((candidate) => !isMultiByte(candidate));
/** One for each language of each single-byte charset. */
const COLUMNS = SINGLE_BYTE.flatMap(({ languages }, owner) => languages.map((code) => ({ code, owner })));

interface ByteRow {
  scores: Float32Array;
  /** A bit for each single-byte charset in which the byte is a capital, or a small letter. 32 fit. */
  capitals: number;
  smalls: number;
}

const highCharacters = lazy(() => SINGLE_BYTE.map((one) => charactersOf(charsetOf(one).table?.slice(0x80) as string)));
const rows = new Array<ByteRow | undefined>(0x100).fill(undefined);

const rowOf = memoise((byte: number): ByteRow => {
  const characters = highCharacters().map((all) => all[byte - 0x80]);
  const maskOf = (key: 'isUpper' | 'isLower'): number =>
    characters.reduce((mask, character, owner) => mask | (Number(character[key]) << owner), 0);
  const scores = Float32Array.from(COLUMNS, ({ code, owner }) => {
    const character = characters[owner];
    if (character.kind !== LETTER && NOT_TEXT.test(character.folded)) return -STRAY_COST;
    return Math.log(chancesAlone(code)(character)) - (character.kind === LETTER ? 0 : SYMBOL_COST);
  });
  return { scores, capitals: maskOf('isUpper'), smalls: maskOf('isLower') };
});

const [counts, totals] = [new Uint16Array(0x100), new Float32Array(COLUMNS.length)];

/** In the order of `SINGLE_BYTE`. A space comes first and last. */
function scoresAsSingleBytes(words: Buffer): number[] {
  const scores = SINGLE_BYTE.map(() => 0);
  let inRuns = 0;
  let besideLetters = 0;
  let smalls = 0;
  counts.fill(0);
  for (let offset = 1; offset < words.length; offset++) {
    const byte = words[offset];
    if (byte < 0x80) {
      smalls = 0;
      continue;
    }
    const row = (rows[byte] ??= rowOf(byte));
    counts[byte]++;
    if (words[offset - 1] >= 0x80) inRuns++;
    if (isLetter(words[offset - 1]) || isLetter(words[offset + 1])) besideLetters++;
    for (let odd = smalls & row.capitals; odd !== 0; odd &= odd - 1)
      scores[31 - Math.clz32(odd & -odd)] -= CAPITAL_IN_WORD_COST;
    smalls = row.smalls;
  }
  totals.fill(0);
  for (let byte = 0x80; byte < 0x100; byte++) if (counts[byte] > 0) addRow(rows[byte] as ByteRow, counts[byte]);
  let column = 0;
  return SINGLE_BYTE.map(({ languages }, owner) => {
    let best = -Infinity;
    for (const end = column + languages.length; column < end; column++) best = Math.max(best, totals[column]);
    const isLatin = LATIN.includes(languages[0]);
    return scores[owner] + best - (isLatin ? LATIN_RUN_COST * inRuns : OTHER_SCRIPT_COST * besideLetters);
  });
}

function addRow({ scores }: ByteRow, count: number): void {
  for (let column = 0; column < totals.length; column++) totals[column] += count * scores[column];
}

/** It needs no table, so a run over Western files never loads one. */
function scoreAsPairs(words: Buffer, name: string, everyday: Uint8Array): number {
  const hasKana = name === 'shift_jis';
  const lowestUsualSecond = hasKana || name === 'big5' ? 0x40 : 0xa1;
  let cost = 0;
  for (let offset = 0; offset < words.length; offset++) {
    const first = words[offset];
    if (first < 0x80) continue;
    if (hasKana && first > 0xa0 && first < 0xe0) cost += EAST_ASIAN_COSTS.halfWidth;
    else if (words[offset + 1] < 0x30) cost += STRAY_COST;
    else {
      const isEveryday = everyday[first] === 1 && words[offset + 1] >= lowestUsualSecond;
      cost += isEveryday ? EAST_ASIAN_COSTS.everyday : EAST_ASIAN_COSTS.rare;
      offset++;
    }
  }
  return -cost;
}

/** The candidates that may read the words of a sample best, in their own order; or those of them that may beat one. */
export function shortlist(words: Buffer, toBeat?: Candidate): Candidate[] {
  const singles = scoresAsSingleBytes(words);
  let next = 0;
  const scores = CANDIDATES.map(
    (one) => (one.everyday ? scoreAsPairs(words, one.name, one.everyday) : singles[next++]) - one.handicap,
  );
  const lowest = Math.max(...scores) - LAG.least - LAG.perByte * countHighBytes(words);
  const toExceed = toBeat
    ? scores[CANDIDATES.indexOf(toBeat)] +
      toBeat.handicap -
      ROUGH_ERROR[LATIN.includes(toBeat.languages[0]) ? 'latin' : 'other']
    : -Infinity;
  return CANDIDATES.filter((_, index) => scores[index] >= lowest && scores[index] > toExceed);
}
