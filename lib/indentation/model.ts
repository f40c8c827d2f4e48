// The one model of a file's indentation: for each line its level, or the line that it lines up with, or its literal.
import type { Syntax } from '../syntax/syntax';
import { SPACE } from '../text/characters';
import { measure } from '../text/columns';
import type { Text } from '../text/text';
import { placeAsides } from './place/asides';
import { dialectOf } from './dialect';
import { placeCode } from './place/code';
import { Row } from './row';
import { readRows } from './read-rows';
import { Signs } from './signs';
import type { LineRange } from './range';

export interface Style {
  tabWidth: number;
  size?: number;
}

export interface Indentation {
  /** One for each line that is not empty, in order. */
  rows: Row[];
  /** The columns of a level, if the file's blocks show them. */
  step: number | undefined;
  /** Whether more of its levels are spelled with tabs than with spaces. */
  usesTabs: boolean;
  /** The width of a tab at which the file makes the most sense. */
  tabWidth: number;
  /** The first line whose level cannot be told. */
  doubt: number | undefined;
}

/** Of a step, and of a tab: few configs say how wide that is, or was when the file was written. */
const USUAL_WIDTHS = [4, 8, 2];
/** Of a longer file only the start is read, as each line takes some 200 bytes. */
export const MOST_LINES = 200_000;
const PARENTHESIS = 0x28;

function setColumns({ text, tabWidth }: Signs, rows: Row[]): void {
  for (const row of rows) {
    const start = text.start(row.line);
    const spaces = row.start - start - row.tabs;
    const isPlain = text.runLength(start + row.tabs, SPACE) === spaces;
    row.column = isPlain ? row.tabs * tabWidth + spaces : measure(text, start, row.start, tabWidth).column;
  }
}

/** A depth that is not usual must be seen twice. Ties go to the size that is asked for, and then to the narrower. */
function commonest(counts: Map<number, number>, size: number): number | undefined {
  let best: number | undefined;
  let bestScore = -Infinity;
  counts.forEach((count, depth) => {
    const isUsual = USUAL_WIDTHS.includes(depth);
    const score = 1000 * count + (isUsual ? 500 : 0) + (depth === size ? 250 : 0) - depth;
    if ((count === 1 && !isUsual) || score <= bestScore) return;
    best = depth;
    bestScore = score;
  });
  return best;
}

/** How far the file mostly sets in a block, and the rest of a statement. */
function usualDepths(
  signs: Signs,
  code: Row[],
  size: number,
  usesTabs: boolean,
): Record<'block' | 'rest', number | undefined> {
  const blocks = new Map<number, number>();
  const lists = new Map<number, number>();
  const rests = new Map<number, number>();
  for (const above of code) {
    const row = above.next;
    // After a header of several lines, the block counts from the first.
    const base = above.continues && above.closed ? above.head : above;
    if (!row || row.column <= base.column || base.continues || row.closes || row.inner?.hangs === false) continue;
    if (base !== above && (row.continues || !signs.opensBlock(above))) continue;
    // Among spaces, a tab says more about its own width than about the step.
    if (row.tabs > base.tabs && !usesTabs) continue;
    const bracket = row.inner?.row === above ? row.inner : undefined;
    // Two rows that agree count for more than a first one, which may stray.
    const { next } = row;
    const isOutvoted =
      bracket && next?.inner === bracket && !next.continues && !next.closes && next.next?.column === next.column;
    const { column } = isOutvoted && !signs.opensBlock(row) ? next : row;
    const depth = column - base.column - (bracket || row.continues ? 0 : signs.lead(above));
    let counts = !row.continues && signs.opensBlock(above) ? blocks : rests;
    if (bracket && !(bracket.closer?.closes && bracket.closer.column === base.column)) counts = rests;
    else if (bracket && signs.text.codeAt(bracket.offset) === PARENTHESIS) counts = lists;
    else if (bracket && signs.dialect.isC && signs.isList(bracket, row)) counts = rests;
    if (depth > 0) counts.set(depth, (counts.get(depth) ?? 0) + 1);
  }
  return { block: commonest(blocks, size) ?? commonest(lists, size), rest: commonest(rests, size) };
}

