// The work tree that GIT_DIR and GIT_WORK_TREE name. git sets them for a hook, relative to where it starts that hook.
import fs = require('node:fs');
import path = require('node:path');
import { upwardsFrom } from '../paths';
import { LOOK_ONLY, fields, tryGit, type WorkTree } from './run';

const FILES_TO_TRY = 50;

/** The hook may have gone down since. Of the folders that it can have started in, the right one holds the files. */
function likeliestTop(candidates: string[], namedGitDir: string): string {
  const listed = tryGit({ top: process.cwd(), namedGitDir }, ['ls-files', '-z'], { env: LOOK_ONLY }) ?? '';
  const names = fields(listed).filter((_, index, all) => index % Math.ceil(all.length / FILES_TO_TRY) === 0);
  const scores = candidates.map(
    (top) =>
      names.filter((name) => fs.existsSync(path.join(top, name))).length +
      (path.join(top, '.git') === namedGitDir ? FILES_TO_TRY : 0),
  );
  return candidates[scores.indexOf(Math.max(...scores))];
}

export function findNamedWorkTree(): WorkTree | undefined {
  const { GIT_DIR: gitDir, GIT_WORK_TREE: workTree } = process.env;
  if (!gitDir && !workTree) return undefined;
  const starts = upwardsFrom(process.cwd());
  const namedGitDir = starts.map((start) => path.resolve(start, gitDir || '.git')).find((dir) => fs.existsSync(dir));
  if (namedGitDir === undefined) return undefined;
  const real = (top: string): WorkTree => ({
    top: fs.existsSync(top) ? fs.realpathSync.native(top) : top,
    namedGitDir,
  });
  if (workTree) {
    const candidates = [...new Set(starts.map((start) => path.resolve(start, workTree)))];
    return real(candidates.length > 1 ? likeliestTop(candidates, namedGitDir) : candidates[0]);
  }
  const configured = tryGit({ top: starts[0], namedGitDir }, ['config', '--get', 'core.worktree']);
  if (configured) return real(path.resolve(namedGitDir, configured));
  // git would take the working directory for the top, which is wrong in a hook that has left it.
  return starts.some((start) => fs.existsSync(path.join(start, '.git'))) ? undefined : real(starts[0]);
}
