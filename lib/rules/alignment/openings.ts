// Ways of lining up after an opening that is no bracket.
import type { FileType } from '../../syntax/file-types';
import { offsetAtColumn, type Level } from './outline';
import { REACH, endOfCode } from './statement';
import type { Hanging } from './tokens';

const OPEN_TAG = /<[A-Za-z?][\w:.-]* $/;
const LONE_TAG = /^<\w+>$/;
const CASE_PATTERN = /^\(?[^()]+\) +$/;
const BRANCH_MARK = /^[?:|] \S/;
const MAKE_CONDITION = /^(?:ifn?eq|ifn?def|else)\b/;
const MAKE_DIRECTIVE =
  /^(?:(?:ifn?eq|ifn?def|else|endif|-?include|export|override)\b|\$\((?:error|warning|info|eval) |[\w.$()-]+(?:\s+=|\s*[:?+]=))/;

function headOf({ text }: Hanging, { line, offset }: Level): string {
  return text.slice(offset, Math.min(text.end(line), offset + REACH));
}

/** Prettier counts the levels of a branch from the text after its `?`, `:` or `|`. */
function followsBranchMark(hanging: Hanging): boolean {
  const { level, parent, step } = hanging;
  const depth = level.column - parent.column - 2;
  return depth >= 0 && depth % step === 0 && BRANCH_MARK.test(headOf(hanging, parent));
}

/** A tab could make such a line part of a recipe, so it is set in with spaces. */
function isUnderMakeCondition(hanging: Hanging): boolean {
  const { level, parent } = hanging;
  return (
    level.tabs === 0 && MAKE_CONDITION.test(headOf(hanging, parent)) && MAKE_DIRECTIVE.test(headOf(hanging, level))
  );
}

/** Under the first attribute or child of a tag, or the first command of a shell's `case` branch. */
function isUnderFirstItem(hanging: Hanging, type: FileType): boolean {
  const { text, level, parent, previous, tabColumns } = hanging;
  const token = offsetAtColumn(text, parent.line, level.column, tabColumns);
  if (token === undefined || token - parent.offset > REACH || text.isIndentAt(token)) return false;
  const before = text.slice(parent.offset, token);
  if (OPEN_TAG.test(before)) return [parent.line, previous].every((line) => !endOfCode(text, line).endsWith('>'));
  if (LONE_TAG.test(before)) return headOf(hanging, level).startsWith('<') && text.slice(token, token + 1) === '<';
  return type.name === 'Shell' && CASE_PATTERN.test(before) && !endOfCode(text, previous).endsWith(';;');
}

export function followsOpening(hanging: Hanging, type: FileType): boolean {
  if (type.name === 'Makefile') return isUnderMakeCondition(hanging);
  return isUnderFirstItem(hanging, type) || (type.kind === 'code' && followsBranchMark(hanging));
}
