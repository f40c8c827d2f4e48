import fs from 'node:fs';
import fc from 'fast-check';
import Validator from '../../lib';
import { Project } from '../../lib/settings/project';
import {
  BOM,
  FINAL,
  TRIM,
  brief,
  commit,
  config,
  findingsOf,
  found,
  git,
  onPosix,
  raw,
  read,
  repository,
  run,
  utf16le,
  workspace,
  write,
} from '../support';

function check(file = 'a.txt', options = {}) {
  const validator = new Validator({ editorconfig: true, gitAttributes: true, ...options });
  validator.validate(file);
  return brief(findingsOf(validator, file));
}

test('attributes are what git says', () => {
  repository();
  const FILES = ['a.c', 'b', 'a b', 'd/a.c', 'd/b', 'd/e/a.c', 'd/e/.b'];
  const pattern = fc.constantFrom(
    '*',
    '*.c',
    'b',
    '/b',
    'd',
    'd/',
    'd/*',
    'd/**',
    '**/e/*',
    'e/*.c',
    '[ab]',
    '"a b"',
    '?.c',
    '[!a]*',
    './b',
    '[a.c',
    '[[:lower:]].[b-d]',
    '\\b',
    '**/d/**/*.c',
    '[attr]m',
    '#',
  );
  const state = fc.constantFrom(
    'text',
    '-text',
    '!text',
    'text=auto',
    'eol=crlf',
    'binary',
    '-binary',
    'm',
    '-m',
    '!m',
  );
  const line = fc.tuple(pattern, fc.array(state, { maxLength: 3 })).map((words) => `${words.flat().join(' ')}\n`);
  const content = fc.array(line, { maxLength: 4 }).map((lines) => lines.join(''));
  fc.assert(
    fc.property(content, content, content, (top, nested, info) => {
      write({ '.gitattributes': top, 'd/.gitattributes': nested, '.git/info/attributes': info });
      const project = new Project(new Map(), true);
      const ours = FILES.flatMap((file) =>
        ['text', 'eol', 'binary'].map((name) => {
          const { value = 'unspecified' } = project.attributesOf(project.placeOf(file))[name] ?? {};
          return `${file}: ${name}: ${value === true ? 'set' : value === false ? 'unset' : value}\n`;
        }),
      );
      expect(ours.join('')).toBe(git('check-attr', 'text', 'eol', 'binary', '--', ...FILES));
    }),
    { numRuns: Number(process.env.RUNS ?? 1000) / 5 },
  );
});

onPosix.each([
  ['* eol=crlf', '', 'crlf'],
  ['* text', 'eol CRLF', 'crlf'],
  ['* crlf', 'eol crlf', 'crlf'],
  ['* text=auto', '', 'lf'],
  ['* text eol=lf', 'autocrlf true', 'lf'],
  ['', 'autocrlf Input', 'lf'],
  ['', 'autocrlf yes', 'crlf'],
  ['', 'eol crlf', undefined],
  ['* -text eol=crlf', 'autocrlf true', undefined],
  ['* -crlf', 'autocrlf true', undefined],
])('under "%s" and core.%s, git checks out %s', (attributes, setting, ending) => {
  repository({ '.gitattributes': attributes, lf: 'a\nb\n', crlf: 'a\r\nb\r\n', mixed: 'a\r\nb\n' });
  if (setting) git('config', ...`core.${setting}`.split(' '));
  const passes = (file) => check(file, { endOfLine: file === 'lf' ? 'crlf' : 'lf' }).length === 0;
  expect(['lf', 'crlf', 'mixed'].filter(passes)).toEqual(ending ? [ending] : []);
});

test('a fix keeps the endings that git checked out, with or without a repository', () => {
  workspace({
    '.editorconfig': config('end_of_line = lf', FINAL),
    '.gitattributes': '[attr]dos text eol=crlf\n*.txt dos\n',
    'a.txt': 'a\r\nb',
  });
  expect(found('--no-git-attributes')).toEqual(['a.txt:1 END_OF_LINE', 'a.txt:2 NEWLINE']);
  expect([run('--fix').status, read('a.txt')]).toEqual([0, 'a\r\nb\r\n']);
  expect(run('--print-config a.txt').stdout).toMatch(/checks out +CRLF +\.gitattributes:2 \(eol\)/);
});

