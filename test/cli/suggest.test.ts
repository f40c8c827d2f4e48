import fs from 'node:fs';
import path from 'node:path';
import {
  BOM,
  FINAL,
  ROOT,
  TRIM,
  config,
  found,
  onPosix,
  raw,
  read,
  repository,
  run,
  utf16le,
  workspace,
  write,
} from '../support';

const SPACES = config('indent_style = space', 'indent_size = 4', TRIM, FINAL);
const indented = (unit) => `{\n${unit}a\n${unit}b {\n${unit}${unit}c\n${unit}}\n}\n`;
const [TWO, FOUR, TABS] = ['  ', '    ', '\t'].map(indented);
const BANNER = '/*! Slider v1.2.3 | (c) Someone | MIT licence */\n';
const several = (count, name, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [name.replace('#', index), text]));

/** The sections without their comments. Writing them must remove what they say, and leave nothing to suggest. */
function sections(...args) {
  const before = found();
  const { stdout, status } = run(['--suggest', '--write', ...args]);
  const after = found();
  const promised = [...stdout.matchAll(/removes (\d+)/g)].reduce((sum, [, count]) => sum + Number(count), 0);
  expect([status, before.length - after.length]).toEqual([0, promised]);
  expect(run(['--suggest', ...args])).toMatchObject({ stdout: '', stderr: expect.not.stringMatching(/config:\d/) });
  return stdout
    .replace(/^#.*\n/gm, '')
    .trim()
    .split('\n\n')
    .filter(Boolean);
}

test("the manual's example is real, and nothing is written unasked", () => {
  workspace({ '.editorconfig': SPACES, 'a.json': TWO, 'b.json': TWO, 'js/app.js': FOUR });
  write({ 'js/slider.js': `${BANNER}{\n\ta \n\tb\n\tc\n}\n` });
  const { stdout, status } = run('--suggest');
  expect(read(path.join(ROOT, 'docs/suggest.md'))).toContain(`\`\`\`ini${stdout}\`\`\``);
  expect([status, read('.editorconfig')]).toEqual([0, SPACES]);
});

test.each([
  ['an extension', { 'a.json': TWO, 'b/c.yml': TWO, 'a.js': FOUR }, '[*.{json,yml}]\nindent_size = 2'],
  ['a folder', { 'old/a.js': TABS, 'old/b/c.css': TABS, 'a.js': FOUR }, '[old/**]\nindent_style = tab'],
  [
    'an extension in a folder',
    { ...several(2, 'ui/#.js', TWO), 'ui/a.css': FOUR, 'a.js': FOUR },
    '[ui/**.js]\nindent_size = 2',
  ],
  ['a name', { 'a/p.json': TWO, 'b/p.json': TWO, 'a/q.json': FOUR }, '[p.json]\nindent_size = 2'],
  ['the name of a file with a suffix', { 'a.xml.dist': TWO }, '[/a.xml.dist]\nindent_size = 2'],
  ['a path', { 'p.json': TWO, 'a/p.json': FOUR }, '[/p.json]\nindent_size = 2'],
  ['paths in one folder', { 'a/b.js': TWO, 'a/c.js': TWO, 'a/d.js': FOUR }, '[a/{b.js,c.js}]\nindent_size = 2'],
])('%s is the widest glob that harms no other file', (_, files, section) => {
  workspace({ '.editorconfig': SPACES, ...files });
  expect(sections()).toEqual([section]);
});

onPosix('odd names are escaped', () => {
  const names = ['[id].js', '{a,b}.js', 'a#b;c.js', 'a\nb.js', '$(x)+(y).js', ' é 😀.js', 'a*.js', 'a\\b.js'];
  workspace({
    '.editorconfig': SPACES,
    ...several(9, 'a#.js', FOUR),
    'ab.js': `${FOUR}  a\n`,
    ...Object.fromEntries(names.map((name) => [name, TWO])),
  });
  expect(sections()).toHaveLength(1);
  expect(found()).toEqual(['ab.js:7 INDENTATION_SPACES_AMOUNT']);
});

test('a tree in LF under crlf gets one line, and the files in CRLF keep theirs', () => {
  workspace({ '.editorconfig': config('end_of_line = crlf'), 'run.bat': 'a\r\nb\r\n' });
  for (const type of 'a b c d e f g h'.split(' ')) write({ [`x.${type}`]: FOUR });
  expect(sections()).toEqual(['[*]\nend_of_line = lf', '[*.bat]\nend_of_line = crlf']);
  expect(found()).toEqual([]);
});

test('spaces under tabs get their size', () => {
  workspace({ '.editorconfig': config('indent_style = tab'), 'a.json': TWO, 'a.py': FOUR, 'a.c': TABS });
  expect(sections()).toEqual([
    '[*.json]\nindent_style = space\nindent_size = 2',
    '[*.py]\nindent_style = space\nindent_size = 4',
  ]);
});

test('a file with some tabs gets the step of its other lines', () => {
  workspace({ '.editorconfig': SPACES, 'a.js': TWO.repeat(3) + TABS });
  expect(sections()).toEqual(['[*.js]\nindent_size = 2']);
});

test('a drawing in a file of no known type has no step, but code that is off keeps its findings', () => {
  const drawing = ' /\\\n   ||\n ||\n'.repeat(9);
  workspace({ '.editorconfig': SPACES, 'a.sprite': drawing, 'a.php': `<?php\n${' a();\n'.repeat(20)}` });
  expect(sections()).toEqual(['[*.sprite]\nindent_size = unset']);
});

test('a step of 1 is a setting, but many lines that are one space off are not', () => {
  workspace({ '.editorconfig': SPACES, 'a.json': indented(' ').repeat(2), 'a.js': `${FOUR} a\n`.repeat(9) });
  expect(sections()).toEqual(['[*.json]\nindent_size = 1']);
});

test('scattered faults stay, also beside a section', () => {
  workspace({ '.editorconfig': SPACES, ...several(5, '#.js', `${FOUR.repeat(3)}\ta \n  b`), 'tiny.js': '{\n\ta\n}\n' });
  expect(sections()).toEqual([]);
  write({ 'a.json': `${TWO}   a \n` });
  expect(sections()).toEqual(['[*.json]\nindent_size = 2']);
  expect(found('a.json')).toEqual(['a.json:7 INDENTATION_SPACES_AMOUNT', 'a.json:7 TRAILINGSPACES']);
});

test('one BOM is a slip, but that of a whole type or one that a reader needs is not', () => {
  workspace({ '.editorconfig': config('charset = utf-8'), 'a.md': `${BOM}a\n`, ...several(3, '#.cs', `${BOM}a\n`) });
  write({ 'a.ps1': `${BOM}é\n` });
  expect(sections()).toEqual(['[*.{cs,ps1}]\ncharset = utf-8-bom']);
});

test('data in a legacy charset is left alone, and code is left to be converted', () => {
  workspace({ '.editorconfig': config('charset = utf-8'), 'a.csv': raw('caf\xe9,1\n'), 'a.c': raw('// caf\xe9\n') });
  expect(sections()).toEqual(['[*.csv]\ncharset = unset']);
});

describe('copies', () => {
  const licence = (owner) => `Copyright (c) 2020 ${owner}\n`;
  beforeEach(() =>
    workspace({ '.editorconfig': SPACES, LICENSE: licence('Our Team'), ...several(3, 'src/#.js', FOUR) }),
  );

  test('a library with a licence of its own goes as a folder', () => {
    write({
      'lib/x/LICENSE': licence('Them'),
      'lib/x/a.js': `${FOUR}a \n`,
      'lib/y/LICENSE': licence('Our Team'),
      'lib/y/a.js': 'a \n',
    });
    expect(sections()).toEqual(['[lib/x/**]\ntrim_trailing_whitespace = unset']);
  });

  test("the project's own banner is no sign", () => {
    write(several(3, 'src/#.php', `<?php\n${BANNER}${TABS}a \n`));
    expect(sections()).toEqual(['[*.php]\nindent_style = tab']);
  });

  test('nor is one that many files have, though most have none', () => {
    write({ ...several(20, 'src/a#.js', FOUR), ...several(7, 'old/#.js', BANNER + TABS) });
    expect(sections()).toEqual(['[old/**.js]\nindent_style = tab']);
  });

  test.each([`${BANNER}${FOUR}a \n`, '// Do not edit this file.\na \n'])('%j is not enough', (text) => {
    write({ 'src/a.js': text });
    expect(sections()).toEqual([]);
  });

  test('a release or a folder of generated code needs no other style', () => {
    write({ 'slider-1.2.3.js': `${BANNER}${FOUR}a \n`, 'src/Generated/a.cs': 'a \n' });
    expect(sections()).toEqual(['[/{slider-1.2.3.js,src/Generated/**}]\ntrim_trailing_whitespace = unset']);
  });

  test('a notice in loose words is', () => {
    write({ 'src/a.js': '// We generate these tables with a script.\n// Please do not edit them by hand.\na \n' });
    expect(sections()).toEqual(['[src/a.js]\ntrim_trailing_whitespace = unset']);
  });
});

test('past 70 lines the smallest globs are left out, and stay out until the note is deleted', () => {
  const name = `${'a'.repeat(90)}#`;
  workspace({ '.editorconfig': SPACES, ...several(200, `${name}.js`, TWO), ...several(200, `${name}b.js`, FOUR) });
  write({ 'big.js': TWO.repeat(9), 'a.json': TWO.repeat(9) });
  expect(sections()).toEqual(['[*.json]\nindent_size = 2', '[/big.js]\nindent_size = 2']);
  expect(run('--suggest').stderr).toContain('fewer than 4 findings are left out');
  write({ '.editorconfig': read('.editorconfig').replace(/\n# Globs.*\n/, '') });
  expect(sections(name.replace('#', '0.js'))).toHaveLength(1);
});

test('named paths get the sections, and no other file is harmed', () => {
  workspace({ '.editorconfig': SPACES, ...several(2, 'a/#.json', TWO), 'b.json': FOUR, 'c.yml': TWO });
  expect(sections('a')).toEqual(['[a/**.json]\nindent_size = 2']);
});

test('a nested config that would override a section is named, and gets its own from its folder', () => {
  repository({
    '.editorconfig': SPACES,
    'a.json': TWO,
    'sub/.editorconfig': '[*]\nindent_size = 4\n',
    'sub/b.json': TWO,
  });
  expect(run('--suggest').stderr).toMatch(
    /sub.\.editorconfig would override a section for sub.b\.json, with 3 findings/,
  );
  expect(sections()).toEqual(['[*.json]\nindent_size = 2']);
  run('--suggest --write', { cwd: 'sub' });
  expect(found()).toEqual([]);
});

describe('--write', () => {
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  test.each([
    ['no final newline', SPACES.trimEnd(), (text) => SPACES + text],
    ['CRLF', crlf(SPACES), (text) => crlf(SPACES + text)],
    ['UTF-16', utf16le(BOM + crlf(SPACES)), (text) => utf16le(BOM + crlf(SPACES + text))],
    ['Latin-1', raw(`# caf\xe9\n${SPACES}`), (text) => raw(`# caf\xe9\n${SPACES}${text}`)],
    ['Ctrl-Z', `${SPACES}\x1a`, (text) => `${SPACES}${text}\x1a`],
  ])('keeps a config with %s', (_, original, expected) => {
    workspace({ '.editorconfig': original, 'a.json': TWO });
    const { stdout } = run('--suggest --write');
    expect(fs.readFileSync('.editorconfig')).toEqual(Buffer.from(expected(stdout)));
    expect(found('a.json')).toEqual([]);
  });

  test('makes a config at the top of the repository, and leaves a shared one above it alone', () => {
    workspace({ '.editorconfig': SPACES, 'clone/.git/HEAD': '', 'clone/sub/a.json': TWO });
    const { stdout } = run('--suggest --write', { cwd: 'clone/sub' });
    expect([read('.editorconfig'), read('clone/.editorconfig')]).toEqual([SPACES, stdout]);
    expect(stdout).toContain('[*.json]');
  });

  test('says so where flags keep the config from being read', () => {
    workspace({ 'a.json': TWO });
    expect(run('--suggest --write -d spaces -s 4').stderr).toContain('add -e .editorconfig');
    expect(found('-d spaces -s 4 -e .editorconfig')).toEqual([]);
  });

  test('makes no config with nothing to say', () => {
    workspace({ 'a.json': TWO });
    expect(run('--suggest --write')).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('--infer'),
    });
    expect(fs.readdirSync('.')).toEqual(['a.json']);
  });

  onPosix('leaves a read-only config as it is', () => {
    workspace({ '.editorconfig': SPACES, 'a.json': TWO });
    fs.chmodSync('.editorconfig', 0o444);
    expect(run('--suggest --write')).toMatchObject({ status: 2, stderr: expect.stringContaining('read-only') });
    expect(read('.editorconfig')).toBe(SPACES);
  });
});
