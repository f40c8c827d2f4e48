// In Python and its like, a tab that becomes spaces on some lines and not on others moves them to another block.
import { respell } from '../rules/reindent';
import type { Subject } from '../rules/subject';

const STRINGS_AND_COMMENT = /"(?:[^"\\]|\\.){0,999}"|'(?:[^'\\]|\\.){0,999}'|#.*/g;

/** The indentation of each line that starts a statement. */
function indentsOf({ text, syntax }: Subject): string[] {
  const indents: string[] = [];
  let [brackets, isContinued] = [0, false];
  for (let line = 1; line <= text.lineCount; line++) {
    const isInside = syntax.roleAtStart(line) !== undefined;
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

/** Also for a reader that counts a tab as one column, as Python does to find an ambiguous mix. */
function nestAlike(before: Subject, after: (indents: string[]) => string[]): boolean {
  const { kind, tabStop } = before.syntax.type;
  if (kind !== 'code' || tabStop === undefined) return true;
  const old = indentsOf(before);
  const fresh = after(old);
  return [tabStop, 1].every((width) => depths(fresh, width) === depths(old, tabStop));
}

const verdicts = new WeakMap<Subject, boolean>();

/** Whether each statement would stay in its block if all were indented as configured. */
export function wouldKeepBlocks(subject: Subject): boolean {
  const { settings } = subject;
  const reindentAll = (indents: string[]): string[] =>
    indents.map((indent) => respell(columnOf(indent, settings.tabColumns), settings));
  if (!verdicts.has(subject)) verdicts.set(subject, nestAlike(subject, reindentAll));
  return verdicts.get(subject) === true;
}

/** The same for a fix that was made, which may have left some lines as they were. */
export function keepsBlocks(before: Subject, after: Subject): boolean {
  return nestAlike(before, () => indentsOf(after));
}
