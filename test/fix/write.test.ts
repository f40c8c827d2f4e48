import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import Validator from '../../lib';
import { COMMAND, brief, findingsOf, onPosix, read, run, workspace } from '../support';

const trimmer = () => new Validator({ trailingspaces: true });

afterEach(() => jest.restoreAllMocks());

test('the report holds what is left, and a clean file is not written', () => {
  workspace({ 'a.txt': 'a \nb\\ \n' });
  const validator = trimmer();
  expect(validator.fix('a.txt')).toEqual({ changed: true });
  expect(brief(findingsOf(validator))).toEqual(['2 TRAILINGSPACES']);
  fs.utimesSync('a.txt', 1000, 1000);
  expect(validator.fix('a.txt')).toEqual({ changed: false });
  expect(fs.statSync('a.txt').mtimeMs).toBe(1_000_000);
});

onPosix('mode, owner and symlink are kept', () => {
  workspace({ 'real/a.sh': 'a \n' });
  if (process.getuid?.() === 0) fs.chownSync('real/a.sh', 1234, 5678);
  fs.chmodSync('real/a.sh', 0o2751);
  fs.symlinkSync('real/a.sh', 'link');
  const { mode, uid, gid } = fs.statSync('link');
  trimmer().fix('link');
  expect(fs.readlinkSync('link')).toBe('real/a.sh');
  expect(read('real/a.sh')).toBe('a\n');
  expect(fs.statSync('link')).toMatchObject({ mode, uid, gid });
});

describe('an access control list', () => {
  const tool = (...call) => spawnSync(call[0], call.slice(1), { encoding: 'utf8' });
  const withLists = process.platform === 'linux' && tool('setfacl', '--version').status === 0 ? test : test.skip;

  withLists.each([
    ['of the file is kept', ['-m', 'u:1234:rw', 'a.txt']],
    ['that the folder hands down is not taken on', ['-d', '-m', 'u:1234:rw', '.']],
  ])('%s', (_, flags) => {
    workspace({ 'a.txt': 'a \n' });
    fs.chmodSync('a.txt', 0o640);
    expect(tool('setfacl', ...flags).status).toBe(0);
    const before = tool('getfacl', 'a.txt').stdout;
    trimmer().fix('a.txt');
    expect([read('a.txt'), tool('getfacl', 'a.txt').stdout]).toEqual(['a\n', before]);
  });

  onPosix('that cannot be copied stops the fix', () => {
    const folder = workspace({
      'a.txt': 'a \n',
      'bin/ls': '#!/bin/sh\necho -rw-rw----+ 1',
      'bin/cp': '#!/bin/sh\nexit 1',
    });
    for (const name of ['bin/ls', 'bin/cp']) fs.chmodSync(name, 0o755);
    const { status, stderr } = run('-t --fix a.txt', { env: { PATH: `${folder}/bin` } });
    expect([status, stderr]).toEqual([2, expect.stringContaining('has an access control list')]);
    expect([read('a.txt'), fs.readdirSync('.')]).toEqual(['a \n', ['a.txt', 'bin']]);
  });
});

test('a read-only file and one with hard links are left alone', () => {
  workspace({ locked: 'a \n', shared: 'a \n' });
  fs.chmodSync('locked', 0o444);
  fs.linkSync('shared', 'other');
  expect(() => trimmer().fix('locked')).toThrow('"locked" was not fixed: it is read-only.');
  expect(() => trimmer().fix('shared')).toThrow(/"shared" was not fixed: it has other hard links/);
  expect([read('locked'), read('shared')]).toEqual(['a \n', 'a \n']);
});

test('an edit made meanwhile is not overwritten', () => {
  workspace({ 'a.txt': 'a \n' });
  jest.spyOn(fs, 'fsyncSync').mockImplementation(() => fs.writeFileSync('a.txt', 'b \n'));
  expect(() => trimmer().fix('a.txt')).toThrow(/changed after it was read/);
  expect([read('a.txt'), fs.readdirSync('.')]).toEqual(['b \n', ['a.txt']]);
});

test.each(['writeFileSync', 'fchmodSync', 'fsyncSync', 'renameSync'] as const)(
  'a failure of %s loses nothing',
  (step) => {
    workspace({ 'a.txt': 'a \n' });
    jest.spyOn(fs, step).mockImplementation(() => {
      throw new Error('ENOSPC: no space left on device, write');
    });
    expect(() => trimmer().fix('a.txt')).toThrow('"a.txt" was not fixed: no space left on device (ENOSPC).');
    expect([read('a.txt'), fs.readdirSync('.')]).toEqual(['a \n', ['a.txt']]);
  },
);

onPosix('a write that the system cuts short loses nothing, and the other files are fixed', () => {
  const large = 'a \n'.repeat(10_000);
  workspace({ large, small: 'a \n' });
  const { status, stderr } = spawnSync('sh', [
    '-c',
    'ulimit -f 1; exec "$@"',
    'sh',
    process.execPath,
    COMMAND,
    '-t',
    '--fix',
  ]);
  expect([status, String(stderr)]).toEqual([2, expect.stringContaining('"large" was not fixed')]);
  expect([read('large'), read('small'), fs.readdirSync('.')]).toEqual([large, 'a\n', ['large', 'small']]);
});

describe.each(['SIGKILL', 'SIGINT', 'SIGHUP'] as const)('%s during --fix', (signal) => {
  onPosix('leaves each file wholly old or wholly new', async () => {
    const [before, after] = ['a \n', 'a\n'].map((line) => line.repeat(3000));
    const names = Array.from({ length: 2000 }, (_, index) => `f${index}`);
    workspace(Object.fromEntries(names.map((name) => [name, before])));
    const child = spawn(process.execPath, [COMMAND, '-t', '--fix', '-v', '--jobs', '2'], { env: process.env });
    let stderr = '';
    child.stderr.on('data', (data) => (stderr += data)).once('data', () => child.kill(signal));
    const [code] = await once(child, 'close');
    expect(new Set(names.map(read))).toEqual(new Set([before, after]));
    if (signal === 'SIGKILL') return;
    expect([code, fs.readdirSync('.').length]).toEqual([signal === 'SIGINT' ? 130 : 129, names.length]);
    expect(stderr).not.toMatch(/error/i);
  });
});

onPosix('a makefile keeps its tabs behind a symlink too', () => {
  workspace({ Makefile: 'a:\n\tb\n' });
  fs.symlinkSync('Makefile', 'link');
  expect(new Validator({ indentation: 'spaces', fixIndentation: true }).fix('link')).toEqual({ changed: false });
});

onPosix('a closed pipe ends the printing, not the fixing', () => {
  const names = Array.from({ length: 300 }, (_, index) => `${index}.txt`);
  workspace(Object.fromEntries(names.map((name) => [name, `a \n${'b\\ \n'.repeat(20)}`])));
  spawnSync('sh', ['-c', '"$0" "$1" --fix -t -f compact | head -c 1', process.execPath, COMMAND]);
  expect(names.filter((name) => !read(name).startsWith('a\n'))).toEqual([]);
});
