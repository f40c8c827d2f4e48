import type { Finding } from '../../report/finding';
import { measure } from '../../text/columns';
import { Lines } from '../../text/lines';
import type { Text } from '../../text/text';
import { printable, unicodeEscape } from '../escape';

/** In UTF-16 units: so much is shown on each side of the spot, and of the spot itself. */
const CONTEXT = 40;
const LONGEST_SPOT = 24;
const TAB = '→   ';
const PICTURES: Record<string, string> = { ' ': '·', '\t': TAB, '\r': '␍', '\n': '␊' };

function plain(chars: string): string {
  return printable(chars.replaceAll('\t', ' '.repeat(TAB.length)));
}

function visible(chars: string): string {
  return printable(chars.replace(/\s/g, (space) => PICTURES[space] ?? unicodeEscape(space)));
}

/** By code point where there would be nothing to see. */
function spelledOut(chars: string): string {
  return chars.replace(/(?! )[\p{C}\p{M}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu, (character) =>
    character.length > 1 ? `\\u{${character.codePointAt(0)?.toString(16)}}` : unicodeEscape(character),
  );
}

function widthOf(shown: string): number {
  return /[^ -~·→␍␊…]/.test(shown) ? measure(new Lines(shown), 0, shown.length, 1).column : shown.length;
}

/** Moves an offset on, so as not to cut a surrogate pair. */
function onBoundary(chars: string, offset: number): number {
  return (chars.codePointAt(offset - 1) ?? 0) > 0xffff ? offset + 1 : offset;
}

/** The finding's line with the spot made visible, cut around it, and a row of marks below. */
export function excerpt(text: Text, finding: Finding, highlight: (marked: string) => string): string[] {
  const { chars } = text;
  const { line, column, extent, code } = finding;
  if (/^ENCODING_(BOM|UNSUPPORTED)|^NEWLINE_AMOUNT/.test(code)) return [];
  const [lineStart, lineEnd] = [text.start(line), text.end(line)];
  const start = lineStart + column - 1;
  const end = onBoundary(chars, start + Math.min(extent, LONGEST_SPOT));
  const from = onBoundary(chars, Math.max(lineStart, start - (end < lineEnd ? CONTEXT : 2 * CONTEXT - LONGEST_SPOT)));
  const to = Math.max(end, onBoundary(chars, Math.min(lineEnd, end + CONTEXT)));
  // Half of a mixed indentation makes no sense without the other.
  const before =
    (from > lineStart ? '…' : '') + (code.startsWith('INDENT') ? visible : plain)(chars.slice(from, start));
  const show = /^(ENCODING_INVISIBLE|FORBIDDEN)/.test(code) ? spelledOut : code === 'LINE_LENGTH' ? plain : visible;
  const padded = show(chars.slice(start, end));
  const spot = end < lineEnd ? padded : padded.trimEnd();
  const after = plain(chars.slice(end, to)) + (to < Math.max(lineEnd, start + extent) ? '…' : '');
  const marks = '^'.repeat(Math.max(1, widthOf(spot)));
  return [before + highlight(spot) + after, ' '.repeat(widthOf(before)) + highlight(marks)];
}
