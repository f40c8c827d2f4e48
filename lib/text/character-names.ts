// The characters that findings speak of: their names, and for typography its spelling in ASCII.
import { codePointOf } from './characters';

type Range = [name: string, first: number, last?: number];

/** What can hide or reorder text. */
export const INVISIBLES: Range[] = [
  ['combining grapheme joiner', 0x34f],
  ['Hangul filler', 0x115f, 0x1160],
  ['Khmer inherent vowel', 0x17b4, 0x17b5],
  ['Mongolian vowel separator', 0x180e],
  ['zero-width space', 0x200b],
  ['zero-width non-joiner', 0x200c],
  ['zero-width joiner', 0x200d],
  ['left-to-right embedding', 0x202a],
  ['right-to-left embedding', 0x202b],
  ['pop directional formatting', 0x202c],
  ['left-to-right override', 0x202d],
  ['right-to-left override', 0x202e],
  ['word joiner', 0x2060],
  ['invisible operator', 0x2061, 0x2064],
  ['left-to-right isolate', 0x2066],
  ['right-to-left isolate', 0x2067],
  ['first strong isolate', 0x2068],
  ['pop directional isolate', 0x2069],
  ['obsolete format character', 0x206a, 0x206f],
  ['Hangul filler', 0x3164],
  ['variation selector', 0xfe00, 0xfe0f],
  ['byte order mark', 0xfeff],
  ['Hangul filler', 0xffa0],
  ['annotation mark', 0xfff9, 0xfffb],
  ['musical format character', 0x1d173, 0x1d17a],
  ['tag character', 0xe0000, 0xe007f],
  ['variation selector', 0xe0100, 0xe01ef],
];

/** Unicode's spaces, other than the plain one, as the inside of a class. */
export const UNICODE_SPACES = '\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000';

/** What word processors write for ASCII's marks. */
export const TYPOGRAPHIC_MARKS = new Map<string, [name: string, ascii: string]>([
  ['\u2010', ['hyphen', '-']],
  ['\u2011', ['non-breaking hyphen', '-']],
  ['\u2012', ['figure dash', '-']],
  ['\u2013', ['en dash', '-']],
  ['\u2014', ['em dash', '--']],
  ['\u2015', ['horizontal bar', '--']],
  ['\u2212', ['minus sign', '-']],
  ['\u2018', ['left single quote', "'"]],
  ['\u2019', ['right single quote', "'"]],
  ['\u201a', ['low single quote', "'"]],
  ['\u201b', ['reversed single quote', "'"]],
  ['\u201c', ['left double quote', '"']],
  ['\u201d', ['right double quote', '"']],
  ['\u201e', ['low double quote', '"']],
  ['\u201f', ['reversed double quote', '"']],
  ['\u2026', ['ellipsis', '...']],
]);

const OTHERS: Range[] = [
  ['NUL', 0],
  ['bell', 7],
  ['backspace', 8],
  ['tab', 9],
  ['vertical tab', 0xb],
  ['form feed', 0xc],
  ['Ctrl-Z', 0x1a],
  ['escape', 0x1b],
  ['control code', 1, 0x1f],
  ['space', 0x20],
  ['delete', 0x7f],
  ['control code', 0x80, 0x9f],
  ['no-break space', 0xa0],
  ['soft hyphen', 0xad],
  ['Unicode space', 0x2000, 0x200a],
  ['direction mark', 0x200e, 0x200f],
  ['line separator', 0x2028],
  ['paragraph separator', 0x2029],
  ['narrow no-break space', 0x202f],
  ['ideographic space', 0x3000],
  ['replacement character', 0xfffd],
];

/** These have letters and marks that look like ASCII's. */
const LOOK_ALIKES: [name: string, pattern: RegExp][] = [
  ['Greek', /\p{sc=Greek}/u],
  ['Cyrillic', /\p{sc=Cyrillic}/u],
  ['full-width', /[\uff01-\uff5e]/],
];

/** "U+2014 (em dash)", "U+0430 (Cyrillic а)" or "U+00E9 (é)". */
export function describeCharacter(character: string): string {
  const code = character.codePointAt(0) as number;
  const isIn = ([, first, last = first]: Range): boolean => code >= first && code <= last;
  const name = TYPOGRAPHIC_MARKS.get(character)?.[0] ?? (INVISIBLES.find(isIn) ?? OTHERS.find(isIn))?.[0];
  if (name === undefined && /[\p{C}\p{M}\p{Z}]/u.test(character)) return codePointOf(character);
  const kind = name ? undefined : LOOK_ALIKES.find(([, pattern]) => pattern.test(character))?.[0];
  return `${codePointOf(character)} (${name ?? (kind ? `${kind} ${character}` : character)})`;
}
