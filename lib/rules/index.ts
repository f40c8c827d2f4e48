import { onceFor } from '../base/lazy';
import type { Finding } from '../report/finding';
import type { Settings } from '../settings/settings';
import { bom } from './bom';
import { charset } from './charset';
import { charsetLabel } from './charset-label';
import { endOfLine } from './end-of-line';
import { finalNewline } from './final-newline';
import { forbid } from './forbid';
import { indentation } from './indentation';
import { indentationGuess } from './indentation-guess';
import { indentationStep } from './indentation-step';
import { invisible } from './invisible';
import { irregularSpaces } from './irregular-spaces';
import { lineLength } from './line-length';
import { mojibake } from './mojibake';
import { newlineMaximum } from './newline-maximum';
import { noFinalNewline } from './no-final-newline';
import type { Fix, NoFix, Rule } from './rule';
import type { SourceFile } from './source-file';
import { trailingSpaces } from './trailing-spaces';

/** In the order that findings on one line come in. */
const RULES: readonly Rule[] = [
  charset,
  bom,
  charsetLabel,
  mojibake,
  invisible,
  newlineMaximum,
  finalNewline,
  noFinalNewline,
  endOfLine,
  indentation,
  indentationStep,
  indentationGuess,
  trailingSpaces,
  irregularSpaces,
  forbid,
  lineLength,
];

export const rulesInForce = onceFor((settings: Settings): Rule[] =>
  RULES.filter((rule) => rule.codes(settings).some((code) => settings.wantedCodes.has(code))),
);

/** What the rule that reported a finding would do about it. */
export function fixFor(file: SourceFile, finding: Finding): Fix | NoFix {
  const { settings } = file;
  const reporter = rulesInForce(settings).find((rule) => rule.codes(settings).includes(finding.code)) as Rule;
  return reporter.fix(file, finding);
}
