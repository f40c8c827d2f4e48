// Ways of lining up with an operand, which nobody hits by accident.
import { codeOf, splitParent, type Hanging } from './hanging';

const BEFORE_OPERAND = /(?:[(,?]|[^=!<>]=|=>|\b(?:return|await|if|elif|elseif|while)) ?$/;
const STARTS_WITH_OPERATOR = /^(?:(?:\?\??|:|<<|&&|\|\||and|or)(?:\s|$)|\??(?:\.|->)\w)/i;
const ENDS_IN_OPERATOR = /\s(?:[?:+]|&&|\|\||and|or)$/;
/** Wider than `BEFORE_OPERAND`, for where an open bracket shows that the statement goes on. */
const BEFORE_INNER_OPERAND = /(?:[([,]|=>|\s(?:[=?:]|&&|\|\||in)|^(?:[?:]|&&|\|\|)|\b(?:return|await)) ?!?$/;
const STARTS_WITH_SIGN = /^[-+*/%|&^] /;
const BRACE = 0x7b;

/** The parent's text from the operand that starts so many steps to the left of the line. Empty if none does. */
export function operandAbove(hanging: Hanging, steps: number): string {
  const [before, after] = splitParent(hanging, steps);
  return BEFORE_OPERAND.test(before) ? after : '';
}

/** Whether the line is set in by the width of the operator that starts the next one. */
function leadsOperatorBelow({ text, level: { line, offset } }: Hanging): boolean {
  if (line === text.lineCount) return false;
  const end = text.start(line + 1) + offset - text.start(line);
  return end < text.end(line + 1) && /^(?:&&|\|\|) $/.test(text.slice(text.indentEnd(line + 1), end));
}

/** Whether a leading operator stands out to the left, so that its operand is under the first, or a branch one step in. */
function leadsOwnOperand(hanging: Hanging, code: string): boolean {
  const operator = /^(?:&&|\|\||and|or|[?:]) +/.exec(code)?.[0];
  // Below a line that starts with the same operator, it belongs in that column.
  if (operator === undefined || codeOf(hanging, hanging.parent).startsWith(operator)) return false;
  const level = { ...hanging.level, column: hanging.level.column + operator.length };
  return /^\S/.test(operandAbove({ ...hanging, level }, /^[?:]/.test(operator) ? 1 : 0));
}

/** Formatters count a wrapped argument's level from the operand that its bracket belongs to. */
function isStepIntoOperand(hanging: Hanging, ending: string): boolean {
  // The first line inside the bracket sets the column for the rest.
  if (hanging.open.length === 0 || hanging.closed || !ending.endsWith(',')) return false;
  const [before, after] = splitParent(hanging, 1);
  return BEFORE_INNER_OPERAND.test(before) && /^[\w$]/.test(after);
}

/** Whether a line carries on an operand of the line that it hangs from. */
export function followsOperand(hanging: Hanging, code: string, ending: string): boolean {
  const { text, open } = hanging;
  if (ending.endsWith(';') || text.codeAt(open.at(-1) ?? -1) === BRACE) return false;
  if (isStepIntoOperand(hanging, ending) || leadsOwnOperand(hanging, code)) return true;
  if (open.length > 0 && STARTS_WITH_SIGN.test(code) && operandAbove(hanging, 1) !== '') return true;
  if (code.startsWith('->') && splitParent(hanging)[1].startsWith('->')) return true;
  if (STARTS_WITH_OPERATOR.test(code)) return operandAbove(hanging, 0) !== '' || operandAbove(hanging, 1) !== '';
  if (ENDS_IN_OPERATOR.test(ending)) return operandAbove(hanging, 0) !== '';
  return /(?:[(=]|\breturn)$/.test(ending) && leadsOperatorBelow(hanging);
}
