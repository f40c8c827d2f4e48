// How likely a text is. Every score is the natural logarithm of a chance, so scores add up and higher is likelier.
import { memoise } from '../../base/lazy';
import { EAST_ASIAN, LANGUAGE_HANDICAPS, LATIN, OTHER_ALPHABETS, type LanguageCode } from './candidates';
import { GAP, LETTER, charactersOf, type Character } from './characters';
import { languageOf } from './language';
import type { Sample } from './sample';

// The chance that a letter is a capital.
const CAPITAL_AT_START = 0.25;
const CAPITAL_AFTER_SMALL = 0.003;
const CAPITAL_AFTER_ONE = 0.1;
const CAPITAL_AFTER_TWO = 0.95;
/** The model takes every ASCII sign for a space. A charset that reads one as half a character must not pay alone. */
const SIGN_COST = 5;
const SIGNS = /[^ a-zA-Z\x80-\uffff]/g;
/** A symbol inside a word, other than those that join words, is most often another charset's letter. */
const EMBEDDED_SYMBOL_COST = 4;
const EMBEDDED_SYMBOLS = /(?<=\p{LC})(?![\p{L}\p{M}’´·–—…\xa0\xad])[\x80-\u2fff](?=\p{Ll})/gu;

function chanceOfCapital(characters: Character[], index: number): number {
  if (characters[index - 1].isLower) return CAPITAL_AFTER_SMALL;
  if (!characters[index - 1].isUpper) return CAPITAL_AT_START;
  return characters[index - 2].isUpper ? CAPITAL_AFTER_TWO : CAPITAL_AFTER_ONE;
}

/** Scores where capitals, signs and symbols stand, in a text that starts with a space. */
function scoreSpelling(text: string, characters: Character[]): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  let score = -SIGN_COST * count(SIGNS) - EMBEDDED_SYMBOL_COST * count(EMBEDDED_SYMBOLS);
  for (let index = 1; index < characters.length; index++) {
    const { isUpper, isLower } = characters[index];
    if (!isUpper && !isLower) continue;
    const chance = chanceOfCapital(characters, index);
    score += Math.log(isUpper ? chance : 1 - chance);
  }
  return score;
}

/** What a word costs for being in another language than the rest. */
const LOAN_COST = 4;
/** Bounds memory in a run over many files. */
const MOST_CACHED_PAIRS = 20_000;

type PairScorer = (previous: Character, character: Character) => number[];

/** Scores a pair in several languages at once, as looking pairs up is most of a guess's time. */
const pairScorerOf = memoise((codes: LanguageCode[]): PairScorer => {
  const languages = codes.map(languageOf);
  const compute: PairScorer = (previous, character) => languages.map((language) => language(previous, character));
  const cache = new Map<number, number[]>();
  return (previous, character) => {
    if ((previous.code | character.code) > 0xffff) return compute(previous, character);
    const key = (previous.code << 16) | character.code;
    let scores = cache.get(key);
    if (!scores) {
      if (cache.size === MOST_CACHED_PAIRS) cache.clear();
      cache.set(key, (scores = compute(previous, character)));
    }
    return scores;
  };
});

/**
 * Hands over each word's score in each of the languages, in an array that is then reused. A gap comes first and last.
 * `codes` must be a lasting array, as it is the key of a cache.
 */
function scoreWords(characters: Character[], codes: LanguageCode[], take: (scores: Float64Array) => void): void {
  const scorePair = pairScorerOf(codes);
  const word = new Float64Array(codes.length);
  for (let index = 1; index < characters.length; index++) {
    const pair = scorePair(characters[index - 1], characters[index]);
    for (let language = 0; language < word.length; language++) word[language] += pair[language];
    if (characters[index].kind !== GAP) continue;
    take(word);
    word.fill(0);
  }
}

/** The score of any one of several explanations holding. */
export function scoreOfAny(scores: number[]): number {
  const best = Math.max(...scores);
  return best + Math.log(scores.reduce((total, score) => total + Math.exp(score - best), 0));
}

/**
 * The score of a text that starts and ends with a space, in any one of the languages, with now and then a word from
 * another of them, as in a list of authors. `support` is other evidence for each language.
 */
export function scoreText(
  text: string,
  codes: LanguageCode[],
  support: (code: LanguageCode) => number = () => 0,
): number {
  const characters = charactersOf(text);
  const handicaps = codes.map((code) => LANGUAGE_HANDICAPS[code] ?? 0);
  const totals = codes.map((code, language) => support(code) - handicaps[language]);
  scoreWords(characters, codes, (word) => {
    let asLoan = -Infinity;
    for (let language = 0; language < word.length; language++) {
      asLoan = Math.max(asLoan, word[language] - handicaps[language] - LOAN_COST);
    }
    for (let language = 0; language < word.length; language++) totals[language] += Math.max(word[language], asLoan);
  });
  return scoreSpelling(text, characters) + scoreOfAny(totals);
}

