import { eastAsianWidth } from '../base/dependencies';
import { lazy } from '../base/lazy';
import { TAB } from './characters';
import type { Lines } from './lines';

/** Marks, format characters, and the vowels and finals of decomposed Hangul. */
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;
/** Compiling the list of all emoji takes milliseconds. */
const emoji = lazy(() => new RegExp('\\p{RGI_Emoji}', 'vy'));
const FIRST_COMBINING_MARK = 0x300;
/** What makes one emoji of several characters, as their second: a style, a joiner, a skin tone, a flag or a tag. */
const JOINS_EMOJI = /\ufe0f|\u200d|[\u{1f3fb}-\u{1f3ff}\u{1f1e6}-\u{1f1ff}\u{e0020}-\u{e007f}]/uy;

/** An emoji of one character is wide by its East Asian width. */
function emojiLength(chars: string, offset: number, code: number): number {
  JOINS_EMOJI.lastIndex = offset + (code > 0xffff ? 2 : 1);
  if (!JOINS_EMOJI.test(chars)) return 0;
  emoji().lastIndex = offset;
  return emoji().test(chars) ? emoji().lastIndex - offset : 0;
}

function widthOf(code: number): number {
  if (code < FIRST_COMBINING_MARK) return 1;
  if (ZERO_WIDTH.test(String.fromCodePoint(code))) return 0;
  const kind = eastAsianWidth().getEAWOfCodePoint(code);
  return kind === 'W' || kind === 'F' ? 2 : 1;
}

/**
 * Walks the characters from `start`, which is in column 0, and stops at `end` or before the first that would pass
 * `limit`. Gives the display column and the offset that it reached.
 */
export function measure(
  text: Lines,
  start: number,
  end: number,
  tabWidth: number,
  limit = Infinity,
): { column: number; offset: number } {
  let column = 0;
  let offset = start;
  while (offset < end) {
    const unit = text.codeAt(offset);
    let width = unit === TAB ? tabWidth - (column % tabWidth) : 1;
    let length = 1;
    if (unit > 0x7f) {
      const code = text.chars.codePointAt(offset) as number;
      const emojiUnits = emojiLength(text.chars, offset, code);
      width = emojiUnits > 0 ? 2 : widthOf(code);
      length = emojiUnits || (code > 0xffff ? 2 : 1);
    }
    if (column + width > limit) break;
    column += width;
    offset += length;
  }
  return { column, offset };
}
