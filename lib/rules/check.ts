// Runs the rules on a file, and narrows their findings to those of a change.
import type { Finding } from '../report/finding';
import { findDisabledCodes, type DisabledTest } from '../text/directives';
import { rulesInForce } from './index';
import { firstOfLastEmptyLines, type Report } from './rule';
import type { SourceFile } from './source-file';

export interface CheckedFile {
  file: SourceFile;
  /** By line, and on one line in the order of the rules. */
  findings: Finding[];
  /** Under `since` and `staged`: those that the change does not answer for. */
  oldFindings?: Finding[];
  scope?: Scope;
}

/** Runs the rules in force. What `only`, `skip` or a comment turns off is left out. */
export function check(file: SourceFile): CheckedFile {
  const { text, settings } = file;
  const findings: Finding[] = [];
  let isDisabled: DisabledTest | undefined | null = null;
  let lastLine = 0;
  let isSorted = true;
  const report: Report = ({ code, type, message }, line, start, end, payload) => {
    if (isDisabled === null) isDisabled = findDisabledCodes(text);
    if (!settings.wantedCodes.has(code) || isDisabled?.(line, code)) return;
    if (line < lastLine) isSorted = false;
    lastLine = line;
    findings.push({ line, column: start - text.start(line) + 1, extent: end - start, code, type, message, payload });
  };
  for (const rule of rulesInForce(settings)) rule.check(file, report);
  if (!isSorted) findings.sort((a, b) => a.line - b.line);
  return { file, findings };
}

/** The part of a file that a change answers for. */
export interface Scope {
  /** 1 for each line that was added or changed. Absent for a new file, where all were. */
  changedLines: Uint8Array | undefined;
  /** Whether the change is not to blame for a finding, whichever line it is on. */
  isOld: (finding: Finding) => boolean;
}

export function isAboutWholeFile({ code }: Finding): boolean {
  return /^ENCODING_(MISMATCH|UNSUPPORTED|LABEL|BOM_)|_STEP$/.test(code);
}

/** A run of empty lines is reported on one line, but any of them may be the one that was added. */
function linesOf({ text }: SourceFile, { code, line, column, extent }: Finding): [first: number, last: number] {
  if (code === 'NEWLINE_AMOUNT') return [firstOfLastEmptyLines(text), line];
  const last = text.start(line) + column + extent - 2;
  return [line, last < text.start(line + 1) ? line : text.lineAt(last)];
}

export function within(scope: Scope | undefined, checked: CheckedFile): CheckedFile {
  if (!scope) return checked;
  const isOnChangedLine = (finding: Finding): boolean => {
    const [first, last] = linesOf(checked.file, finding);
    return scope.changedLines?.subarray(first, last + 1).includes(1) ?? true;
  };
  const [findings, oldFindings]: Finding[][] = [[], []];
  for (const finding of checked.findings) {
    const isNew = (isAboutWholeFile(finding) || isOnChangedLine(finding)) && !scope.isOld(finding);
    (isNew ? findings : oldFindings).push(finding);
  }
  return { ...checked, findings, oldFindings, scope };
}
