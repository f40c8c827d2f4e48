// Places what is not code: comments and labels by the code around them, and the inside of a passage by its first line.
import type { Row } from '../row';
import type { Signs } from '../signs';

function placeAside(signs: Signs, row: Row, previous: Row, above: Row, next: Row | undefined, margin: Row): Row {
  const { column } = row;
  const isLabel = row.end > row.start;
  // An empty line of a macro has its backslash in the column of the others.
  if (row.isJoined && row.comment < 0 && !isLabel) return row.align(margin, column);
  if (previous.comment >= 0 && !isLabel && column > 0 && signs.columnAt(previous, previous.comment) === column)
    return previous.role === 'code' ? row.align(previous, column - previous.column) : row.placeBeside(previous);
  const isAfterSpaces = row.start > signs.text.start(row.line) + row.tabs;
  if (
    isLabel &&
    isAfterSpaces &&
    column - row.tabs * signs.tabWidth < 4 &&
    next &&
    next.tabs === row.tabs + 1 &&
    next.steps === 1
  )
    return row.place(next.anchor, 0.5);
  if (next?.column === column && !next.closes && column > 0 && !next.isStray) return row.placeBeside(next);
  let parent = above;
  while (parent.line > 0 && Math.min(parent.column, parent.nominal) > column) parent = parent.anchor;
  if (parent.nominal === column || (parent.column === column && column > 0)) return row.placeBeside(parent);
  if (next?.nominal === column && !next.closes) return row.placeBeside(next);
  const depth = column - parent.column;
  if (depth % parent.step === 0 || isLabel) return row.place(parent, depth / parent.step);
  const isUnderToken = depth > parent.step + 1 && signs.before(parent, depth).endsWith(' ');
  const isJustOff = [above, next].some((other) => other && Math.abs(other.column - column) <= 3);
  if (!isJustOff && (isUnderToken || depth > 2 * parent.step + 1)) return row.align(parent, depth);
  if (next && !next.closes && !signs.closesByWord(next)) return row.placeBeside(next);
  return above.line > 0 && signs.opensBlock(above) ? row.place(above.head, 1).stray() : row.placeBeside(above.head);
}

/** The text of a comment may stand anywhere, but a star at the start of a line belongs in a column of stars. */
function placeInside(signs: Signs, row: Row): void {
  const { text } = signs;
  const { opener, rows, kind, firstLine, index } = row.passage!;
  row.align(opener, row.column - opener.column).isAligned = true;
  const mark = text.start(firstLine) + index;
  const isStar = ({ start }: Row): boolean => text.codeAt(start) === 0x2a;
  if (kind.category !== 'comment' || !isStar(row) || !isStar(rows[0]) || text.codeAt(mark) !== 0x2f) return;
  const under = signs.columnAt(opener, mark) + 1 - opener.column;
  if (row.pad === under || under < 1) return;
  if (!isStar(rows[rows.length - 2] ?? row)) return;
  // Some styles put the stars elsewhere, as under the second star of `/**`. Then both ends agree on it.
  const last = rows[rows.length - 1];
  const isAgreed = rows[0].column === last.column && isStar(last);
  row.pad = isAgreed && last.column !== opener.nominal + under ? last.column - opener.column : under;
  row.isStray = row.column !== opener.column + row.pad && row.column !== opener.nominal + row.pad;
}

/** The rows of code must have their places. */
export function placeAsides(signs: Signs, rows: Row[], code: Row[], margin: Row): void {
  let placed = 0;
  let previous = margin;
  for (const row of rows) {
    if (row.role === 'code') placed++;
    else if (row.role === 'inside') placeInside(signs, row);
    else placeAside(signs, row, previous, code[placed - 1] ?? margin, code.at(placed), margin);
    if (row.role !== 'inside') previous = row;
  }
}
