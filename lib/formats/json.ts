import path = require('node:path');
import { ValidationError } from '../report/finding';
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
