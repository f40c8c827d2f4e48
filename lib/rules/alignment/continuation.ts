// clang-format and BSD's style carry a statement on 4 columns in, however wide a level is.
import { codeOf, type Hanging } from './hanging';
import { followsOperand, operandAbove } from './operands';
import { endOfCode } from './statement';

const COLUMNS = 4;
const BRACE = 0x7b;
const ENDS_MID_STATEMENT = /(?:[-+*%&|^=?,]|\s[/<>]|<<)$/;
/** The brace of `a = {` or `return (point){`, but not that of a block. */
const OPENS_VALUES = /(?:^|[=(,]|\breturn) ?(?:\([\w *[\]]+\))?\{$/;

function goesOn(hanging: Hanging, code: string, ending: string): boolean {
  const { text, parent, open } = hanging;
  const innermost = open.at(-1);
  if (innermost === undefined) return ENDS_MID_STATEMENT.test(ending) || code.startsWith('__attribute__');
  if (text.codeAt(innermost) !== BRACE) return true;
  // A brace alone on its line may as well start a block.
  const above = codeOf(hanging, parent);
  return above !== '{' && endOfCode(text, parent.line).endsWith('{') && OPENS_VALUES.test(above);
}

export function continuesByFour(hanging: Hanging, code: string, ending: string): boolean {
  const { level, parent, step } = hanging;
  if (step === COLUMNS || ending.endsWith(';')) return false;
  const byFour = { ...hanging, step: COLUMNS };
  if (followsOperand(byFour, code, ending) || (ending.endsWith('(') && operandAbove(byFour, 1) !== '')) return true;
  // Where a level is narrower, tabs could have reached this column.
  return step > COLUMNS && level.column === parent.column + COLUMNS && goesOn(hanging, code, ending);
}
