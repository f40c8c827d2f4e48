import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  BOM,
  COMMAND,
  FINAL,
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

const OLD = 'old \n1\n2\n3\n4\n5\n6\n';
const T = (place) => `${place} TRAILINGSPACES`;
const EDITORCONFIG = { '.editorconfig': config(TRIM, FINAL, 'charset = utf-8', 'end_of_line = lf') };

describe.each([
  ['--since HEAD', () => undefined],
  ['--staged', () => git('add', '-A')],
])('%s', (flag, prepare) => {
  const changed = (more = '') => (prepare(), found(flag + more));

  test('only changed lines count, from a subfolder too', () => {
    repository({ ...EDITORCONFIG, a: OLD, 'p/b': OLD, 'p/c': OLD });
    write({ a: `${OLD}new \n`, 'p/b': `new \n${OLD}`, 'p/d': 'new \n', 'p/e': raw('\0 \n') });
    expect(changed()).toEqual(['a:8', 'p/b:1', 'p/d:1'].map(T));
    expect(changed(' p/*b --exclude a')).toEqual([T('p/b:1')]);
    process.chdir('p');
    expect(changed()).toEqual(['b:1', 'd:1'].map(T));
  });

  test('renames are followed, and the index is not touched', () => {
    repository({ ...EDITORCONFIG, a: OLD, b: `${OLD}b\n`.repeat(3) });
    fs.renameSync('a', 'moved');
    fs.renameSync('b', 'same');
    write({ moved: `${OLD}new \n` });
    prepare();
    const index = fs.readFileSync('.git/index');
    expect(found(flag)).toEqual([T('moved:8')]);
    expect(fs.readFileSync('.git/index')).toEqual(index);
  });

  test('a finding about the whole file counts only if it is new', () => {
    repository({ ...EDITORCONFIG, had: `${BOM}a\n`, got: 'a\n', legacy: raw('caf\xe9\n') });
    write({ had: `${BOM}b\n`, got: `${BOM}a\n`, legacy: raw('th\xe9\ncaf\xe9\n') });
    expect(changed()).toEqual(['got:1 ENCODING_BOM_UNEXPECTED']);
  });

  test('an empty line added to a run of them counts', () => {
    repository({ a: 'a\n\nb\n', b: 'a\n\n\nb\n' });
    write({ a: 'a\n\n\nb\n\n', b: 'a\n\n\nb\nc\n' });
    expect(changed(' -n -l 1')).toEqual(['a:2 NEWLINE_MAXIMUM', 'a:6 NEWLINE_AMOUNT']);
  });

  test("lines are ours, not git's", () => {
    repository({ wide: utf16le(`${BOM}Ċ \nb \n`), cr: 'a\rb \nc\n' });
    write({ wide: utf16le(`${BOM}Ċ \nnew \nb \n`), cr: 'a\rb \nnew \nc\n' });
    expect(changed(' -t')).toEqual(['cr:3', 'wide:2'].map(T));
  });

  test('before the first commit, everything is new', () => {
    workspace({ a: 'a \n' });
    git('init', '-q');
    expect(changed(' -t')).toEqual([T('a:1')]);
  });

  test.each(['lf', 'crlf'])("git's own conversion is no finding under %s", (ending) => {
    repository({ a: OLD });
    git('config', 'core.autocrlf', 'true');
    write({ a: `${OLD}new \n`.replaceAll('\n', '\r\n'), b: 'b\r\n' });
    expect(changed(` -t --endofline ${ending}`)).toEqual([T('a:8')]);
  });

  test('but CRLF that git would commit is one', () => {
    repository({ '.gitattributes': 'raw -text\n', crlf: 'a\r\n' });
    git('config', 'core.autocrlf', 'true');
    write({ raw: 'a\r\n', crlf: 'a\r\nb\r\n' });
    expect(changed(' --endofline lf')).toEqual(['crlf:2 END_OF_LINE', 'raw:1 END_OF_LINE']);
  });

  test('a file that git stores in another charset is read as it is checked out', () => {
    repository({ '.gitattributes': 'a working-tree-encoding=UTF-16LE\n', a: utf16le('Ċ \n') });
    write({ a: utf16le('Ċ \nnew \n') });
    expect(changed(' -t --encoding utf-16le')).toEqual([T('a:2')]);
  });

  onPosix('any name, and any diff settings', () => {
    const names = ['-a', ':b', 'c d', 'e\n"f\\', 'é*'];
    repository({
      '.gitattributes': '* diff=loud\n-a -diff\n',
      ...Object.fromEntries(names.map((name) => [name, OLD])),
    });
    const settings = {
      'diff.noprefix': 'true',
      'diff.mnemonicPrefix': 'true',
      'diff.context': '9',
      'diff.interHunkContext': '9',
      'diff.external': 'false',
      'diff.loud.textconv': 'false',
      'diff.relative': 'true',
      'color.ui': 'always',
      'core.quotePath': 'false',
    };
    for (const [key, value] of Object.entries(settings)) git('config', key, value);
    write(Object.fromEntries(names.map((name) => [name, `++ b/x\n${OLD}new \n`])));
    prepare();
    expect(found(`${flag} -t`, { env: { GIT_DIFF_OPTS: '-u5' } })).toEqual(names.map((name) => T(`${name}:9`)));
  });

  test('--fix changes only those lines, as they move', () => {
    repository({ a: 'a\nold \nb\n' });
    write({ a: 'a\n \n \n \nold \nnew \nb\n' });
    prepare();
    run(`${flag} -t -l 1 --fix`);
    expect(read('a')).toBe('a\n\nold \nnew\nb\n');
  });

  test('a filtered file is read as it is checked out, and counts whole', () => {
    repository({ '.gitattributes': 'a filter=head\n' });
    git('config', 'filter.head.clean', 'sed 1,2d');
    git('config', 'filter.head.smudge', 'echo h; echo h; cat');
    write({ a: 'h\nh\nx\ny\n' });
    commit();
    write({ a: 'h\nh\nx\nnew \n' });
    expect(changed(' -t')).toEqual([T('a:4')]);
  });

  test('what it cannot look at is not passed in silence', () => {
    repository({ a: 'a\n' });
    write({ a: 'work \n' });
    prepare();
    git('init', '-q', 'inner');
    expect(run(`${flag} -t inner`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not in this repository'),
    });
    expect(run(`${flag} -t none/*`).stderr).toContain('matches no files');
    expect([run(`${flag} -t --output-file a a`).status, read('a')]).toEqual([2, 'work \n']);
  });

  test('no repository, or no git, is an error', () => {
    workspace();
    expect(run(`${flag} -t`, { env: { GIT_CEILING_DIRECTORIES: process.env.SCRATCH } })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('need a git repository'),
    });
    expect(run(`${flag} -t`, { env: { PATH: '' } })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('git is not installed'),
    });
  });
});

