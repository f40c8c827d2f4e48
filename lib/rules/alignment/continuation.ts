// clang-format and BSD's style carry a statement on 4 columns in, however wide a level is.
import { codeOf, type Hanging } from './hanging';
import { operandAbove } from './operands';

const COLUMNS = 4;
const BRACE = 0x7b;
const ENDS_MID_STATEMENT = /(?:[-+*%&|^=?,(]|\s[/<>]|<<)$/;
const STARTS_MID_STATEMENT = /^(?:[?:] |\.\w|->|__attribute__)/;
/** The brace of `a = {` or `return (point){`, but not that of a block. */
const OPENS_VALUES = /(?:[=(,]|\breturn) ?(?:\([\w *[\]]+\))?\{$/;

function goesOn(hanging: Hanging, code: string, ending: string): boolean {
  const { text, parent, open } = hanging;
  const innermost = open.at(-1);
  if (innermost === undefined) return ENDS_MID_STATEMENT.test(ending) || STARTS_MID_STATEMENT.test(code);
  return text.codeAt(innermost) !== BRACE || OPENS_VALUES.test(codeOf(hanging, parent).trimEnd());
}

export function continuesByFour(hanging: Hanging, code: string, ending: string): boolean {
  const { level, parent, step } = hanging;
  if (step === COLUMNS || ending.endsWith(';') || !goesOn(hanging, code, ending)) return false;
  // Where a level is narrower, tabs could have reached this column.
  if (step > COLUMNS && level.column === parent.column + COLUMNS) return true;
  return operandAbove({ ...hanging, step: COLUMNS }, 1) !== '';
}
