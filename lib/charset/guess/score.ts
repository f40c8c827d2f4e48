// How likely a text is. Every score is the natural logarithm of a chance, so scores add up and higher is likelier.
import { memoise, onceFor } from '../../base/lazy';
import { EAST_ASIAN, LANGUAGE_HANDICAPS, LATIN, OTHER_ALPHABETS, type LanguageCode } from './candidates';
import { GAP, LETTER, charactersOf, type Character } from './characters';
import { PairTable } from './language';
import type { Sample } from './sample';

const MOST_CACHED = 20_000;
const LONGEST_CACHED = 40;

/** Short texts come again and again. The bounds are for memory in a run over many files. */
function cachedIfShort<T>(compute: (text: string) => T): (text: string) => T {
  const cache = new Map<string, T>();
  return (text) => {
    if (text.length > LONGEST_CACHED) return compute(text);
    let result = cache.get(text);
    if (result === undefined) {
      if (cache.size === MOST_CACHED) cache.clear();
      cache.set(text, (result = compute(text)));
    }
    return result;
  };
}

const scoresOfCase = (chance: number): { capital: number; small: number } => ({
  capital: Math.log(chance),
  small: Math.log(1 - chance),
});
// By the chance that a letter is a capital.
const AT_START = scoresOfCase(0.25);
const AFTER_SMALL = scoresOfCase(0.003);
const AFTER_ONE_CAPITAL = scoresOfCase(0.1);
const AFTER_TWO_CAPITALS = scoresOfCase(0.95);
/** The model takes every ASCII sign for a space. A charset that reads one as half a character must not pay alone. */
const SIGN_COST = 5;
/** A symbol inside a word is most often another charset's letter. */
const EMBEDDED_SYMBOL_COST = 4;

/** Scores where capitals, signs and symbols stand, which is the same in every language. A space comes first and last. */
function scoreSpelling(characters: Character[]): number {
  let score = 0;
  for (let index = 1; index < characters.length; index++) {
    const previous = characters[index - 1];
    const character = characters[index];
    if (character.isUpper || character.isLower) {
      let place = previous.isLower ? AFTER_SMALL : AT_START;
      if (previous.isUpper && !previous.isLower)
        place = characters[index - 2].isUpper ? AFTER_TWO_CAPITALS : AFTER_ONE_CAPITAL;
      score += character.isUpper ? place.capital : place.small;
    } else if (character.isSign) score -= SIGN_COST;
    else if (character.breaksWords && previous.isCased && characters[index + 1]?.isSmall) score -= EMBEDDED_SYMBOL_COST;
  }
  return score;
}

/** What a word costs for being in another language than the rest. */
const LOAN_COST = 4;
const NEGLIGIBLE = -16;

/** Charsets with the same languages share a table. */
const tableOf = memoise((codes: string) => new PairTable(codes.split(' ') as LanguageCode[]));

/** The lists are used again for each text, as making them would take longer than scoring a word. */
const groupOf = memoise((codes: LanguageCode[]) => ({
  pairs: tableOf(codes.join(' ')),
  handicaps: Float64Array.from(codes, (code) => LANGUAGE_HANDICAPS[code] ?? 0),
  word: new Float64Array(codes.length),
  totals: new Float64Array(codes.length),
}));

/** The score of any one of several explanations holding. */
export function scoreOfAny(scores: ArrayLike<number>): number {
  let best = -Infinity;
  for (let index = 0; index < scores.length; index++) if (scores[index] > best) best = scores[index];
  let chance = 0;
  for (let index = 0; index < scores.length; index++)
    if (scores[index] - best > NEGLIGIBLE) chance += Math.exp(scores[index] - best);
  return best + Math.log(chance);
}

/** Other evidence for a language, as a score. */
type Support = (code: LanguageCode) => number;

