// The part of a text's score that is the same in every language.
import type { Character } from './characters';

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
export function scoreSpelling(text: string, characters: Character[]): number {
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
