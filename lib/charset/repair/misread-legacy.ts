// Finds a legacy charset of another script that was read as windows-1252: `Ïðèâåò`, `ÖÐÎÄ`.
import { lazy } from '../../base/lazy';
import type { Charset } from '../charset';
import { CANDIDATES, LATIN, isMultiByte, type Candidate } from '../guess/candidates';
import { isListOfLetters, plausibility, scoreText } from '../guess/score';
import { latin1 } from '../legacy';
import { findCharset } from '../names';
import type { Piece, Proposal } from './misreading';
import { isTable } from './sound-shapes';

const WINDOWS_1252 = latin1('windows-1252');
const HIGH = `\x80-\xff${WINDOWS_1252.decode(Buffer.from(Array.from({ length: 32 }, (_, index) => 0x80 + index)))}`;
/** Western words have three accented letters in a row so rarely that lines without them need no weighing. */
const IN_A_ROW = new RegExp(`[${HIGH}]{3}|[${HIGH}]{2} [${HIGH}]{2}`);
/** The second byte of an East Asian character may be ASCII. */
const TELLING = new RegExp(
  `${IN_A_ROW.source}|(?:[${HIGH}][@-~][${HIGH}]{1,2}){2}|(?:[${HIGH}]{1,2}[@-~]){2}[${HIGH}]`,
);
/** Single letters with one sign between them, as in the pattern `à|á|â`. */
const ALTERNATIVES = new RegExp(`(?<![${HIGH}])[${HIGH}]([|\\\\_~])(?:[${HIGH}]\\1)+[${HIGH}](?![${HIGH}])`, 'g');
const WORD = new RegExp(`(?<![a-zA-Z])[a-zA-Z]*(?:[${HIGH}][@-~]?[a-zA-Z]*)+`, 'g');
const ALPHABET_WORD = new RegExp(`(?<![a-zA-Z])[a-zA-Z]*[${HIGH}][${HIGH}a-zA-Z]*`, 'g');
const RUN = new RegExp(`[${HIGH}]+`, 'g');
const QUOTATION_MARK = new RegExp(`(?<![${HIGH}])[«„“‘]|[»”“’…\xa0](?![${HIGH}])`, 'g');
/** A word that touches one of these letters or signs did not come from that charset alone. */
const NOT_IN_WINDOWS_1252 = /[\u0100-\u1fff\u2200-\u25ff]/;
const NOT_TEXT = /[\x80-\x9f\uFFFD\p{Co}]/u;

const COST = 12;
const COST_OF_FAMILIAR = 9;
/** Sound accented words in a line speak for the rest of it. */
const SOUND_WORD_COST = 6;
const WESTERN_WORD = /[a-z]{2}[ß-ÿ]|[ß-ÿ][a-z]{2}/;
/**
 * Nearly any bytes read as something in these charsets, so the result must be good text, and not only better. Accented
 * letters alone may be a test string, and there the result must be likelier than letters drawn at random.
 */
const MOST_COST = {
  ofAny: { perByte: 4.1, perWord: 1, once: 5 },
  ofLetters: { perByte: 3.6, perWord: 4, once: -6.5 },
  ofLettersInPairs: { perByte: 3.4, perWord: 2, once: 1 },
  ofFamiliar: { perByte: 5, perWord: 3, once: 10 },
};
const LETTERS_OF_ONE_CASE = /^[«„“‘]?(?:[ß-öø-ÿ]+|[À-ÖØ-Þ]+)[»”“’…\xa0]?$/;
/** The least lead of a word that has ASCII letters, or no letters at all, and so may be sound. */
const LEAD_OF_A_MIXED_WORD = -5;

const candidates = lazy(() =>
  CANDIDATES.filter(({ languages, handicap }) => !LATIN.includes(languages[0]) && handicap <= 5),
);

function proposalBy(line: string, candidate: Candidate, isFamiliar = false): Proposal[] {
  const charset = findCharset(candidate.name) as Charset;
  const pieces: Piece[] = [];
  const sound = new Set<string>();
  for (const { 0: was, index } of line.matchAll(isMultiByte(candidate) ? WORD : ALPHABET_WORD)) {
    if (NOT_IN_WINDOWS_1252.test(line.charAt(index - 1) + line.charAt(index + was.length))) continue;
    const meant = charset.decode(WINDOWS_1252.encode(was));
    const mayBeSound = /[a-z]/i.test(was) || !/\p{L}/u.test(meant);
    if (NOT_TEXT.test(meant)) {
      if (TELLING.test(was)) return [];
    } else if (
      meant !== was &&
      (!mayBeSound || TELLING.test(was) || plausibility(meant) - plausibility(was) > LEAD_OF_A_MIXED_WORD)
    ) {
      pieces.push({ start: index, end: index + was.length, meant });
    } else if (WESTERN_WORD.test(was)) sound.add(was);
  }
  const distinct = [...new Map(pieces.map((piece) => [piece.meant, piece])).values()];
  const bytes = distinct.reduce((sum, { start, end }) => sum + end - start, 0);
  const score = scoreText(` ${distinct.map(({ meant }) => meant).join(' ')} `, candidate.languages);
  const characters = distinct
    .map(({ meant }) => meant)
    .join('')
    .replace(/[\0-\x7f]/g, '').length;
  const isJustLetters = pieces.every(({ start, end }) => LETTERS_OF_ONE_CASE.test(line.slice(start, end)));
  const { perByte, perWord, once } =
    MOST_COST[
      isFamiliar ? 'ofFamiliar' : !isJustLetters ? 'ofAny' : isMultiByte(candidate) ? 'ofLettersInPairs' : 'ofLetters'
    ];
  if (
    characters < (isFamiliar ? 1 : 2) ||
    score - (isJustLetters ? candidate.handicap : 0) < -perByte * bytes - perWord * distinct.length - once
  )
    return [];
  return [
    {
      pieces,
      written: charset.name,
      readAs: WINDOWS_1252.name,
      cost: isFamiliar ? COST_OF_FAMILIAR : COST + candidate.handicap + SOUND_WORD_COST * sound.size,
    },
  ];
}

/** With `only`, no other charset is tried. `isFamiliar` says that many lines of the text show it, so that less must. */
export function misreadLegacy(line: string, only?: string, isFamiliar = false): Proposal[] {
  const all = only ? candidates().filter(({ name }) => name === only) : candidates();
  if (isFamiliar) return all.flatMap((one) => proposalBy(line, one, true));
  if (!TELLING.test(line)) return [];
  const bare = line.replace(QUOTATION_MARK, ' ').replace(ALTERNATIVES, ' ');
  if (!TELLING.test(bare)) return [];
  const runs = bare.match(RUN) as string[];
  if (new Set(runs.join('')).size < 3 || runs.every((run) => run.length < 3 && !/\p{L}/u.test(run))) return [];
  if (runs.some(isListOfLetters) && runs.every((run) => run.length < 3 || isListOfLetters(run))) return [];
  if (isTable(runs)) return [];
  const possible = IN_A_ROW.test(bare) ? all : all.filter(isMultiByte);
  return possible.flatMap((candidate) => proposalBy(line, candidate));
}
