// In Python and its like, a tab that becomes spaces on some lines and not on others moves them to another block.
import type { Subject } from '../rules/subject';
import { measure } from '../text/columns';

/** How deep each line of code is nested, if a tab has this width. */
function depths({ text, syntax }: Subject, tabWidth: number): string {
  const open: number[] = [];
  const found: number[] = [];
  for (let line = 1; line <= text.lineCount; line++) {
    if (text.isBlank(line) || syntax.roleAtStart(line) || /^\s*(#|--|\/\/)/.test(text.content(line))) continue;
    const { column } = measure(text, text.start(line), text.indentEnd(line), tabWidth);
    while ((open.at(-1) ?? -1) >= column) open.pop();
    found.push(open.push(column));
  }
  return found.join();
}

/** Whether each line is in the block that it was in, also for a reader that counts a tab as one column. */
export function keepsBlocks(before: Subject, after: Subject): boolean {
  const { kind, tabStop } = before.syntax.type;
  if (kind !== 'code' || tabStop === undefined) return true;
  const old = depths(before, tabStop);
  return depths(after, tabStop) === old && depths(after, 1) === old;
}