function spellingOf(text: Text, code: Row[]): Record<'usesTabs' | 'isMixed', boolean> {
  let tabbed = 0;
  let spaced = 0;
  let hasSpaces = false;
  for (const row of code) {
    const spaces = row.start - text.start(row.line) - row.tabs;
    if (spaces > 0) hasSpaces = true;
    if (row.tabs > 0) tabbed++;
    else if (spaces > 0 && !row.continues) spaced++;
  }
  return { usesTabs: tabbed > spaced, isMixed: tabbed > 0 && hasSpaces };
}

const isInDoubt = (row: Row): boolean => row.isInDoubt;
/** Only such a row can lower the oddity, and only by 1. */
const mayStandInBracket = ({ continues, inner }: Row): boolean => continues && inner?.hangs === false;
const countInBrackets = (code: Row[]): number => code.filter(mayStandInBracket).length;

/** Gives the oddity of the rows' places. It stops as soon as that cannot come down to `most`. */
function placeAll(signs: Signs, code: Row[], margin: Row, most: number): number {
  let above = margin;
  let oddity = 0;
  let mayLower = most === Infinity ? 0 : countInBrackets(code);
  for (const row of code) {
    row.oddity = 0;
    row.isInDoubt = false;
    above = placeCode(signs, row, above);
    oddity += row.oddity + Number(row.isStray);
    if (mayStandInBracket(row)) mayLower--;
    if (oddity - mayLower > most) return Infinity;
  }
  return oddity;
}

/** `size` is the step to assume where no block shows one, and in a range of lines, which is too short to tell. */
export function readIndentation(text: Text, syntax: Syntax, style: Style, range?: LineRange): Indentation {
  const signs = new Signs(text, dialectOf(syntax.type));
  const rows = readRows(signs, syntax, range ?? { first: 1, last: Math.min(text.lineCount, MOST_LINES) });
  const code = rows.filter(({ role }) => role === 'code');
  const { usesTabs, isMixed } = spellingOf(text, code);
  const isStepATab = style.size === undefined || (usesTabs && (!range || style.size === style.tabWidth));
  const margin = new Row(0, 0, 0);

  const read = (tabWidth: number, most = Infinity): Indentation & { oddity: number } => {
    signs.tabWidth = tabWidth;
    setColumns(signs, rows);
    const size = isStepATab ? tabWidth : (style.size as number);
    // Prettier sets the rest of a statement in by one step, where other styles may take two.
    const { rest, block = signs.dialect.hasBranchMarks ? rest : undefined } = usualDepths(signs, code, size, usesTabs);
    const isNarrower = !usesTabs && (rest === 2 || rest === 4) && rest % size !== 0 && !signs.dialect.isC;
    signs.step = margin.step = range ? size : (block ?? (isNarrower ? rest : size));
    signs.hangSteps = rest === 2 * signs.step ? 2 : 1;
    const oddity = placeAll(signs, code, margin, most);
    return { rows, step: block, usesTabs, tabWidth, doubt: code.find(isInDoubt)?.line, oddity };
  };

  let best = read(style.tabWidth);
  let last = best;
  for (const width of isMixed ? USUAL_WIDTHS : []) {
    // Half of all strays would be at a level if a tab had 2 columns.
    const lead = width === 2 ? 2 : 1;
    if (width === style.tabWidth || best.oddity - lead < -countInBrackets(code)) continue;
    last = read(width, best.oddity);
    if (last.oddity + lead <= best.oddity) best = last;
  }
  // The rows hold the places of the last reading.
  if (last !== best) read(best.tabWidth);
  placeAsides(signs, rows, code, margin);
  return best;
}

/** The lines of code whose levels are spelled with tabs, and those with spaces. What lines up is in neither. */
export function linesByStyle({ rows }: Indentation): Record<'tabs' | 'spaces', number[]> {
  const indented = rows.filter(({ role, column, isAligned }) => role === 'code' && column > 0 && !isAligned);
  const linesOf = (hasTabs: boolean): number[] =>
    indented.filter(({ tabs }) => tabs > 0 === hasTabs).map(({ line }) => line);
  return { tabs: linesOf(true), spaces: linesOf(false) };
}
