import path from 'node:path';
import * as library from 'editorconfig';
import fc from 'fast-check';
import Validator from '../../lib';
import { libraryMatcher, plainMatcher } from '../../lib/settings/globs';
import { BOM, FINAL, TRIM, config, raw, utf16be, utf16le, workspace, write } from '../support';

function resolve(content, options = {}, file = 'a.txt') {
  workspace({ '.editorconfig': content });
  const validator = new Validator({ editorconfig: true, ...options });
  return { settings: validator.getSettings(file), warnings: validator.getConfigWarnings(), validator };
}

test.each([
  [['indent_style = Tab'], { indentation: 'tabs', spaces: false }],
  [['indent_style = tab', 'tab_width = 3'], { spaces: 3, tabWidth: 3 }],
  [['indent_size = tab'], { spaces: false }],
  [['indent_size = 02'], { spaces: 2, tabWidth: 2 }],
  [['indent_size = 2', 'tab_width = 8'], { spaces: 2, tabWidth: 8 }],
  [['END_OF_LINE = "CRLF"', 'charset = UTF-8-BOM'], { endOfLine: 'crlf', encoding: 'utf-8-bom' }],
  [
    ['insert_final_newline = False', 'charset = unset', 'indent_size = UNSET'],
    { newline: false, encoding: false, spaces: false },
  ],
  [['max_line_length = 80', 'other_tool = 1', 'constructor = 1'], { maxLineLength: false }],
])('%j', (keys, expected) => {
  expect(resolve(config(...keys), { newline: true })).toMatchObject({ settings: expected, warnings: [] });
});

test.each(['indent_size = 0', 'indent_size = 2.5', 'indent_size = 2 # note', 'indent_size ='])(
  '%s is off, with one warning',
  (key) => {
    const { settings, validator } = resolve(config(key));
    validator.getSettings('b.txt');
    expect(settings.spaces).toBe(false);
    expect(validator.getConfigWarnings()).toEqual([
      { file: path.resolve('.editorconfig'), line: 3, message: expect.stringContaining('indent_size') },
    ]);
  },
);

test.each(['oops', 'key: value', '= 1', 'root = true', '[*] # note', '[*'])('the lines after %s count', (line) => {
  expect(resolve(config(line, TRIM))).toMatchObject({ settings: { trailingspaces: true }, warnings: [{ line: 3 }] });
});

test('keys under a broken header stay out of the section above', () => {
  expect(resolve(config(TRIM, '[*.md] ; prose', 'trim_trailing_whitespace = false')).settings.trailingspaces).toBe(
    true,
  );
});

test('a key above every section is named', () => {
  expect(resolve(`root = true\n${TRIM}\n`)).toMatchObject({
    settings: { trailingspaces: false },
    warnings: [{ line: 2 }],
  });
});

test.each(['{1..99999999}', '{a,b}'.repeat(30), '**/a/'.repeat(30), '{{1..99},{1..99}}{1..99}'])(
  '[%s] is ignored',
  (glob) => {
    expect(resolve(config(`[${glob}]`, TRIM), {}, '1')).toMatchObject({
      settings: { trailingspaces: false },
      warnings: [{ line: 3 }],
    });
  },
);

const TEXT = config('# règles', TRIM);
test.each([BOM + TEXT, raw(TEXT), utf16le(BOM + TEXT), utf16be(TEXT), TEXT.replaceAll('\n', '\r'), `${TEXT}\x1a`])(
  'it is read in any form: %#',
  (content) => {
    expect(resolve(content)).toMatchObject({ settings: { trailingspaces: true }, warnings: [] });
  },
);

test('the look-up goes up to a root, in folders of any name', () => {
  workspace({
    '.editorconfig': config(FINAL),
    '{a,b}/.editorconfig': `root = False\n[/src/**.js]\n${TRIM}\n`,
    'c/.editorconfig': 'root = TRUE\n',
  });
  const validator = new Validator({ editorconfig: '.editorconfig' });
  expect(validator.getSettings('{a,b}/src/x/y.js')).toMatchObject({ newline: true, trailingspaces: true });
  expect(validator.getSettings('{a,b}/x/src/y.js')).toMatchObject({ newline: true, trailingspaces: false });
  expect(validator.getSettings('c/y.js').newline).toBe(false);
});

