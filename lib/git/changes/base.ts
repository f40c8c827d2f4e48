import { UserError } from '../../errors';
import { git, tryGit } from '../run';

function commitOf(top: string, ref: string): string | undefined {
  return tryGit(top, ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`]);
}

function emptyTree(top: string): string {
  return git(top, ['hash-object', '-t', 'tree', '--stdin'], { input: '' }).toString().trim();
}

function failure(top: string, problem: string): UserError {
  const isShallow = tryGit(top, ['rev-parse', '--is-shallow-repository']) === 'true';
  const advice = ' This is a shallow clone: fetch that ref and more history, as with "git fetch --unshallow".';
  return new UserError(problem + (isShallow ? advice : ''));
}

/** What changes are measured from: the merge base with `ref`, or without one HEAD. Before the first commit, nothing. */
export function findBase(top: string, ref: string | undefined): string {
  const head = commitOf(top, 'HEAD');
  if (ref === undefined) return head ?? emptyTree(top);
  if (ref === '' || ref.startsWith('-')) throw new UserError(`"${ref}" is not a git ref.`);
  const commit = commitOf(top, ref);
  if (!head && (commit || ref === 'HEAD' || ref === tryGit(top, ['symbolic-ref', '--short', 'HEAD'])))
    return emptyTree(top);
  if (!head || !commit) throw failure(top, `git does not know the ref "${ref}".`);
  const base = tryGit(top, ['merge-base', commit, head]);
  if (!base) throw failure(top, `HEAD and "${ref}" have no common ancestor.`);
  return base;
}
