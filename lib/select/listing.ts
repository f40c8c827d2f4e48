// What a listing of a folder holds, whether git or our own walk made it.
import path = require('node:path');
import { EXCLUDED, IN_NODE_MODULES } from '../origin/reasons';
import { toNative } from '../paths';
import type { Exclusion } from './exclusion';

/** With so many, a second thread is sure to be wanted. */
export const MANY_FILES = 8000;

/** What lies below a folder. Paths are relative to it, with forward slashes; that of a folder ends in one. */
export interface FolderListing {
  files: string[];
  /** Files and whole folders, with the reason. */
  skipped: Map<string, string>;
  unreadable: Map<string, unknown>;
}

/** A folder to list, in its true spelling. */
export interface ListingRequest {
  folder: string;
  exclusion: Exclusion;
  /** Whether to spend time on finding what git ignores, to list it as skipped. */
  listsIgnored?: boolean;
  /** Hears of the first files of a large folder, before the listing is done. */
  onManyFiles?: (files: string[]) => void;
}

/** Mercurial, Subversion, Jujutsu, Sapling, Bazaar, Darcs, Pijul. A change in their stores would damage the history. */
export const VERSION_CONTROL_FOLDERS = ['.hg', '.svn', '.jj', '.sl', '.bzr', '_darcs', '.pijul'];
const IN_VERSION_CONTROL = new RegExp(`(^|/)(${VERSION_CONTROL_FOLDERS.join('|').replaceAll('.', '\\.')})/`);

export function emptyListing(): FolderListing {
  return { files: [], skipped: new Map(), unreadable: new Map() };
}

export function addFile({ files }: FolderListing, file: string, { onManyFiles }: ListingRequest): void {
  if (files.push(file) === MANY_FILES) onManyFiles?.(files);
}

export function reasonByRequest({ folder, exclusion }: ListingRequest, below: string): string | undefined {
  if (/(^|\/)node_modules\//.test(below)) return IN_NODE_MODULES;
  if (IN_VERSION_CONTROL.test(below)) return 'kept by version control';
  return exclusion.excludes?.(path.join(folder, toNative(below))) ? EXCLUDED : undefined;
}
