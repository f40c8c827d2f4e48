// A fix is safe only where the file's type shows that it is.
import iconv from 'iconv-lite';
import Validator from '../../lib';
import { BOM, brief, check, config, run, utf16le, workspace } from '../support';

const trim = { trailingspaces: true };
const to = (encoding) => ({ encoding });
const fix = (file, text, options) => Buffer.from(new Validator(options).fixContent(file, Buffer.from(text)));

test.each<[string, object, string]>([
  ['a.yml', trim, 'sep: \u3000\n'],
  ['a.yml', trim, 'a: b#\u00a0\n'],
  ['a.sh', trim, 'sep=\u00a0 \n'],
  ['a.py', trim, 'a\u3000\n'],
  ['a.c', trim, 'a;\u00a0\n'],
  ['a.ini', trim, 'a = \u00a0\n'],
  ['a.html', trim, '<td>\n\u00a0\n</td>\n'],
  ['a.jsx', trim, 'a = <p>\n  b\u00a0\n</p>;\n'],
  ['a.md', trim, 'a\n\n\u00a0\n\nb\n'],
  ['a.zzz', trim, '# a\u00a0\n'],
  ['a.rb', { suspiciousCharacters: true }, '=begin\n=e\u200bnd\n=end\n'],
  ['a.ser', { newline: true }, 'a:1:{i:0;s:1:"b";}'],
  ['a.page', trim, '## A\n\nSee [b](c),  \nand d.\n'],
  ['a.rb', trim, '# frozen_string_literal: true\u00a0\n'],
  ['a.yml', to('utf-8-bom'), '- a: é\n  b: c\n'],
  ['a.txt', trim, '#!/bin/sh\nsep=\u3000\n'],
  ['a.txt', { indentation: 'spaces', fixIndentation: true }, '<?php\necho <<<H\n\t<p>\nH;\n'],
  ...['js', 'c', 'yml', 'html', 'css', 'md', 'zzz', 'html.j2'].map((type): [string, object, string] => [
    `a.${type}`,
    to('utf-16le'),
    'a\n',
  ]),
  ['a.vbs', to('utf-16be'), 'a\n'],
  ['a.xml', to('utf-32le'), '<a/>\n'],
  ['a.c', { endOfLine: 'cr' }, 'a;\n'],
  ['a.go', { endOfLine: 'cr', newline: true }, 'a'],
  ...['json', 'toml', 'yml', 'rs', 'js', 'java', 'go', 'py', 'rb', 'xml', 'md', 'zzz'].map(
    (type): [string, object, string] => [`a.${type}`, to('latin1'), '"café"\n'],
  ),
  ['a.xml', to('latin1'), '<!-- vim: fenc=utf-8 -->\n<a>café</a>\n'],
  ['a.scss', to('latin1'), '@charset "utf-8";\n/* café */\n'],
  ['a.properties', to('gbk'), 'a=中文\n'],
  ['a.c', to('shift_jis'), '// 機能 \nf();\n'],
  ['a.c', to('shift_jis'), 'f("表示");\n'],
  ['a.c', to('big5'), 'f("成功");\n'],
  ['a.pas', to('shift_jis'), '{ マップの数 }\n'],
  ['a.pl', { endOfLine: 'crlf' }, 'print <DATA>;\n__END__\na\n'],
  ['a.rb', { endOfLine: 'crlf' }, 'DATA.read\n__END__\na\n'],
  ['a.tsx', { endOfLine: 'crlf' }, 'a = <p b="c\nd" />;\n'],
])('%s under %j is held back: %j', (file, options, text) => {
  expect(fix(file, text, options).toString()).toBe(text);
  expect(fix(file, text, { ...options, unsafeFixes: true }).toString()).not.toBe(text);
});

test.each<[string, object, string, string | Buffer]>([
  ['a.sh', trim, 'a # b\u00a0\n', 'a # b\n'],
  ['a.yml', trim, 'a: b # c\u3000\n# d\u3000\n', 'a: b # c\n# d\n'],
  ['a.c', trim, '/* a\u3000\n */ b;\v\n', '/* a\n */ b;\n'],
  ['a.vue', trim, '<script>\n// a\u00a0\n</script>\n', '<script>\n// a\n</script>\n'],
  ['a.ts', trim, 'a();\u00a0\n\u3000\n', 'a();\n\n'],
  ['a.md', trim, 'a\u00a0\n', 'a\n'],
  ['a.txt', trim, '\u3000\n', '\n'],
  ...['txt', 'csv', 'xml', 'cs', 'vbs', 'ps1', 'strings', 'inf', 'rc', 'reg'].map(
    (type): [string, object, string, Buffer] => [`a.${type}`, to('utf-16le'), 'a\r\n', utf16le(`${BOM}a\r\n`)],
  ),
  ['a.csv', { endOfLine: 'cr' }, 'a\n', 'a\r'],
  ['a.js', to('latin1'), `${BOM}a\n`, 'a\n'],
  ['a.py', to('latin1'), '# coding: utf-8\n"é"\n', iconv.encode('# coding: iso-8859-1\n"é"\n', 'latin1')],
  ['a.properties', to('latin1'), 'a=café\n', iconv.encode('a=café\n', 'latin1')],
  ['a.c', to('shift_jis'), '// 機能です\n', iconv.encode('// 機能です\n', 'shift_jis')],
  ['A.cs', to('shift_jis'), '// この機能\n', iconv.encode('// この機能\n', 'shift_jis')],
  ['a.pm', { endOfLine: 'lf' }, '1;\r\n__END__\r\n=pod\r\n', '1;\n__END__\n=pod\n'],
  ['a.jsx', { endOfLine: 'lf' }, 'a = `\r\n`;\r\nb = <p />;\r\n', 'a = `\n`;\nb = <p />;\n'],
])('%s under %j is fixed: %j', (file, options, text, fixed) => {
  expect(fix(file, text, options)).toEqual(Buffer.from(fixed));
});

