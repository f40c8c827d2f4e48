// The commit that changes are measured from.
import { UserError, type ErrorCode } from '../base/errors';
import { git, tryGit, type WorkTree } from '../git/run';

function commitOf(tree: WorkTree, ref: string): string | undefined {
  const resolve = (name: string): string | undefined => tryGit(tree, ['rev-parse', '--verify', '--quiet', name]);
  // `:/text` searches the messages, and would take the suffix for more text.
  return resolve(ref.startsWith(':/') ? ref : `${ref}^{commit}`);
}

function emptyTree(tree: WorkTree): string {
  return git(tree, ['hash-object', '-t', 'tree', '--stdin'], { input: '' }).toString().trim();
}

function failure(tree: WorkTree, problem: string, code: ErrorCode): UserError {
  const isShallow = tryGit(tree, ['rev-parse', '--is-shallow-repository']) === 'true';
  const advice = ' This is a shallow clone: fetch that ref and more history, as with "git fetch --unshallow".';
  return new UserError(problem + (isShallow ? advice : ''), { code });
}

/** What changes are measured from: the merge base with `ref`, or without one HEAD. Before the first commit, nothing. */
export function findBase(tree: WorkTree, ref: string | undefined): string {
  const head = commitOf(tree, 'HEAD');
  if (ref === undefined) return head ?? emptyTree(tree);
  if (ref === '' || ref.startsWith('-')) throw new UserError(`"${ref}" is not a git ref.`, { code: 'UNKNOWN_REF' });
  const commit = commitOf(tree, ref);
  if (!head && (commit || ref === 'HEAD' || ref === tryGit(tree, ['symbolic-ref', '--short', 'HEAD'])))
    return emptyTree(tree);
  if (!head || !commit) throw failure(tree, `git does not know the ref "${ref}".`, 'UNKNOWN_REF');
  const base = tryGit(tree, ['merge-base', commit, head]);
  if (!base) throw failure(tree, `HEAD and "${ref}" have no common ancestor.`, 'NO_MERGE_BASE');
  return base;
}