function scoreInLanguages(characters: Character[], codes: LanguageCode[], support?: Support): number {
  const { pairs, handicaps, word, totals } = groupOf(codes);
  const count = codes.length;
  for (let at = 0; at < count; at++) {
    totals[at] = (support ? support(codes[at]) : 0) - handicaps[at];
    word[at] = 0;
  }
  for (let index = 1; index < characters.length; index++) {
    const row = pairs.rowOf(characters[index - 1], characters[index]);
    const { scores } = pairs;
    for (let at = 0; at < count; at++) word[at] += scores[row + at];
    if (characters[index].kind !== GAP) continue;
    let best = -Infinity;
    for (let at = 0; at < count; at++) if (word[at] - handicaps[at] > best) best = word[at] - handicaps[at];
    const asLoan = best - LOAN_COST;
    for (let at = 0; at < count; at++) {
      totals[at] += word[at] > asLoan ? word[at] : asLoan;
      word[at] = 0;
    }
  }
  return scoreOfAny(totals);
}

/**
 * The score of a text that starts and ends with a space, in any one of the languages, with now and then a word from
 * another of them, as in a list of authors. `codes` must be a lasting array.
 */
export function scoreText(text: string, codes: LanguageCode[], support?: Support): number {
  const characters = charactersOf(text);
  return scoreSpelling(characters) + scoreInLanguages(characters, codes, support);
}

// Where UTF-8 holds what the model lacks: other scripts, emoji, mathematical signs.
const GAP_AFTER_OTHER = Math.log(0.3);
const ASCII_LETTER_AFTER_OTHER = Math.log(0.002);
const PICTOGRAPH = Math.log(0.001);
const SAME_SCRIPT = Math.log(0.015);
const NEW_SCRIPT = Math.log(0.00005);
/** For characters of two bytes, ideographs and Hangul, which are what legacy text reads as by chance. */
const ACCIDENT = Math.log(0.000001);
/** The letters of most scripts after Latin lie this close together in Unicode. */
const SCRIPT_WIDTH = 96;
const FIRST_AFTER_LATIN = 0x370;

function scoreBeyondAscii(previous: Character, { isPictograph, code }: Character): number {
  if (isPictograph) return PICTOGRAPH;
  if (code >= FIRST_AFTER_LATIN && Math.abs(code - previous.code) < SCRIPT_WIDTH) return SAME_SCRIPT;
  const isEastAsian = (code >= 0x3400 && code <= 0x9fff) || (code >= 0xac00 && code <= 0xd7a3);
  return isEastAsian || (code >= 0x80 && code < 0x800) ? ACCIDENT : NEW_SCRIPT;
}

function scoreOfScripts(characters: Character[]): number {
  const english = tableOf('en');
  let score = 0;
  for (let index = 1; index < characters.length; index++) {
    const previous = characters[index - 1];
    const character = characters[index];
    if (character.kind >= LETTER) score += scoreBeyondAscii(previous, character);
    else if (previous.kind >= LETTER) score += character.kind === GAP ? GAP_AFTER_OTHER : ASCII_LETTER_AFTER_OTHER;
    else {
      const row = english.rowOf(previous, character);
      score += english.scores[row];
    }
  }
  return score;
}

/** Knows only that a word keeps to one script. It takes ASCII for English. */
export function scoreInAnyScript(text: string): number {
  const characters = charactersOf(text);
  return scoreSpelling(characters) + scoreOfScripts(characters);
}

const ALL_LANGUAGES = [...LATIN, ...OTHER_ALPHABETS, ...EAST_ASIAN];

/** In any of the model's languages, or in a script that it lacks. Two readings of the same bytes are compared by this. */
export const plausibility = cachedIfShort((words): number => {
  const characters = charactersOf(` ${words} `);
  return scoreSpelling(characters) + Math.max(scoreInLanguages(characters, ALL_LANGUAGES), scoreOfScripts(characters));
});

