import Validator from '../../lib';
import { brief, config, findingsOf, withoutWebAssembly, workspace } from '.';

const SCANS = [
  ['SIMD', Validator],
  ['plain', withoutWebAssembly(() => require('../../lib')) as typeof Validator],
] as const;

interface Case {
  text: string | Buffer;
  options?: object;
  /** The `[*]` section of an .editorconfig. */
  keys?: string[];
  file?: string;
  /** "line CODE" of each finding. */
  want?: string[];
  /** Properties of the first finding. */
  first?: object;
  /** The bytes after a fix, if it changes them, and the findings then left. */
  fixed?: string | Buffer;
  left?: string[];
}

/** Checks each case's findings, fixes it, checks what is left, and fixes again. */
export function testRule(base: object, cases: Record<string, Case>) {
  test.each(
    Object.entries(cases).flatMap(([name, one]) => SCANS.map(([scan, Class]) => [name, scan, Class, one] as const)),
  )(
    '%s, by the %s scan',
    (_name, _scan, Class, { text, options, keys, file = 'a.txt', want = [], first, fixed, left }) => {
      if (keys) workspace({ '.editorconfig': config(...keys) });
      const validator = new Class({ ...base, ...options, editorconfig: keys !== undefined });
      validator.validateContent(file, Buffer.from(text));
      const findings = findingsOf(validator, file);
      expect(brief(findings)).toEqual(want);
      if (first) expect(findings[0]).toMatchObject(first);

      const output = Buffer.from(validator.fixContent(file, Buffer.from(text)));
      expect(output.toString('latin1')).toBe(Buffer.from(fixed ?? text).toString('latin1'));
      expect(brief(findingsOf(validator, file))).toEqual(left ?? (fixed === undefined ? want : []));
      expect(validator.fixContent(file, output)).toEqual(output);
    },
  );
}
