import { toXml } from './escape';
import type { Format } from './format';

function openSuite(name: string, failures: number, errors: number): string {
  return `  <testsuite name="${name}" tests="${Math.max(failures, 1)}" failures="${failures}" errors="${errors}">\n`;
}

const CLOSE_SUITE = '  </testsuite>\n';

function testCase(file: string, name: string, child = ''): string {
  return `    <testcase classname="${file}" name="${name}">${child}</testcase>\n`;
}

/** A suite for each file, with a failed case for each finding or one that passes. */
export const junit: Format = {
  head: '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="lintspaces">\n',
  listsCleanFiles: true,
  *file({ path, findings }) {
    const file = toXml(path);
    yield openSuite(file, findings.length, 0);
    if (findings.length === 0) yield testCase(file, 'lintspaces');
    for (const { line, column, code, message } of findings) {
      const text = toXml(message);
      const failure = `<failure type="${code}" message="${text}">${file}:${line}:${column}: ${text}</failure>`;
      yield testCase(file, `${code} at ${line}:${column}`, failure);
    }
    yield CLOSE_SUITE;
  },
  tail({ errors }) {
    const suites = errors.map(({ path, message }) => {
      const error = `<error type="error" message="${toXml(message)}"/>`;
      return openSuite(toXml(path), 0, 1) + testCase(toXml(path), 'lintspaces', error) + CLOSE_SUITE;
    });
    return `${suites.join('')}</testsuites>\n`;
  },
};
