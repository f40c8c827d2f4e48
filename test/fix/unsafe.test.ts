import fs from 'node:fs';
import Validator from '../../lib';
import { BOM, FINAL, TRIM, config, git, onPosix, read, repository, run, utf16le, workspace, write } from '../support';

const trim = { trailingspaces: true };
const final = { newline: true };
const toSpaces = { indentation: 'spaces', spaces: 2, fixIndentation: true };
const toTabs = { indentation: 'tabs', tabWidth: 2, fixIndentation: true };
const fix = (file, text, options) => Buffer.from(new Validator(options).fixContent(file, Buffer.from(text)));

test.each<[string, object, string | Buffer, string | Buffer]>([
  ['a.py', trim, 'a = """ \n"""', 'a = """\n"""'],
  ['a.py', { newlineMaximum: 1 }, 'a = """\n\n\n"""', 'a = """\n\n"""'],
  ['a.py', final, 'a = 1 \\\n\n', 'a = 1 \\\n'],
  ['a.js', { ...toTabs, tabWidth: 4 }, 'a {\n  b {\n    c\n  }\n}\n', 'a {\n  b {\n\tc\n  }\n}\n'],
  ['a.fish', { endOfLine: 'crlf' }, 'a\n', 'a\r\n'],
  ['a.sh', { encoding: 'utf-8-bom' }, 'é', `${BOM}é`],
  ['a.py', { encoding: 'utf-8-bom' }, '# coding: utf8\né', `${BOM}# coding: utf8\né`],
  ['a.html', { encoding: 'utf-8' }, `${BOM}<meta charset=l1>é`, '<meta charset=l1>é'],
  ['a.ps1', { encoding: 'utf-8', sourceEncoding: 'latin1' }, Buffer.from('é', 'latin1'), 'é'],
  ['a.ps1', final, 'a `\n\n', 'a `\n'],
  ['a.sh', toSpaces, 'cat <<-A\n\tb\n\tA\n', 'cat <<-A\n  b\n  A\n'],
  ['a.go', toSpaces, '\ta\n', '  a\n'],
  ['a.md', toSpaces, '- a\n\t- b\n', '- a\n  - b\n'],
  ['a.yml', toTabs, 'a:\n  b: c\n', 'a:\n\tb: c\n'],
  ['a.yml', final, 'a: |\n  b', 'a: |\n  b\n'],
  ['a.yml', final, 'a: |+\n  b\n\n', 'a: |+\n  b\n'],
  ['a.yml', { newlineMaximum: 1 }, 'a: b\n\n\n  c\n', 'a: b\n\n  c\n'],
  ['a.php', final, '<?php ?>\n\n', '<?php ?>\n'],
  ['a.tsv', toSpaces, '\ta\n', '  a\n'],
  ['a.csv', { newlineMaximum: 1 }, 'a,"\n\n\n"\n', 'a,"\n\n"\n'],
  ['db/V1.2__a.sql', trim, 'a; \n', 'a;\n'],
  ['migrations/20240101120000_a/migration.sql', final, 'a;', 'a;\n'],
  ['a.patch', final, '+a', '+a\n'],
  ['a.snap', { encoding: 'utf-8' }, `${BOM}a`, 'a'],
  ['run', { endOfLine: 'crlf' }, '#!/usr/bin/foo\n', '#!/usr/bin/foo\r\n'],
  ['a.sh', { ...final, endOfLine: 'cr' }, 'a', 'a\r'],
  ['a.sh', { encoding: 'utf-16le' }, 'a', utf16le(`${BOM}a`)],
  ['a.py', { encoding: 'utf-8-bom' }, '#!/bin/python é', `${BOM}#!/bin/python é`],
  ['a.php', { encoding: 'utf-8-bom' }, '<?php é', `${BOM}<?php é`],
  ['a.json', { encoding: 'utf-8-bom' }, '"é"', `${BOM}"é"`],
  ['a.json', { encoding: 'utf-8-bom', sourceEncoding: 'latin1' }, Buffer.from('"é"', 'latin1'), `${BOM}"é"`],
  ['a.ps1', { encoding: 'utf-8' }, `${BOM}é`, 'é'],
  ['a.ps1', { encoding: 'utf-8' }, utf16le(`${BOM}é`), 'é'],
])('%s under %j is fixed only on request', (file, options, text, fixed) => {
  expect(fix(file, text, options)).toEqual(Buffer.from(text));
  expect(fix(file, text, { ...options, unsafeFixes: true })).toEqual(Buffer.from(fixed));
});

test.each<[string, object, string, string]>([
  ['a.py', { endOfLine: 'lf', ...final }, 'a = """\r\n', 'a = """\n'],
  ['a.py', toSpaces, 'if a:\n\tif b:\n\t\tc\n', 'if a:\n  if b:\n    c\n'],
  ['a.py', toSpaces, 'if a:\n\tb(c,\n\t     (d,\n\t\te))\n\tf\n', 'if a:\n  b(c,\n       (d,\n    e))\n  f\n'],
  ['a.md', { ...toSpaces, spaces: 4 }, '- a\n\t- b\n', '- a\n    - b\n'],
  ['a.yml', final, 'a: |-\n  b', 'a: |-\n  b\n'],
  ['a.yml', final, 'a: |\n  b\n\n', 'a: |\n  b\n'],
  ['a.yml', final, 'a: |\n  b\nc: d', 'a: |\n  b\nc: d\n'],
  ['a.csv', { ...final, endOfLine: 'lf' }, 'a\r\nb', 'a\nb\n'],
  ['a.sh', { endOfLine: 'lf' }, '#!/bin/sh\r\n', '#!/bin/sh\n'],
  ['a.rs', { endOfLine: 'crlf' }, '#![a]\n', '#![a]\r\n'],
  ['a.ps1', { encoding: 'utf-8' }, `${BOM}a`, 'a'],
  ['a.zzz', final, 'a \\\n\n', 'a \\\n'],
])('%s under %j is safe to fix: %j', (file, options, text, fixed) => {
  expect(fix(file, text, options).toString()).toBe(fixed);
});

