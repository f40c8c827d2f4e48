// Ways of lining up with an operand, which nobody hits by accident.
import { splitParent, type Hanging } from './hanging';

const BEFORE_OPERAND = /(?:[(,?]|[^=!<>]=|=>|\b(?:return|await|if|elif|elseif|while)) ?$/;
const STARTS_WITH_OPERATOR = /^(?:(?:\?\??|:|<<|&&|\|\||and|or)\s|\??(?:\.|->)\w)/i;
const ENDS_IN_OPERATOR = /\s(?:[?:+]|&&|\|\||and|or)$/;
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

/** Whether a line carries on an operand of the line that it hangs from. */
export function followsOperand(hanging: Hanging, code: string, ending: string): boolean {
  const { text, open } = hanging;
  if (ending.endsWith(';') || text.codeAt(open.at(-1) ?? -1) === BRACE) return false;
  if (code.startsWith('->') && splitParent(hanging)[1].startsWith('->')) return true;
  if (STARTS_WITH_OPERATOR.test(code)) return operandAbove(hanging, 0) !== '' || operandAbove(hanging, 1) !== '';
  if (ENDS_IN_OPERATOR.test(ending)) return operandAbove(hanging, 0) !== '';
  return /(?:[(=]|\breturn)$/.test(ending) && leadsOperatorBelow(hanging);
}
