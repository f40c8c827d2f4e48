import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { encode } from 'iconv-lite';
import { BOM, COMMAND, FINAL, TRIM, config, onPosix, raw, repository, run, workspace, write } from '../support';

const many = (count, extension, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}.${extension}`, text]));

test('a file shows ten runs, and counts the rest', () => {
  workspace({ a: 'a \nb\n'.repeat(25) });
  expect(run('-t').stdout.match(/^ +\d+:2 /gm)).toHaveLength(10);
  expect(run('-t').stdout).toContain('  and 15 more');
  expect(run('-t --show-all').stdout.match(/^ +\d+:2 /gm)).toHaveLength(25);
});

test('a long report goes over to counts, and names the worst files', () => {
  workspace({ ...many(200, 'txt', 'a\\ \nb\n'.repeat(12)), 'worst.txt': 'a\\ \n'.repeat(99) });
  for (const flags of ['-t', '-t --fix']) {
    const { stdout } = run(flags);
    expect(stdout.split('\n').length).toBeLessThan(400);
    expect(stdout).toMatch(/^f1\d+\.txt: 12 findings\nand 1\d\d more files, with [\d,]+ findings\n--show-all/m);
    expect(stdout).toMatch(/2,499 findings.* in 201 files[^]*Most are in:\n +99 {2}worst\.txt\n/);
  }
  expect(run('-t -f compact').stdout.split('\n')).toHaveLength(2500);
});

test.each([
  [
    ['indent_style = space', 'indent_size = 4'],
    'yml',
    'a:\n  b: c\n',
    'all 3 YAML files are indented in steps of 2, but .editorconfig:4 asks for 4; set indent_size = 2 under [*.yml].',
  ],
  [
    ['indent_style = space'],
    'js',
    'a\n\tb\n',
    'JavaScript files are indented with tabs, but .editorconfig:3 asks for spaces;',
  ],
  [
    ['end_of_line = crlf'],
    'txt',
    'a\n',
    'all 3 files end in LF, but .editorconfig:3 asks for CRLF; set end_of_line = lf under [*.txt].',
  ],
  [['charset = utf-8'], 'cs', `${BOM}a\n`, 'files start with a BOM, but .editorconfig:3 asks for none;'],
])('one cause under %j is said once', (keys, extension, text, sentence) => {
  workspace({ '.editorconfig': config(...keys), ...many(3, extension, text) });
  expect(run(`*.${extension}`).stdout.split(sentence)).toHaveLength(2);
});

test("a note tells a copy from the project's own header", () => {
  const text = (owner) => `/* X v1.2.3, copyright ${owner} */\n${'a\n\tb\n'.repeat(100)}`;
  workspace({
    '.editorconfig': config('indent_style = space'),
    ...many(3, 'php', `<?php ${text('Us')}`),
    'x.js': text('Them'),
  });
  expect(run().stdout).toMatch(
    /3 PHP files are indented with tabs.*\nnote: 1 file looks copied, or written by a tool: x\.js/,
  );
});

test('scattered slips have no one cause', () => {
  workspace({
    '.editorconfig': config(TRIM, 'indent_style = space', 'indent_size = 2'),
    ...many(3, 'js', 'a\n  b\n  c\n  d\n e\n'),
  });
  expect(run().stdout).not.toContain('note:');
});

describe('the next step', () => {
  const SPACES = config(TRIM, FINAL, 'indent_style = space', 'indent_size = 4', 'charset = utf-8');
  const GOOD = 'a\n    b\n'.repeat(20);
  const lastLine = (args?) => run(args).stdout.trimEnd().split('\n').at(-1);
  const paste = (args?) =>
    execSync(`${lastLine(args)?.replace('Next step: lintspaces', `"${process.execPath}" "${COMMAND}"`)}; true`, {
      env: process.env,
      stdio: 'pipe',
    });

  test.each([
    [{ 'a.json': 'a\n  b\n'.repeat(5), 'b.js': 'a \n' }, '--suggest'],
    [{ 'a.json': 'a\n  b\n'.repeat(3), 'b.js': 'a \n'.repeat(9) }, '--fix'],
    [{ 'a.js': `${GOOD}\tc\n` }, '--fix --reindent'],
    [{ 'a.md': `- a\n\t- b\n` }, '--fix --fix-indentation'],
    [{ 'a.js': `${GOOD}\tc\n`, 'b.css': 'a\n\tb\n'.repeat(3), 'c.js': 'a \n'.repeat(9) }, '--fix'],
    [{ 'a.js': 'a\n\n', 'b.js': 'a\n\n' }, '--skip NEWLINE_AMOUNT'],
    [{ 'a.js': 'a = `b \nc`;\n' }, '--diff --unsafe-fixes'],
    [{ 'a.js': raw('// caf\xe9\n') }, '--fix --from windows-1252'],
    [{ 'a.js': raw('// caf\xe9 cr\xe8me\n// th\xc3\xa9 p\xc3\xa2t\xc3\xa9\n') }, '--fix --from windows-1252 --repair'],
    [{ 'a.txt': raw('build/\nd\0i\0s\0t\0/\0\n\0') }, '--fix --repair'],
  ])('for %j is %s', (files, flags) => {
    workspace({ '.editorconfig': SPACES, ...files });
    expect(lastLine()).toBe(`Next step: lintspaces ${flags}`);
  });

  test('is no conversion of bytes that are no text', () => {
    const noise = Array.from({ length: 600 }, (_, index) => 0xa1 + ((index * index * 31 + index * 7) % 89));
    workspace({ '.editorconfig': SPACES, 'key.js': Buffer.from([...noise, 0x0a]) });
    expect(run().stdout).toContain('ENCODING_MISMATCH');
    expect(lastLine()).not.toContain('--from');
  });

  test.each([
    ['test/crash.js', raw('a = \xd6\xd6\xd6\xd6\xd6\xd6\xd6\n')],
    ['a.bat', raw('rem caf\xe9 cr\xe8me\r\n')],
    ['tests/decoder.js', raw('// caf\xe9 cr\xe8me\n// th\xc3\xa9 p\xc3\xa2t\xc3\xa9\n')],
  ])('is no conversion of %s, which must keep its bytes', (name, bytes) => {
    workspace({ '.editorconfig': SPACES, [name]: bytes });
    expect(run().stdout).toContain('ENCODING_');
    expect(lastLine()).not.toMatch(/--from|--repair/);
  });

  test('with --repair says that other files may change, and the fix names them', () => {
    const mixed = raw('// caf\xe9 cr\xe8me\n// th\xc3\xa9 p\xc3\xa2t\xc3\xa9\n');
    workspace({ '.editorconfig': SPACES, 'a.js': mixed, 'b.js': '// cafÃ©\n' });
    expect(run().stdout).toContain('--repair also restores garbled text in files that have no finding');
    expect(run('--fix --from windows-1252 --repair').stderr).toBe('b.js: repaired garbled text.\n');
  });

  test('goes through npx where the call did', () => {
    workspace({ '.editorconfig': SPACES, 'a.js': 'a \n' });
    expect(run([], { env: { npm_lifecycle_script: '"lintspaces"' } }).stdout).toMatch(/: npx lintspaces --fix\n$/);
  });

  test('counts what --reindent adds, before a fix and after it', () => {
    workspace({ '.editorconfig': SPACES, 'a.js': `${GOOD}\tc\n\td\n e\n` });
    expect(run().stdout).toContain('--fix would fix none of them, or 3 with --reindent.\n');
    expect(run('--fix').stdout).toMatch(/would fix 3 more\.\nNext step: lintspaces --fix --reindent\n$/);
    expect(run('--fix --reindent').stdout).not.toContain('Next step');
  });

  test.each([
    [config('end_of_line = crlf', TRIM), many(5, 'cs', 'a \nb \nc \n')],
    [SPACES, { ...many(5, 'js', GOOD), 'x.js': `/*! X v1.2.3, MIT licence */\n${'a\n\tb\n'.repeat(200)}` }],
  ])('is no fix that rewrites a tree or a copy', (editorconfig, files) => {
    workspace({ '.editorconfig': editorconfig, ...files });
    expect(run().stdout).not.toContain('--fix');
    expect(lastLine()).toBe('Next step: lintspaces --suggest');
  });

  test('is no --suggest that would print nothing, or could not run', () => {
    repository({ '.editorconfig': SPACES, ...many(9, 'cs', 'a\n') });
    write(many(3, 'cs', `${BOM}a\n`));
    expect(lastLine()).toBe('Next step: lintspaces --fix');
    write({ 'a.json': 'a\n  b\n'.repeat(9) });
    expect(lastLine('--since HEAD')).toBe('Next step: lintspaces --suggest');
    expect(lastLine('-d spaces -s 4')).toContain('change the flags');
    workspace({ '.editorconfig': config('indent_style = tab'), 'a.js': 'a\n  b\n'.repeat(5) + 'a\n\tb\n'.repeat(3) });
    expect([run('--suggest').stdout, run().stdout.includes('--suggest')]).toEqual(['', false]);
  });

  onPosix('keeps the flags and paths of the call, quoted for the shell', () => {
    const names = ["it's $(a).txt", '-b c.txt'];
    workspace({ ...Object.fromEntries(names.map((name) => [name, 'a \n'])), 'other.txt': 'a \n' });
    paste(['-t', '--', ...names]);
    expect([...names, 'other.txt'].map((name) => fs.readFileSync(name, 'utf8'))).toEqual(['a\n', 'a\n', 'a \n']);
  });

  onPosix('converts each file from its own charset, and no art or data', () => {
    const [chinese, japanese] = ['// 保存文件时检查所有的设置\n', '// ファイルを保存する前に設定を確認します\n'];
    const kept = { 'a.csv': raw('caf\xe9,1\n'), 'logo.txt': raw('\xdb\xdb\xdb\xdb \xb0\xb0\xb0\xb0\n'.repeat(4)) };
    workspace({
      '.editorconfig': SPACES,
      ...many(3, 'c', encode(chinese, 'gbk')),
      'a.txt': encode(japanese, 'shift_jis'),
      ...kept,
    });
    expect(lastLine()).toContain('--from auto');
    paste();
    expect(['f0.c', 'a.txt'].map((name) => fs.readFileSync(name, 'utf8'))).toEqual([chinese, japanese]);
    expect(Object.keys(kept).map((name) => fs.readFileSync(name))).toEqual(Object.values(kept));
  });
});

test('a binary file counts as binary wherever it lies', () => {
  workspace({
    a: '',
    'vendor/a.js': '',
    'vendor/notes': 'a',
    'vendor/a.png': raw('\0'),
    'vendor/blob': raw('\0\x01\x02\x03\0\x01'),
  });
  expect(run('-t --file-types').stdout).toMatch(/\(2 binary skipped\)[^]*\n2 files skipped \(2 vendored\)/);
});

test('a named folder in which everything is skipped gets a warning, in every format', () => {
  workspace({ 'a/b.lock': '', 'a/c.go': '// Code generated by a. DO NOT EDIT.\n', 'd/e.lock': '', 'd/f': '' });
  const stderr = 'warning: Every file in "a" was skipped. --list-files shows why.\n';
  for (const format of ['pretty', 'json'])
    expect(run(`-t --file-types -f ${format} a d`)).toMatchObject({ status: 0, stderr });
});
