// The first row of a block or a list, which sets the place of the rest, and the bracket that closes it.
import type { Bracket, Neighbours, Row } from '../row';
import type { Signs } from '../signs';
import { hang } from './continued';

const OPENING_KEYWORD = /\b(?:then|do|else)$/;
const SURE_OPENING = /(?:[:>]|\b(?:then|do))$/;

/** The row of a statement that its block counts from: one a step to the left, else the last, else the first. */
function baseOf(opener: Row, column: number): Row {
  const { head, closed } = opener;
  if (opener.isFree && column - opener.column === opener.pad && !closed) return opener;
  for (let row = opener; row.line >= head.line; row = row.anchor) if (row.depthOf(column) === row.step) return row;
  return column > opener.column && opener.after?.row === opener && !closed ? opener : head;
}

function hasSiblingAt(signs: Signs, row: Row, column: number): boolean {
  const { next } = row;
  if (next?.column !== column || next.inner !== row.inner || next.continues || next.closes) return false;
  return !signs.opensBlock(row);
}

/** Whether what follows an opener is the rest of its statement, and no block that is closed at the opener's level. */
function isRestOfStatement(signs: Signs, row: Row, base: Row, bracket: Bracket | undefined): boolean {
  const level = base.nominal + base.step;
  const end = bracket?.closer ?? row.findNext(({ column }) => column < Math.min(row.column, level));
  const isClosed = bracket
    ? end?.closes && end.column <= Math.max(base.column, base.nominal)
    : !end || end.column === base.column || (end.column < base.column && (end.closes || signs.closesByWord(end)));
  if (!isClosed) return !hasSiblingAt(signs, row, level);
  if (!bracket || !signs.isList(bracket, row)) return false;
  return base.depthOf(row.column) % base.step === 0 || (signs.dialect.isC && !hasSiblingAt(signs, row, level));
}

/** A word that seems to open a block may be wrong, as for a line under the text of a list's item. */
function linesUpInstead(signs: Signs, base: Row, opener: Row, depth: number, lead: number): boolean {
  if (depth === lead) return true;
  const isOffLevel = depth > base.step + 1 && depth % base.step !== 0;
  return (
    isOffLevel && signs.before(base, depth).endsWith(' ') && !SURE_OPENING.test(signs.ending(opener)) && !opener.closes
  );
}

/** Whether a row that is not set in belongs to the block all the same, as its column is no level. */
function hasSlippedOut(signs: Signs, row: Row, base: Row, opener: Row, bracket: Bracket | undefined): boolean {
  const { layout } = signs.dialect;
  if (row.isSpelledUnlike(base)) return bracket !== undefined || layout !== undefined;
  if (row.column === 0 || row.column === base.column || (base.nominal - row.column) % base.step === 0) return false;
  return bracket ? bracket.closer?.closes === true : !layout && OPENING_KEYWORD.test(signs.ending(opener));
}

/** False if the row is not set in. */
export function placeFirstInBlock(signs: Signs, row: Row, opener: Row): boolean {
  const { column } = row;
  const { layout, hasBranchMarks } = signs.dialect;
  const bracket = opener.after?.row === opener ? opener.after : undefined;
  const isSyntax = layout !== undefined && !bracket;
  const base = isSyntax ? opener.head : baseOf(opener, column);
  const { step } = base;
  const isFlush = column <= Math.min(base.column, base.nominal) || (column === base.nominal && !bracket);
  if (isFlush && !hasSlippedOut(signs, row, base, opener, bracket)) return false;
  const depth = base.depthOf(column);
  // `a = begin` has its body one step in from the keyword, and a list may count from its own bracket.
  if (!layout && !bracket && signs.isBranchAt(base, depth - step)) return Boolean(row.align(base, depth, 1));
  if (bracket && depth > 2 * step && signs.closesUnderOpener(bracket)) return Boolean(row.align(base, depth));
  const lead = layout === 'python' || (depth === step && !layout) ? 0 : signs.lead(base);
  if (layout ? lead > 0 && depth <= lead : !bracket && linesUpInstead(signs, base, opener, depth, lead)) return false;

  // Under tabs, Prettier spells the width of a branch's mark as one more tab.
  const isAfterLead = lead > 0 && (depth === lead + step || (hasBranchMarks && row.tabs > 0 && depth === 2 * step));
  row.place(base, 1, isAfterLead || layout === 'yaml' ? lead : 0);
  if (isAfterLead || depth - row.pad === step) return true;
  if (depth - row.pad === signs.step) {
    row.step = signs.step;
    return true;
  }
  const unlike = bracket && depth > step ? row.findNext((other) => other.column !== column) : undefined;
  if (signs.endTogether(row, unlike)) return Boolean(row.align(base, depth, 1));
  if (bracket && signs.standsOverOperand(row)) return Boolean(row.align(base, depth));
  if (!isSyntax && isRestOfStatement(signs, row, base, bracket) && hang(signs, row, base, depth)) return true;

  row.stray();
  // A block in another step has more rows in this column, or below it, where a first row that strays has none.
  const isHalfLevel = column < row.nominal && row.next?.column === row.nominal && signs.opensBlock(row);
  const hasMore = isHalfLevel || row.findNext((other) => other.column <= column)?.column === column;
  if (depth > row.pad && (isSyntax || (hasMore && !hasSiblingAt(signs, row, row.nominal)))) {
    row.step = depth - row.pad;
    row.nominal = column;
  }
  return true;
}

/** It belongs where the rows inside it count from, unless it lines up with its opener's line. */
export function placeCloser(signs: Signs, row: Row, { above, parent }: Neighbours): Row {
  const { column, inner } = row;
  const closed = row.closed as Bracket;
  const opener = (inner ?? closed).row;
  let first = above;
  while (first.anchor.line > opener.line) first = first.anchor;
  const isEmpty = first.line <= opener.line;
  const base = isEmpty || first.anchor.line < opener.head.line ? opener : first.anchor;
  const pad = isEmpty || first.steps === 0 ? 0 : first.pad;
  const isAfterLead = row.tabs > base.tabs && signs.dialect.hasBranchMarks;
  if (pad > 0 && (column - base.column === pad || isAfterLead)) return row.place(base, 0, pad);

  const fromOpener = column - opener.column;
  const isInOuter = closed !== inner && closed.row === opener && signs.depthInside(closed) === fromOpener;
  const mayLineUp = !inner?.hangs || first.pad > 0 || isInOuter || signs.closesUnderOpener(inner);
  if (mayLineUp && signs.tokenAt(opener, fromOpener) >= 0) return row.align(opener, fromOpener);
  const depth = column - parent.column;
  if (!inner?.hangs && depth > parent.step + 1 && hang(signs, row, parent, depth)) return row;
  if (depth > 0 && depth % parent.step === 0 && !row.isSpelledUnlike(first))
    return row.place(parent, depth / parent.step);
  return pad > 0 ? row.place(base, 0, pad).stray() : row.placeBeside(base);
}
