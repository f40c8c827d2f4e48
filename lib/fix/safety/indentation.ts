// Swapping tabs and spaces is judged for the whole file: on some lines and not on others, it leaves two styles, and in
// Python and its like it moves lines to another block.
import { findStatementStarts } from '../../indentation/python';
import { needing, unfixable, unsafe, type Fix, type NoFix, type WhitespaceEdit } from '../../rules/rule';
import type { SourceFile } from '../../rules/source-file';
import { PYTHON } from '../../syntax/grammars/python';
import { TEXT_BLOCK } from '../../syntax/regions';
import type { Text } from '../../text/text';

const HASH = 0x23;

function indentOf(text: Text, line: number): string {
  return text.slice(text.start(line), text.indentEnd(line));
}

function refusesMixedIndents({ syntax }: SourceFile): boolean {
  return syntax.type.refusesMixedIndents === true || syntax.hasLayout;
}

/** The lines whose indentation says which block they are in. */
function linesInBlocks(file: SourceFile): number[] {
  const { text, syntax } = file;
  const isLayout = syntax.type.kind === 'code' && refusesMixedIndents(file);
  if (!isLayout && (syntax.type.kind !== 'code' || syntax.type.tabStop === undefined)) return [];
  // In the other languages, a line inside brackets counts too, which only holds more back.
  const starts = syntax.type.grammar() === PYTHON ? findStatementStarts(text) : undefined;
  const lines: number[] = [];
  for (let line = 1; line <= text.lineCount; line++) {
    const kind = syntax.kindAtStart(line);
    if (text.isBlank(line) || (kind && kind !== TEXT_BLOCK)) continue;
    if (isLayout || (starts?.[line] !== 0 && text.codeAt(text.indentEnd(line)) !== HASH)) lines.push(line);
  }
  return lines;
}

function columnOf(indent: string, tabWidth: number): number {
  let column = 0;
  for (const space of indent) column += space === '\t' ? tabWidth - (column % tabWidth) : 1;
  return column;
}

/** How deep each is nested, if a tab has this width. One that goes back to a column where no block is open is marked. */
function depths(indents: string[], tabWidth: number): string {
  const open: number[] = [];
  const depthOf = (column: number): string => {
    const isBack = column < (open.at(-1) ?? 0);
    while ((open.at(-1) ?? -1) > column) open.pop();
    return open.at(-1) === column ? `${open.length}` : `${open.push(column)}${isBack ? '?' : ''}`;
  };
  return indents.map((indent) => depthOf(columnOf(indent, tabWidth))).join();
}

function isMixed(indents: string[]): boolean {
  return indents.some((indent) => indent.includes('\t')) && indents.some((indent) => indent.includes(' '));
}

/** Whether each line stays in its block. `indentAfter` gives a line's new indentation. */
function keepsBlocks(file: SourceFile, indentAfter: (line: number) => string | undefined): boolean {
  const { text, settings, syntax } = file;
  const lines = linesInBlocks(file);
  if (lines.length === 0) return true;
  const old = lines.map((line) => indentOf(text, line));
  const fresh = lines.map((line, index) => indentAfter(line) ?? old[index]);
  const { opensBlocksMidLine, indentsWith } = syntax.type;
  // There a line must keep its very column, unless the language refuses the tabs anyway.
  if (opensBlocksMidLine && !indentsWith && syntax.type.tabStop !== settings.tabColumns)
    return fresh.every((indent, index) => indent === old[index]);
  const isLayout = refusesMixedIndents(file);
  if (isLayout && isMixed(fresh)) return false;
  // A file that mixes them against its language is read by its editor's columns, if at all.
  const tabStop = isLayout ? (isMixed(old) ? settings.tabColumns : 1) : (syntax.type.tabStop as number);
  // Python also counts a tab as one column, to find an ambiguous mix.
  return [tabStop, 1].every((width) => depths(fresh, width) === depths(old, tabStop));
}

/** For the check before a write. Takes two files with the same lines. */
export function haveSameBlocks(before: SourceFile, after: SourceFile): boolean {
  return keepsBlocks(before, (line) => indentOf(after.text, line));
}

/** `unswapped` are the lines that break the rule and stay as they are. */
function whyInTwoStyles({ text, syntax, settings }: SourceFile, unswapped: number[]): string | undefined {
  const toTabs = settings.indentation === 'tabs';
  const startsWith = (line: number, indent: RegExp): boolean =>
    indent.test(indentOf(text, line)) && !text.isBlank(line) && syntax.kindAtStart(line) === undefined;
  if (!unswapped.some((line) => startsWith(line, toTabs ? /^ {2}/ : /^\t/))) return undefined;
  if (toTabs && !settings.hasTabWidth) return 'set tab_width first: tabs of 8 columns would replace only some levels';
  for (let line = 1; line <= text.lineCount; line++) if (startsWith(line, toTabs ? /^\t/ : /^ {2}/)) return undefined;
  return 'only some lines would change, and the file would come out in two styles';
}

function isSwap<Kind extends { kind: string }>(plan: Fix<Kind> | NoFix): plan is Fix<Kind & WhitespaceEdit> {
  return plan.edit?.kind === 'whitespace';
}

/**
 * Takes the plan for each line on its own, and gives what is left of it beside the others. `oldLines` break the rule
 * too, and are not to be fixed.
 */
export function judgeSwapsTogether<Kind extends { kind: string }>(
  file: SourceFile,
  plans: Map<number, Fix<Kind> | NoFix>,
  oldLines: number[],
): (line: number) => Fix<Kind> | NoFix {
  const [all, safe] = [new Map<number, string>(), new Map<number, string>()];
  for (const [line, plan] of plans) {
    if (!isSwap(plan)) continue;
    all.set(line, plan.edit.replacement);
    if (plan.needs.every(({ option }) => option !== 'unsafeFixes')) safe.set(line, plan.edit.replacement);
  }
  const allKeep = keepsBlocks(file, (line) => all.get(line));
  const safeKeep = safe.size === all.size ? allKeep : keepsBlocks(file, (line) => safe.get(line));
  const { name, reader = name } = file.syntax.type;
  const moved = `${reader} would take some lines for another block, or refuse their mix of tabs and spaces`;
  const unswapped = [...oldLines, ...plans.keys()].filter((line) => !safe.has(line));
  const needs = unsafe(safe.size === 0 ? undefined : safeKeep ? whyInTwoStyles(file, unswapped) : moved);
  return (line) => {
    const plan = plans.get(line) as Fix<Kind> | NoFix;
    if (!isSwap(plan)) return plan;
    return allKeep || (safeKeep && safe.has(line)) ? needing(plan, needs) : unfixable(moved);
  };
}
