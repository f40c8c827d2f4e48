// Ways of lining up after an opening that is no bracket.
import type { FileType } from '../../syntax/file-types';
import { offsetAtColumn } from './outline';
import { REACH, endOfCode } from './statement';
import type { Hanging } from './tokens';

const OPEN_TAG = /<[A-Za-z?][\w:.-]* $/;
const CASE_PATTERN = /^\(?[^()]+\) +$/;

/** Whether a line stands under the first attribute of an open tag, or the first command of a shell's `case` branch. */
export function followsOpening({ text, level, parent, previous, tabColumns }: Hanging, type: FileType): boolean {
  const token = offsetAtColumn(text, parent.line, level.column, tabColumns);
  if (token === undefined || token - parent.offset > REACH || text.isIndentAt(token)) return false;
  const before = text.slice(parent.offset, token);
  if (OPEN_TAG.test(before)) return [parent.line, previous].every((line) => !endOfCode(text, line).endsWith('>'));
  return type.name === 'Shell' && CASE_PATTERN.test(before) && !endOfCode(text, previous).endsWith(';;');
}
