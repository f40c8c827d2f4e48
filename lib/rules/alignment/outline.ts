// Finds the line above that an indented line hangs from.
import { SPACE, TAB } from '../../text/characters';
import { measure } from '../../text/columns';
import type { Text } from '../../text/text';

/** A condition or a pragma for the compiler stands at the margin, even in the middle of a statement. */
const ASIDE = /^#(if|el[is]|endif|pragma).*[^\\&|]$|^#(else|endif)$/;
const HASH = 0x23;
/** The characters that may be other than one column wide. */
const UNEVEN = new Uint8Array(256).fill(1, 0x80).fill(1, TAB, TAB + 1);

/** A line that is not blank. */
export interface Level {
  line: number;
  /** Where its text starts. */
  offset: number;
  /** The display column of its text. */
  column: number;
  tabs: number;
}

/** Where a line stands among those above it. */
export interface Placement {
  level: Level;
  /** The nearest line above that is indented less: the one that it hangs from. */
  parent: Level | undefined;
  /** The shallowest line between the two, and of those the nearest: one in its own column, if there is any. */
  closed: Level | undefined;
  /** The nearest line above that is not blank, or 0. */
  previous: number;
}

/** `undefined` for a blank line. */
export function levelOf(text: Text, line: number, tabColumns: number): Level | undefined {
  const start = text.start(line);
  const tabs = text.runLength(start, TAB);
  let offset = start + tabs + text.runLength(start + tabs, SPACE);
  while (text.isIndentAt(offset)) offset++;
  return offset === text.end(line)
    ? undefined
    : { line, offset, column: tabs * (tabColumns - 1) + offset - start, tabs };
}

/** The offset of the character that starts in a display column of a line. */
export function offsetAtColumn(text: Text, line: number, column: number, tabColumns: number): number | undefined {
  const start = text.start(line);
  const end = Math.min(text.end(line), start + 4 * column + 4);
  // Most lines are tabs and then plain characters, whose columns need no counting.
  const tabs = text.runLength(start, TAB);
  const plain = start + column - tabs * (tabColumns - 1);
  if (plain >= start + tabs && text.find(UNEVEN, start + tabs, Math.min(plain + 1, end)) >= Math.min(plain + 1, end))
    return plain < end ? plain : undefined;
  const reached = measure(text, start, end, tabColumns, column);
  return reached.column === column && reached.offset < end ? reached.offset : undefined;
}

/** Looks upwards from the lines that it is asked about, in line order, and passes no line twice. */
export class Outline {
  readonly #text: Text;
  readonly #tabColumns: number;
  /** Earlier answers: from each of their lines, the search jumps straight to its parent. */
  readonly #shortcuts: Placement[] = [];

  constructor(text: Text, tabColumns: number) {
    this.#text = text;
    this.#tabColumns = tabColumns;
  }

  place(level: Level): Placement {
    let parent = this.#above(level.line);
    const previous = parent?.line ?? 0;
    let closed: Level | undefined;
    while (parent && parent.column >= level.column) {
      if (!closed || parent.column < closed.column) closed = parent;
      const isKnown = this.#shortcuts.at(-1)?.level.line === parent.line;
      parent = isKnown ? this.#shortcuts.pop()?.parent : this.#above(parent.line);
    }
    const placement = { level, parent, closed, previous };
    this.#shortcuts.push(placement);
    return placement;
  }

  #above(below: number): Level | undefined {
    const text = this.#text;
    for (let line = below - 1; line > 0; line--) {
      const level = levelOf(text, line, this.#tabColumns);
      const isAside = level?.column === 0 && text.codeAt(level.offset) === HASH && ASIDE.test(text.content(line));
      if (level && !isAside) return level;
    }
    return undefined;
  }
}
