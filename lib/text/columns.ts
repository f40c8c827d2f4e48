import { lazy } from '../lazy';
import { TAB } from './characters';

const meaw = lazy(() => require('meaw') as typeof import('meaw'));

/** Marks, format characters (but the soft hyphen shows), and the vowels and finals of decomposed Hangul. */
const ZERO_WIDTH = /(?!\xad)[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;
/** Compiling the list of all emoji takes milliseconds. */
const emoji = lazy(() => new RegExp('\\p{RGI_Emoji}', 'vy'));
const FIRST_COMBINING_MARK = 0x300;

function emojiLength(chars: string, offset: number, code: number): number {
  const mayBeEmoji = code > 0xffff || (code >= 0x2000 && code < 0x3300) || chars.charCodeAt(offset + 1) === 0xfe0f;
  if (!mayBeEmoji) return 0;
  emoji().lastIndex = offset;
  return emoji().test(chars) ? emoji().lastIndex - offset : 0;
}

function widthOf(code: number): number {
  if (code < FIRST_COMBINING_MARK) return 1;
  if (ZERO_WIDTH.test(String.fromCodePoint(code))) return 0;
  const kind = meaw().getEAWOfCodePoint(code);
  return kind === 'W' || kind === 'F' ? 2 : 1;
}

/**
 * Walks the characters from `start`, which is in column 0, and stops at `end` or before the first that would pass
 * `limit`. Gives the display column and the offset that it reached.
 */
export function measure(
  chars: string,
  start: number,
  end: number,
  tabWidth: number,
  limit = Infinity,
): { column: number; offset: number } {
  let column = 0;
  let offset = start;
  while (offset < end) {
    const code = chars.codePointAt(offset) as number;
    const emojiUnits = code < 0xa9 ? 0 : emojiLength(chars, offset, code);
    const width = code === TAB ? tabWidth - (column % tabWidth) : emojiUnits > 0 ? 2 : widthOf(code);
    if (column + width > limit) break;
    column += width;
    offset += emojiUnits || (code > 0xffff ? 2 : 1);
  }
  return { column, offset };
}
