import fs from 'node:fs';
import path from 'node:path';
import Validator from '../lib';
import { isLikely } from '../lib/origin/find';
import { LIKELY_ROWS } from '../lib/origin/table';
import { createFolderReader } from '../lib/origin/tests';
import { identify } from '../lib/syntax/identify';
import { BOM, TRIM, config, git, repository, run, workspace, write } from './support';

const FILES = {
  '.editorconfig': config(TRIM, 'indent_style = space', 'indent_size = 2'),
  'a.js': 'a = `b \n`; \n\tc;\n   d;\n',
  'b.png': '\0\0',
  'sub/c.txt': 'c\n',
};
const trailing = { code: 'TRAILINGSPACES', type: 'warning', message: 'Unexpected trailing spaces found.' };

describe('getResults', () => {
  test('gives plain data, with each column and what a fix would do', async () => {
    workspace(FILES);
    const validator = new Validator(Validator.RECOMMENDED);
    expect(validator.getResults()).toEqual([]);
    expect(await validator.validateFiles('.')).toEqual({ errors: [] });
    expect(JSON.parse(JSON.stringify(validator.getResults()))).toEqual([
      { path: '.editorconfig', findings: [] },
      {
        path: 'a.js',
        findings: [
          { line: 1, column: 7, ...trailing, fix: 'unsafe', whyNotFixed: 'the whitespace is inside a string' },
          { line: 2, column: 3, ...trailing, fix: 'safe' },
          expect.objectContaining({ line: 3, fix: 'none', whyNotFixed: expect.stringContaining('ndent') }),
          expect.objectContaining({ line: 4, payload: { expected: 4, indent: 3 }, fix: 'none' }),
        ],
      },
      { path: 'b.png', skipped: 'binary', findings: [] },
      { path: path.join('sub', 'c.txt'), findings: [] },
    ]);
  });

  test('is what --format jsonl prints, with paths from the working directory', () => {
    workspace(FILES);
    const validator = new Validator(Validator.RECOMMENDED);
    validator.validate('a.js');
    const { stdout } = run(['-f', 'jsonl', path.resolve('a.js')]);
    const [{ findings }] = validator.getResults();
    expect(stdout).toBe(findings.map((one) => `${JSON.stringify({ path: 'a.js', ...one })}\n`).join(''));
    expect(validator.format('jsonl')).toBe(stdout);
  });

  test('an unsafe fix is called so where it is allowed too, and a fix that is blocked is none', async () => {
    repository({ '.editorconfig': config(TRIM) });
    write({ 'a.js': 'a = `b \n`;\n' });
    git('add', 'a.js');
    write({ 'a.js': 'c \n' });
    const validator = new Validator({ editorconfig: true, unsafeFixes: true });
    await validator.validateFiles('.', { staged: true });
    expect(validator.getResults()[0].findings).toMatchObject([{ fix: 'unsafe' }]);
    await validator.validateFiles('.', { staged: true, fix: true });
    expect(validator.getResults()[0].findings).toMatchObject([
      { fix: 'none', whyNotFixed: expect.stringContaining('differs') },
    ]);
  });

  test('holds for the content that was checked, or says that it is gone', () => {
    workspace({ 'small.txt': 'a \n', 'large.txt': `a \n${'b'.repeat(17e6)}` });
    const validator = new Validator({ trailingspaces: true });
    for (const file of ['small.txt', 'large.txt']) validator.validate(file);
    const fixes = () => validator.getResults().map(({ findings: [{ fix, whyNotFixed }] }) => whyNotFixed ?? fix);
    expect(fixes()).toEqual(['safe', 'safe']);
    for (const file of ['small.txt', 'large.txt']) fs.writeFileSync(file, 'a\n');
    expect(fixes()).toEqual(['the file has changed since it was checked', 'safe']);
  });
});

test.each([
  ['a.js', { trailingspaces: true, newline: true }, `${BOM}é \n\`\ud800 \n\``, `${BOM}é\n\`\ud800 \n\`\n`],
  ['a.txt', { encoding: 'utf-16le', endOfLine: 'crlf' }, 'é\n', 'é\r\n'],
  ['a.txt', { indentation: 'spaces', fixIndentation: true }, `${BOM}a\n`, 'a\n'],
  ['a.txt', { repair: true }, 'Un cafÃ© trÃ¨s fort\n', 'Un café très fort\n'],
  ['a.txt', { newline: true }, '', ''],
])('fixContent gives a string for a string: %s under %j', (file, options, text, fixed) => {
  expect(new Validator(options as object).fixContent(file, text)).toBe(fixed);
});

test.each(LIKELY_ROWS)('the example of "$what" is likely so, by that row', ({ reason, holds, example }) => {
  const [file, head = '', beside] = example;
  workspace({ ...beside, [file]: head });
  const around = { folders: file.split('/').slice(0, -1), ...createFolderReader() };
  const known = { path: file, type: identify(file, head), head, around };
  expect([holds(known), isLikely(reason, known)]).toEqual([true, true]);
  expect(run(['--list-files', '-t', '--file-types']).stdout.split('\n')).toContain(path.normalize(file));
});
