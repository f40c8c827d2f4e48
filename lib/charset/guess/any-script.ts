// Stands in for a language where UTF-8 holds what the model lacks: other scripts, emoji, mathematical signs.
import { GAP, LETTER, charactersOf, type Character } from './characters';
import { languageOf } from './language';
import { scoreSpelling } from './spelling';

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
