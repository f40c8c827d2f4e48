// Follows the open brackets of a statement, without lexing the file.
import type { Text } from '../../text/text';
import type { Level } from './outline';

/** How much of a line any one question reads, which keeps a whole file's worth of them linear. */
export const REACH = 400;
/** A longer stretch of lines is taken to close all the brackets that it opens. */
const LONGEST_SCAN = 8000;

const COMMENT_AT_END = /\s(#\s.*|\/\/.*|\/\*.*\*\/\s*)$/;

const [OPENER, CLOSER, QUOTE, COMMENT_MARK, LINE_END] = [1, 2, 3, 4, 5];
const KINDS = new Uint8Array(256);
for (const [index, characters] of ['([{', ')]}', `"'`, '#/', '\r\n'].entries()) {
  for (const unit of Buffer.from(characters)) KINDS[unit] = index + 1;
}
const kindOf = (code: number): number => (code < KINDS.length ? KINDS[code] : 0);
const [BACKSLASH, SLASH, SPACE] = Buffer.from('\\/ ');

export interface Brackets {
  line: number;
  scannedUpTo: number;
  /** The offsets of those that are opened and not yet closed. */
  open: number[];
  /** The offset of the last one that closed a bracket of the first line, or of a line above it; else -1. */
  lastClosing: number;
}

/** The last offset of the string or line comment that starts here. A quote with no partner on its line is neither. */
function skipQuoted(text: Text, start: number, stop: number): number {
  const isQuote = kindOf(text.codeAt(start)) === QUOTE;
  if (
    !isQuote &&
    (text.codeAt(start + 1) !== SPACE || (text.codeAt(start) === SLASH && text.codeAt(start - 1) !== SLASH))
  )
    return start;
  let offset = start + 1;
  for (; offset < stop && kindOf(text.codeAt(offset)) !== LINE_END; offset++) {
    if (isQuote && text.codeAt(offset) === text.codeAt(start)) return offset;
    if (text.codeAt(offset) === BACKSLASH) offset++;
  }
  return isQuote ? start : offset;
}

/** Follows the brackets from the start of a line down through the lines that hang from it. Ask in line order. */
export class BracketTracker {
  readonly #text: Text;
  /** One for each line that later lines may still hang from. */
  readonly #stack: Brackets[] = [];

  constructor(text: Text) {
    this.#text = text;
  }

  between(first: Level, end: number): Brackets {
    const stack = this.#stack;
    while (stack.length > 0 && stack[stack.length - 1].line > first.line) stack.pop();
    if (stack.length === 0 || stack[stack.length - 1].line !== first.line)
      stack.push({ line: first.line, scannedUpTo: first.offset, open: [], lastClosing: -1 });
    const brackets = stack[stack.length - 1];
    const text = this.#text;
    const start = brackets.scannedUpTo;
    const firstEnd = this.#text.end(first.line);
    const stop = end - start <= LONGEST_SCAN ? end : Math.min(firstEnd, start + REACH);
    for (let offset = start; (offset = text.find(KINDS, offset, stop)) < stop; offset++) {
      const kind = KINDS[text.codeAt(offset)];
      if (kind === OPENER) brackets.open.push(offset);
      else if (kind === CLOSER && (brackets.open.pop() ?? -1) < firstEnd) brackets.lastClosing = offset;
      else if (kind === QUOTE || kind === COMMENT_MARK)
        offset = skipQuoted(text, offset, Math.min(stop, offset + REACH));
    }
    brackets.scannedUpTo = end;
    return brackets;
  }
}

/** The last characters of a line's code, without a comment after it. */
export function endOfCode(text: Text, line: number): string {
  const end = text.end(line);
  const tail = text.slice(Math.max(text.start(line), end - REACH), end).trim();
  const mayHaveComment = tail.includes('/') || tail.includes('#');
  return (mayHaveComment ? tail.replace(COMMENT_AT_END, '') : tail).trimEnd().slice(-12);
}
