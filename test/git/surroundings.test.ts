import fs from 'node:fs';
import {
  BOM,
  FINAL,
  TRIM,
  commit,
  config,
  found,
  git,
  raw,
  read,
  repository,
  run,
  utf16be,
  utf16le,
  workspace,
  write,
} from '../support';

const CONFIG = { '.editorconfig': config(TRIM, FINAL) };

describe.each([
  ['in a repository', repository],
  ['outside one', workspace],
])('%s', (_, create) => {
  test('the folders of other version control systems are not entered', () => {
    create(CONFIG);
    const stores = ['.hg/a', '.svn/a', '.jj/repo/a', '.sl/a', 'sub/.bzr/a'];
    write(Object.fromEntries([...stores, '.hgignore', 'a.sl/b'].map((name) => [name, 'a \n'])));
    expect(found()).toEqual(['.hgignore:1 TRAILINGSPACES', 'a.sl/b:1 TRAILINGSPACES']);
  });

  test('an empty .git folder cuts off no attributes', () => {
    create({ ...CONFIG, '.gitattributes': '*.dat binary\n', 'sub/a.dat': 'a \n', 'sub/b.txt': 'b \n' });
    fs.mkdirSync('sub/.git');
    expect(found()).toEqual(['sub/b.txt:1 TRAILINGSPACES']);
  });

  test.each([
    ['half', Buffer.concat([raw('a.txt\n'), utf16le('c.txt\r\n')])],
    ['wholly', utf16le(`${BOM}c.txt\r\n`)],
  ])('a .gitignore that is %s UTF-16 gets a warning', (share, content) => {
    create(CONFIG);
    write({ 'sub/.gitignore': content, 'sub/a.txt': 'a \n', 'sub/b.txt': 'b \n' });
    const { status, stdout, stderr } = run('-f compact');
    expect([status, stdout.includes('b.txt'), stdout.includes('a.txt')]).toEqual([1, true, share === 'wholly']);
    expect(stderr).toMatch(/\.gitignore: git does not read the lines that are in UTF-16/);
  });
});

test.each([
  ['a sparse checkout', ['sparse-checkout', 'set', '--no-cone', '*.dat', '.editorconfig']],
  ['skip-worktree', ['update-index', '--skip-worktree', '.gitattributes', 'sub/.gitattributes']],
])('attributes that %s leaves off the disk are read from the index', (_, call) => {
  const files = { 'a.dat': 'a \n', 'sub/b.dat': 'b \n', 'sub/c.dat': 'c \n' };
  repository({ ...CONFIG, ...files, '.gitattributes': 'a.dat binary\n', 'sub/.gitattributes': 'b.dat binary\n' });
  git(...call);
  for (const name of ['.gitattributes', 'sub/.gitattributes']) fs.rmSync(name, { force: true });
  run('--fix');
  expect(Object.keys(files).map(read)).toEqual(['a \n', 'b \n', 'c\n']);
});

test.each([
  ['-blank-at-eol', ['a.txt:3 NEWLINE_AMOUNT']],
  ['-blank-at-eof', ['a.txt:1 TRAILINGSPACES']],
  ['tab-in-indent,-trailing-space', []],
  ['-trailing-space,blank-at-eol', ['a.txt:1 TRAILINGSPACES']],
])('whitespace=%s', (value, findings) => {
  workspace({ ...CONFIG, '.gitattributes': `*.txt whitespace=${value}\n`, 'a.txt': 'a \n\n' });
  expect(found()).toEqual(findings);
});

test('in a merge, a file that is resolved to our side does not make --pre-commit check whole files', () => {
  repository({ ...CONFIG, 'a.txt': 'old \n\nbase\n' });
  git('checkout', '-qb', 'other');
  write({ 'a.txt': 'old \n\ntheirs\n' });
  commit();
  git('checkout', '-q', 'main');
  write({ 'a.txt': 'old \n\nours\n' });
  commit();
  expect(() => git('merge', 'other')).toThrow();
  git('checkout', '--ours', 'a.txt');
  write({ 'b.txt': 'new \n' });
  git('add', '-A');
  expect(found('--pre-commit a.txt b.txt')).toEqual(['b.txt:1 TRAILINGSPACES']);
});

test.each([
  ['ident', (space) => raw(`$Id: 0123 $\na${space}\n`)],
  ['working-tree-encoding=UTF-16', (space) => utf16be(`${BOM}a${space}\n`)],
])('--staged --fix takes a new file under %s', (attribute, content) => {
  repository({ ...CONFIG, '.gitattributes': `*.txt ${attribute}\n` });
  write({ 'a.txt': content(' ') });
  git('add', 'a.txt');
  run('--staged --fix');
  expect(fs.readFileSync('a.txt')).toEqual(content(''));
});

test('a trailing comma is accepted in an rc file and in the config of editorconfig-checker', () => {
  const configs = { '.lintspacesrc': '{ "exclude": ["a.txt",],\n}\n', '.ecrc': '{ "Exclude": ["b",],\n}\n' };
  workspace({ ...CONFIG, ...configs, 'a.txt': 'a \n', 'b.txt': 'b \n' });
  expect(run()).toMatchObject({ status: 0, stderr: '' });
});
