// Narrows the findings of a file to those of a change.
import type { Finding } from '../report/finding';
import type { Linted } from './lint';
import { firstOfLastEmptyLines } from './rule';
import type { SourceFile } from './source-file';

/** The part of a file that a change answers for. */
export interface Scope {
  /** 1 for each line that was added or changed. Absent for a new file, where all were. */
  changedLines: Uint8Array | undefined;
  /** Whether the change is not to blame for a finding, whichever line it is on. */
  excuses: (finding: Finding) => boolean;
}

export function isAboutWholeFile({ code }: Finding): boolean {
  return /^ENCODING_(MISMATCH|UNSUPPORTED|LABEL|BOM_)/.test(code);
}

/** A run of empty lines is reported on one line, but any of them may be the one that was added. */
function linesOf({ text }: SourceFile, { code, line, payload }: Finding): [first: number, last: number] {
  if (code === 'NEWLINE_MAXIMUM') return [line, line + Number(payload?.amount) - 1];
  return code === 'NEWLINE_AMOUNT' ? [firstOfLastEmptyLines(text), line] : [line, line];
}

export function within(scope: Scope | undefined, linted: Linted): Linted {
  if (!scope) return linted;
  const isOnChangedLine = (finding: Finding): boolean => {
    const [first, last] = linesOf(linted.file, finding);
    return scope.changedLines?.subarray(first, last + 1).includes(1) ?? true;
  };
  const [findings, oldFindings]: Finding[][] = [[], []];
  for (const finding of linted.findings) {
    const isNew = (isAboutWholeFile(finding) || isOnChangedLine(finding)) && !scope.excuses(finding);
    (isNew ? findings : oldFindings).push(finding);
  }
  return { ...linted, findings, oldFindings };
}
