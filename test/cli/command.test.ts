import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { COMMAND, FINAL, TRIM, config, found, onPosix, raw, read, repository, run, workspace, write } from '../support';

test('with no flag it follows .editorconfig and allows alignment; with a rule flag, only the flags', () => {
  workspace({
    '.editorconfig': config(TRIM, 'indent_style = tab'),
    'a.c': '/*\n * a \n */',
    '.lintspacesrc': 'newline = true\n',
  });
  expect(found()).toEqual(['a.c:2 TRAILINGSPACES', 'a.c:3 NEWLINE']);
  expect(found('--no-allows-alignment --only INDENT*')).toEqual(['a.c:2 INDENTATION_TABS', 'a.c:3 INDENTATION_TABS']);
  expect(found('--max-line-length 4 --skip NEWLINE a.c')).toEqual(['a.c:2 TRAILINGSPACES', 'a.c:2 LINE_LENGTH']);
  expect(found('--max-line-length a.c --skip NEWLINE')).toEqual(['a.c:2 TRAILINGSPACES']);
  expect(found('-n')).toEqual(['a.c:3 NEWLINE']);
});

test.each([
  ['-d spaces', []],
  ['-d spaces -s 2', ['2 INDENTATION_SPACES_AMOUNT']],
  ['-d tabs -i c-comments,xml-comments', ['4 INDENTATION_TABS']],
  ['-d tabs -r /x{1,2}/,/\\/\\*[^]*\\*\\//g -r \\n\\s\\s\\n', []],
  ['-t -b -it -i c-comments', []],
  ['-t -b', ['2 TRAILINGSPACES']],
])('the flags of lintspaces-cli: %s', (flags, want) => {
  workspace({ a: '/*\n a \n*/\n  \n' });
  expect(found(flags)).toEqual(want.map((finding) => `a:${finding}`));
});