test('--since measures from the merge base', () => {
  repository({ a: OLD });
  git('checkout', '-qb', 'topic');
  write({ b: 'new \n' });
  commit();
  git('checkout', '-q', 'main');
  write({ a: 'mended\n' });
  commit();
  git('checkout', '-q', 'topic');
  expect(found('--since main -t')).toEqual([T('b:1')]);
});

test.each([
  ['nope', /does not know the ref "nope"/],
  ['--output=x', /is not a git ref/],
  ['HEAD~1', /shallow clone/],
])('--since %s is an error', (ref, message) => {
  const origin = repository();
  commit();
  workspace();
  git('clone', '-q', '--depth=1', pathToFileURL(origin).href, '.');
  expect(run(['-t', '--since', ref])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test('--staged reads the index, and fixes only a working file that equals it', () => {
  repository();
  write({ same: 'a \n', edited: 'a \n', deleted: 'a \n', clean: 'a\n' });
  git('add', '-A');
  write({ edited: 'a \nb\n', clean: 'a \n' });
  fs.rmSync('deleted');
  expect(found('--staged -t')).toEqual(['deleted:1', 'edited:1', 'same:1'].map(T));
  const index = fs.readFileSync('.git/index');
  expect(run('--staged -t --fix')).toMatchObject({
    status: 1,
    stderr: 'Fixed in the working file; stage it again: same\n',
    stdout: expect.stringContaining('differs from its staged copy'),
  });
  expect([read('same'), read('edited'), fs.readFileSync('.git/index')]).toEqual(['a\n', 'a \nb\n', index]);
});

onPosix('after git commit -a, the next step fixes the working files', () => {
  repository({ a: 'a\n' });
  const hook = `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" -t --staged\n`;
  fs.writeFileSync('.git/hooks/pre-commit', hook, { mode: 0o755 });
  write({ a: 'a\nb \n' });
  expect(() => git('commit', '-am', 'b')).toThrow('Next step: lintspaces --fix -t --since HEAD\n');
  expect(run('--fix -t --staged').stderr).toContain('No file to fix is staged');
  git('add', 'a');
  expect(() => git('commit', '-m', 'b')).toThrow('Next step: lintspaces --fix -t --staged\n');
});

test('--staged judges a large blob by its start', () => {
  repository();
  write({ data: Buffer.alloc(20e6), text: 'a\n'.repeat(10e6), z: 'a \n' });
  git('add', '-A');
  const { stdout, stderr } = run('--staged -t --max-file-size 1000');
  expect([stdout, stderr]).toEqual([
    expect.stringContaining('1 file checked (1 binary skipped, 1 failed)'),
    expect.stringContaining('"text" is larger'),
  ]);
});

test('--since takes an ignored file that is named as new', () => {
  repository({ '.gitignore': 'a\n', a: 'a \n' });
  expect([found('--since HEAD -t'), found('--since HEAD -t a')]).toEqual([[], [T('a:1')]]);
});

test('--since follows a rename out of a sparse checkout', () => {
  repository({ 'in/a': OLD, 'out/b': 'b\n' });
  git('sparse-checkout', 'set', 'in');
  fs.rmSync('in/a');
  write({ 'out/a': `${OLD}new \n` });
  expect(found('--since HEAD -t')).toEqual([T('out/a:8')]);
});

test('--staged holds a merge to the lines that neither side had', () => {
  repository({ a: OLD });
  git('checkout', '-qb', 'topic');
  write({ a: `${OLD}theirs \n`, b: 'theirs \n', c: 'theirs \n' });
  commit();
  git('checkout', '-q', 'main');
  write({ a: `ours \n${OLD}` });
  commit();
  git('merge', '--no-commit', 'topic');
  write({ a: `${read('a')}new \n`, b: 'theirs \nnew \n' });
  git('add', '-A');
  expect(found('--staged -t')).toEqual([T('a:10'), T('b:2')]);
});
