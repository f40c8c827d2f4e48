import Validator from '../../lib';
import { BOM, brief, check, config, raw, read, repository, run, TRIM, utf16le, workspace } from '../support';

const [trim, final] = [{ trailingspaces: true }, { newline: true }];
const [lf, crlf] = [{ endOfLine: 'lf' }, { endOfLine: 'crlf' }];
const [utf8, withBom, utf16] = ['utf-8', 'utf-8-bom', 'utf-16le'].map((encoding) => ({ encoding }));
const fromLatin1 = { ...utf8, sourceEncoding: 'latin1' };
const toSpaces = { indentation: 'spaces', spaces: 4, fixIndentation: true };
const toTabs = { ...toSpaces, indentation: 'tabs' };
const fix = (file, text, options) => Buffer.from(new Validator(options).fixContent(file, Buffer.from(text)));
const ACCENTED = 'x = "café crème"\n';

test.each<[string, object, string | Buffer, RegExp]>([
  ['A.java', withBom, ACCENTED, /javac refuses a BOM/],
  ['a.toml', withBom, ACCENTED, /a TOML parser refuses a BOM/],
  ['a.po', withBom, ACCENTED, /gettext refuses a BOM/],
  ['.env', withBom, ACCENTED, /refuses a BOM/],
  ['a.gd', withBom, ACCENTED, /Godot may refuse a BOM/],
  ['a.go', utf16, ACCENTED, /Go is not known to read utf-16le/],
  ['a.cpp', utf8, BOM + ACCENTED, /MSVC misreads/],
  ['a.pas', fromLatin1, raw(ACCENTED), /Delphi misreads/],
  ['a.csv', utf8, utf16le(BOM + ACCENTED), /Excel misreads/],
  ['a.reg', withBom, utf16le(BOM + ACCENTED), /regedit refuses/],
  ['a.cmd', fromLatin1, raw(ACCENTED), /cmd.exe would still read the text in its old charset/],
  ['a.properties', fromLatin1, raw(ACCENTED), /Java would still read/],
  ['a.bat', lf, 'a\r\n', /cmd.exe needs CRLF/],
  ['a.frm', lf, 'a\r\n', /VBA editor needs CRLF/],
  ['a.sh.erb', crlf, 'a\n', /the shell needs LF/],
  ['a.cs', crlf, 'a = @"\n";\nb;\n', /C# keeps the line endings inside a string/],
  ['a.php', lf, '<?php echo <<<A\r\nb\r\nc\r\nA;\r\n', /PHP keeps/],
  ['a.csv', lf, 'a\r\n"b\r\nc"\r\n', /Excel keeps/],
  ['a.ps1xml', trim, '<a/> \n<!-- SIG # Begin signature block -->\n', /signature/],
  ['a.yml', final, '$ANSIBLE_VAULT;1.1;AES256\n00', /encrypted/],
  ['db/migrations/1_a.sql', trim, 'a; \n', /checksum/],
  ['0001_a.sql', crlf, 'a;\n', /checksum/],
  ['a.zzz', lf, '@@ -1 +1 @@\r\n-a\r\n', /patch/],
  ['jvmTest/a.zzz', final, 'a', /a test may/],
  ['t/a.txt', trim, 'a \n', /a test may/],
  ['test/html/a.html', trim, 'a \n', /a test may/],
  ['test/expected/a.js', trim, 'a \n', /a test may/],
  ['test/js-expected/a.js', trim, 'a \n', /a test may/],
  ['fortran_tests/after/a.f90', trim, 'a \n', /a test may/],
  ['tests/inputs-luau/a.lua', trim, 'a \n', /a test may/],
  ['test/ignore_carriage_returns.wren', lf, 'a\r\nb\r\n', /a test may/],
  ['a.wren', trim, 'print("") // expect: \n', /must print/],
  ['tests/issue1_cr.d', lf, 'a\rb\r', /a test may/],
  ['tests/incomplete_alias.d', final, 'alias a', /a test may/],
  ['test/expected/StreamTest.java', trim, 'a \n', /a test may/],
  ['test/expected/config.json', final, '{}', /a test may/],
  ['snapshots/App.csproj', final, '<a/>', /a test may/],
  ['test/a.after.py', trim, 'a \n', /a test may/],
  ['test/noNewline.lua', final, 'a', /a test may/],
  ['t/formats/a.pot', trim, '#. a \n', /a test may/],
  ['t/formats/a.norm', trim, '<?xml version="1.0"?> \n', /a test may/],
  ['__fixtures__/a.js', trim, 'a \n', /a test may/],
  ['a.lua', trim, 'a() -- expect: b \n', /what a test must print/],
  ['a.txt', trim, 'a\tb\t\nc\td\te\n', /empty column/],
  ['a.txt', trim, '###\n#  \n###\n', /same length/],
  ['a.dat', trim, '1a  \n2bc \n3d  \n', /same length/],
  ['test/App/App.csproj', trim, '<a/> \n', /a test may/],
  ['a.ok', trim, 'a \n', /a test may/],
  ['a.zzz', toSpaces, 'a: b\n\tc\n', /makefile/],
  ['a.zzz', toTabs, 'a\n      b\n', /both tabs and spaces/],
  ['a.zzz', { newlineMaximum: 1 }, 'a = "\n\n\n"\n', /may be inside a string/],
  ['a.pug', toSpaces, 'a\n\tpre.\n\t\tb\n', /Pug would take/],
  ['a.f', toSpaces, '\tEND\n', /each column/],
  ['a.robot', toTabs, 'a\n    b\n', /indented with spaces/],
])('%s under %j is held back, and says why', (file, options, text, why) => {
  workspace({ [file]: text, '.lintspacesrc': JSON.stringify(options) });
  const { stdout } = run(['--fix', '--no-file-types', '--no-allows-alignment', file]);
  expect([stdout, fix(file, text, options)]).toEqual([expect.stringMatching(why), Buffer.from(text)]);
  expect(fix(file, text, { ...options, unsafeFixes: true })).not.toEqual(Buffer.from(text));
});

test.each<[string, object, string | Buffer, string]>([
  ['a.cpp', utf8, `${BOM}a`, 'a'],
  ['a.cpp', withBom, utf16le(BOM + ACCENTED), BOM + ACCENTED],
  ['a.c', fromLatin1, raw(ACCENTED), ACCENTED],
  ['A.java', utf8, BOM + ACCENTED, ACCENTED],
  ['a.cs', withBom, ACCENTED, BOM + ACCENTED],
  ['a.bat', crlf, 'a\n', 'a\r\n'],
  ['a.bat', { ...lf, ...final }, 'a\nb', 'a\nb\n'],
  ['a.bat', { ...lf, ...final }, 'a\r\nb', 'a\r\nb\r\n'],
  ['a.cs', { ...crlf, ...final }, 'a = @"\n";', 'a = @"\n";\n'],
  ['a.cs', lf, 'a = @"\n";\r\n', 'a = @"\n";\n'],
  ['a.php', lf, '<p>\r\n<?php a();\r\n', '<p>\n<?php a();\n'],
  ['a.gd', toTabs, 'func a():\n    b("""\n  c""")\n', 'func a():\n\tb("""\n  c""")\n'],
  ['a.zzz', toTabs, 'a\n    b\n', 'a\n\tb\n'],
  ['test/a.py', trim, 'a \n', 'a\n'],
  ['test/unit/README.md', trim, 'a \n', 'a\n'],
  ['test/output_tests/a.gd', trim, 'a \n', 'a\n'],
  ['test/test_output.py', trim, 'a \n', 'a\n'],
  ['a.txt', trim, 'a \nb \nc \n', 'a\nb\nc\n'],
  ['a.txt', trim, 'a\t\nb\t\n', 'a\nb\n'],
  ['a.txt', trim, 'a\tb\t\nc\n', 'a\tb\nc\n'],
  ['spec/a_spec.cr', trim, 'a \n', 'a\n'],
  ['Tests/Output/StreamTest.java', trim, 'a \n', 'a\n'],
  ['latest/a.zzz', trim, 'a \n', 'a\n'],
  ['src/expected.hpp', trim, 'a \n', 'a\n'],
])('%s under %j is safe to fix', (file, options, text, fixed) => {
  workspace();
  expect(fix(file, text, options).toString()).toBe(fixed);
});

test('only the folders within the project show that a file lies among tests', () => {
  const files = { '.editorconfig': config(TRIM), 'a.zzz': 'a \n', 'tests/b.zzz': 'b \n' };
  workspace(Object.fromEntries(Object.entries(files).map(([name, text]) => [`tests/project/${name}`, text])));
  process.chdir('tests/project');
  run(['--fix', `${process.cwd()}/a.zzz`]);
  expect(read('a.zzz')).toBe('a\n');
  repository(files);
  run('--fix b.zzz', { cwd: 'tests' });
  expect(read('tests/b.zzz')).toBe('b \n');
});

test.each<[string, object, string, string[]]>([
  ['a.bat', lf, 'a\r\nb\r\n', []],
  ['a.bat', lf, 'a\r\nb\n', ['1 END_OF_LINE']],
  ['run', crlf, '#!/bin/a\n', []],
  ['a.f', toTabs, '      END\n', []],
  ['a.cob', toSpaces, '       STOP RUN.\n', []],
])('under fileTypes, what the reader of %s needs wins over %j', (file, options, text, findings) => {
  expect(brief(check(text, { ...options, fileTypes: true }, file))).toEqual(findings);
});

test('SQL that a test echoes into its expected output is held back', () => {
  workspace({ 'sql/a.sql': 'a; \n', 'sql/b.sql': 'b; \n', 'expected/a.out': 'a; \n' });
  run('-t --fix');
  expect(['sql/a.sql', 'sql/b.sql'].map(read)).toEqual(['a; \n', 'b;\n']);
});

test('a fix that ignores a config says so', () => {
  workspace({ '.editorconfig': config(), '.lintspacesrc': '{ "exclude": ["a.txt"] }\n', 'src/a.txt': 'a \n' });
  expect(run('--diff -t -e true --rcconfig').stderr).not.toContain('ignores');
  expect(run('--fix -t').stderr).toMatch(/fix ignores \.lintspacesrc, \.editorconfig.*-e true.*--rcconfig/);
});

test('converting C from a legacy charset says that some readers want a BOM', () => {
  workspace({ '.editorconfig': config('charset = utf-8'), 'a.c': raw(ACCENTED), 'b.py': raw(ACCENTED) });
  expect(run('--fix --from latin1').stdout).toContain('Some readers (MSVC) want a BOM in 1 converted file.');
});

test('in a subfolder of the tests, markup is a test input and a program is not', () => {
  workspace({
    '.editorconfig': config(TRIM),
    'test/cases/a.pug': '- a \n',
    'test/cases/b.mld': 'a \n',
    'test/cases/c.wren': 'a \n',
  });
  expect(run('-f compact').stdout).toMatch(/^test.cases.c\.wren:[^\n]+\n$/);
});
