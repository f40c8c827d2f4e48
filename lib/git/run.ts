import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { UserError, codeOf, messageOf } from '../errors';
import { upwardsFrom } from '../paths';

export class GitError extends UserError {}

export interface GitCall {
  input?: string;
  env?: NodeJS.ProcessEnv;
  /** Stops git once it has printed this many bytes. */
  atLeast?: number;
}

/** The top of the work tree that holds a folder, found without starting git. */
export function findRepository(folder: string): string | undefined {
  return upwardsFrom(folder).find((above) => fs.existsSync(path.join(above, '.git')));
}

function environment(extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const inherited = { ...process.env };
  // A hook gets GIT_DIR alone, under which git takes whatever folder it runs in for the top of the work tree.
  if (!inherited.GIT_WORK_TREE) delete inherited.GIT_DIR;
  for (const name of Object.keys(inherited)) if (/^GIT_(DIFF_OPTS|\w+_PATHSPECS)$/.test(name)) delete inherited[name];
  return { ...inherited, GIT_OPTIONAL_LOCKS: '0', GIT_FLUSH: '0', LC_ALL: 'C', ...extra };
}

/** Runs git in a folder, with no shell. */
export function runGit(
  folder: string,
  args: string[],
  { input, env, atLeast = Infinity }: GitCall = {},
): { stdout: Buffer; stderr: string } {
  const { error, status, stdout, stderr } = spawnSync('git', ['-c', 'core.fsmonitor=', ...args], {
    cwd: folder,
    env: environment(env),
    input,
    maxBuffer: atLeast,
    windowsHide: true,
  });
  if (codeOf(error) === 'ENOENT') throw new GitError('git is not installed, or not on the PATH.');
  if (status !== 0 && codeOf(error) !== 'ENOBUFS')
    throw new GitError(`git: ${stderr?.toString().trim() || messageOf(error ?? 'failed')}`);
  return { stdout, stderr: stderr.toString() };
}

export function git(folder: string, args: string[], call?: GitCall): Buffer {
  return runGit(folder, args, call).stdout;
}

/** For questions that git answers by failing. */
export function tryGit(folder: string, args: string[]): string | undefined {
  try {
    return git(folder, args).toString().replace(/\n$/, '');
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}

/** The fields of output under `-z`. */
export function fields(output: Buffer): string[] {
  return output.toString().split('\0').slice(0, -1);
}

/** The value of an attribute for each file: `set`, `unset`, `unspecified` or its text. */
export function attributeOf(folder: string, files: string[], name: string, env?: NodeJS.ProcessEnv): string[] {
  if (files.length === 0) return [];
  const output = git(folder, ['check-attr', '--stdin', '-z', name], { input: `${files.join('\0')}\0`, env });
  return fields(output).filter((_, index) => index % 3 === 2);
}