const PLAIN_WORD = /(?<![\w\x80-\xff])[a-z]{2,16}(?![\w\x80-\xff])/gi;
const MOST_WORDS = 16;
/** The rest are taken to be English or code, whatever the language of the file. */
const NATIVE_SHARE = 0.5;
/** Pairs of letters overstate what one word shows. */
const WEIGHT = 0.7;

const supportOfWord = cachedIfShort((word): Float64Array => {
  const [characters, { pairs }] = [charactersOf(` ${word} `), groupOf(LATIN)];
  const scores = new Float64Array(LATIN.length);
  for (let index = 1; index < characters.length; index++) {
    const row = pairs.rowOf(characters[index - 1], characters[index]);
    for (let at = 0; at < scores.length; at++) scores[at] += pairs.scores[row + at];
  }
  const english = scores[LATIN.indexOf('en')];
  return scores.map((score) => WEIGHT * Math.log(NATIVE_SHARE * Math.exp(score - english) + 1 - NATIVE_SHARE));
});

/**
 * How much likelier the plain words beside the sampled ones are in a language than in English: `è` among Italian words
 * is not a Czech `č`.
 */
export const supportOfNeighbours = onceFor(({ lines }: Sample): Support => {
  const words = [...new Set(lines.toString('latin1').match(PLAIN_WORD))].slice(0, MOST_WORDS).map(supportOfWord);
  const totals = LATIN.map(() => 0);
  for (const scores of words) for (let at = 0; at < totals.length; at++) totals[at] += scores[at];
  return (code) => totals[LATIN.indexOf(code)] ?? 0;
});

// People write out the accented letters of their language, as test data or in a pattern. Such a list is no word in any
// language, so the model would rather read it as another script.

/** In the orders that people recite them. */
const LISTS = [
  'äöüß',
  'öäüß',
  'üöäß',
  'åäö',
  'äöå',
  'æøå',
  'áéíóúüñ',
  'ñáéíóúü',
  'àèéìòù',
  'éèêëàâçùô',
  'àâäçéèêëîïôöùûüÿ',
];
const BONUS_PER_LETTER = 3;
const FEWEST_LETTERS = 3;

export function isListOfLetters(word: string): boolean {
  const letters = [...new Set(word.toLowerCase())];
  const isPartOf = (list: string): boolean =>
    letters.every((letter, index) => list.indexOf(letter) > (index === 0 ? -1 : list.indexOf(letters[index - 1])));
  return letters.length >= FEWEST_LETTERS && new Set(word).size === word.length && LISTS.some(isPartOf);
}

/** What makes up for the model's low score, where the words are nothing but such lists. */
export function bonusOfLists(words: string): number {
  return !/[^ À-ÿŸẞ]/.test(words) && words.trim().split(' ').every(isListOfLetters)
    ? BONUS_PER_LETTER * words.length
    : 0;
}

const FOREIGN_WORD = /(?<![a-z])[a-z]*[^\0-\x7f][^\0-@[-`{-\x7f]*/gi;

/** The words that are not plain ASCII, each once: to repeat a word is no evidence. */
export function foreignWordsOf(text: string): string {
  return [...new Set(text.match(FOREIGN_WORD))].join(' ');
}

/** The lines that are not plain ASCII. Others cost only the search for these. */
export function* foreignLines(text: string): Iterable<{ line: number; start: number; was: string }> {
  const foreign = /[^\0-\x7f]/g;
  const endings = /\r\n?|\n|$/g;
  let line = 1;
  let start = 0;
  for (let hit = foreign.exec(text); hit; hit = foreign.exec(text)) {
    let ending = endings.exec(text) as RegExpExecArray;
    for (; ending.index < hit.index; line++) {
      start = endings.lastIndex;
      ending = endings.exec(text) as RegExpExecArray;
    }
    yield { line: line++, start, was: text.slice(start, ending.index) };
    foreign.lastIndex = start = endings.lastIndex;
  }
}
