// Finds the lines that decide where one line may stand, so that a check need not read the whole file.
import type { Syntax } from '../syntax/syntax';
import { TAB } from '../text/characters';
import type { Text } from '../text/text';

export interface LineRange {
  first: number;
  last: number;
}

/** In lines. It bounds the memory that a question takes. */
const FURTHEST = 50_000;
const ENDS_STATEMENT = [...Buffer.from(';{}:')];
const MAY_START_COMMENT = [...Buffer.from('/#-;')];
const [HASH, COMMA, BACKSLASH] = Buffer.from('#,\\');

/** From the start of the statement that a line hangs from, up to the next line that is no deeper. */
export function statementAround(text: Text, syntax: Syntax, line: number, step: number, tabWidth: number): LineRange {
  /** A blank line, a directive and the inside of a passage count as deep. */
  const columnOf = (other: number, limit: number): number => {
    const start = text.start(other);
    const end = text.indentEnd(other);
    const column = end - start + text.runLength(start, TAB) * (tabWidth - 1);
    if (column > limit || end === text.end(other) || syntax.kindAtStart(other)) return Infinity;
    const isDirective = column === 0 && text.codeAt(end) === HASH && text.codeAt(text.end(other) - 1) !== BACKSLASH;
    return isDirective ? Infinity : column;
  };
  const endOf = (other: number): number => text.codeAt(text.trailStart(other) - 1);
  const startsStatement = (other: number): boolean =>
    !MAY_START_COMMENT.includes(text.codeAt(text.indentEnd(other))) &&
    (text.isBlank(other - 1) || ENDS_STATEMENT.includes(endOf(other - 1)));

  const own = syntax.kindAtStart(line) ? syntax.extentAround(line).firstLine : line;
  const ownColumn = columnOf(own, Infinity);
  let first = own;
  let column = ownColumn;
  // After a comma, it takes the bracket around to tell an item of a list from the rest of a statement.
  let levels = own > 1 && endOf(own - 1) === COMMA ? 2 : 1;
  while (column > 0 && first > 1 && (own - first < FURTHEST || syntax.kindAtStart(first))) {
    const found = columnOf(--first, column);
    if (found > column || found === ownColumn) continue;
    if (found < column) levels--;
    column = found;
    if (levels <= 0 && column % step === 0 && first > 1 && startsStatement(first)) break;
  }
  // It reaches as far down as up, so that the next question does not read the same lines again.
  let last = Math.min(2 * line - first, text.lineCount);
  const furthest = Math.min(last + FURTHEST, text.lineCount);
  while (last < furthest && columnOf(++last, column) > column);
  return { first, last };
}
