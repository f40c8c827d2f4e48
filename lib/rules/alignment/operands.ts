// Ways of lining up with the start of an operand, which nobody hits by accident.
import type { FileType } from '../../syntax/file-types';
import { offsetAtColumn, type Level } from './outline';
import { REACH, endOfCode } from './statement';
import type { Hanging } from './tokens';

const BEFORE_OPERAND = /(?:[(,?]|[^=!<>]=|=>|\b(?:return|await|if|elif|elseif|while)) ?$/;
const STARTS_WITH_OPERATOR = /^(?:(?:\?\??|:|<<|&&|\|\||and|or)\s|\??(?:\.|->)\w)/i;
const ENDS_IN_OPERATOR = /\s(?:[?:+]|&&|\|\||and|or)$/;
const QUERY_CLAUSE = /^(?:from|where|let|join|orderby|group|select)\b/;
const HEAD = 8;

function headAt({ text }: Hanging, line: number, offset: number): string {
  return text.slice(offset, Math.min(offset + HEAD, text.end(line)));
}

/** The offset in the parent that lies so many steps to the left of the line. */
function offsetAbove({ text, level, parent, step, tabColumns }: Hanging, steps: number): number | undefined {
  const offset = offsetAtColumn(text, parent.line, level.column - steps * step, tabColumns);
  if (offset === undefined || offset <= parent.offset || offset - parent.offset > REACH) return undefined;
  return text.isIndentAt(offset) ? undefined : offset;
}

/** The first characters of the parent's operand that starts there, or none. */
function operandAbove(hanging: Hanging, steps: number): string {
  const { text, parent } = hanging;
  const offset = offsetAbove(hanging, steps);
  const isOperand = offset !== undefined && BEFORE_OPERAND.test(text.slice(parent.offset, offset));
  return isOperand ? headAt(hanging, parent.line, offset) : '';
}

/** Whether the line is set in by the width of the operator that starts the next one. */
function leadsOperatorBelow(hanging: Hanging, { line, offset }: Level): boolean {
  const { text } = hanging;
  const indent = offset - text.start(line);
  if (line === text.lineCount || indent < 3) return false;
  const below = text.slice(text.start(line + 1), Math.min(text.start(line + 1) + indent, text.end(line + 1)));
  return below.length === indent && /^(?:&&|\|\|) $/.test(below.trimStart());
}

function followsInCSharp(hanging: Hanging, head: string, ending: string): boolean {
  if (QUERY_CLAUSE.test(head)) return operandAbove(hanging, 0).startsWith('from ');
  const owner = ending.endsWith('=>') ? /^(?:\(|\w+ =>)/ : /^new\b/;
  return head.startsWith('{') && [0, 1].some((steps) => owner.test(operandAbove(hanging, steps)));
}

/** Whether a line carries on an operand of the line that it hangs from, under it or one step in. */
export function followsOperand(hanging: Hanging, type: FileType): boolean {
  const { text, level, parent, previous } = hanging;
  const head = headAt(hanging, level.line, level.offset);
  if (STARTS_WITH_OPERATOR.test(head)) {
    const above = offsetAbove(hanging, 0);
    if (head.startsWith('->') && above !== undefined && headAt(hanging, parent.line, above).startsWith('->'))
      return true;
    return operandAbove(hanging, 0) !== '' || operandAbove(hanging, 1) !== '';
  }
  const ending = endOfCode(text, previous);
  if (ENDS_IN_OPERATOR.test(ending) && operandAbove(hanging, 0) !== '') return true;
  if (/(?:[(=]|\breturn)$/.test(ending) && leadsOperatorBelow(hanging, level)) return true;
  return type.name === 'C#' && !ending.endsWith(';') && followsInCSharp(hanging, head, ending);
}
