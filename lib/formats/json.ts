import path = require('node:path');
import type { Decision } from '../fix/plan';
import { ValidationError, type Finding, type ResultFinding } from '../report/finding';
import { toJson } from './escape';
import type { Format } from './format';

/** `getInvalidFiles()` with absolute paths, as lintspaces-cli prints it. */
export const json: Format = {
  head: '{',
  separator: ',',
  *file({ path: file, findings }, { cwd }) {
    let line = 0;
    for (const finding of findings) {
      const opening = line === 0 ? `${toJson(path.resolve(cwd, file))}:{` : '],';
      yield `${finding.line === line ? ',' : `${opening}"${finding.line}":[`}${toJson(new ValidationError(finding))}`;
      line = finding.line;
    }
    if (line > 0) yield ']}';
  },
  tail: () => '}\n',
};

export function toResultFinding(finding: Finding, { fix, why }: Decision): ResultFinding {
  const { line, column, code, type, message, payload } = finding;
  const result: ResultFinding = { line, column, code, type, message, ...(payload && { payload: { ...payload } }), fix };
  if (why !== undefined) result.whyNotFixed = why;
  return result;
}

/** One finding of `getResults()` a line. */
export const jsonl: Format = {
  tellsOfFixes: true,
  *file({ path: file, findings, decisions }, { cwd }) {
    const relative = path.relative(cwd, path.resolve(cwd, file));
    for (const [index, finding] of findings.entries())
      yield `${toJson({ path: relative, ...toResultFinding(finding, decisions[index]) })}\n`;
  },
};
