// CHANGED_INDENTATION: lines in tabs in a file of spaces, or the other way round.
import { UTF_8 } from '../charset/utf8';
import { firstMovedLine } from '../indentation/same-blocks';
import { dialectOf } from '../indentation/dialect';
import { linesByStyle, readIndentation } from '../indentation/model';
import { applyIndents, reindent, whyTypeIsLeft } from '../indentation/reindent';
import { align } from './align';
import type { RestoredText } from './charset';
import { MAY_BE_ASKED_FOR, type Context, type Damage, type NotUndone } from './context';
import { parse, type Parsed } from './wishes';
import { indentOf, read, type Bytes, type Version } from './version';

type Style = 'tabs' | 'spaces';
/** By line, from 1. */
type Indents = Map<number, string>;

const USUAL_TAB_WIDTHS = [4, 2, 8, 3];
/** A line that may have a level in that style. A comment's ` * ` has none. */
const MAY_BE_IN = { tabs: /^ *\t\s*\S/, spaces: /^ {2,}[^\s*]/ };

function widthOf(indent: string, tabWidth: number): number {
  return [...indent].reduce((width, one) => width + (one === '\t' ? tabWidth - (width % tabWidth) : 1), 0);
}

/** The lines that differ from earlier ones only in how the same depth is spelled, and the width of a tab in that. */
function findRespelled(before: Bytes[], lines: Bytes[], tabWidths: number[]): { own: Indents; tabWidth: number } {
  const bare = (line: Bytes): Bytes => line.slice(indentOf(line).length);
  const pairs = Array.from(align(before.map(bare), lines.map(bare)), (source, index) => ({
    line: index + 1,
    was: indentOf(before[source] ?? lines[index]),
    now: indentOf(lines[index]),
  })).filter(({ was, now }) => was !== now);
  return tabWidths
    .map((tabWidth) => {
      const same = pairs.filter(({ was, now }) => widthOf(was, tabWidth) === widthOf(now, tabWidth));
      return { own: new Map(same.map(({ line, was }) => [line, was])), tabWidth };
    })
    .reduce((best, other) => (other.own.size > best.own.size ? other : best));
}

/** Whether the lines are the same, or have only gone from tabs to spaces or back, with none leaving its neighbour's depth. */
export function isSameButForStyle(before: Bytes[], lines: Bytes[]): boolean {
  if (before.length !== lines.length) return false;
  const changed = [...lines.keys()].filter((index) => lines[index] !== before[index]);
  const isLevel = (some: Bytes[], a: number, b: number): boolean =>
    USUAL_TAB_WIDTHS.some((width) => widthOf(indentOf(some[a]), width) === widthOf(indentOf(some[b]), width));
  const isRespelled = (index: number, at: number): boolean => {
    const [was, now, previous] = [indentOf(before[index]), indentOf(lines[index]), changed[at - 1] ?? index];
    return (
      was !== '' &&
      now !== '' &&
      was.includes('\t') !== now.includes('\t') &&
      before[index].slice(was.length) === lines[index].slice(now.length) &&
      (was !== indentOf(before[previous]) || isLevel(lines, index, previous)) &&
      (now !== indentOf(lines[previous]) || isLevel(before, index, previous))
    );
  };
  return changed.every(isRespelled);
}

/** Unedited lines get their own indentation back, unless that would put a line into another block. */
function withOwn(indents: Indents, own: Indents, { text, syntax }: Parsed, tabWidth: number): Indents | undefined {
  const all = new Map([...new Map([...indents, ...own])].sort(([a], [b]) => a - b));
  const { layout } = dialectOf(syntax.type);
  return layout && firstMovedLine(layout, text, applyIndents(text, all), tabWidth) ? undefined : all;
}

export function withIndents(lines: Bytes[], indents: Indents | undefined): Bytes[] {
  return indents
    ? lines.map((line, index) => (indents.get(index + 1) ?? indentOf(line)) + line.slice(indentOf(line).length))
    : lines;
}

