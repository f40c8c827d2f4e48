// How likely a character is after another, in one language.
import { memoise } from '../../base/lazy';
import { EAST_ASIAN } from './candidates';
import { ASCII_LETTER, GAP, LETTER, SYMBOL, describe, type Character, type Kind } from './characters';
import { countsOf, type Counts, type LanguageCode } from './model';
import { chanceAmongSymbols, chanceInCompany, straySymbolRate } from './untrained';

/** The natural logarithm of the chance of `character`, after `previous`. */
export type Language = (previous: Character, character: Character) => number;

// Each share is the part of a chance that is kept for what the training text did not show.
const UNSEEN_ASCII_SHARE = 0.1;
const UNSEEN_LETTER_SHARE = 0.002;
const UNSEEN_IDEOGRAPH_SHARE = 0.005;
const UNSEEN_SYMBOL_SHARE = 0.5;
const UNSEEN_PAIR_SHARE = 0.05;
const ASCII_LETTERS = 26;
const UNSEEN_LETTERS = 100;
const UNSEEN_IDEOGRAPHS = 8000;
/** How much each different character that was seen to follow another speaks for more of them. */
const NOVELTY = 4;
/** The least chance of any kind of character after any other. */
const KIND_FLOOR = 0.01;
const SYMBOL_AFTER_LETTER_FLOOR = 0.003;
/** Keeps a few sightings from making a symbol look common. */
const SYMBOL_COUNT_PADDING = 100;

function sum(numbers: Iterable<number>): number {
  let total = 0;
  for (const number of numbers) total += number;
  return total;
}

function mix(seen: number, unseenShare: number, unseenCount: number): number {
  return (1 - unseenShare) * seen + unseenShare / unseenCount;
}

/** The chance of a character among those of its kind. */
function chancesWithinKind(code: LanguageCode, singles: Counts): (character: Character) => number {
  const totals: Record<Kind, number> = [1, 1, 1, SYMBOL_COUNT_PADDING];
  for (const [character, count] of singles) totals[describe(character).kind] += count;
  return ({ folded, kind }) => {
    const seen = (singles.get(folded) ?? 0) / totals[kind];
    switch (kind) {
      case GAP:
        return 1;
      case ASCII_LETTER:
        return mix(seen, UNSEEN_ASCII_SHARE, ASCII_LETTERS);
      case LETTER:
        return EAST_ASIAN.includes(code)
          ? mix(seen, UNSEEN_IDEOGRAPH_SHARE, UNSEEN_IDEOGRAPHS)
          : mix(seen, UNSEEN_LETTER_SHARE, UNSEEN_LETTERS);
      case SYMBOL:
        return (1 - UNSEEN_SYMBOL_SHARE) * seen + chanceAmongSymbols(code, folded);
    }
  };
}

function chanceOfKind(kinds: number[][], previous: Kind, kind: Kind): number {
  const floor = previous === LETTER && kind === SYMBOL ? SYMBOL_AFTER_LETTER_FLOOR : KIND_FLOOR;
  return kinds[previous][kind] / (sum(kinds[previous]) + 1) + floor;
}

/** Goes by the counts of pairs, and falls back on the kinds of the two and the count of the second. */
export const languageOf = memoise((code: LanguageCode): Language => {
  const { kinds, singles, pairs } = countsOf(code);
  const withinKind = chancesWithinKind(code, singles);
  const totals = new Map([...pairs].map(([first, followers]) => [first, sum(followers.values())]));
  return (previous, character) => {
    // A run of gaps was counted as one.
    if (previous.kind === GAP && character.kind === GAP) return 0;
    const within = withinKind(character);
    const alone = chanceOfKind(kinds, previous.kind, character.kind) * within;
    const followers = pairs.get(previous.folded);
    const spare = NOVELTY * (followers?.size ?? 0);
    const paired = followers
      ? ((followers.get(character.folded) ?? 0) + spare * alone) / ((totals.get(previous.folded) ?? 0) + spare)
      : alone;
    const untrained = straySymbolRate(code, previous, character) * within + chanceInCompany(code, previous, character);
    return Math.log((1 - UNSEEN_PAIR_SHARE) * paired + UNSEEN_PAIR_SHARE * alone + untrained);
  };
});
