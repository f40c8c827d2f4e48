import { normalise, textOf, type Reading } from '../charset/normalise';
import { lazy } from '../lazy';
import { CODE_BITS } from '../report/codes';
import { ValidationError } from '../report/finding';
import type { Settings } from '../settings/settings';
import { findDisabledCodes } from '../text/directives';
import { findIgnoredLines } from '../text/ignores';
import { Text } from '../text/text';
import { rulesInForce } from './index';
import type { Report, Subject } from './rule';

export interface Linted {
  subject: Subject;
  /** By line, and on one line in the order of the rules. */
  findings: ValidationError[];
}

function createSubject(path: string, settings: Settings, content: Reading | string): Subject {
  const reading = typeof content === 'string' ? undefined : content;
  const hasBom = typeof content === 'string' ? content.startsWith('\uFEFF') : content.hasBom;
  const text =
    typeof content === 'string'
      ? new Text(content.slice(Number(hasBom)))
      : new Text(content.ascii ? content.body : textOf(content), content.certain);
  const { ignores } = settings;
  const ignored = lazy(() => findIgnoredLines(text, ignores || []));
  return { path, settings, text, hasBom, reading, isIgnored: (line) => ignores !== false && ignored()[line] === 1 };
}

/** Runs the rules in force on a file's content. `undefined` means binary data. */
export function lint(path: string, content: Buffer | string, settings: Settings): Linted | undefined {
  const decoded = typeof content === 'string' ? content : normalise(content, settings.declaration);
  if (decoded === undefined) return undefined;
  const subject = createSubject(path, settings, decoded);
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
