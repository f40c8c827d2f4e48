import { execFileSync, spawnSync, type SpawnSyncOptions } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import Validator from '../../lib';
import { callMain } from './call-main';

export const ROOT = path.join(__dirname, '../..');
export const COMMAND = path.join(ROOT, 'dist/cli/bin.js');
export const BOM = '\uFEFF';
export const TRIM = 'trim_trailing_whitespace = true';
export const FINAL = 'insert_final_newline = true';
export const onPosix = process.platform === 'win32' ? test.skip : test;

/** One byte for each character. */
export const raw = (text) => Buffer.from(text, 'latin1');
export const utf16le = (text) => Buffer.from(text, 'utf16le');
export const utf16be = (text) => utf16le(text).swap16();
export const config = (...lines) => `root = true\n[*]\n${lines.join('\n')}\n`;
export const read = (file) => fs.readFileSync(file, 'utf8');

export function write(files: Record<string, string | Buffer>) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(name), { recursive: true });
    fs.writeFileSync(name, content);
  }
}

/** Makes a new folder with these files the working directory. */
export function workspace(files = {}) {
  const folder = fs.mkdtempSync(path.join(process.env.SCRATCH as string, 'w-'));
  fs.chmodSync(folder, 0o755);
  process.chdir(folder);
  write(files);
  return folder;
}

export const findingsOf = (validator, file = 'a.txt') =>
  Object.values(validator.getInvalidLines(file)).flat() as Validator.Finding[];
export const brief = (findings) => findings.map(({ line, code }) => `${line} ${code}`);

export function check(content, options, file = 'a.txt') {
  const validator = new Validator(options);
  validator.validateContent(file, Buffer.from(content));
  return findingsOf(validator, file);
}

export const git = (...args) => execFileSync('git', args, { env: process.env, encoding: 'utf8', stdio: 'pipe' });

export function commit() {
  git('add', '-A');
  git('commit', '-qm', 'change', '--allow-empty');
}

export function repository(files = {}) {
  const folder = workspace(files);
  git('init', '-q');
  commit();
  return folder;
}

interface RunOptions {
  cwd?: string;
  env?: object;
  input?: string | Uint8Array;
}

const split = (args: string | string[]) => (typeof args === 'string' ? args.split(' ') : args);
const outcome = (status: number | null, stdout: Buffer, stderr: Buffer) => ({
  status,
  bytes: stdout,
  stdout: String(stdout),
  stderr: String(stderr),
});

/** Calls the built command's `main` in this process. */
export function run(args: string | string[] = [], { cwd = '.', env, input }: RunOptions = {}) {
  const start = process.cwd();
  process.chdir(cwd);
  try {
    const { status, stdout, stderr } = callMain({ args: split(args), env: { ...process.env, ...env }, input });
    return outcome(status, Buffer.from(stdout), Buffer.from(stderr));
  } finally {
    process.chdir(start);
  }
}

/** Runs the built command as a process, which is many times slower. For descriptors, signals and Node's own flags. */
export function spawnCommand(args: string | string[] = [], { env, ...options }: SpawnSyncOptions = {}) {
  const all = { env: { ...process.env, ...env }, maxBuffer: Infinity, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...split(args)], all);
  return outcome(status, stdout as Buffer, stderr as Buffer);
}

/** "file:line CODE" for each finding of a run. */
export function found(args: string | string[] = [], options = {}) {
  const { stdout, stderr, status } = run(['--json', ...split(args)], options);
  if (status === 2) throw new Error(stderr);
  return Object.entries(JSON.parse(stdout)).flatMap(([file, lines]) =>
    brief(Object.values(lines as object).flat()).map(
      (finding) => `${path.relative('', file).replaceAll(path.sep, '/')}:${finding}`,
    ),
  );
}

/** Loads modules afresh as they would be under `--jitless`, where the plain scan stands in. */
export function withoutWebAssembly<T>(load: () => T): T {
  let loaded: T | undefined;
  jest.isolateModules(() => {
    const failing = jest.spyOn(WebAssembly, 'Instance').mockImplementation(() => {
      throw new RangeError('No memory.');
    });
    if (require('../../lib/text/scan/simd').simdScanner()) throw new Error('The SIMD scan is still there.');
    failing.mockRestore();
    loaded = load();
  });
  return loaded as T;
}