test.each([
  ['--nope', /unknown option/],
  ['-l 0', /whole number/],
  ['-d both', /"tabs", "spaces"/],
  ['--encoding klingon', /known charset/],
  ['-t --only NOPE', /codes such as/],
  ['-t -r (', /regular expression/],
  ['-t --format xml', /choices/],
  ['-t none', /"none" does not exists/],
  ['-e none', /wasn't found/],
  ['--rcconfig broken', /broken" is not valid JSON/],
  ['', /No rule is in force.*--infer/],
  ['a', /No rule is in force/],
  ['-t --skip TRAILINGSPACES', /No rule is in force/],
  ['-t - a', /cannot go with/],
  ['-t --output-file a/b', /Can not write "a\/b"/],
  ['-t --output-file a a', /names a file to check/],
])('"%s" exits with 2 and no stack', (flags, message) => {
  workspace({ a: 'a\n', broken: '{\n' });
  const { status, stderr } = run(flags.split(' ').filter(Boolean));
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('files that a config leaves alone pass when named, and are not counted as checked', () => {
  workspace({ '.editorconfig': `root = true\n[*.js]\n${TRIM}\n`, 'a.md': 'a \n' });
  expect(run('a.md')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('No rule'),
    stdout: expect.stringContaining('0 files checked'),
  });
  expect(run().status).toBe(2);
});

test('warnings go to stderr and do not fail the run', () => {
  workspace({ '.editorconfig': config('oops', TRIM), '.lintspacesrc': 'maxLineLength = 90\n' });
  const { status, stderr } = run('. *.none --max-line-length 80');
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /\.editorconfig:3: Invalid line "oops"[^]*overrides the flags for: maxLineLength[^]*"\*\.none" matches no files/,
  );
});

describe.each([
  ['with git', repository],
  ['without git', workspace],
])('%s', (_, create) => {
  onPosix('an unreadable file or folder is named while the rest are checked', () => {
    create({ a: 'a \n', locked: '' });
    write({ 'shut/b': '' });
    for (const name of ['locked', 'shut']) fs.chmodSync(name, 0);
    // The superuser reads everything, unless it gives up that right.
    const asUser = process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search'] : [];
    const [program, ...args] = [...asUser, process.execPath, COMMAND, '-t', '-f', 'compact'];
    const { status, stdout, stderr } = spawnSync(program, args, { env: process.env, encoding: 'utf8' });
    fs.chmodSync('shut', 0o700);
    expect([status, stdout]).toEqual([2, expect.stringMatching(/^a:1:2/)]);
    expect(stderr).toMatch(/"shut\/": permission denied[^]*"locked": permission denied/);
  });
});

test('stdin takes the settings of its name, and --fix makes a filter of it', () => {
  workspace({ '.editorconfig': `root = true\n[*.js]\n${TRIM}\n` });
  expect(found('- --stdin-filename a.js', { input: 'a \n' })).toEqual(['a.js:1 TRAILINGSPACES']);
  expect(run('--fix - --stdin-filename a.js', { input: 'a \nb\\ \n' })).toMatchObject({
    status: 1,
    stdout: 'a\nb\\ \n',
    stderr: expect.stringContaining('backslash'),
  });
  for (const [input, flags] of [
    ['\0\0 \n', ''],
    ['a \n', ' --exclude *.js'],
    ['', ''],
  ]) {
    expect(run(`--fix - --stdin-filename a.js${flags}`, { input })).toMatchObject({ status: 0, stdout: input });
  }
  expect(fs.readdirSync('.')).toEqual(['.editorconfig']);
});

test('--list-files gives the reasons', () => {
  workspace({ a: '', b: raw('\0'), c: '', 'd/e': '', '.gitignore': 'd\n' });
  expect(run('-t --list-files --exclude c').stdout.replaceAll(path.sep, '/')).toBe(
    '.gitignore\na\nb  (skipped: binary)\nc  (skipped: excluded) (by --exclude c)\nd/  (skipped: ignored by git) (by .gitignore:1: d)\n',
  );
});

test('--print-config gives the sources', () => {
  workspace({ '.editorconfig': config(TRIM), 'p/.editorconfig': `[*]\n${FINAL}\n`, '.lintspacesrc': 'spaces = 3' });
  const { stdout } = run('--print-config p/a.js --tab-width 5');
  for (const row of [
    /trailingspaces +true +\.editorconfig/,
    /newline +true +p.\.editorconfig/,
    /spaces +3 +\.lintspacesrc/,
    /tabWidth +5 +command line/,
  ])
    expect(stdout).toMatch(row);
});

test.each([
  ['deploy', 'Python'],
  ['missing.rs', 'Rust'],
  ['folder.go', 'Go'],
  ['a.xyz', 'Unknown'],
])('--print-config %s names the type %s', (name, type) => {
  workspace({ deploy: '#!/usr/bin/env python3\n', 'folder.go/a': '', 'a.xyz': 'a\n' });
  expect(/^type +(\S+)/m.exec(run(['--print-config', name]).stdout)?.[1]).toBe(type);
});

test('a mixed tree is converted once', () => {
  workspace({
    'old file.php': raw('caf\xe9\n'),
    'd/new.php': 'café\n',
    'other.txt': raw('La t\xe2che a d\xe9j\xe0 \xe9t\xe9 cr\xe9\xe9e'),
  });
  const args = '--fix --encoding utf-8 --from latin1 **/*.php';
  expect(run(args)).toMatchObject({ status: 0, stdout: expect.stringContaining('1 file changed') });
  expect(run(args)).toMatchObject({ status: 0, stdout: expect.stringContaining('0 files changed') });
  expect([read('old file.php'), read('d/new.php')]).toEqual(['café\n', 'café\n']);
  expect(run('--fix --encoding utf-8 --from auto').stderr).toBe(
    'other.txt: guessed windows-1252, to convert to utf-8.\n',
  );
});

describe('a large tree', () => {
  beforeEach(() =>
    workspace(Object.fromEntries(Array.from({ length: 600 }, (_, index) => [`f${index}`, 'a \n'.repeat(index % 50)]))),
  );

  test.each(['pretty', 'json', 'sarif'])('gives the same %s for any number of jobs', (format) => {
    expect(run(`-t -f ${format} --jobs 3`).stdout).toBe(run(`-t -f ${format} --jobs 1`).stdout);
  });

  test('a closed pipe ends the run quietly', async () => {
    const child = spawn(process.execPath, [COMMAND, '-t', '-f', 'compact', '--jobs', '2'], { env: process.env });
    let stderr = '';
    child.stderr.on('data', (data) => (stderr += data));
    child.stdout.once('data', () => child.stdout.destroy());
    expect([(await once(child, 'close'))[0], stderr]).toEqual([1, '']);
  });
});

test('the order is the same under every locale', () => {
  workspace();
  const names = ['I', 'Z', 'a', 'i1', 'ä', 'İ2', 'ı'];
  write(Object.fromEntries(names.map((name) => [name, 'a \n'])));
  for (const LC_ALL of ['C', 'de_DE.UTF-8', 'tr_TR.UTF-8']) {
    expect(found('-t', { env: { LC_ALL } })).toEqual(names.map((name) => `${name}:1 TRAILINGSPACES`));
  }
});

test.each([
  ['--trailing-spaces', '--trailingspaces'],
  ['--end-of-line CRLF', '--endofline=CRLF'],
  ['--charset latin1', '--encoding latin1'],
  ['-d tabs --allows-bom', '-d tabs --allowsBOM'],
  ['--max-newlines 1', '--maxnewlines 1'],
  ['-d spaces -s 2 --guess-indentation', '-d spaces -s 2 --guessindentation'],
  ['-t --skip-trailing-on-blank', '-t --skiptrailingonblank'],
  ['-t --regex-ignores /é[^]*b/ --trailing-spaces-to-ignores', '-t --regexignores /é[^]*b/ --trailingspacestoignores'],
  ['-t --match-dotfiles *', '-t --matchdotfiles *'],
])('%s is the same as %s', (regular, old) => {
  workspace({
    '.editorconfig': config('insert_final_newline = true'),
    '.a': 'a \n',
    a: '\uFEFFé \n \n\n\n  a\n      b ',
  });
  expect(found(regular)).not.toEqual([]);
  expect(found(regular)).not.toContain('a:6 NEWLINE');
  expect(found(old)).toEqual(found(regular));
});

test('-h fits a screen, and has the everyday flags of --help', () => {
  const { status, stdout } = run('-h');
  const lines = stdout.trimEnd().split('\n');
  expect([status, lines.length <= 35, lines.filter((line) => line.length > 80)]).toEqual([0, true, []]);
  const flagsIn = (help) => help.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm);
  expect(flagsIn(stdout)).toEqual(flagsIn(run('--help').stdout.split('More fixes:')[0]));
});

test('the help ends quietly in a closed pipe', async () => {
  const child = spawn(process.execPath, [COMMAND, '--help'], { env: process.env });
  let stderr = '';
  child.stderr.on('data', (data) => (stderr += data));
  child.stdout.destroy();
  expect([(await once(child, 'close'))[0], stderr]).toEqual([0, '']);
});

test('the regular spellings lead in --help, and the older ones come last', () => {
  const [first, last] = run('--help').stdout.split('Older spellings');
  expect(first).toMatch(/--trailing-spaces /);
  expect(first).not.toMatch(/--trailingspaces|--endofline|--allowsBOM|--encoding/);
  expect(last).toMatch(/^ {2}--endofline <ending> +--end-of-line$/m);
});

test.each([
  ['--color always', {}, true],
  ['--color always --diff', { NO_COLOR: '1' }, true],
  ['--color never', { FORCE_COLOR: '1' }, false],
  ['--color auto', { FORCE_COLOR: '1' }, true],
  ['--color auto', {}, false],
  ['--color always --json', {}, false],
])('%s under %j', (flags, env, isColoured) => {
  workspace({ a: 'a \n' });
  expect(run(`-t ${flags}`, { env }).stdout.includes('\x1b[')).toBe(isColoured);
});

describe('a flag that a config file overrides', () => {
  test('gets a warning that names the line, and no advice to pass it', () => {
    workspace({ '.editorconfig': config('trim_trailing_whitespace = false'), a: 'a \n' });
    const { status, stderr } = run('-t -e .editorconfig');
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/\.editorconfig:3: This setting overrides --trailing-spaces for 2/),
    ]);
    expect(stderr).not.toMatch(/pass flags/);
  });

  test('is named for the files that it loses in', () => {
    workspace({
      '.editorconfig': `${config(TRIM)}[*.bat]\nend_of_line = crlf\n`,
      '.gitattributes': 'b -whitespace\n',
      'a.bat': '',
      b: '',
    });
    expect(run('-t --end-of-line lf -e true --git-attributes').stderr.split('\n').sort()).toEqual([
      '',
      expect.stringMatching(/^warning: \.editorconfig:5: This setting overrides --end-of-line for 1 file\./),
      expect.stringMatching(
        /^warning: \.gitattributes:1 \(-whitespace\): This setting overrides --trailing-spaces for 1 file\./,
      ),
    ]);
  });

  test('gets none where the two agree', () => {
    const keys = [TRIM, 'charset = utf-8', 'end_of_line = lf', 'max_line_length = 80'];
    workspace({ '.editorconfig': config(...keys), '.lintspacesrc': 'newline = true\n' });
    expect(run('-t -n --charset utf8 --end-of-line LF --max-line-length -e true --rcconfig').stderr).toBe('');
  });
});
