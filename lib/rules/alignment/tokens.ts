// Whether a line starts right under a token of the line that it hangs from.
import { measure } from '../../text/columns';
import type { Hanging } from './hanging';
import { offsetAtColumn } from './outline';
import { REACH, endOfCode } from './statement';

/** What stands before an item's text: bullets, numbers, letters, `..`, check boxes and footnote marks. */
const LIST_MARKERS = /^(?:(?:[-*+•:?]|\.\.|\(?(?:\d+(?:\.\d+)*|[a-zA-Z#]|[ivx]{2,4})[.)]|\[[^\]]{1,12}\]:?)\s+)+$/;
const ENDS_STATEMENT = /[;{}:]$|\*\/$/;
const ENDS_MID_STATEMENT = /[-+*/%&|^<=?,.\\([]$|[-=]>$|\b(and|or|not|in|if|else)$/;
const STARTS_MID_STATEMENT = /^(?:[-+*/%&|^<>=!?:,.~]{1,3}\s|\??\.\w|->|(?:and|or)\s)/;
const LEADING_OPERATOR = /^(?:[^\w\s]{1,3}|and|or) +/;
const [BRACE, LETTER_A, LETTER_O] = Buffer.from('{ao');
const WORD_CHARACTER = /[\p{L}\p{N}_]/u;
const ASCII_IN_WORD = Array.from({ length: 0x80 }, (_, code) => /\w/.test(String.fromCharCode(code)));

function isInWord(code: number): boolean {
  return code < 0x80 ? ASCII_IN_WORD[code] : WORD_CHARACTER.test(String.fromCharCode(code));
}

function headOf({ text, level }: Hanging): string {
  return text.slice(level.offset, Math.min(level.offset + 8, text.end(level.line)));
}

/** The offset of the parent's token that starts in a column. */
function tokenAt({ text, parent, tabColumns }: Hanging, column: number): number | undefined {
  const offset = offsetAtColumn(text, parent.line, column, tabColumns);
  if (offset === undefined || text.isIndentAt(offset)) return undefined;
  return isInWord(text.codeAt(offset - 1)) && isInWord(text.codeAt(offset)) ? undefined : offset;
}

/** The places that nobody hits by accident: after an open bracket or a list marker, and under a comment. */
function isAnchor(hanging: Hanging, token: number): boolean {
  const { text, parent, open } = hanging;
  if (open.length > 0 && open[open.length - 1] === token - 1) return true;
  const head = headOf(hanging);
  const before = text.slice(parent.offset, token);
  const recent = open.slice(-8);
  if (recent.includes(parent.offset + before.trimEnd().length - 1)) return true;
  if (recent.includes(token) && /^[)\]},|]/.test(head)) return true;
  if (before.length < REACH && LIST_MARKERS.test(before)) return true;
  return /^(#|\/\/|\/\*|--)/.test(head) && /\s$/.test(before) && text.slice(token, token + 2) === head.slice(0, 2);
}

function continuesStatement(hanging: Hanging, ending: string, token: number | undefined): boolean {
  const { text, parent, open, isParentContinued } = hanging;
  const head = headOf(hanging);
  if (STARTS_MID_STATEMENT.test(head)) return true;
  const innermost = open.at(-1);
  const isInBrackets = innermost !== undefined && text.codeAt(innermost) !== BRACE;
  if (ENDS_STATEMENT.test(ending)) return isInBrackets && !/[{:]$/.test(ending);
  if (innermost !== undefined && !endOfCode(text, parent.line).endsWith('{')) return true;
  const joinsStrings = /["']$/.test(ending) && /^\w{0,2}["']/.test(head);
  const followsLabel =
    token !== undefined && /([:=]\s|\s\s|\t|\s-\s|<)$/.test(text.slice(Math.max(token - 3, 0), token));
  return isParentContinued || joinsStrings || followsLabel || ENDS_MID_STATEMENT.test(ending);
}

function columnOfNext({ text, level, tabColumns }: Hanging): number {
  let line = level.line + 1;
  while (line < text.lineCount && text.isBlank(line)) line++;
  return line > text.lineCount ? 0 : measure(text, text.start(line), text.indentEnd(line), tabColumns).column;
}

/** Whether the line is one space off the first level inside a bracket that ends the parent. */
function missesBlock({ text, level, parent, open, step }: Hanging): boolean {
  if (Math.abs(parent.column + step - level.column) !== 1 || open.length === 0) return false;
  return /[([{]$/.test(endOfCode(text, parent.line)) && !/[)\]}]/.test(text.slice(level.offset, level.offset + 1));
}

/** Whether a neighbour shows a level that the line just misses, or reaches with tabs where the line has spaces. */
function missesLevel(hanging: Hanging, ending: string): boolean {
  const { text, level, parent, closed, step, isAligned } = hanging;
  const { column } = level;
  if (/[([]$/.test(ending) && parent.column + step === column) return true;
  if (closed?.column === column && closed.tabs > level.tabs && column % step === 0) return true;
  const isJustOff = (other: number, line = 0): boolean =>
    Math.abs(other - column) === 1 && (other % step === 0 || isAligned(line));
  if (isJustOff(parent.column) || (closed && isJustOff(closed.column, closed.line))) return true;
  // Below the last line of a condition comes its body, which says nothing about that line.
  return !ending.endsWith('\\') && !/[:{]$/.test(endOfCode(text, level.line)) && isJustOff(columnOfNext(hanging));
}

/** An operator may stand out to the left, so that its operand lines up. */
function hasOperandUnderToken(hanging: Hanging): boolean {
  const first = hanging.text.codeAt(hanging.level.offset);
  if (isInWord(first) && first < 0x80 && first !== LETTER_A && first !== LETTER_O) return false;
  const operator = LEADING_OPERATOR.exec(headOf(hanging));
  return operator !== null && tokenAt(hanging, hanging.level.column + operator[0].length) !== undefined;
}

/** A hanging indent may count from the token that its bracket belongs to. */
function isStepFromToken(hanging: Hanging): boolean {
  const start = hanging.level.column - hanging.step;
  return start > hanging.parent.column + 1 && tokenAt(hanging, start) !== undefined;
}

/** Whether a line starts under a token of the line that it hangs from, by design rather than by chance. */
export function startsUnderToken(hanging: Hanging): boolean {
  const token = tokenAt(hanging, hanging.level.column);
  if (token !== undefined && isAnchor(hanging, token)) return !missesBlock(hanging);
  const isPlaced = token !== undefined || hasOperandUnderToken(hanging);
  if (!isPlaced && !isStepFromToken(hanging)) return false;
  const ending = endOfCode(hanging.text, hanging.previous);
  if (!isPlaced && !/[([]$/.test(ending)) return false;
  return !missesBlock(hanging) && continuesStatement(hanging, ending, token) && !missesLevel(hanging, ending);
}