export function restoreIndentation(
  before: Version,
  { lines, comparable, like }: RestoredText,
  context: Context,
): { damage: Damage[]; indents?: Indents } {
  const { path, isOff = () => false, wanted, unsafeFixes, keepsConversions, whyUnsafeToEdit } = context;
  const unchanged = { damage: [] };
  const known = new Set(before.lines);
  const added = comparable.filter((line) => !known.has(line));
  const mayHaveGone = (from: Style, to: Style): boolean =>
    added.some((line) => MAY_BE_IN[to].test(line)) && before.lines.some((line) => MAY_BE_IN[from].test(line));
  // Lines that were joined have no numbers of their own yet.
  if (!(mayHaveGone('tabs', 'spaces') || mayHaveGone('spaces', 'tabs')) || added.some((line) => line.includes('\n')))
    return unchanged;
  const parseLines = (own: Bytes[], { legacy }: Version): Parsed =>
    parse(read(`${own.join('\n')}\n`, legacy ?? UTF_8), path);
  const [earlier, later] = [parseLines(before.lines, before), parseLines(lines, like)];
  const { type } = later.syntax;
  if (whyTypeIsLeft(type, type.indentsWith ?? 'spaces') && !type.tabStop) return unchanged;
  const oldModel = readIndentation(earlier.text, earlier.syntax, { tabWidth: context.tabWidth ?? USUAL_TAB_WIDTHS[0] });
  const had = linesByStyle(oldModel);
  if (had.tabs.length > 0 === had.spaces.length > 0) return unchanged;
  const [style, other]: Style[] = had.tabs.length > 0 ? ['tabs', 'spaces'] : ['spaces', 'tabs'];
  if (wanted?.indentation === other || type.indentsWith === other) return unchanged;

  const widths = [(style === 'spaces' ? oldModel.step : undefined) ?? context.tabWidth ?? [], USUAL_TAB_WIDTHS].flat();
  const { own, tabWidth } = findRespelled(before.lines, comparable, widths);
  const isFrozen = (line: number): boolean => isOff('CHANGED_INDENTATION', line);
  const mayMove = (line: number): boolean => own.has(line) || !known.has(comparable[line - 1]);
  const model = readIndentation(later.text, later.syntax, { tabWidth });
  const has = linesByStyle(model);
  const strays = has[other].filter((line) => mayMove(line) && !isFrozen(line));
  if (strays.length === 0) return unchanged;

  for (const line of own.keys()) if (isFrozen(line)) own.delete(line);
  const plan = (): Indents | NotUndone => {
    if (keepsConversions && has[style].length === 0 && !wanted?.indentation) return MAY_BE_ASKED_FOR;
    const unedited = strays.every((line) => own.has(line)) && withOwn(new Map(), own, later, tabWidth);
    if (unedited) return unedited;
    const size = style === 'spaces' ? oldModel.step : undefined;
    const result = reindent(later.text, later.syntax, { style, size, tabWidth }, { mayMove, isFrozen }, model);
    if ('why' in result)
      return { why: result.line > 1 ? `line ${result.line} is in doubt: ${result.why}` : result.why };
    const risk =
      whyUnsafeToEdit?.() ?? (type.isDoubted ? 'indentation may have a meaning in this type of file' : undefined);
    if (risk && !unsafeFixes) return { why: risk, isUnsafe: true };
    // A new line that has the file's style is a real edit, whatever its depth.
    const inOtherStyle = (line: number): boolean =>
      lines[line - 1].startsWith(other === 'tabs' ? '\t' : ' ') ||
      (other === 'tabs' && indentOf(lines[line - 1]).includes('\t'));
    const needed = new Map([...result.indents].filter(([line]) => inOtherStyle(line)));
    return withOwn(needed, own, later, tabWidth) ?? result.indents;
  };
  const indents = plan();
  const finding = {
    code: 'CHANGED_INDENTATION' as const,
    line: strays[0],
    column: 1,
    extent: indentOf(lines[strays[0] - 1]).length,
    was: style,
    now: other,
  };
  return indents instanceof Map ? { damage: [finding], indents } : { damage: [{ ...finding, notUndone: indents }] };
}
