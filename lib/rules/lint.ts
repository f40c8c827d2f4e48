import { findCharsets } from '../charset/names';
import { detectCharset, type DecodedFile } from '../charset/detect';
import { CODE_BITS } from '../report/codes';
import { ValidationError } from '../report/finding';
import type { Template } from '../report/messages';
import type { Settings } from '../settings/settings';
import { identify, labelFormatOf } from '../syntax/identify';
import { findDisabledCodes } from '../text/directives';
import { rulesInForce } from './index';
import type { Report } from './rule';
import { SourceFile } from './source-file';

export interface Linted {
  file: SourceFile;
  /** By line, and on one line in the order of the rules. */
  findings: ValidationError[];
  /** Under `since` and `staged`: those that the change does not answer for. */
  oldFindings?: ValidationError[];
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
  const findings: ValidationError[] = [];
  let disabledCodes: Uint32Array | undefined | null = null;
  let [lastTemplate, bit]: [Template | undefined, number] = [undefined, 0];
  let lastLine = 0;
  let isSorted = true;
  const report: Report = (template, line, start, end, payload) => {
    // One rule reports hundreds of lines in a row, so what they share is looked up once.
    if (template !== lastTemplate) [lastTemplate, bit] = [template, CODE_BITS[template.code] & settings.wantedCodes];
    if (disabledCodes === null) disabledCodes = findDisabledCodes(text);
    if (bit === 0 || (disabledCodes && disabledCodes[line] & bit)) return;
    if (line < lastLine) isSorted = false;
    lastLine = line;
    findings.push(new ValidationError(template, line, start - text.start(line) + 1, end - start, payload));
  };
  for (const rule of rulesInForce(settings)) rule.check(file, report);
  if (!isSorted) findings.sort((a, b) => a.line - b.line);
  return { file, findings };
}
