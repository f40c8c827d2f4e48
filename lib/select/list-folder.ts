// Lists a folder by git where that works, and by our own walk elsewhere.
import fs = require('node:fs');
import path = require('node:path');
import { isMissing } from '../base/errors';
import { listWithGit } from '../git/listing';
import type { Repository } from '../git/repository';
import { GitError } from '../git/run';
import { IGNORED, reasonByType } from '../origin/reasons';
import { folderAt, folderOf, pathBelow, upwardsFrom } from '../paths';
import type { ListedFolders } from '../paths/true-paths';
import type { Project } from '../settings/project';
import {
  VERSION_CONTROL_FOLDERS,
  addFile,
  emptyListing,
  reasonByRequest,
  type FolderListing,
  type ListingRequest,
} from './listing';
import { walk } from './walk';

/** Reading a folder costs a fraction of asking about each of its files. */
function createFileTest(top: string, listed: ListedFolders): (file: string) => boolean {
  const known = new Map<string, Map<string, boolean>>();
  const entriesIn = (below: string): Map<string, boolean> => {
    let entries = known.get(below);
    if (entries) return entries;
    // The folders above are asked for their configs, though they may hold no file.
    if (below !== '') entriesIn(folderOf(below.slice(0, -1)));
    known.set(below, (entries = listed.list(folderAt(top, below))));
    return entries;
  };
  return (file) => {
    const below = folderOf(file);
    return entriesIn(below).get(file.slice(below.length)) === true && !file.includes('\uFFFD');
  };
}

function addOddEntry(listing: FolderListing, folder: string, file: string): void {
  try {
    const stats = fs.lstatSync(path.join(folder, file));
    if (stats.isFile()) listing.files.push(file);
    else listing.skipped.set(file, reasonByType(stats));
  } catch (error) {
    // A missing file was deleted, unless its name is not UTF-8 and we cannot spell it.
    if (!isMissing(error) || file.includes('\uFFFD')) listing.unreadable.set(file, error);
  }
}

function askGit(request: ListingRequest, repository: Repository, listed: ListedFolders): FolderListing {
  const { folder, exclusion, listsIgnored } = request;
  const neverEntered = ['node_modules', ...VERSION_CONTROL_FOLDERS].map((name) => `${name}/`);
  const { names, unreadable, listIgnored } = listWithGit(repository, folder, [...neverEntered, ...exclusion.names]);
  const listing = emptyListing();
  const isFile = createFileTest(folder, listed);
  for (const file of names) {
    const reason = reasonByRequest(request, file);
    if (reason) listing.skipped.set(file, reason);
    else if (isFile(file)) addFile(listing, file, request);
    else addOddEntry(listing, folder, file);
  }
  for (const [below, error] of unreadable) if (!reasonByRequest(request, below)) listing.unreadable.set(below, error);
  for (const file of listsIgnored ? listIgnored() : []) {
    if (file === './') listing.skipped.set('', IGNORED);
    else listing.skipped.set(file, reasonByRequest(request, file) ?? IGNORED);
  }
  return listing;
}

/** Hears why git would not list a repository. */
type RefusalListener = (top: string, reason: string) => void;

function list(request: ListingRequest, project: Project, onRefusal: RefusalListener): FolderListing {
  const { folder } = request;
  const repository = project.repositoryOf(folder);
  const cwd = project.workingDirectory;
  if (!repository) return walk(request, pathBelow(cwd, folder) ? cwd : folder);
  try {
    return askGit(request, repository, project.paths.listed);
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    onRefusal(repository.top, error.message);
    return walk(request, repository);
  }
}

export function listFolder(request: ListingRequest, project: Project, onRefusal: RefusalListener): FolderListing {
  const { folder } = request;
  const listing = list(request, project, onRefusal);
  const top = project.repositoryOf(folder)?.top ?? folder;
  const above = upwardsFrom(folder).filter((one) => one.length >= top.length);
  const below = listing.files.filter((file) => file.endsWith('/.gitignore'));
  for (const home of [...above, ...below.map((file) => folderAt(folder, folderOf(file)))])
    project.checkGitignoreIn(home);
  return listing;
}

/** Whether git ignores the folder as a whole. A placeholder such as `.gitkeep` does not count. */
export function isAllIgnored({ files, skipped }: FolderListing): boolean {
  return (
    files.every((file) => /^\.(git)?keep$|^\.gitignore$/.test(file)) &&
    [...skipped.values()].every((why) => why === IGNORED)
  );
}
