export const TAB = 0x09;
export const LF = 0x0a;
export const VERTICAL_TAB = 0x0b;
export const CR = 0x0d;
export const SPACE = 0x20;
export const BOM = 0xfeff;

/** JavaScript's `\s` less space, tab, the line endings and the form feed. */
const RARE_SPACE = /[^\S \t\r\n\f]/;

export function isRareSpace(code: number): boolean {
  return code < 0xa0 ? code === VERTICAL_TAB : RARE_SPACE.test(String.fromCharCode(code));
}

export function isUnicodeSeparator(code: number): boolean {
  return code === 0x2028 || code === 0x2029;
}

/** "U+00A0". */
export function codePointOf(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}
