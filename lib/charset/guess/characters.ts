// How the model sees a character. The script that trains the model uses this too.
import { memoise } from '../../base/lazy';

/** ASCII other than letters. */
export const GAP = 0;
export const ASCII_LETTER = 1;
/** A letter or mark beyond ASCII. */
export const LETTER = 2;
/** Anything else beyond ASCII. */
export const SYMBOL = 3;
export type Kind = typeof GAP | typeof ASCII_LETTER | typeof LETTER | typeof SYMBOL;

export interface Character {
  /** In lower case, and a space for every gap. */
  folded: string;
  /** The code point of `folded`. */
  code: number;
  kind: Kind;
  isUpper: boolean;
  isLower: boolean;
}

/** Unicode counts these five as letters, but they are used as signs. */
const LETTERS = /(?![µªºˆˇ])[\p{L}\p{M}]/u;

function kindOf(character: string): Kind {
  if (character < '\x80') return /[a-z]/i.test(character) ? ASCII_LETTER : GAP;
  return LETTERS.test(character) ? LETTER : SYMBOL;
}

export const describe = memoise((character: string): Character => {
  const kind = kindOf(character);
  const [folded] = kind === GAP ? ' ' : character.toLowerCase();
  const isLetter = kind === LETTER || kind === ASCII_LETTER;
  return {
    folded,
    code: folded.codePointAt(0) ?? 0,
    kind,
    isUpper: isLetter && character !== character.toLowerCase(),
    isLower: isLetter && character !== character.toUpperCase(),
  };
});

export function charactersOf(text: string): Character[] {
  const characters: Character[] = [];
  for (const character of text) characters.push(describe(character));
  return characters;
}
