// A row in a new column, for which the row above gives no reason. It keeps whole steps, and what it lines up with.
// Otherwise it strays, and goes to the level of its neighbours.
import type { Neighbours, Row } from '../row';
import type { Signs } from '../signs';

const NEEDS_NO_BRACES = /^(?:\} ?)?(?:if|else|for|while)\b/;
const BEFORE_COLUMN = /(?:\s\s|[=:] )$/;

/** Whether a block may have opened in a way that we do not know. Then it has more rows than this one. */
function mayStartBlock(signs: Signs, row: Row, { above, parent }: Neighbours): boolean {
  const { next, column } = row;
  if (!next || next.continues || Math.min(column, next.column) <= parent.column + 1) return false;
  return !signs.isFinished(above) && !signs.opensBlock(row) && !signs.closesByWord(row);
}

function placeStray(signs: Signs, row: Row, neighbours: Neighbours): Row {
  const { above, parent, deeper } = neighbours;
  const { inner, column, next } = row;
  const steps = Math.round((column - parent.column) / parent.step - 0.01);
  if (above.line === 0) return row.place(parent, steps).stray();
  if (inner?.hangs && parent.line <= inner.row.line) {
    // It belongs among the others in its bracket.
    let sibling = above;
    while (sibling.anchor.line > inner.row.line) sibling = sibling.anchor;
    return sibling.line > inner.row.line && !sibling.continues
      ? row.placeBeside(sibling)
      : row.place(parent, 1).stray();
  }
  // Where indentation is syntax, a deeper row stays deeper.
  if (signs.dialect.layout && !inner && column > parent.column) return row.place(parent, 1).stray();
  const closesParent =
    !deeper && parent.anchor.line > (inner?.row.line ?? 0) && !signs.opensBlock(above) && signs.closesByWord(row);
  if (closesParent) return row.placeBeside(parent.anchor);
  if (!deeper || deeper.inner !== inner)
    return mayStartBlock(signs, row, neighbours)
      ? row.place(parent, steps > 1 ? 2 : 1).stray()
      : row.placeBeside(parent);
  if (signs.closesByWord(row))
    return row.placeBeside(deeper.line < above.head.line && !deeper.closes ? deeper : parent);
  const followsOnlyStatement = NEEDS_NO_BRACES.test(signs.code(parent.head)) && /[;}]/.test(signs.ending(above, 1));
  if (inner && followsOnlyStatement) return row.placeBeside(parent);
  // It may be the last row of the deeper block, or the first after it.
  const mayBeAfter = deeper.column - column >= column - parent.column && next && next.column <= parent.column;
  row.isInDoubt = mayBeAfter === true && !signs.closesByWord(next) && !next.closes;
  return row.placeBeside(deeper);
}

export function placeStatement(signs: Signs, row: Row, neighbours: Neighbours): Row {
  const { above, parent, deeper } = neighbours;
  const { column, inner } = row;
  const { step } = parent;
  const depth = column - parent.column;
  const mayLineUp = !signs.endsStatement(above) && depth > 1;
  const isSpelledUnlike = row.isSpelledUnlike(above);

  const lead = mayLineUp ? signs.lead(parent) : 0;
  if (depth <= lead && signs.tokenAt(parent, depth) >= 0) return row.align(parent, depth);
  if (lead > 0 && depth > lead && (depth - lead) % step === 0) return row.align(parent, depth, (depth - lead) / step);
  // `a = if b` has its `else` under the `if`, and its branches one step in.
  const branchSteps = signs.closesByWord(row) ? 0 : 1;
  if (mayLineUp && signs.isBranchAt(parent, depth - branchSteps * step)) return row.align(parent, depth, branchSteps);

  const fromPlace = (column - parent.nominal) / step;
  if (parent.isStray && fromPlace > 0 && fromPlace % 1 === 0 && !isSpelledUnlike) return row.place(parent, fromPlace);
  const before = mayLineUp ? signs.before(parent, depth) : '';
  const isOutsideBracket = inner?.hangs === true && parent.line <= inner.row.line;
  const isColumnSure = !isSpelledUnlike || !(isOutsideBracket || signs.isFinished(above));
  if (depth > 0 && depth % step === 0 && isColumnSure && (depth <= 2 * step || !before)) {
    if (signs.isFinished(above) || depth > 2 * step) row.oddity = 1;
    return row.place(parent, depth / step);
  }

  const isJustOff =
    deeper?.column === column + 1 || (depth <= step + 1 && !parent.isAligned && !BEFORE_COLUMN.test(before));
  if (mayLineUp && isColumnSure && !isOutsideBracket && !isJustOff) {
    if (branchSteps === 1 && signs.isOperandAt(parent, depth - step) && !signs.isOperandAt(parent, depth))
      return row.align(parent, depth, 1);
    if (before) return row.align(parent, depth);
  }
  return placeStray(signs, row, neighbours);
}
