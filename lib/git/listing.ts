import fs from 'node:fs';
import path from 'node:path';
import { isMissing } from '../errors';
import { attributeOf, fields, runGit, git, tryGit } from './run';
import { fromTop } from '../paths/patterns';
import { IGNORED, MARKED_BINARY, emptyListing, reasonByName, reasonByType } from '../files/listing';
import type { FolderFilter, FolderListing } from '../files/listing';

/** A hook's index belongs to its own repository, and the folder may be another. */
const OWN_INDEX = { GIT_INDEX_FILE: undefined };

function addEntry(listing: FolderListing, folder: string, file: string): void {
  try {
    const stats = fs.lstatSync(folder + path.sep + file);
    if (stats.isFile()) listing.files.push(file);
    else listing.skipped.set(file, reasonByType(stats));
  } catch (error) {
    // A missing file was deleted, unless its name is not UTF-8 and we cannot spell it.
    if (!isMissing(error) || file.includes('\uFFFD')) listing.unreadable.set(file, error);
  }
}

/** The tracked and untracked files below a folder, less the ignored and deleted. `undefined` outside a repository. */
export function listWithGit(folder: string, filter: FolderFilter): FolderListing | undefined {
  const prefix = /^true\n(.*)$/s.exec(
    tryGit(folder, ['rev-parse', '--is-inside-work-tree', '--show-prefix']) ?? '',
  )?.[1];
  if (prefix === undefined) return undefined;
  // Anchored, or git would apply them to the folders above this one too.
  const excludes = ['node_modules/', ...filter.excludedNames].map((name) => `--exclude=/${fromTop(prefix, name)}`);
  const others = ['ls-files', '-z', '--others', '--exclude-standard', ...excludes];
  const listing = emptyListing();
  const { stdout, stderr } = runGit(folder, [...others, '--cached'], { env: OWN_INDEX });
  // A file in conflict is listed once for each side.
  for (const file of new Set(fields(stdout))) {
    const reason = reasonByName(file, filter);
    if (reason) listing.skipped.set(file, reason);
    else addEntry(listing, folder, file);
  }
  // git only warns of a folder that it may not read, and names it from the top of the work tree.
  for (const [, name, cause] of stderr.matchAll(/could not open directory '(.*)': (.*)/g)) {
    const below = name.slice(prefix.length);
    if (!reasonByName(below, filter)) listing.unreadable.set(below, new Error(cause.toLowerCase()));
  }
  const marks = attributeOf(folder, listing.files, 'binary', OWN_INDEX);
  for (const [index, mark] of marks.entries())
    if (mark === 'set') listing.skipped.set(listing.files[index], MARKED_BINARY);
  listing.files = listing.files.filter((_, index) => marks[index] !== 'set');
  if (filter.listsIgnored) {
    for (const file of fields(git(folder, [...others, '--ignored', '--directory'], { env: OWN_INDEX }))) {
      listing.skipped.set(file, (file !== './' && reasonByName(file, filter)) || IGNORED);
    }
  }
  return listing;
}
