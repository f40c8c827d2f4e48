// In Python and its like, a tab that becomes spaces on some lines and not on others moves them to another block.
import { onceFor } from '../../base/lazy';
import { respell } from '../../rules/reindent';
import type { SourceFile } from '../../rules/source-file';
import { TEXT_BLOCK } from '../../syntax/regions';

const STRINGS_AND_COMMENT = /"(?:[^"\\]|\\.){0,999}"|'(?:[^'\\]|\\.){0,999}'|#.*/g;

/** The indentation of each line that starts a statement. */
function indentsOf({ text, syntax }: SourceFile): string[] {
  const indents: string[] = [];
  let [brackets, isContinued] = [0, false];
  for (let line = 1; line <= text.lineCount; line++) {
    const isInside = syntax.kindAtStart(line) !== undefined;
    const code = text
      .content(line)
      .replace(isInside ? /^.*(?:"""|''')|.*/ : /^$/, '')
      .replace(STRINGS_AND_COMMENT, '')
      .trim();
    const isComment = code === '' && !/^\s*["']/.test(text.content(line));
    if (!isInside && !isComment && brackets === 0 && !isContinued)
      indents.push(text.slice(text.start(line), text.indentEnd(line)));
    brackets = Math.max(0, brackets + (code.match(/[([{]/g)?.length ?? 0) - (code.match(/[)\]}]/g)?.length ?? 0));
    isContinued = code.endsWith('\\');
  }
  return indents;
}

function columnOf(indent: string, tabWidth: number): number {
  let column = 0;
  for (const space of indent) column += space === '\t' ? tabWidth - (column % tabWidth) : 1;
  return column;
}

/** How deep each is nested, if a tab has this width. */
function depths(indents: string[], tabWidth: number): string {
  const open: number[] = [];
  const depthOf = (column: number): number => {
    while ((open.at(-1) ?? -1) >= column) open.pop();
    return open.push(column);
  };
  return indents.map((indent) => depthOf(columnOf(indent, tabWidth))).join();
}

/** Where a tab has no width, each line counts that has its place among the blocks. `isFixed` ones keep their indentation. */
function linesInLayout({ text, syntax }: SourceFile): { indent: string; isFixed: boolean }[] {
  const lines = [];
  for (let line = 1; line <= text.lineCount; line++) {
    const kind = syntax.kindAtStart(line);
    if (text.isBlank(line) || (kind && kind !== TEXT_BLOCK)) continue;
    lines.push({ indent: text.slice(text.start(line), text.indentEnd(line)), isFixed: kind !== undefined });
  }
  return lines;
}

function isMixed(indents: string[]): boolean {
  return indents.some((indent) => indent.includes('\t')) && indents.some((indent) => indent.includes(' '));
}

function refusesMixedIndents({ syntax }: SourceFile): boolean {
  return syntax.type.refusesMixedIndents === true || syntax.hasLayout;
}

/** Also for a reader that counts a tab as one column, as Python does to find an ambiguous mix. */
function nestAlike(old: string[], fresh: string[], tabStop: number): boolean {
  return [tabStop, 1].every((width) => depths(fresh, width) === depths(old, tabStop));
}

/** `after` is the fixed file. Without it, each line that may be is taken as indented in the configured style. */
export function keepsBlocks(before: SourceFile, after?: SourceFile): boolean {
  const { settings, syntax } = before;
  const { kind, tabStop } = syntax.type;
  const reindent = (indent: string): string => respell(columnOf(indent, settings.tabColumns), settings);
  if (kind === 'code' && refusesMixedIndents(before)) {
    const lines = linesInLayout(before);
    const old = lines.map(({ indent }) => indent);
    const fresh = after
      ? linesInLayout(after).map(({ indent }) => indent)
      : lines.map(({ indent, isFixed }) => (isFixed ? indent : reindent(indent)));
    // A file that mixes them already is read by its editor's columns, if at all.
    return !isMixed(fresh) && nestAlike(old, fresh, isMixed(old) ? settings.tabColumns : 1);
  }
  if (kind !== 'code' || tabStop === undefined) return true;
  const old = indentsOf(before);
  return nestAlike(old, after ? indentsOf(after) : old.map(reindent), tabStop);
}

/** Whether each statement would stay in its block if all were indented as configured. */
export const wouldKeepBlocks = onceFor((file: SourceFile) => keepsBlocks(file));
