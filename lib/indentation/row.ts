// A line, with what it shows of the structure of its code, and the place that it is given.
import type { RegionKind } from '../syntax/regions';
import type { Extent } from '../syntax/syntax';

export interface Bracket {
  row: Row;
  offset: number;
  outer: Bracket | undefined;
  /** The row that closes it. One that never closes was no bracket. */
  closer: Row | undefined;
  /** Whether what it holds starts on the next line, as a block or a list. */
  hangs: boolean;
}

/** A comment or a literal that spans lines. */
export interface Passage extends Extent {
  kind: RegionKind;
  /** The row that it starts on, and those that start inside it. */
  opener: Row;
  rows: Row[];
}

/** What a row lies between: the row of code before it, the nearest that is shallower, and the shallowest that is deeper. */
export interface Neighbours {
  above: Row;
  parent: Row;
  deeper: Row | undefined;
}

/** In rows. It keeps the time linear. */
const LONGEST_LOOK_AHEAD = 2000;

export class Row {
  readonly line: number;
  /** Where its text starts, and after how many tabs. */
  readonly start: number;
  readonly tabs: number;
  column: number;
  /** An aside is a comment, a directive, a label or only whitespace: it has no say in where the next row stands. */
  role: 'code' | 'aside' | 'inside' = 'code';
  /** What it starts inside. */
  passage: Passage | undefined;
  /** Where its code ends, which is on a later line if it holds a long literal. */
  end: number;
  /** Where its comment starts, or -1. */
  comment = -1;
  /** The innermost open bracket at its start and at its end, and the outermost of those above that it closes. */
  inner: Bracket | undefined;
  after: Bracket | undefined;
  closed: Bracket | undefined;
  /** Whether it starts with a closing bracket, and whether it ends in a backslash. */
  closes = false;
  isJoined = false;
  /** Whether it carries on the statement, or the item of a list, above it. */
  continues = false;
  /** Whether it is a directive such as `#else`, after which the code takes the place of that above. */
  isAlternative = false;
  /** The first row of the statement that it ends in. */
  head: Row = this;
  /** What `Signs.opensBlock` found, which is asked again and again. */
  opensBlock: boolean | undefined;
  /** The next row of code. */
  next: Row | undefined;

  /** Its place is so many steps, and so many columns more, to the right of its anchor. The margin is a row too. */
  anchor: Row = this;
  steps: number;
  pad: number;
  /** The columns of a step in its block. */
  step: number;
  /** Whether it, or an anchor of it, stands between the levels on purpose. */
  isAligned = false;
  /** Whether it carries a statement on in a column that lines up with nothing. */
  isFree = false;
  /** Whether it misses its place, and the column that it would have there. */
  isStray = false;
  nominal: number;
  /** Whether it could as well belong to another level. */
  isInDoubt = false;
  /** How much its place, besides straying, speaks against the width that a tab was taken to have. */
  oddity: number;

  constructor(line: number, start: number, tabs: number) {
    this.line = line;
    this.start = this.end = start;
    this.tabs = tabs;
    // A field that starts as a whole number makes V8 reshape every row, and compile all anew, at the first fraction.
    this.column = this.steps = this.pad = this.step = this.nominal = this.oddity = 0;
  }

  findNext(isSought: (row: Row) => boolean): Row | undefined {
    let row = this.next;
    for (let count = 0; row && !isSought(row); row = row.next) if (++count > LONGEST_LOOK_AHEAD) return undefined;
    return row;
  }

  /** How much deeper a column is. What hangs from a stray may have strayed with it, or not. */
  depthOf(column: number): number {
    const fromPlace = column - this.nominal;
    return fromPlace === this.step || fromPlace === 2 * this.step ? fromPlace : column - this.column;
  }

  /** Where one has tabs and the other spaces, their columns say little. */
  isSpelledUnlike(other: Row): boolean {
    return this.tabs > 0 !== other.tabs > 0 && this.column > 0 && other.column > 0 && !other.isAligned;
  }

  place(anchor: Row, steps: number, pad = 0): this {
    this.anchor = anchor;
    this.steps = steps;
    this.pad = pad;
    this.step = anchor.step;
    this.isAligned = pad !== 0 || steps % 1 !== 0 || anchor.isAligned;
    this.isFree = this.isStray = false;
    this.nominal = this.column;
    return this;
  }

  /** Places it so many columns from an anchor, of which so many steps. */
  align(anchor: Row, depth: number, steps = 0): this {
    return this.place(anchor, steps, depth - steps * anchor.step);
  }

  placeBeside(sibling: Row): this {
    this.place(sibling.anchor, sibling.steps, sibling.pad);
    this.step = sibling.step;
    this.isFree = sibling.isFree;
    this.nominal = sibling.nominal;
    this.isStray = this.column !== sibling.nominal;
    return this;
  }

  /** Says that it is not in the place that it was given. */
  stray(): this {
    this.nominal = this.anchor.nominal + this.steps * this.step + this.pad;
    this.isStray = true;
    return this;
  }
}
