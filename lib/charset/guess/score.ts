// How likely a text is. Every score is the natural logarithm of a chance, so scores add up and higher is likelier.
import { memoise } from '../../base/lazy';
import { LANGUAGE_HANDICAPS } from './candidates';
import { GAP, charactersOf, type Character } from './characters';
import { languageOf } from './language';
import type { LanguageCode } from './model';
import { scoreSpelling } from './spelling';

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
export function scoreWords(characters: Character[], codes: LanguageCode[], take: (scores: Float64Array) => void): void {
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
