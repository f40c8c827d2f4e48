import { childProcess } from '../base/dependencies';
import { UserError, codeOf, messageOf } from '../base/errors';
import { findProgram } from '../paths/programs';

export class GitError extends UserError {}

/** A folder to run git in. */
export interface WorkTree {
  top: string;
  /** Only where the environment names it, and git would not find it from the folder. */
  namedGitDir?: string;
}

export interface GitCall {
  /** Below the top. */
  folder?: string;
  input?: string;
  env?: NodeJS.ProcessEnv;
  /** Stops git once it has printed this many bytes. */
  atLeast?: number;
}

/** A monitor is a program that the repository names, and a folder in it may pose as a repository with a config. */
const GUARDS = ['-c', 'core.fsmonitor=', '-c', 'safe.bareRepository=explicit'];

/** For a plain check. A hook's index may be another repository's, and a partial clone would fetch by a program of its choice. */
export const LOOK_ONLY: NodeJS.ProcessEnv = {
  GIT_INDEX_FILE: undefined,
  GIT_NO_LAZY_FETCH: '1',
  GIT_ALLOW_PROTOCOL: 'none',
};

function environment({ top, namedGitDir }: WorkTree, extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const inherited = { ...process.env };
  for (const name of Object.keys(inherited)) {
    if (/^GIT_(DIR|WORK_TREE|DIFF_OPTS|\w+_PATHSPECS)$/.test(name)) delete inherited[name];
  }
  const named = namedGitDir === undefined ? {} : { GIT_DIR: namedGitDir, GIT_WORK_TREE: top };
  return { ...inherited, ...named, GIT_OPTIONAL_LOCKS: '0', GIT_FLUSH: '0', LC_ALL: 'C', ...extra };
}

/** Runs git, with no shell. */
export function runGit(
  tree: WorkTree,
  args: string[],
  { folder = tree.top, input, env, atLeast = Infinity }: GitCall = {},
): { stdout: Buffer; stderr: string } {
  const program = findProgram('git');
  if (!program) throw new GitError('git is not installed, or not on the PATH.', { code: 'GIT_MISSING' });
  const { error, status, stdout, stderr } = childProcess().spawnSync(program, [...GUARDS, ...args], {
    cwd: folder,
    env: environment(tree, env),
    input,
    maxBuffer: atLeast,
    windowsHide: true,
  });
  if (status !== 0 && codeOf(error) !== 'ENOBUFS')
    throw new GitError(`git: ${stderr?.toString().trim() || messageOf(error ?? 'failed')}`, { code: 'GIT_FAILED' });
  return { stdout, stderr: stderr.toString() };
}

export function git(tree: WorkTree, args: string[], call?: GitCall): Buffer {
  return runGit(tree, args, call).stdout;
}

/** For questions that git answers by failing. */
export function tryGit(tree: WorkTree, args: string[], call?: GitCall): string | undefined {
  try {
    return git(tree, args, call).toString().replace(/\n$/, '');
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}

/** The fields of output under `-z`. */
export function fields(output: Buffer | string): string[] {
  return output.toString().split('\0').slice(0, -1);
}
