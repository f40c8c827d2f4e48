// The reasons to skip a file, as users see them.

/** Why a file is skipped, which the summary counts. Each can be brought back, but for the first two. */
export const COUNTED_SKIPS = {
  markedBinary: 'marked binary in .gitattributes',
  unreadable: 'unreadable working-tree-encoding',
  exact: 'exact file',
  lock: 'lock file',
  minified: 'minified file or source map',
  image: 'SVG image',
  licence: 'licence text',
  toolKept: 'kept by a tool',
  backup: 'backup',
  generated: 'generated',
  vendored: 'vendored',
  testInput: 'test input',
  ignored: 'ignored in .editorconfig',
  checker: 'excluded for editorconfig-checker',
} as const;

export const BINARY = 'binary';
export const EXCLUDED = 'excluded';
export const IGNORED = 'ignored by git';
export const IN_NODE_MODULES = 'in node_modules';
export const SUBMODULE = 'submodule';
export const SYMLINK = 'symlink';

export function isCountedSkip(reason: string): boolean {
  return Object.values<string>(COUNTED_SKIPS).includes(reason);
}

/** Why an entry that is no regular file is left out. */
export function reasonByType(entry: { isSymbolicLink(): boolean; isDirectory(): boolean }): string {
  return entry.isSymbolicLink() ? SYMLINK : entry.isDirectory() ? SUBMODULE : 'not a file';
}
