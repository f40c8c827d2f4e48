// How likely a text is when nothing is known of its language. Two readings of the same bytes are compared by this.
import { scoreInAnyScript } from './any-script';
import { EAST_ASIAN, LATIN, OTHER_ALPHABETS } from './candidates';
import { scoreText } from './score';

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