// Stands in for a language where UTF-8 holds what the model lacks: other scripts, emoji, mathematical signs.

const GAP_AFTER_OTHER = 0.3;
const ASCII_LETTER_AFTER_OTHER = 0.002;
const PICTOGRAPH_CHANCE = 0.001;
const SAME_SCRIPT_CHANCE = 0.015;
const NEW_SCRIPT_CHANCE = 0.00005;
/** For characters of two bytes, ideographs and Hangul, which are what legacy text reads as by chance. */
const ACCIDENT_CHANCE = 0.000001;

const PICTOGRAPH = /[\u2010-\u2bff\u{1f000}-\u{1faff}]|\ufe0f/u;
const LIKELY_ACCIDENT = /[\x80-\u07ff\u3400-\u9fff\uac00-\ud7a3]/;
/** The letters of most scripts after Latin lie this close together in Unicode. */
const SCRIPT_WIDTH = 96;
const FIRST_AFTER_LATIN = 0x370;

function chanceBeyondAscii(previous: Character, { folded, code }: Character): number {
  if (PICTOGRAPH.test(folded)) return PICTOGRAPH_CHANCE;
  if (code >= FIRST_AFTER_LATIN && Math.abs(code - previous.code) < SCRIPT_WIDTH) return SAME_SCRIPT_CHANCE;
  return LIKELY_ACCIDENT.test(folded) ? ACCIDENT_CHANCE : NEW_SCRIPT_CHANCE;
}

function scorePair(previous: Character, character: Character): number {
  if (character.kind >= LETTER) return Math.log(chanceBeyondAscii(previous, character));
  if (previous.kind < LETTER) return languageOf('en')(previous, character);
  return Math.log(character.kind === GAP ? GAP_AFTER_OTHER : ASCII_LETTER_AFTER_OTHER);
}

/** Knows only that a word keeps to one script. It takes ASCII for English. */
export function scoreInAnyScript(text: string): number {
  const characters = charactersOf(text);
  let score = scoreSpelling(text, characters);
  for (let index = 1; index < characters.length; index++) score += scorePair(characters[index - 1], characters[index]);
  return score;
}

/** Bounds memory in a run over many files. */
const MOST_CACHED = 20_000;
const LONGEST_CACHED = 40;
const ALL_LANGUAGES = [...LATIN, ...OTHER_ALPHABETS, ...EAST_ASIAN];

const cache = new Map<string, number>();

/** In any of the model's languages, or in a script that it lacks. */
export function plausibility(words: string): number {
  let score = cache.get(words);
  if (score === undefined) {
    const text = ` ${words} `;
    score = Math.max(scoreText(text, ALL_LANGUAGES), scoreInAnyScript(text));
    if (cache.size === MOST_CACHED) cache.clear();
    if (words.length <= LONGEST_CACHED) cache.set(words, score);
  }
  return score;
}

const PLAIN_WORD = /(?<![\w\x80-\xff])[a-z]{2,16}(?![\w\x80-\xff])/gi;
const MOST_WORDS = 16;
/** The rest are taken to be English or code, whatever the language of the file. */
const NATIVE_SHARE = 0.5;
/** Pairs of letters overstate what one word shows. */
const WEIGHT = 0.7;

/** How much likelier the neighbouring words are in a language than in English, as a score. */
export function supportOfNeighbours({ lines }: Sample): (code: LanguageCode) => number {
  const distinct = [...new Set(lines.toString('latin1').match(PLAIN_WORD))];
  const english = LATIN.indexOf('en');
  const totals = LATIN.map(() => 0);
  scoreWords(charactersOf(['', ...distinct.slice(0, MOST_WORDS), ''].join(' ')), LATIN, (word) => {
    word.forEach((score, language) => {
      totals[language] += WEIGHT * Math.log(NATIVE_SHARE * Math.exp(score - word[english]) + 1 - NATIVE_SHARE);
    });
  });
  return (code) => totals[LATIN.indexOf(code)] ?? 0;
}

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
  return words.trim().split(' ').every(isListOfLetters) ? BONUS_PER_LETTER * words.length : 0;
}

const FOREIGN_WORD = /(?<![a-z])[a-z]*[^\0-\x7f][^\0-@[-`{-\x7f]*/gi;

/** The words that are not plain ASCII, each once: to repeat a word is no evidence. */
export function foreignWordsOf(text: string): string {
  return [...new Set(text.match(FOREIGN_WORD))].join(' ');
}
