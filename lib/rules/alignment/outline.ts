import { TAB } from '../../text/characters';
import { measure } from '../../text/columns';
import type { Text } from '../../text/text';

/** Conditional compilation stands at the margin, even in the middle of a statement. */
const ASIDE = /#(if|el[is]|endif)/y;

/** A line that is not blank, and its place among the lines above. */
export interface Level {
  line: number;
  /** Where its text starts. */
  offset: number;
  /** The display column of its text. */
  column: number;
  tabs: number;
  /** The nearest line above that is indented less: the one that it hangs from. */
  parent: Level | undefined;
  /** The shallowest of the levels that it closes: one in its own column, if there is any. */
  closed: Pick<Level, 'line' | 'column' | 'tabs'> | undefined;
  /** The nearest line above that is not blank, or 0. */
  previous: number;
}

/** The offset of the character that starts in a display column of a line. */
export function offsetAtColumn(text: Text, line: number, column: number, tabColumns: number): number | undefined {
  const start = text.start(line);
  const end = Math.min(text.end(line), start + 4 * column + 4);
  const reached = measure(text.chars, start, end, tabColumns, column);
  return reached.column === column && reached.offset < end ? reached.offset : undefined;
}

/** The stack of open indentation levels, worked out only as far as it is asked for. Ask in line order. */
export class Outline {
  readonly #text: Text;
  readonly #tabColumns: number;
  #top: Level | undefined;
  #reached = 0;

  constructor(text: Text, tabColumns: number) {
    this.#text = text;
    this.#tabColumns = tabColumns;
  }

  /** `undefined` for a blank line. */
  levelOf(line: number): Level | undefined {
    // A line at the margin closes every level, so what lies above it need not be read.
    let first = line;
    while (first > this.#reached + 1 && !this.#isAtMargin(first)) first--;
    for (let next = first; next <= line; next++) this.#push(next);
    this.#reached = line;
    return this.#top?.line === line ? this.#top : undefined;
  }

  #isAtMargin(line: number): boolean {
    return !this.#text.isEmpty(line) && !this.#text.isIndentAt(this.#text.start(line)) && !this.#isAside(line);
  }

  #isAside(line: number): boolean {
    const { chars } = this.#text;
    ASIDE.lastIndex = this.#text.start(line);
    return chars[ASIDE.lastIndex] === '#' && ASIDE.test(chars) && !'\\&|'.includes(chars[this.#text.end(line) - 1]);
  }

  #push(line: number): void {
    const text = this.#text;
    const start = text.start(line);
    const offset = text.indentEnd(line);
    if (offset === text.end(line) || this.#isAside(line)) return;
    const tabs = text.runLength(start, TAB);
    const column = tabs * this.#tabColumns + offset - start - tabs;
    const previous = this.#top?.line ?? 0;
    let parent = this.#top;
    let last: Level | undefined;
    for (; parent && parent.column >= column; parent = parent.parent) last = parent;
    // A copy, or each line would keep all its elder siblings alive.
    const closed = last && { line: last.line, column: last.column, tabs: last.tabs };
    this.#top = { line, offset, column, tabs, parent, closed, previous };
  }
}