test.each([
  ['a.ps1', trim, 'a ` \nb'],
  ['a.cmd', trim, 'a ^ \nb'],
  ['Makefile', toSpaces, 'a:\n\tb'],
  ['a.py', { ...toTabs, tabWidth: 8 }, 'if a:\n    if b:\n        c\n'],
  ['a.py', { ...toTabs, tabWidth: 4 }, 'if a:\n    b\nif c:\n  if d:\n    e\n'],
  ['a.hs', { ...toSpaces, spaces: 4 }, 'f = let a = 1\n\tb = 2\n'],
  ['a.scala', { ...toTabs, tabWidth: 4 }, 'def a =\n  if b then\n    c\n'],
  ['a.haml', { ...toTabs, tabWidth: 4 }, '%a\n  %b\n    c\n'],
  ['a.vue', { ...toTabs, tabWidth: 4 }, '<template lang="pug">\na\n  b\n    c\n</template>\n'],
  ['a.gd', { ...toTabs, tabWidth: 4 }, 'func a():\n  if b:\n    c\n'],
])('%s is left even on request', (file, options, text) => {
  expect(fix(file, text, { ...options, unsafeFixes: true }).toString()).toBe(text);
});

onPosix('a fix through a symlink goes by the type of its target', () => {
  workspace({ 'a.patch': '+a \n' });
  fs.symlinkSync('a.patch', 'notes.txt');
  expect(new Validator(trim).fix('notes.txt')).toEqual({ changed: false });
});

describe('the command', () => {
  const [text, safe, all] = ['a = """ \n""" \n', 'a = """ \n"""\n', 'a = """\n"""\n'];
  const HELD = /1 fix is held back as unsafe.*--unsafe-fixes/;
  beforeEach(() => {
    repository({ '.editorconfig': config(TRIM, FINAL) });
    write({ 'a.py': text });
  });

  test('counts safe fixes alone, and says why it holds one back', () => {
    expect(run().stdout).toMatch(/--fix would fix 1 of them\.\n1 fix is held back/);
    expect(run('--unsafe-fixes').stdout).toMatch(
      /--fix would fix 2 of them\.\nNext step: lintspaces --fix --unsafe-fixes\n$/,
    );
    const { status, stdout } = run('--fix');
    expect([status, read('a.py')]).toEqual([1, safe]);
    expect(stdout).toContain('Not fixed: the whitespace is inside a string.');
    expect(stdout).toMatch(HELD);
    expect([run('--fix --unsafe-fixes').status, read('a.py')]).toEqual([0, all]);
  });

  test('does the same for --diff, stdin and --staged', () => {
    expect(run('--diff')).toMatchObject({
      stdout: expect.not.stringContaining('-a ='),
      stderr: expect.stringMatching(HELD),
    });
    expect(run('--fix - --stdin-filename b.py', { input: text }).stdout).toBe(safe);
    git('add', 'a.py');
    expect(run('--staged --fix').stdout).toMatch(HELD);
    expect(read('a.py')).toBe(safe);
  });
});

test('levels of 4 spaces become tabs only once a tab has a width', () => {
  const text = 'a {\n    b {\n        c;\n    }\n    d;\n}\n';
  const fixed = (options) =>
    String(
      new Validator({ indentation: 'tabs', fixIndentation: true, ...options }).fixContent('a.js', Buffer.from(text)),
    );
  expect([fixed({}), fixed({ tabWidth: 4 })]).toEqual([text, text.replaceAll('    ', '\t')]);
});

test('under --since, the changed lines alone are not given another style than the rest', () => {
  repository({ '.editorconfig': config('indent_style = space', 'indent_size = 2'), 'a.c': '{\n\ta;\n}\n' });
  write({ 'a.c': '{\n\ta;\n\tb;\n}\n' });
  expect(run('--fix --fix-indentation --since HEAD').stdout).toContain('would come out in two styles');
  expect(read('a.c')).toBe('{\n\ta;\n\tb;\n}\n');
});

describe('no flag is named that would then refuse', () => {
  test('--fix-indentation in a makefile', () => {
    workspace({ '.editorconfig': config('indent_style = tab'), Makefile: 'A = b \\\n c \\\n\t \td\n' });
    const { stdout } = run('--fix --no-allows-alignment');
    expect(stdout).toContain('different things in a makefile');
    expect(stdout).not.toContain('--fix-indentation');
  });

  test('--fix-indentation where the fix is unsafe too', () => {
    workspace({ 'a.go': '{\n\ta\n}\n' });
    const { stdout } = run('--fix -d spaces -s 2');
    expect(stdout).toContain('Go is indented with tabs, so it needs both --fix-indentation and --unsafe-fixes');
    expect(stdout).not.toMatch(/would fix|held back/);
  });

  test('a fix that --unsafe-fixes makes is counted as held back', () => {
    workspace({ 'a.js': 'a {\n    b {\n        c;\n    }\n}\n' });
    expect(run('--fix -d tabs --fix-indentation').stdout).toMatch(/set tab_width first[^]*1 fix is held back/);
  });
});
