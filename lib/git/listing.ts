// Has git list the files of a folder.
import { pathBelow } from '../paths';
import { fromTop } from '../paths/patterns';
import { LOOK_ONLY, fields, git, runGit, type WorkTree } from './run';

/** Paths are from the folder, with forward slashes. */
export interface GitListing {
  /** Tracked, deleted or not, and untracked. */
  names: string[];
  /** Folders that git could not look into. */
  unreadable: Map<string, Error>;
  listIgnored: () => string[];
}

/** git only warns of these, names them from the top, and cuts the line at 4,096 bytes. */
export function unreadableFolders(stderr: string, prefix = ''): Map<string, Error> {
  const warnings = stderr.matchAll(/could not open directory '(?:(.*)': (.*)|(.*\/).*)$/gm);
  return new Map(
    Array.from(warnings, ([, name, cause = 'a path below it is too long', start]) => [
      (name ?? start).slice(prefix.length),
      new Error(cause.toLowerCase()),
    ]),
  );
}

/** What git does not ignore below a folder. It does not look into untracked folders that have one of `leftOut` as name. */
export function listWithGit(tree: WorkTree, folder: string, leftOut: string[]): GitListing {
  const call = { folder, env: LOOK_ONLY };
  const isTop = pathBelow(tree.top, folder) === undefined;
  // Asked for, as the way there may lead through a symlink.
  const prefix = isTop ? '' : git(tree, ['rev-parse', '--show-prefix'], call).toString().replace(/\n$/, '');
  // Anchored, or git would apply them to the folders above this one too.
  const excludes = leftOut.map((name) => `--exclude=/${fromTop(prefix, name)}`);
  const others = ['ls-files', '-z', '--others', '--exclude-standard', ...excludes];
  const { stdout, stderr } = runGit(tree, [...others, '--cached'], call);
  return {
    // A file in conflict is listed once for each side.
    names: fields(stdout).filter((name, index, all) => name !== all[index - 1]),
    unreadable: unreadableFolders(stderr, prefix),
    listIgnored: () => fields(git(tree, [...others, '--ignored', '--directory'], call)),
  };
}