test('a file above is looked up by its name, and one elsewhere counts alone', () => {
  workspace({ ec: config(FINAL), 'p/q/ec': `[*]\n${TRIM}\n`, 'p/cfg/ec': `[src/*]\n${TRIM}\n[*.md]\n${FINAL}\n` });
  process.chdir('p');
  expect(new Validator({ editorconfig: '../ec' }).getSettings('q/a')).toMatchObject({
    newline: true,
    trailingspaces: true,
  });
  const alone = new Validator({ editorconfig: 'cfg/ec' });
  expect(['src/a', 'cfg/src/a', 'q/a', '../src/a'].map((file) => alone.getSettings(file).trailingspaces)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(alone.getSettings('../../a.md').newline).toBe(true);
});

test('an edit is seen within a second, and its warnings go with it', () => {
  const { validator } = resolve(config('oops'));
  write({ '.editorconfig': config(TRIM) });
  expect(new Validator({ editorconfig: true }).getSettings('a').trailingspaces).toBe(true);
  const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 1000);
  expect([validator.getSettings('a').trailingspaces, validator.getConfigWarnings()]).toEqual([true, []]);
  clock.mockRestore();
});

test('the plain matcher agrees with the library wherever it applies', () => {
  const globs = fc.string({
    unit: fc.constantFrom(
      'a',
      'b',
      '.',
      '*',
      '-',
      '{a,b}',
      '{*,a.}',
      '{.a,{b,*b}}',
      '{a}',
      ',',
      '/',
      '?',
      '**',
      '**/',
      '{a/b,*}',
      ...['/**', '[ab]', '[a-z]', '{a}', '{*.a}', ',', '@', '+', '{**,a}'],
      ' ',
    ),
    minLength: 1,
    maxLength: 5,
  });
  const names = fc
    .string({
      unit: fc.constantFrom('a', 'a', 'b', '.', 'A', '-', '\n', '{a}', ',', '@', '+'),
      minLength: 1,
      maxLength: 3,
    })
    .filter((name) => !/^\.\.?$/.test(name));
  fc.assert(
    fc.property(
      globs.filter((glob) => plainMatcher(glob) !== undefined),
      fc.array(names, { minLength: 20, maxLength: 20 }),
      fc.constantFrom('', 'a/', 'b/', '.a/b/', 'a/a/', 'ab/b/a/'),
      (glob, files, prefix) => {
        const [plain, full] = [plainMatcher(glob), libraryMatcher(glob)];
        expect(files.filter((name) => plain?.(prefix, name))).toEqual(files.filter((name) => full(prefix, name)));
      },
    ),
  );
});

test.each(['*.{js,py}', 'lib/**.js', '/a.js', 'a?.js', '[ab].js', '[!a].js', 'a{1..3}.js', '**/x/*', 'lib/'])(
  '[%s] matches what it does for the library',
  (glob) => {
    const { validator } = resolve(`root = true\n[${glob}]\n${TRIM}\n`);
    for (const file of ['a.js', 'b.js', 'a2.js', 'lib/a.js', 'lib/x/a4.js', 'x/lib/a.py']) {
      expect(validator.getSettings(file).trailingspaces).toBe(
        library.parseSync(path.resolve(file)).trim_trailing_whitespace === true,
      );
    }
  },
);

const applies = (glob, file) => resolve(`root = true\n[${glob}]\n${TRIM}\n`, {}, file);

