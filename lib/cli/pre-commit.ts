// pre-commit runs one hook for a commit, for a range of commits and for all files, and only names the files.
import path = require('node:path');
import { UserError } from '../base/errors';
import { findBase, stagedNames } from '../changes/diff';
import { findWorkTree } from '../changes/select';
import { tryGit } from '../git/run';
import type { Project } from '../settings/project';
import type { Invocation } from './flags';

/** The call as `--since`, as `--staged`, or as a check of whole files. */
export function asPreCommitMeans(invocation: Invocation, project: Project): Invocation {
  const { PRE_COMMIT_FROM_REF: since, PRE_COMMIT_TO_REF: until = 'HEAD' } = process.env;
  const tree = findWorkTree(project);
  if (since) {
    if (tryGit(tree, ['merge-base', '--is-ancestor', '--end-of-options', until, 'HEAD']) !== undefined)
      return { ...invocation, since };
    throw new UserError(`The range ends at "${until}", which is not checked out, so its changes cannot be checked.`, {
      code: 'UNKNOWN_REF',
    });
  }
  const staged = new Set(stagedNames(tree, findBase(tree, undefined)).map((name) => path.join(tree.top, name)));
  return { ...invocation, staged: invocation.paths.every((file) => staged.has(project.paths.of(file))) };
}
