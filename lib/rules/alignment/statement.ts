import type { Level } from './outline';
import type { Text } from '../../text/text';

/** How much of a line any one question reads, which keeps a whole file's worth of them linear. */
export const REACH = 400;
/** A longer stretch of lines is taken to close all the brackets that it opens. */
const LONGEST_SCAN = 8000;

const STRING_COMMENT_OR_BRACKET = /"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'|(?:#|\/\/) .*|([([{])|([)\]}])/g;
const COMMENT_AT_END = /\s(#\s.*|\/\/.*|\/\*.*\*\/\s*)$/;

export interface Brackets {
  scannedUpTo: number;
  /** The offsets of those that are opened and not yet closed. */
  open: number[];
  /** The offset of the last one that closed a bracket of the first line, or of a line above it; else -1. */
  lastClosing: number;
}

/** Follows the brackets from the start of a line down through the lines that hang from it. */
export class BracketTracker {
  readonly #text: Text;
  readonly #known = new WeakMap<Level, Brackets>();

  constructor(text: Text) {
    this.#text = text;
  }

  between(first: Level, end: number): Brackets {
    const brackets = this.#known.get(first) ?? { scannedUpTo: first.offset, open: [], lastClosing: -1 };
    this.#known.set(first, brackets);
    const start = brackets.scannedUpTo;
    const firstEnd = this.#text.end(first.line);
    const stop = end - start <= LONGEST_SCAN ? end : Math.min(firstEnd, start + REACH);
    const stretch = this.#text.chars.slice(start, stop);
    for (let match; (match = STRING_COMMENT_OR_BRACKET.exec(stretch));) {
      if (match[1]) brackets.open.push(start + match.index);
      else if (match[2] && (brackets.open.pop() ?? -1) < firstEnd) brackets.lastClosing = start + match.index;
    }
    brackets.scannedUpTo = end;
    return brackets;
  }
}

/** The last characters of a line's code, without a comment after it. */
export function endOfCode(text: Text, line: number): string {
  const end = text.end(line);
  const tail = text.chars.slice(Math.max(text.start(line), end - REACH), end).trim();
  return tail.replace(COMMENT_AT_END, '').trimEnd().slice(-12);
}