test.each([
  ['*(1).txt', 'a(1).txt', '1.txt', '*\\(1\\).txt'],
  ['${a,b}', '$a', '${a,b}', '\\${a,b}'],
  ['*.+(js|ts)', 'a.+(js|ts)', 'a.js', '*.{js,ts}'],
  ['{a..c}', '{a..c}', 'b', '[a-c]'],
  ['{1..5..2}', '{1..5..2}', '3', '{1..5}'],
  ['[^a]', '^', 'b', '[!a]'],
  ['[[:digit:]]', 'd]', '1', '[0-9]'],
  ['{*.yaml, *.yml}', 'a.yaml', 'a.yml', '{*.yaml,*.yml}'],
  ['*.js,*.ts', 'a.js,.ts', 'a.ts', '{*.js,*.ts}'],
  ['*.cs,csx', 'a.cs,csx', 'a.csx', '{*.cs,*.csx}'],
  ['*.{js,ts}, Makefile', 'a.js, Makefile', 'a.js', '{*.{js,ts},Makefile}'],
  ['*.js *.ts', 'a.js .ts', 'a.ts', '{*.js,*.ts}'],
  ['*.js;*.ts', 'a.js;.ts', 'a.ts', '{*.js,*.ts}'],
  ['*.js][*.ts', 'a.js][.ts', 'a.ts', '{*.js,*.ts}'],
  ['*.{js|ts}', 'a.{js|ts}', 'a.js', '*.{js,ts}'],
  ['*.[js,ts]', 'a.j', 'a.js', '*.{js,ts}'],
  ['*.[json]', 'a.j', 'a.json', '*.json'],
  ['*.{js,.ts}', 'a..ts', 'a.ts', '*.{js,ts}'],
  ['*.{js, *.ts}', 'a.js', 'a.ts', '*.{js,ts}'],
  ['.md', '.md', 'a.md', '*.md'],
  ['.{js,ts}', '.js', 'a.js', '*.{js,ts}'],
  ['{.env,.yml}', '.env', 'a.yml', '{.env,*.yml}'],
  ['{lib/,a/b}', 'a/b', 'lib/a', '{lib/**,a/b}'],
  [' *.js ', ' a.js ', 'a.js', '*.js'],
  ['*.{js,ts', 'a.{js,ts', 'a.js', '*.{js,ts}'],
  ['src\\*.js', 'src*.js', 'src/a.js', 'src/*.js'],
  ['*.{js}', 'a.{js}', 'a.js', '*.js'],
  ['{*.c,a/b}', 'a.c', 'd/a.c', '{**/*.c,a/b}'],
])('[%s] matches %s and not %s, and a warning says to write [%s]', (glob, matched, missed, advised) => {
  expect(applies(glob, missed).settings.trailingspaces).toBe(false);
  expect(applies(glob, matched)).toMatchObject({
    settings: { trailingspaces: true },
    warnings: [{ line: 2, message: expect.stringContaining(`Write [${advised}]`) }],
  });
  expect(applies(advised, matched).warnings).toEqual([]);
});

test.each([
  '/{*.c,a/b}',
  'a/{b,c}',
  '{a b,c}',
  'a (1).txt',
  '{1..3}',
  'a\\{b\\}',
  '.env',
  '.{babel,eslint}rc',
  '*{.js,.ts}',
  '*.[ch]',
  '*.[c,h]',
  '*.[cs]',
  '{a/,b/}*.js',
  '*.{d.ts,js}',
  'My File.txt',
  '*,cover',
  '/a\\*.js',
  '{a,**/a,b/c}',
])('[%s] needs no advice', (glob) => {
  expect(applies(glob, 'a').warnings).toEqual([]);
});

