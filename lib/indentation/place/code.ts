// Gives a row of code its place. One in the column of a row above shares that row's place. For any other, what comes
// before it says whether it starts a block, closes one, carries a statement on, or strays.
import type { Row } from '../row';
import type { Signs } from '../signs';
import { placeCloser, placeFirstInBlock } from './block';
import { placeContinued } from './continued';
import { placeStatement } from './statement';

/** A column that a statement was carried on in holds for that statement alone. */
function hasEnded(signs: Signs, earlier: Row, row: Row, above: Row): boolean {
  const isInClosedList = earlier.isFree && earlier.inner !== row.inner;
  if (
    !(earlier.continues || isInClosedList) ||
    row.continues ||
    row.closes ||
    earlier.line <= (row.inner?.row.line ?? 0)
  )
    return false;
  return signs.ending(above, 1) !== ',' && !signs.closesByWord(row);
}

/** Whether a row reaches another's column by chance, so that its brackets are to be believed instead. */
function isByChance(row: Row, sibling: Row, above: Row): boolean {
  const { inner } = row;
  if (sibling.isStray && sibling.column === row.column && row.continues && !sibling.continues) return true;
  if (!inner?.hangs || !row.isSpelledUnlike(row.closes ? inner.row : above)) return false;
  return row.closes ? sibling.head !== inner.row.head && sibling !== inner.row : sibling.line <= inner.row.line;
}

/** Whether a stray's bracket, or the row below it, bears out the place that it was given. */
function isSurelyPlaced(signs: Signs, row: Row, parent: Row, above: Row): boolean {
  const { inner, next } = row;
  if (row.continues || row.isSpelledUnlike(above)) return row.isSpelledUnlike(above);
  if (inner?.hangs && (row.closes || parent.line <= inner.row.line || signs.isFinished(above))) return true;
  const stepsToNext = next && signs.opensBlock(row) ? 1 : next && (next.closes || signs.closesByWord(next)) ? -1 : 0;
  return signs.closesByWord(row) || next?.column === row.nominal + stepsToNext * row.step;
}

/** `above` is the row of code before it, or the margin. */
export function placeCode(signs: Signs, row: Row, above: Row): Row {
  const { column, continues, closes } = row;
  if (signs.endTogether(row, above)) return row.place(above.anchor, above.steps, above.pad + column - above.column);
  if (!continues && !closes) {
    const isLevel = column === above.column && row.tabs === above.tabs;
    if (isLevel && !above.continues && !above.isStray && !(above.closed && above.isAligned))
      return row.placeBeside(above);
    if (above.line > 0 && signs.opensBlock(above) && placeFirstInBlock(signs, row, above)) return row;
  }
  // The row lies between these two: the nearest that is shallower, and the shallowest that is deeper.
  let parent = above;
  let deeper: Row | undefined;
  for (; ; parent = parent.anchor) {
    if (hasEnded(signs, parent, row, above)) continue;
    const isLevel = parent.column === column || parent.nominal === column;
    if (isLevel && !isByChance(row, parent, above)) return row.placeBeside(parent);
    if (parent.line === 0 || Math.min(parent.column, parent.nominal) < column) break;
    deeper = parent;
  }
  (closes ? placeCloser : continues ? placeContinued : placeStatement)(signs, row, { above, parent, deeper });
  // Signs may err, so only the surest move a row by more than a step.
  if (!row.isStray || Math.abs(row.nominal - column) <= row.step || isSurelyPlaced(signs, row, parent, above))
    return row;
  return row.place(parent, Math.max(0, Math.round((column - parent.column) / parent.step))).stray();
}
