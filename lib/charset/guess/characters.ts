// How the model sees a character. The script that trains the model uses this too.
import { lazy, memoise } from '../../base/lazy';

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
  /** Whether it is a letter of an alphabet that has capitals, and whether it is a small one. */
  isCased: boolean;
  isSmall: boolean;
  /** ASCII other than letters and the space. */
  isSign: boolean;
  /** A symbol that does not join words. */
  breaksWords: boolean;
  isPictograph: boolean;
}

/** Unicode counts these five as letters, but they are used as signs. */
const LETTERS = /(?![µªºˆˇ])[\p{L}\p{M}]/u;
const BREAKS_WORDS = /(?![\p{L}\p{M}’´·–—…\xa0\xad])[\x80-\u2fff]/u;
const PICTOGRAPH = /[\u2010-\u2bff\u{1f000}-\u{1faff}]|\ufe0f/u;

/** Much quicker than a pattern, for the thousands of these. */
export function isIdeographOrHangul(character: string): boolean {
  const code = character.charCodeAt(0);
  return (code >= 0x4e00 && code <= 0x9fff) || (code >= 0xac00 && code <= 0xd7a3);
}

export function kindOf(character: string): Kind {
  if (isIdeographOrHangul(character)) return LETTER;
  if (character < '\x80') return /[a-z]/i.test(character) ? ASCII_LETTER : GAP;
  return LETTERS.test(character) ? LETTER : SYMBOL;
}

export function describe(character: string): Character {
  const kind = kindOf(character);
  const [folded] = kind === GAP ? ' ' : character.toLowerCase();
  const isLetter = kind === LETTER || kind === ASCII_LETTER;
  return {
    folded,
    code: folded.codePointAt(0) ?? 0,
    kind,
    isUpper: isLetter && character !== character.toLowerCase(),
    isLower: isLetter && character !== character.toUpperCase(),
    isCased: /\p{LC}/u.test(character),
    isSmall: /\p{Ll}/u.test(character),
    isSign: kind === GAP && character !== ' ',
    breaksWords: BREAKS_WORDS.test(character),
    isPictograph: PICTOGRAPH.test(folded),
  };
}

/** By code point. An array is much quicker than the cache behind it. */
const described = lazy(() => new Array<Character | undefined>(0x10000).fill(undefined));
const describeCode = memoise((code: number) => describe(String.fromCodePoint(code)));

export function charactersOf(text: string): Character[] {
  const characters: Character[] = [];
  const known = described();
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) as number;
    if (code > 0xffff) index++;
    characters.push(code > 0xffff ? describeCode(code) : (known[code] ??= describeCode(code)));
  }
  return characters;
}
