// Finds a legacy charset of another script that was read as windows-1252: `Ïðèâåò`, `ÖÐÎÄ`.
import { lazy } from '../../lazy';
import type { Charset } from '../charset';
import { CANDIDATES, LATIN, isMultiByte, type Candidate } from '../guess/candidates';
import { isListOfLetters } from '../guess/letter-lists';
import { plausibility } from '../guess/plausibility';
import { scoreText } from '../guess/score';
import { latin1 } from '../legacy';
import { findCharset } from '../names';
import type { Piece, Proposal } from './misreading';

const WINDOWS_1252 = latin1('windows-1252');
const HIGH = `\x80-\xff${WINDOWS_1252.decode(Buffer.from(Array.from({ length: 32 }, (_, index) => 0x80 + index)))}`;
/** Western words have three accented letters in a row so rarely that lines without them need no weighing. */
const TELLING = new RegExp(
  `[${HIGH}]{3}|(?:[${HIGH}][@-~][${HIGH}]{1,2}){2}|(?:[${HIGH}]{1,2}[@-~]){2}[${HIGH}]|[${HIGH}]{2} [${HIGH}]{2}`,
);
const WORD = new RegExp(`(?<![a-zA-Z])[a-zA-Z]*(?:[${HIGH}][@-~]?[a-zA-Z]*)+`, 'g');
const ALPHABET_WORD = new RegExp(`(?<![a-zA-Z])[a-zA-Z]*[${HIGH}][${HIGH}a-zA-Z]*`, 'g');
const RUN = new RegExp(`[${HIGH}]+`, 'g');
const NOT_TEXT = /[\x80-\x9f\uFFFD\p{Co}]/u;

const COST = 12;
/** Nearly any bytes read as something in these charsets, so the result must be good text, and not only better. */
const MOST_COST_PER_BYTE = 4.1;
const COST_OF_ANY_TEXT = 5;
/** The least lead of a word that has ASCII letters, or no letters at all, and so may be sound. */
const LEAD_OF_A_DOUBTFUL_WORD = -5;

const candidates = lazy(() =>
  CANDIDATES.filter(({ languages, handicap }) => !LATIN.includes(languages[0]) && handicap <= 5),
);

function baseOf(letter: string): string {
  return letter.normalize('NFD')[0].toLowerCase();
}

/** Tables of letters go up through the alphabet, or list the forms of one letter. Ornaments repeat a few signs. */
function isTable(runs: string[]): boolean {
  let [steps, orderly] = [0, 0];
  for (const run of runs) {
    for (let index = 1; index < run.length; index++, steps++) {
      const step = run.toLowerCase().charCodeAt(index) - run.toLowerCase().charCodeAt(index - 1);
      if ((step >= 0 && step <= 2) || baseOf(run[index]) === baseOf(run[index - 1])) orderly++;
    }
  }
  return orderly > 0.6 * steps;
}

function proposalBy(line: string, candidate: Candidate): Proposal[] {
  const charset = findCharset(candidate.name) as Charset;
  const pieces: Piece[] = [];
  for (const { 0: was, index } of line.matchAll(isMultiByte(candidate) ? WORD : ALPHABET_WORD)) {
    const meant = charset.decode(WINDOWS_1252.encode(was));
    const mayBeSound = /[a-z]/i.test(was) || !/\p{L}/u.test(meant);
    if (NOT_TEXT.test(meant)) {
      if (TELLING.test(was)) return [];
    } else if (
      meant !== was &&
      (!mayBeSound || TELLING.test(was) || plausibility(meant) - plausibility(was) > LEAD_OF_A_DOUBTFUL_WORD)
    ) {
      pieces.push({ start: index, end: index + was.length, meant });
    }
  }
  const bytes = pieces.reduce((sum, { start, end }) => sum + end - start, 0);
  const score = scoreText(` ${pieces.map(({ meant }) => meant).join(' ')} `, candidate.languages);
  const characters = pieces
    .map(({ meant }) => meant)
    .join('')
    .replace(/[\0-\x7f]/g, '').length;
  if (characters < 2 || score < -MOST_COST_PER_BYTE * bytes - COST_OF_ANY_TEXT - pieces.length) return [];
  return [{ pieces, written: charset.name, readAs: WINDOWS_1252.name, cost: COST + candidate.handicap }];
}

export function misreadLegacy(line: string): Proposal[] {
  if (!TELLING.test(line)) return [];
  const runs = line.match(RUN) as string[];
  if (new Set(runs.join('')).size < 3 || runs.every((run) => run.length < 3 && !/\p{L}/u.test(run))) return [];
  if (runs.some(isListOfLetters) && runs.every((run) => run.length < 3 || isListOfLetters(run))) return [];
  return runs.every((run) => run.length < 200) && isTable(runs)
    ? []
    : candidates().flatMap((candidate) => proposalBy(line, candidate));
}