test('lost characters are never hidden in a legacy charset', () => {
  const text = '// \ufffd\ufffd\n';
  expect(fix('a.c', text, { ...to('gb18030'), unsafeFixes: true }).toString()).toBe(text);
  expect(fix('a.txt', text, to('utf-16le'))).toEqual(utf16le(BOM + text));
});

test('after converting to GBK, no BOM is advised', () => {
  workspace({ '.editorconfig': config('charset = gbk'), 'a.c': '// 根据编号获取用户的信息\n' });
  const { stdout } = run('--fix');
  expect([stdout.includes('1 file changed'), stdout.includes('BOM')]).toEqual([true, false]);
});

describe('CR CR LF is one ending', () => {
  test.each([
    ['a.c', 'lf', 'a\r\r\n\r\r\nb\r\r\n', 'a\n\nb\n'],
    ['a.c', 'crlf', 'a\r\r\r\nb\n', 'a\r\nb\r\n'],
    ['a.txt', 'cr', 'a\r\r\nb\r\r\n', 'a\rb\r'],
    ['a.txt', 'consistent', 'a\r\r\nb\r\r\n', 'a\r\nb\r\n'],
    ['a.txt', 'lf', 'a\r\r\nb\r\r\nc\r', 'a\nb\nc\r'],
    ['a.sh', 'lf', 'é\r\r\n', 'é\n'],
    ['a.js', 'lf', 'a;\r\r\n`b\r\r\n`;\r\r\n', 'a;\r\r\n`b\r\r\n`;\r\r\n'],
  ])('%s under %s: %j', (file, endOfLine, text, fixed) => {
    expect(fix(file, text, { endOfLine, newline: true }).toString()).toBe(fixed);
  });

  test('no other fix splits it', () => {
    expect(fix('a.txt', 'a \r\r\n', { ...trim, newline: true }).toString()).toBe('a\r\r\n');
  });
});

test.each<[object, string | Buffer, string | Buffer]>([
  [to('utf-8-bom'), `${BOM}${BOM}${BOM}é`, `${BOM}é`],
  [to('utf-8'), `${BOM}${BOM}é`, 'é'],
  [{ ...to('utf-8'), allowsBOM: true }, `${BOM}${BOM}é`, `${BOM}é`],
  [to('utf-16le'), utf16le(`${BOM}${BOM}é`), utf16le(`${BOM}é`)],
  [to('latin1'), `${BOM}${BOM}a`, 'a'],
])('a second BOM is found and removed under %j', (options, text, fixed) => {
  expect(brief(check(text, options))).toContain('1 ENCODING_BOM_UNEXPECTED');
  expect(fix('a.txt', text, options)).toEqual(Buffer.from(fixed));
});

describe('among tests, only a README and the code of the tests are fixed', () => {
  test.each<[string, string, boolean]>([
    ['tests/unit/README.md', '', true],
    ['tests/util.js', 'src/a.ts', true],
    ['tests/helpers/util.py', 'src/a.c tests/test_a.py', true],
    ['tests/test_a.py', 'src/a.c', true],
    ['packages/b/test/util.rb', 'a.go packages/b/lib/b.rb', true],
    ['tests/a/b.nix', 'tests/a/default.nix', true],
    ['tests/data/test_a.py', '', true],
    ['tests/a/init.lua', 'flake.nix tests/a/default.nix', false],
    ['tests/a/init.lua', 'tests/a/default.nix', false],
    ['tests/a/b.php', 'src/lint.rs tests/a/c.php tests/a/d.php', false],
    ['tests/a/test-hook.sh', 'flake.nix', false],
    ['tests/a/web.service', 'flake.nix', false],
    ['tests/config.json', 'src/a.js', false],
    ['tests/test_expected.py', 'src/a.py', false],
    ['App.Tests/Samples/A.cs', 'App/B.cs', true],
    ['tests/test-a-input.js', 'src/a.js', false],
    ['tests/pp/a.c', 'src/a.c tests/pp/a.expect', false],
    ['tests/data/a.py', 'src/a.py', false],
    ['tests/ui/a.rs', 'src/a.rs tests/ui/a.stderr', false],
    ['tests/a.c', 'src/a.c tests/a.c.out', false],
    ['tests/expected/README.md', '', false],
  ])('%s beside "%s": %s', (file, others, isFixed) => {
    workspace({ ...Object.fromEntries((others.match(/\S+/g) ?? []).map((name) => [name, ''])), [file]: 'a \n' });
    expect(new Validator(trim).fix(file)).toEqual({ changed: isFixed });
  });
});
