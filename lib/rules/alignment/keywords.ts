// Ways of lining up in languages whose branches give values. Ruby's formatters write them all.
import { measure } from '../../text/columns';
import { codeOf, type Hanging } from './hanging';
import { endOfCode } from './statement';

const BRANCHING_OPERAND = /(?:[-=(,:+*|&<]|\breturn) {0,40}(?=(?:if|unless|case|begin|while|until)\b(?![:?]))/g;
const CONDITION = /^(?:if|els?if|unless|while|until|when|return) +/;
const ENDS_IN_OPERATOR = /(?:&&|\|\||[-+*=<>]|\band|\bor)$/;

/** Whether a line stands where a keyword or a bracket of the line that it hangs from puts it. */
export function followsKeyword(hanging: Hanging): boolean {
  const { text, level, parent, previous, open, step, tabColumns } = hanging;
  const code = codeOf(hanging, parent);
  const isAt = (index: number, steps: number): boolean =>
    index <= code.length &&
    measure(text, text.start(parent.line), parent.offset + index, tabColumns).column + steps * step === level.column;
  // `a = if b` has its `else` under the `if`, and its branches one step in.
  for (const { index, 0: lead } of code.matchAll(BRANCHING_OPERAND)) {
    if (isAt(index + lead.length, 0) || isAt(index + lead.length, 1)) return true;
  }
  const ending = endOfCode(text, previous);
  const isContinued = ENDS_IN_OPERATOR.test(ending) || /^&?\.\w/.test(text.slice(level.offset, level.offset + 3));
  const condition = CONDITION.exec(code)?.[0].length;
  if (isContinued && condition !== undefined && (isAt(condition, 0) || isAt(condition, 1))) return true;
  // One step in from the first thing inside a parenthesis that does not end its line.
  const isInside = (bracket: number): boolean =>
    text.slice(bracket, bracket + 1) === '(' && bracket + 1 < text.end(parent.line);
  const isOpened = /[{[]$/.test(ending);
  return (
    (isContinued || isOpened) &&
    open.slice(-3).some((bracket) => isInside(bracket) && isAt(bracket + 1 - parent.offset, 1))
  );
}