test.each([
  ['[{a,b}].x', ['{', 'a', ',', 'b', '}'], ['c', '{a,b}', '\\']],
  ['[!{a,b}].x', ['c'], ['{', 'a', ',', '}']],
  ['[{1..3}].x', ['1', '.', '3', '{'], ['2']],
  ['[{a}].x', ['a', '}'], ['{a}']],
  ['{[a,b],c}.x', ['a', ',', 'b', 'c'], ['[a', 'b]']],
  ['{[}],c}.x', ['}', 'c'], ['[']],
  ['[**].x', ['*'], ['a', ',', '{']],
  ['[*(a)].x', ['*', '(', 'a'], ['b']],
  ['[?,*].x', ['?', ',', '*'], ['a']],
  ['[+-,].x', ['+', ','], ['-']],
  ['[]{a,b}].x', [']', ','], ['c']],
  ['\\[{a,b}].x', ['[a]', '[b]'], [',']],
])('all in brackets is literal: [%s]', (glob, matched, missed) => {
  const isMatched = (stem) => applies(glob, `${stem}.x`).settings.trailingspaces;
  expect([...matched, ...missed].filter(isMatched)).toEqual(matched);
  expect(applies(glob, 'a').warnings).toEqual([]);
});

test.each(['lib/', '../a', '!*.md'])('[%s] can match no file, and gets a warning', (glob) => {
  expect(applies(glob, 'lib/a').warnings).toMatchObject([{ line: 2 }]);
});

test.each([
  ['indent-size', 'indent_size'],
  ['indentStyle', 'indent_style'],
  ['ident_style', 'indent_style'],
  ['indent_width', 'indent_size'],
  ['tab_size', 'tab_width'],
  ['tab_widht', 'tab_width'],
  ['trim_trailing-whitespace', 'trim_trailing_whitespace'],
  ['trim_trailing_space', 'trim_trailing_whitespace'],
  ['insert_final_new_line', 'insert_final_newline'],
  ['end_of_lines', 'end_of_line'],
  ['chatset', 'charset'],
])('%s is taken for a slip of %s, unless that is there too', (key, meant) => {
  expect(resolve(config(`${key} = 2`)).warnings).toMatchObject([
    { line: 3, message: expect.stringContaining(`"${meant}"?`) },
  ]);
  expect(resolve(config(`${key} = 2`, `${meant} = unset`)).warnings).toEqual([]);
});

test('the keys of other tools get no warning', () => {
  const keys =
    'ij_continuation_indent_size continuation_indent_size quote_type indent_brace_style csharp_indent_labels spelling_language switch_case_indent shell_variant line_length';
  expect(resolve(config(...keys.split(' ').map((key) => `${key} = 1`))).warnings).toEqual([]);
});

test('empty braces match themselves', () => {
  expect(applies('{},b}.h', '{},b}.h').settings.trailingspaces).toBe(true);
});

test('many stars do not hang', () => {
  const [stars, name] = ['*a'.repeat(12), 'a'.repeat(200)];
  expect(applies(`${stars}*b`, name)).toMatchObject({ settings: { trailingspaces: false }, warnings: [] });
  expect(applies(`d/${stars}?`, `d/${name}`).settings.trailingspaces).toBe(true);
  expect(applies(`${stars}[!b]`, name).warnings).toMatchObject([{ message: expect.stringContaining('stars') }]);
});

test('an unusable max_line_length matters only where line length is checked', () => {
  expect(resolve(config('max_line_length = 0')).warnings).toEqual([]);
  expect(resolve(config('max_line_length = 0'), { maxLineLength: true }).warnings).toMatchObject([{ line: 3 }]);
});

const DEEP_FILES = [
  'a.js',
  'src',
  'src/a.js',
  'src/.js',
  'src/a.css',
  'src/b/.c/d.js',
  'src/a.js/b',
  'lib/src/a.js',
  'srcs/a.js',
];

test.each(['src/**', 'src/**.js', '/src/**', '*/**.js', '{**.css,src/b/**}', '/{a.js,src/**.js}'])(
  '[%s] needs no library, and matches as it does',
  (glob) => {
    const matched = (matches) =>
      DEEP_FILES.filter((file) => matches(file.replace(/[^/]*$/, ''), file.split('/').at(-1)));
    expect(matched(libraryMatcher(glob))).not.toEqual([]);
    expect(matched(plainMatcher(glob))).toEqual(matched(libraryMatcher(glob)));
  },
);
