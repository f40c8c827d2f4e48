import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT, commit, git, onPosix, raw, repository, run, workspace, write } from '../support';

// The build, as workers cannot load TypeScript.
const Validator = require(ROOT);

const dirty = (...names) => Object.fromEntries(names.map((name) => [name, 'a \n']));

async function checked(paths, run = {}, options = {}) {
  const validator = new Validator({ trailingspaces: true, ...options });
  expect(await validator.validateFiles(paths, run)).toEqual({ errors: [] });
  return Object.keys(validator.getInvalidFiles()).map((file) => file.replaceAll(path.sep, '/'));
}

describe.each([
  ['with git', (files = {}) => (repository(), write(files))],
  ['without git', workspace],
])('%s', (_, create) => {
  test('a folder is its text files, less what is ignored or marked binary', async () => {
    create({
      ...dirty(
        '.hidden',
        'a.log',
        'A.LOG',
        'build/a',
        'node_modules/a',
        'x.dat',
        'vendor/a',
        '[d]/keep.log',
        '[d]/build/a',
        '[d]/top',
        '[d]/e/top',
        '[d]/y.dat',
        '[d]/e/node_modules/a',
      ),
      '.gitignore': '*.log\nbuild/\n',
      '[d]/.gitignore': '!keep.log\n!build/\n/top\n',
      '.gitattributes': '*.dat binary\nvendor binary\n',
      '[d]/.gitattributes': 'y.dat -binary\n',
    });
    const below = ['[d]/build/a', '[d]/e/top', '[d]/keep.log', '[d]/y.dat'];
    expect(await checked(['.'])).toEqual(['.hidden', 'A.LOG', ...below, 'vendor/a']);
    expect(await checked(['[d]'])).toEqual(below);
    expect(await checked(['a.log', 'node_modules/a'])).toEqual(['a.log', 'node_modules/a']);
  });

  test('globs', async () => {
    create({
      ...dirty('a.js', '.b.js', 'src/c.js', 'src/d.ts', '[id].tsx', 'i.tsx', 'dist/e.js', 'dist/.gitkeep'),
      '.gitignore': 'dist/*\n!dist/.gitkeep\n',
    });
    expect(await checked(['**/*.js'])).toEqual(['a.js', 'src/c.js']);
    expect(await checked(['*.js'], { matchDotfiles: true })).toEqual(['.b.js', 'a.js']);
    expect(await checked(['./src/*.{js,ts}', 'src/c.js', 'none/*'])).toEqual(['src/c.js', 'src/d.ts']);
    expect(await checked(['{./src,.,src/..}/*.js'])).toEqual(['a.js', 'src/c.js']);
    expect(await checked(['[id].tsx'])).toEqual(['[id].tsx']);
    expect(await checked(['dist/*.js'])).toEqual(['dist/e.js']);
  });

  test("exclude adds to the rc file's, which is anchored at its own folder", async () => {
    create({ ...dirty('p/a', 'p/b.min.js', 'p/gen/a', 'p/q/gen/a'), '.lintspacesrc': '{"exclude": ["/p/gen/"]}' });
    process.chdir('p');
    expect(await checked(['.', 'b.min.js', 'gen/a'], { exclude: ['*.min.js'] }, { rcconfig: true })).toEqual([
      'a',
      'q/gen/a',
    ]);
  });

  test('names above the working directory exclude nothing', async () => {
    create(dirty('build/node_modules/p/a', 'build/node_modules/p/build/b'));
    process.chdir('build/node_modules/p');
    expect(await checked(['.'], { exclude: ['build'] })).toEqual(['a']);
  });

  onPosix('symlinks, loops and FIFOs are skipped', async () => {
    create(dirty('d/a'));
    fs.symlinkSync('..', 'd/loop');
    fs.symlinkSync('d/a', 'link');
    execFileSync('mkfifo', ['pipe']);
    expect(await checked(['.'])).toEqual(['d/a']);
    expect(await checked(['link'])).toEqual(['link']);
  });

  (process.platform === 'linux' ? test : test.skip)('a name that is not UTF-8 is an error, not a gap', async () => {
    create({});
    fs.writeFileSync(raw('caf\xe9'), 'a');
    const { errors } = await new Validator().validateFiles(['.']);
    expect(errors).toEqual([{ path: 'caf\uFFFD', message: expect.stringContaining('not valid UTF-8') }]);
  });
});

test('git lists tracked files that match an ignore, and not deleted ones or submodules', async () => {
  const inner = repository(dirty('inner'));
  repository(dirty('a.log', 'gone'));
  git('-c', 'protocol.file.allow=always', 'submodule', 'add', inner, 'sub');
  write({ '.gitignore': '*.log\n' });
  commit();
  fs.rmSync('gone');
  expect(await checked(['.'])).toEqual(['a.log']);
  expect(await checked(['sub'])).toEqual(['sub/inner']);
});

test('files come in code-point order', async () => {
  const names = ['B', 'a-b', 'a/b', 'z', 'ß', '\uff21', '😀'];
  workspace(dirty(...names));
  expect(await checked(['.'])).toEqual(names);
});

describe('many files', () => {
  const names = Array.from({ length: 700 }, (_, index) => `f${1000 + index}`);
  beforeEach(() => workspace(dirty(...names)));

  test('one that is missing or vanishes does not stop the others', async () => {
    const validator = new Validator({ trailingspaces: true });
    const onProgress = ({ done }) => done === 1 && fs.rmSync('f1699');
    const { errors } = await validator.validateFiles(['.', 'none'], { onProgress });
    expect(errors.map((error) => error.path)).toEqual(['none', 'f1699']);
    expect(Object.keys(validator.getInvalidFiles())).toEqual(names.slice(0, -1));
  });

  test('threads give the same report, columns included', async () => {
    const validator = new Validator({ trailingspaces: true, ignores: [/a/], callback() {} });
    await validator.validateFiles('.', { jobs: 3 });
    expect(Object.keys(validator.getInvalidFiles())).toEqual(names);
    expect(names.map((name) => validator.getInvalidLines(name)[1][0].column)).toEqual(names.map(() => 2));
    expect(await checked(['.'], { jobs: 3, fix: true })).toEqual([]);
    expect(fs.readFileSync('f1000', 'utf8')).toBe('a\n');
  });

  test('a signal ends the run', async () => {
    const controller = new AbortController();
    const validator = new Validator();
    const run = validator.validateFiles('.', {
      jobs: 2,
      signal: controller.signal,
      onProgress: () => controller.abort(),
    });
    await expect(run).rejects.toMatchObject({ name: 'AbortError' });
    expect(validator.getProcessedFiles()).toBeLessThan(names.length);
  });
});

test('the findings of a file that has gone do not outlive it', async () => {
  workspace(dirty('a'));
  const validator = new Validator({ trailingspaces: true });
  await validator.validateFiles(['a']);
  fs.rmSync('a');
  await validator.validateFiles(['a']);
  expect(validator.getInvalidFiles()).toEqual({});
});

test('--list-files names an ignored folder as it was given', () => {
  repository({ '.gitignore': 'dist\n', 'dist/a.js': '' });
  expect(run('-t --list-files dist').stdout).toMatch(/^dist[\\/] {2}\(skipped: ignored by git\) \(by \.gitignore:1/);
});
