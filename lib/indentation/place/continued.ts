// A row that carries a statement on may stand where its writer likes. It strays only if it just misses a level, a
// bracket or its like. What it lines up with still matters, as it must move with that.
import type { Neighbours, Row } from '../row';
import { REACH, type Signs } from '../signs';

const LEADING_OPERATOR = /^(?:[^\w\s]{1,3}|and|or) +/;
const LEADING_CALL = /^(?:->|\??\.)/;
const BEFORE_LEVEL = /(?:[^=!<>]=|=>|[(:])$/;
const MESSAGE_KEYWORD = /^\w+:(?=[^\s:])/;
/** In columns. A row that is further from its like is there on purpose. */
const WIDEST_SLIP = 3;

/** Places a row so many steps from `base` or from an operand in it, or freely. False if it just misses a level. */
export function hang(signs: Signs, row: Row, base: Row, depth: number): boolean {
  const { step } = base;
  const usual = signs.hangSteps;
  const isAtOperand = (count: number): boolean =>
    depth - count * step > 1 && signs.isOperandAt(base, depth - count * step);
  const steps = [usual, 0, 3 - usual].find(isAtOperand);
  const mayBeLevel = steps === undefined || depth <= usual * step || (depth === 2 * step && steps !== usual);
  const isJustOff = [0, 1, usual].some((count) => Math.abs(depth - count * step) === 1) && row.column % step !== 0;
  if (depth <= 0 || (isJustOff && steps === undefined)) return false;
  if (depth % step === 0 && mayBeLevel) row.place(base, depth / step);
  else row.align(base, depth, steps).isFree = depth < step || (steps === undefined && signs.tokenAt(base, depth) < 0);
  const isUsual = depth === usual * step || (signs.dialect.isC && 2 * depth === step);
  if (steps === undefined && !isUsual) row.oddity = 1;
  return true;
}

/** Under the operand that it carries on, with its operator under the same one, or out to the left of an operand. */
function linesUpWith(signs: Signs, row: Row, parent: Row, above: Row): boolean {
  const depth = row.column - parent.column;
  const isOnStep = depth % parent.step === 0;
  const code = signs.code(row);
  const operator = LEADING_OPERATOR.exec(code)?.[0];
  const sign = operator ?? (isOnStep && depth <= 2 * parent.step ? undefined : LEADING_CALL.exec(code)?.[0]);
  const offset = signs.tokenAt(parent, depth);
  if (sign && offset >= 0 && signs.text.slice(offset, offset + sign.length) === sign) return true;
  if (operator && !isOnStep && signs.isOperandAt(parent, depth + operator.length))
    return !signs.code(parent).startsWith(operator);
  // Objective-C lines up the colons of a message, and rustfmt sets a closure's result type in by one.
  const keyword = signs.dialect.isC ? MESSAGE_KEYWORD.exec(code)?.[0] : undefined;
  if (keyword && signs.code(parent, REACH)[depth + keyword.length - 1] === ':') return true;
  if (operator === '-> ' && depth === 1 && signs.ending(above, 1) === '|') return true;
  // After an assignment, and before a call in a chain, a level may end under an operand by chance.
  const mayBeLevel = isOnStep && (BEFORE_LEVEL.test(signs.ending(above, 2)) || /^[.?:]/.test(code));
  return !mayBeLevel && signs.isOperandAt(parent, depth);
}

/** Whether another row of the statement shows the column that this one just misses. */
function isItsLike(signs: Signs, row: Row, other: Row, isUnderToken: boolean): boolean {
  const distance = Math.abs(other.column - row.column);
  const isNear = distance === 1 || (distance < signs.step && distance <= WIDEST_SLIP);
  if (other.inner !== row.inner || !other.continues || !isNear) return false;
  const signOf = (one: Row): string =>
    signs
      .code(one, 1)
      .replace(/[\w"'(]/, '')
      .replace(':', '?');
  if (signOf(row) !== '' && signOf(row) === signOf(other)) return true;
  const isItemAbove = other.isAligned && signs.ending(other, 1) === ',';
  return !isUnderToken && (distance === 1 || other.column > row.column || isItemAbove);
}

/** Takes a row that is off the levels. `inside` is the depth of the first thing in its bracket. */
function placeIfStray(signs: Signs, row: Row, parent: Row, deeper: Row | undefined, inside: number): Row | undefined {
  const { column, inner, next } = row;
  const depth = parent.depthOf(column);
  const isUnderToken = depth > 1 && signs.tokenAt(parent, depth) >= 0;
  const like = [deeper, parent].find((other) => other && isItsLike(signs, row, other, isUnderToken));
  if (like) return row.placeBeside(like);
  const steps = next && isItsLike(signs, row, next, isUnderToken) ? (next.column - parent.column) / parent.step : 0;
  if (steps > 0 && steps % 1 === 0) return row.place(parent, steps).stray();
  const missesBracket = inner && inside > 0 && Math.abs(inner.row.nominal + inside - column) === 1;
  return missesBracket && !isUnderToken ? row.align(inner.row, inside).stray() : undefined;
}

export function placeContinued(signs: Signs, row: Row, { above, parent: nearest, deeper }: Neighbours): Row {
  const { inner, column } = row;
  const { step } = nearest;
  const inside = inner && !inner.hangs ? signs.depthInside(inner) : 0;
  const isInside = inner && inside > 0 && [inner.row.column, inner.row.nominal].includes(column - inside);
  if (isInside && !(inside === step && /^[?.]/.test(signs.code(row, 1)))) {
    // Nobody hits this column by chance, so it speaks for the width of a tab.
    row.oddity = -1;
    return row.align(inner.row, inside);
  }
  const isFromHead = (column - nearest.column) % step !== 0 && column - above.head.column === signs.hangSteps * step;
  const parent =
    isFromHead && !nearest.isStray && signs.tokenAt(nearest, column - nearest.column) < 0 ? above.head : nearest;
  const depth = parent.depthOf(column);

  const lead = signs.dialect.hasBranchMarks ? signs.lead(parent) : 0;
  // JavaScript is not lined up with tabs, and Prettier spells the width of a branch's mark as one more.
  if (signs.dialect.hasBranchMarks && row.tabs > parent.tabs && depth > 0 && depth % step === 0)
    return row.place(parent, depth / step - Math.sign(lead), lead);
  if (lead > 0 && depth >= lead && (depth - lead) % step === 0) return row.align(parent, depth, (depth - lead) / step);
  if (linesUpWith(signs, row, parent, above)) return row.align(parent, column - parent.column);
  if (depth === step) {
    // C's styles carry a statement on by half a tab, so a few that have spaces for a whole one speak for a wider tab.
    if (signs.dialect.isC && row.tabs === parent.tabs && row.tabs > 0) row.oddity = 0.4;
    return row.place(parent, 1);
  }
  const isOffLevel = column % step !== 0 || row.isSpelledUnlike(above);
  if ((isOffLevel && placeIfStray(signs, row, parent, deeper, inside)) || hang(signs, row, parent, depth)) return row;
  const before = depth > 1 ? signs.before(parent, depth) : '';
  if (before && (depth > step + 1 || /[ =]$/.test(before))) return row.align(parent, depth);
  return row.place(parent, depth > step + 1 ? signs.hangSteps : 1).stray();
}