test.each([
  ['UTF-16', utf16le(`${BOM}a\n`), []],
  ['UTF-16', utf16le('a\n'), ['1 ENCODING_BOM_MISSING']],
  ['UTF-16LE-BOM', utf16le(`${BOM}a\n`), []],
  ['UTF-16LE', utf16le('a\n'), []],
  ['UTF-16LE', utf16le(`${BOM}a\n`), ['1 ENCODING_BOM_UNEXPECTED']],
  ['SHIFT-JIS', raw('\x82\xa0\n'), []],
  ['CP1252', 'é\n', ['1 ENCODING_MISMATCH']],
])('working-tree-encoding=%s replaces the charset, and declares none: %j', (name, content, want) => {
  workspace({ '.gitattributes': `a.txt working-tree-encoding=${name}\n`, 'a.txt': content });
  expect(check('a.txt', { encoding: 'utf-8', requiresBOM: true })).toEqual(want);
  expect(check()).toEqual([]);
});

test('a fix leaves such a file as git can store it', () => {
  repository({
    '.editorconfig': config(TRIM, 'charset = utf-8'),
    '.gitattributes': 'a working-tree-encoding=UTF-16LE\n',
  });
  write({ a: utf16le('é \n') });
  expect(run('--fix').status).toBe(0);
  commit();
  expect(git('show', 'HEAD:a')).toBe('é\n');
  expect(run('--print-config a').stdout).toMatch(/^encoding +UTF-16LE +\.gitattributes:1 \(working-tree-encoding\)/);
});

test('the other attributes', () => {
  const attributes =
    'a working-tree-encoding=IBM1047\nb linguist-generated\nc linguist-vendored=true\nd -whitespace\ne -text\nf linguist-generated=false\n';
  workspace({ '.editorconfig': config(TRIM, FINAL), '.gitattributes': attributes });
  for (const name of 'abcdef') write({ [name]: name === 'd' ? 'a ' : 'a \n' });
  expect(found()).toEqual(['d:1 NEWLINE', 'e:1 TRAILINGSPACES', 'f:1 TRAILINGSPACES']);
  expect(run().stderr).toContain('.gitattributes:1: The working-tree-encoding "IBM1047" cannot be read');
  expect(found('b')).toEqual(['b:1 TRAILINGSPACES']);
  expect(found('--no-git-attributes')).toHaveLength(7);
});

onPosix('a symlink that git checked out as a plain file is never checked or fixed', () => {
  workspace({ 'target.txt': 'a\n' });
  fs.symlinkSync('target.txt', 'link');
  git('init', '-q');
  commit();
  git('config', 'core.symlinks', 'false');
  fs.rmSync('link');
  git('checkout', 'link');
  for (const args of ['-n --fix', '-n --fix link']) expect(run(args).status).toBe(0);
  run('-n --fix link', { env: { PATH: '' } });
  fs.symlinkSync('.', 'here');
  run('-n --fix here/link');
  new Validator({ newline: true }).fix('link');
  expect([fs.lstatSync('link').isFile(), read('link')]).toEqual([true, 'target.txt']);
});

onPosix('no options and no symlink get a fix past working-tree-encoding', () => {
  const content = utf16le(`${BOM}a\n`);
  repository({
    '.editorconfig': config('charset = utf-8'),
    '.gitattributes': '/a working-tree-encoding=UTF-16\n',
    a: content,
  });
  fs.symlinkSync('a', 'link');
  for (const args of ['--encoding utf-8 a', 'link'])
    expect(run(`--fix ${args}`).stdout).toContain('git reads the file as UTF-16');
  expect(fs.readFileSync('a')).toEqual(content);
});

test('a file of attributes that git cannot read is a warning, and many stars do not hang', () => {
  repository({ ['a'.repeat(99)]: 'a \n', 'd/.gitattributes': utf16le(`${BOM}* binary\n`), 'd/b': 'b \n' });
  write({ '.gitattributes': `${'*a'.repeat(12)}*b binary\n` });
  expect(found('-t')).toHaveLength(2);
  expect(run('-t').stderr).toContain('git does not read it');
});

test('--infer goes by the endings that git stores', () => {
  repository({ '.gitattributes': '*.bat eol=crlf\r\n', a: 'a\r\n', b: 'a\r\n', c: 'a\r\n', 'd.bat': 'a\r\n' });
  git('config', 'core.autocrlf', 'true');
  expect(run('--infer').stdout).toMatch(/end_of_line = lf[^]*\[\*\.bat\]\nend_of_line = crlf/);
});
