import fs from 'node:fs';
import { FINAL, TRIM, config, onPosix, read, repository, run, spawnCommand, workspace, write } from '../support';

const FILES = {
  '.editorconfig': config(TRIM, FINAL),
  'a.txt': 'a \n',
  'src/b.js': 'b\n',
  'yarn.lock': 'c\n',
  my: 'newline = true\n',
};
beforeEach(() => repository(FILES));

test.each([
  'src/b.js src',
  'a.txt *.txt',
  'a.txt',
  './src/../a.txt a.txt',
  'yarn.lock',
  'none/../a.txt',
  'a.txt --staged',
  '.editorconfig',
  '.editorconfig src',
  '.editorconfig --print-config a.txt',
  'my --rcconfig my src',
  'a.txt --diff',
  'a.txt --list-files',
  'a.txt --infer',
  'a.txt - --stdin-filename a.txt',
])('--output-file %s is refused before any write', (args) => {
  expect(run(`--output-file ${args}`)).toMatchObject({ status: 2, stderr: expect.stringContaining('--output-file') });
  expect(Object.keys(FILES).map(read)).toEqual(Object.values(FILES));
});

onPosix('so is a link to an input, even with --fix', () => {
  fs.symlinkSync('src/b.js', 'soft');
  expect(run('--fix --output-file soft').status).toBe(2);
  fs.linkSync('src/b.js', 'hard');
  expect(run('--fix --output-file hard src a.txt').status).toBe(2);
  expect([read('src/b.js'), read('a.txt')]).toEqual(['b\n', 'a \n']);
});

test.each([
  ...'pretty compact json github gitlab junit sarif'.split(' ').map((name) => `-f ${name}`),
  '--diff',
  '--list-files',
])('an earlier report of %s is replaced, and not checked', (flags) => {
  for (const content of ['a \n', 'a\n']) {
    write({ 'a.txt': content });
    const statuses = [1, 2].map(() => run(`${flags} --output-file out/report`).status);
    expect(statuses).toEqual(Array(2).fill(content === 'a\n' || flags === '--list-files' ? 0 : 1));
  }
});

test('--infer may replace .editorconfig', () => {
  expect(run('--infer --output-file .editorconfig').status).toBe(0);
  expect(read('.editorconfig')).toContain('end_of_line = lf');
});

test.each([1, 2])('the file that descriptor %i writes to is left out', (index) => {
  write({ 'a.txt': 'a\n', 'results.sarif': 'half written ' });
  const descriptor = fs.openSync('results.sarif', 'a');
  const { status } = spawnCommand('-f sarif', {
    stdio: [0, 1, 2].map((one) => (one === index ? descriptor : 'ignore')),
  });
  fs.closeSync(descriptor);
  expect(status).toBe(0);
});

test.each(['pretty', 'summary'])('an earlier %s report in colour is replaced too', (format) => {
  workspace({ a: 'a \n' });
  const report = () => run(`-t --color always -f ${format} --output-file report`).status;
  expect([report(), report()]).toEqual([1, 1]);
});
