import { normalise } from '../charset/normalise';
import { lazy } from '../lazy';
import { CODE_BITS } from '../report/codes';
import { ValidationError } from '../report/finding';
import type { Settings } from '../settings/settings';
import { identify } from '../syntax/identify';
import { findDisabledCodes } from '../text/directives';
import { rulesInForce } from './index';
import type { Report } from './rule';
import { Subject } from './subject';

export interface Linted {
  subject: Subject;
  /** By line, and on one line in the order of the rules. */
  findings: ValidationError[];
}

/** Runs the rules in force on a file's content. `undefined` means binary data. */
export function lint(path: string, content: Buffer | string, settings: Settings): Linted | undefined {
  const decoded =
    typeof content === 'string'
      ? content
      : normalise(content, settings.declaration, (head) => identify(path, head).label);
  if (decoded === undefined) return undefined;
  const subject = new Subject(path, settings, decoded);
  const { text } = subject;
  const findings: ValidationError[] = [];
  const disabledCodes = lazy(() => findDisabledCodes(text));
  let lastLine = 0;
  let isSorted = true;
  const report: Report = (template, line, start, end, payload) => {
    if ((CODE_BITS[template.code] & settings.wantedCodes & ~(disabledCodes()?.[line] ?? 0)) === 0) return;
    if (line < lastLine) isSorted = false;
    lastLine = line;
    findings.push(new ValidationError(template, line, start - text.start(line) + 1, end - start, payload));
  };
  for (const rule of rulesInForce(settings)) rule.check(subject, report);
  if (!isSorted) findings.sort((a, b) => a.line - b.line);
  return { subject, findings };
}
