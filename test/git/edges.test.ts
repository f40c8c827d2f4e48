import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {
  COMMAND,
  TRIM,
  commit,
  config,
  found,
  git,
  onPosix,
  read,
  repository,
  run,
  workspace,
  write,
} from '../support';

const CONFIG = { '.editorconfig': config(TRIM) };
const script = (file, body) => fs.writeFileSync(file, `#!/bin/sh\n${body}\n`, { mode: 0o755 });

onPosix.each([
  ['refuses', { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }, /dubious ownership.*\nTo add an exception/],
  ['is missing', { PATH: '' }, /git is not installed/],
])('where git %s, the run says so and keeps out of what git would', (_, env, reason) => {
  repository({ ...CONFIG, a: 'a \n' });
  write({
    '.git/info/exclude': 'b\n',
    b: 'b \n',
    'module/.git': 'gitdir: x\n',
    'module/c': 'c \n',
    'clone/.git/HEAD': '',
    'clone/d': 'd \n',
  });
  expect(run('--fix', { env }).stderr).toMatch(reason);
  expect(['a', 'b', 'module/c', 'clone/d'].map(read)).toEqual(['a\n', 'b \n', 'c \n', 'd \n']);
});

onPosix('a plain check runs no program of the checked repository', () => {
  const folder = repository({ ...CONFIG, '.gitattributes': '* text=auto filter=f diff=f\n', a: 'a \r\n' });
  for (const file of ['git', 'trap', '.git/hooks/post-index-change']) script(file, `touch "${folder}/ran"`);
  for (const key of ['core.fsmonitor', 'filter.f.clean', 'filter.f.smudge', 'core.pager'])
    git('config', key, `${folder}/trap`);
  expect(found('--endofline lf -t --git-attributes', { env: { PATH: `.::${process.env.PATH}` } })).toHaveLength(2);
  expect(fs.existsSync('ran')).toBe(false);
});

onPosix.each(['.git', '../elsewhere.git'])(
  'a hook that changes folder, under --work-tree and --git-dir=%s',
  (place) => {
    const top = path.join(workspace({ 'top/.editorconfig': config(TRIM), 'top/pkg/a': 'a\n' }), 'top');
    process.chdir(top);
    const call = [`--work-tree=${top}`, `--git-dir=${path.resolve(place)}`];
    for (const args of ['init -q', 'add .', 'commit -qm a']) git(...call, ...args.split(' '));
    script(`${place}/hooks/pre-commit`, `cd pkg && "${process.execPath}" "${COMMAND}" --staged -f compact`);
    write({ 'pkg/a': 'a \n' });
    expect(spawnSync('git', [...call, 'commit', '-am', 'b'], { env: process.env, encoding: 'utf8' })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^a:1:2: /),
    });
  },
);

test('GIT_DIR with core.worktree', () => {
  const folder = workspace({ 'top/.editorconfig': config(TRIM), 'top/d/a': 'a \n', 'top/d/b': 'b \n' });
  const GIT_DIR = path.join(folder, 'store');
  git('init', '-q', '--bare', GIT_DIR);
  for (const args of [
    ['config', 'core.bare', 'false'],
    ['config', 'core.worktree', '../top'],
    ['add', 'd/a'],
  ])
    git(`--git-dir=${GIT_DIR}`, ...args);
  write({ 'store/info/exclude': 'b\n' });
  process.chdir('top/d');
  for (const args of ['--staged', '.']) expect(found(args, { env: { GIT_DIR } })).toEqual(['a:1 TRAILINGSPACES']);
});

onPosix('a path that is too long to open is an error', () => {
  repository(CONFIG);
  const step = 'd'.repeat(200);
  execFileSync('bash', ['-c', `for i in $(seq 22); do mkdir ${step}; cd ${step}; done; echo 'a ' > a`]);
  try {
    for (const args of ['.', '--since HEAD'])
      expect(run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('too long') });
  } finally {
    execFileSync('rm', ['-rf', step]);
  }
});

test('--since checks a changed file outside a sparse checkout from the index', () => {
  repository({ ...CONFIG, 'in/a': 'a\n', 'out/b': 'b\n' });
  write({ 'out/b': 'b \n' });
  commit();
  git('sparse-checkout', 'set', 'in');
  expect(found('--since HEAD~')).toEqual(['out/b:1 TRAILINGSPACES']);
});

onPosix('--staged judges a large file under LFS by its start, and never has git expand it', () => {
  const size = 2 ** 21;
  repository({ ...CONFIG, '.gitattributes': 'video filter=lfs\n' });
  git(
    'config',
    'filter.lfs.clean',
    `cat >/dev/null; printf 'version https://git-lfs.github.com/spec/v1\\nsize ${size}\\n'`,
  );
  git('config', 'filter.lfs.smudge', 'touch smudged');
  write({ video: Buffer.alloc(size) });
  git('add', 'video');
  expect([run('--staged').stdout, fs.existsSync('smudged')]).toEqual([
    expect.stringContaining('1 binary skipped'),
    false,
  ]);
});

test('--pre-commit checks staged lines, a range, or whole files', () => {
  repository({ ...CONFIG, a: 'old \n', b: 'old \n' });
  write({ a: 'old \nnew \n' });
  git('add', 'a');
  expect(found('--pre-commit a')).toEqual(['a:2 TRAILINGSPACES']);
  commit();
  expect(found('--pre-commit a b')).toHaveLength(3);
  expect(found('--pre-commit a', { env: { PRE_COMMIT_FROM_REF: 'HEAD~' } })).toEqual(['a:2 TRAILINGSPACES']);
  git('checkout', '-q', 'HEAD~');
  expect(run('--pre-commit a', { env: { PRE_COMMIT_FROM_REF: 'HEAD', PRE_COMMIT_TO_REF: 'main' } }).status).toBe(2);
});

test('--since takes a search in the messages of commits', () => {
  repository({ '.editorconfig': config(TRIM), 'a.txt': 'a \n' });
  git('commit', '--amend', '-qm', 'the start');
  write({ 'a.txt': 'a \nb \n' });
  commit();
  expect(found(['--since', ':/the start'])).toEqual(['a.txt:2 TRAILINGSPACES']);
});

test('an octopus merge answers only for what none of its parents had', () => {
  repository({ '.editorconfig': config(TRIM) });
  for (const name of ['a', 'b', 'c']) {
    git('checkout', '-qb', name, 'main');
    write({ [`${name}.txt`]: 'old \n' });
    commit();
  }
  git('merge', '-q', '--no-commit', 'a', 'b');
  write({ 'b.txt': 'old \nnew \n' });
  git('add', '-A');
  expect(found('--staged')).toEqual(['b.txt:2 TRAILINGSPACES']);
});
