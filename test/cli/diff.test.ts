import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import fc from 'fast-check';
import { BOM, onPosix, raw, read, run, utf16le, workspace } from '../support';

const contents = () => Object.fromEntries(fs.readdirSync('.').map((name) => [name, fs.readFileSync(name, 'latin1')]));
const apply = (input) => execFileSync('git', ['apply', '--whitespace=nowarn'], { input, env: process.env });

test('it shows the change, writes nothing, and exits with 1 only if there is one', () => {
  workspace({ a: '1\n2\n3\n4\n5 \n6' });
  expect(run('-t -n --diff')).toMatchObject({
    status: 1,
    stdout: '--- a/a\n+++ b/a\n@@ -2,5 +2,5 @@\n 2\n 3\n 4\n-5 \n-6\n\\ No newline at end of file\n+5\n+6\n',
  });
  expect(read('a')).toBe('1\n2\n3\n4\n5 \n6');
  expect(run('-d tabs --diff')).toMatchObject({ status: 0, stdout: '' });
});

describe.each([
  '-t -n -l 1 --endofline lf --encoding utf-8',
  '-t --endofline crlf -d tabs --tab-width 2 --fix-indentation',
  '-l 1 --endofline cr --encoding utf-8-bom',
])('%s', (flags) => {
  onPosix('git apply makes of the diff what --fix makes', () => {
    const unit = fc.constantFrom('a', 'é', ' ', '  ', '\n', '\n', '\r\n', '\r', 'x\n'.repeat(4), '-- a\n', '\u00a0');
    const texts = fc.sample(fc.tuple(fc.constantFrom('', BOM), fc.string({ unit, size: 'medium' })), 300);
    const files = Object.fromEntries(
      texts.map((parts, index) => [`${['a b', 'é"\\', 'a\nb', '-'][index % 4]}${index}`, parts.join('')]),
    );
    workspace(files);
    apply(run(`${flags} --diff`).bytes);
    const patched = contents();
    workspace(files);
    run(`${flags} --fix`);
    expect(patched).toEqual(contents());
  });
});

test('other charsets are shown in comments, which git apply ignores', () => {
  workspace({ a: utf16le(`${BOM}é \n`), b: 'b \n', c: raw('caf\xe9 \n') });
  const { stdout } = run('-t --encoding utf-8 --diff');
  expect(stdout).toMatch(/^# a: convert from utf-16le to utf-8\n[^]*^# \+é\n[^]*^# \+café\n/m);
  apply(stdout);
  expect(contents()).toMatchObject({ b: 'b\n', c: 'caf\xe9 \n' });
});
