import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { createKeeper } from '../../lib/advice/survey';
import {
  BOM,
  FINAL,
  ROOT,
  TRIM,
  commit,
  config,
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

const SPACES = config('indent_style = space', 'indent_size = 4', TRIM, FINAL);
const indented = (unit) => `{\n${unit}a\n${unit}b {\n${unit}${unit}c\n${unit}}\n}\n`;
const [TWO, FOUR, TABS] = ['  ', '    ', '\t'].map(indented);
const BANNER = '/*! Slider v1.2.3 | (c) Someone | MIT licence */\n';
const UNSET = 'charset end_of_line indent_style indent_size insert_final_newline trim_trailing_whitespace'
  .split(' ')
  .map((key) => `\n${key} = unset`)
  .join('');
const crlf = (text) => text.replaceAll('\n', '\r\n');
const several = (count, name, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [name.replace('#', index), text]));

/** The sections without their comments. Writing them must remove what they say, add no finding, and leave nothing to suggest. */
function sections(...args) {
  const before = found();
  const { stdout, status } = run(['--suggest', '--write', ...args]);
  const after = found();
  const promised = [...stdout.matchAll(/removes (\d+)/g)].reduce((sum, [, count]) => sum + Number(count), 0);
  expect([status, before.length - after.length]).toEqual([0, promised]);
  const failing = new Set(before.map((finding) => finding.split(' ').slice(0, -1).join()));
  expect(after.filter((finding) => !failing.has(finding.split(' ').slice(0, -1).join()))).toEqual([]);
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
  expect(read(path.join(ROOT, 'docs/getting-started.md'))).toContain(`\`\`\`ini${stdout}\`\`\``);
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

onPosix.each(['[id].js', '{a,b}.js', 'a#b;c.js', 'a\nb.js', '$(x)+(y).js', ' é 😀.js', 'a*.js', 'a\\b.js'])(
  '%j is escaped',
  (name) => {
    workspace({
      '.editorconfig': SPACES,
      ...several(9, 'a#.json', FOUR),
      'ab.json': `${FOUR}  a\n`,
      [`${name}on`]: TWO,
    });
    expect(sections()).toHaveLength(1);
    expect(found()).toEqual(['ab.json:7 INDENTATION_SPACES_AMOUNT']);
  },
);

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

test('a file with a few tabs gets the step of its other lines', () => {
  workspace({ '.editorconfig': SPACES, 'a.js': TWO.repeat(5) + TABS });
  expect(sections()).toEqual(['[*.js]\nindent_size = 2']);
});

test.each([
  ['one file in CRLF', { 'b.yml': crlf(FOUR) }],
  ['a few in one folder', several(3, 'old/#.js', crlf(FOUR))],
  ['one file with tabs', { 'b.js': TABS.repeat(9) }],
])('%s is left to the fix', (_, files) => {
  workspace({ '.editorconfig': `${SPACES}end_of_line = lf\n`, ...several(9, '#.js', FOUR), ...files });
  expect(sections()).toEqual([]);
  run('--fix --reindent');
  expect(found()).toEqual([]);
});

test('a stray that no safe fix would change gets its setting', () => {
  workspace({ '.editorconfig': config('end_of_line = lf'), ...several(9, '#.js', FOUR), 'tests/crlf.js': crlf(FOUR) });
  expect(sections()).toEqual(['[tests/crlf.js]\nend_of_line = crlf']);
});

test('a setting that would fault lines that pass is named in a warning, and not written', () => {
  workspace({ '.editorconfig': SPACES, ...several(3, '#.js', TABS.repeat(9) + FOUR) });
  expect(run('--suggest').stderr).toMatch(/3 JavaScript files are indented with tabs.*set indent_style = tab/);
  expect(sections()).toEqual([]);
});

test('a type in a wider step is kept from the fix that comes next', () => {
  const python = 'if a:\n    b\n';
  workspace({ '.editorconfig': SPACES.replace('4', '2'), ...several(3, '#.py', python), 'a.js': TWO });
  expect(sections()).toEqual([]);
  write({ 'b.js': `${TWO}a \n` });
  expect(sections()).toEqual(['[*.py]\nindent_size = 4']);
});

test('two settings for the same files share a header', () => {
  workspace({ '.editorconfig': `${SPACES}end_of_line = lf\n`, ...several(3, '#.xml', crlf(TABS)), 'a.js': FOUR });
  expect(sections()).toEqual(['[*.xml]\nend_of_line = crlf\nindent_style = tab']);
});

test('a standard key is not set where a lintspaces_* key would win', () => {
  workspace({ '.editorconfig': config('lintspaces_charset = utf-8'), ...several(3, '#.cs', `${BOM}a\n`) });
  expect(sections()).toEqual([]);
});

test('in any tree the sections keep their promises, and no header comes twice', () => {
  const name = fc.tuple(fc.constantFrom('', 'a/', 'a/b/', 'c/'), fc.nat(5), fc.constantFrom('js', 'json', 'css'));
  const text = fc.constantFrom(TWO, TWO, FOUR, TABS, TABS.repeat(5) + FOUR, crlf(TWO), crlf(FOUR) + TWO, 'a\n');
  const files = fc.dictionary(
    name.map(([folder, stem, end]) => `${folder}${stem}.${end}`),
    text,
    { minKeys: 8, maxKeys: 24 },
  );
  fc.assert(
    fc.property(files, (tree) => {
      workspace({ '.editorconfig': `${SPACES}end_of_line = lf\n`, ...tree });
      const headers = sections().map((section) => section.split('\n')[0]);
      expect(headers).toEqual([...new Set(headers)]);
    }),
    { numRuns: Number(process.env.RUNS ?? 15), endOnFailure: true },
  );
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

test('among tests, only its name shows that a BOM is meant', () => {
  workspace({ '.editorconfig': config('charset = utf-8'), 'a.js': 'a\n', 'b.json': '{}\n', 'c.json': '{}\n' });
  write({ 'spec/runner.json': `${BOM}{}\n`, 'tests/bom.json': `${BOM}{}\n` });
  expect(sections()).toEqual(['[tests/bom.json]\ncharset = utf-8-bom']);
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
    expect(sections()).toEqual([`[lib/x/**]${UNSET}`]);
  });

  test("the project's own banner is no sign", () => {
    write(several(3, 'src/#.php', `<?php\n${BANNER}${TABS}a \n`));
    expect(sections()).toEqual(['[*.php]\nindent_style = tab']);
  });

  test('nor is one that many files have, though most have none', () => {
    write({ ...several(20, 'src/a#.js', FOUR), ...several(7, 'old/#.js', BANNER + TABS) });
    expect(sections()).toEqual(['[old/**.js]\nindent_style = tab']);
  });

  test.each([
    `/* Copyright 2020 Someone */\n${FOUR}${'a \n'.repeat(5)}`,
    `// Copyright 2020 Our Team, MIT licence\n// Usage: build v1.2.3\n${TABS}`,
    `// MIT licence\n// For example: build 1.2.3\n${TABS}`,
    '// Do not edit this file.\na \n',
  ])('%j is not enough', (text) => {
    write({ 'src/a.js': text });
    expect(sections()).toEqual([]);
  });

  test('a release or a folder of generated code needs no other style', () => {
    write({ 'slider-1.2.3.js': `${BANNER}${FOUR}a \n`, 'src/Generated/a.cs': 'a \n' });
    expect(sections()).toEqual([`[/{slider-1.2.3.js,src/Generated/**}]${UNSET}`]);
  });

  test('a notice in loose words is', () => {
    write({ 'src/a.js': '// We generate these tables with a script.\n// Please do not edit them by hand.\na \n' });
    expect(sections()).toEqual([`[src/a.js]${UNSET}`]);
  });

  test("a tree under another owner's header gets one section at its top, and the fix leaves all of it", () => {
    const header = '/* Copyright (c) 2007 Mike Other */\n';
    const tree = {
      ...several(3, 'ext/unit/src/#.c', header + TABS),
      ...several(2, 'ext/unit/extras/#.c', `${header}a \n`),
      'ext/unit/src/plain.c': 'a ',
      'ext/unit/README.md': 'a',
    };
    write({ ...tree, 'ext/own.c': 'a \n' });
    expect(sections()).toEqual([`[ext/unit/**]${UNSET}`]);
    run('--fix --reindent');
    expect([Object.keys(tree).map(read), read('ext/own.c')]).toEqual([Object.values(tree), 'a\n']);
  });

  test('expected output goes by its extension', () => {
    write(several(3, 'src/#.result', 'a \n'));
    expect(sections()).toEqual([`[*.result]${UNSET}`]);
  });

  test('a folder that speaks of the project is its own, whatever its licence', () => {
    write({ 'shop/.editorconfig': SPACES, 'shop/LICENSE': licence('Our Team'), 'shop/docs/LICENSE': licence('Them') });
    write(several(3, 'shop/docs/#.md', 'On Shop'));
    expect(run('--suggest', { cwd: 'shop' }).stdout).toBe('');
  });

  describe('by their history', () => {
    const tree = several(5, 'tools/kit/#.js', `${TABS}a \n`);
    const edit = (name, times) => {
      for (let round = 0; round < times; round++) {
        write({ [name]: `${read(name)}b\n` });
        commit();
      }
    };
    beforeEach(() => {
      git('init', '-q');
      commit();
    });

    test('what arrived whole and lay still is one, also after a move, but not in a shallow clone', () => {
      write(tree);
      commit();
      git('mv', 'tools/kit', 'tools/box');
      write(several(9, 'src/new#.js', FOUR));
      commit();
      git('clone', '-q', '--depth=1', `file://${process.cwd()}`, '.git/shallow-clone');
      expect(run('--suggest', { cwd: '.git/shallow-clone' }).stdout).toContain('indent_style = tab');
      expect(sections()).toEqual([`[tools/box/**]${UNSET}`]);
    });

    test('a subtree is one from its top, though only some of its files name an owner', () => {
      const main = git('branch', '--show-current').trim();
      git('switch', '-q', '--orphan', 'kit');
      write({ ...several(2, 'core/#.js', `// Copyright 2020 Them\n${TABS}`), ...several(6, 'samples/#.js', 'a \n') });
      commit();
      git('switch', '-q', main);
      git('merge', '-q', '-s', 'ours', '--no-commit', '--allow-unrelated-histories', 'kit');
      git('read-tree', '--prefix=tools/kit/', '-u', 'kit');
      commit();
      expect(sections()).toEqual([`[tools/kit/**]${UNSET}`]);
    });

    test('what people work on is none, whoever first wrote it', () => {
      write({ 'src/a.js': `/* Copyright 2020 Someone */\n${TABS}` });
      commit();
      expect(run('--suggest').stdout).toContain(`[src/a.js]${UNSET}`);
      edit('src/a.js', 6);
      expect(sections()).toEqual([]);
    });
  });
});

test("a config's note on the least gain is followed until it is deleted", () => {
  const note = '# Globs that would remove fewer than 4 findings are left out. Delete this line to get them.\n';
  workspace({ '.editorconfig': SPACES + note, 'a.yml': 'a:\n  b: c\n', 'a.json': TWO.repeat(9) });
  expect(sections()).toEqual(['[*.json]\nindent_size = 2']);
  expect(run('--suggest').stderr).toContain('fewer than 4 findings are left out');
  write({ '.editorconfig': read('.editorconfig').replace(note, '') });
  expect(sections()).toEqual(['[*.yml]\nindent_size = 2']);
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

  test('makes a whole config where there is none, in which copies have no say, and names the next step', () => {
    workspace({ ...several(4, '#.js', crlf(`${TWO}a \n`)), 'b.js': crlf(TABS), LICENSE: 'Copyright 2020 Our Team\n' });
    write({ ...several(9, 'kit/#.js', TABS), 'kit/LICENSE': 'Copyright 2020 Them\n' });
    const { stdout, stderr } = run('--suggest --write');
    expect(read('.editorconfig')).toBe(stdout);
    expect(stdout.replace(/^#.*\r\n/gm, '')).toBe(
      crlf(
        `root = true\n\n[*]\ncharset = utf-8\nend_of_line = crlf\nindent_style = space\nindent_size = 2\n${FINAL}\n${TRIM}\n\n[kit/**]${UNSET}\n`,
      ),
    );
    expect(stderr).toMatch(/Next step: lintspaces --fix --reindent\n$/);
    run('--fix --reindent');
    expect([found(), run('--suggest').stdout]).toEqual([[], '']);
  });

  test('makes no config for a folder with no text', () => {
    workspace({ 'a.png': raw('\0\x01\x02') });
    expect(run('--suggest --write').stdout).toBe('');
    expect(fs.readdirSync('.')).toEqual(['a.png']);
  });

  onPosix('leaves a read-only config as it is', () => {
    workspace({ '.editorconfig': SPACES, 'a.json': TWO });
    fs.chmodSync('.editorconfig', 0o444);
    expect(run('--suggest --write')).toMatchObject({ status: 2, stderr: expect.stringContaining('read-only') });
    expect(read('.editorconfig')).toBe(SPACES);
  });
});

test('keeps a lasting copy of a legacy file, for as long as the file is the same', () => {
  const keeper = createKeeper();
  const [keep, bytes] = [keeper()!, raw('caf\xe9')];
  const kept = keep(bytes);
  bytes.fill(0xe8);
  expect(kept).toEqual(raw('caf\xe9'));
  expect(keep(raw('caf\xe9'))).toBe(kept);
  expect(keep(bytes)).toBe(bytes);
  for (const other of [Buffer.from('café'), Buffer.alloc(2 ** 25, 0xe9)]) expect(keeper()!(other) === other).toBe(true);
});
