import { detectCharset, type DecodedFile } from '../charset/detect';
import { findCharsets } from '../charset/names';
import type { Finding } from '../report/finding';
import type { Settings } from '../settings/settings';
import { identify, labelFormatOf } from '../syntax/identify';
import { findDisabledCodes, type DisabledTest } from '../text/directives';
import { rulesInForce } from './index';
import type { Report } from './rule';
import { SourceFile } from './source-file';

export interface Linted {
  file: SourceFile;
  /** By line, and on one line in the order of the rules. */
  findings: Finding[];
  /** Under `since` and `staged`: those that the change does not answer for. */
  oldFindings?: Finding[];
}

/** What a file is under its settings. `undefined` means binary data. */
export function decodeFile(
  path: string,
  bytes: Buffer,
  { declaration, sourceEncoding }: Settings,
): DecodedFile | undefined {
  return detectCharset(bytes, declaration, {
    formatOf: (head) => labelFormatOf(identify(path, head), head),
    sources: sourceEncoding ? findCharsets(sourceEncoding) : undefined,
  });
}

/** Runs the rules in force on a file's content. `undefined` means binary data. */
export function lint(path: string, content: Buffer | string, settings: Settings): Linted | undefined {
  const read = typeof content === 'string' ? content : decodeFile(path, content, settings);
  if (read === undefined) return undefined;
  const file = new SourceFile(path, settings, read);
  const { text } = file;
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
