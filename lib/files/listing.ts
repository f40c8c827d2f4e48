export interface FileError {
  path: string;
  message: string;
}

/** What lies below a folder. Paths are relative to it, with forward slashes. */
export interface FolderListing {
  files: string[];
  /** Files and whole folders, with the reason. */
  skipped: Map<string, string>;
  unreadable: Map<string, unknown>;
}

export interface FolderFilter {
  /** Takes a path below the folder; that of a folder ends in a slash. */
  isExcluded: (relativePath: string) => boolean;
  /** Excluded names, at any depth, that git need not look into. */
  excludedNames: string[];
  /** Whether to spend time on finding what git ignores, to list it as skipped. */
  listsIgnored: boolean;
}

export const IGNORED = 'ignored by git';
export const MARKED_BINARY = 'marked binary in .gitattributes';
export const EXCLUDED = 'excluded';

export function emptyListing(): FolderListing {
  return { files: [], skipped: new Map(), unreadable: new Map() };
}

export function reasonByName(
  relativePath: string,
  { isExcluded }: Pick<FolderFilter, 'isExcluded'>,
): string | undefined {
  if (/(^|\/)node_modules\//.test(relativePath)) return 'in node_modules';
  return isExcluded(relativePath) ? EXCLUDED : undefined;
}

/** Why an entry that is no regular file is passed over. */
export function reasonByType(entry: { isSymbolicLink(): boolean; isDirectory(): boolean }): string {
  return entry.isSymbolicLink() ? 'symlink' : entry.isDirectory() ? 'submodule' : 'not a file';
}
