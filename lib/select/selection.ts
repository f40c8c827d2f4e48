// What choosing the files gives: those to check, those skipped, and errors.
import type { FileError } from '../base/errors';
import { isCountedSkip } from '../origin/reasons';
import type { Skip } from '../origin/row';
import type { FileFilter } from './file-filter';

export interface SelectOptions {
  filter: FileFilter;
  /** Whether a named file is left out wherever a folder's would be. */
  forceExclude?: boolean;
  matchDotfiles?: boolean;
  listsIgnored?: boolean;
  /** Whether to look into a named folder that git ignores as a whole. */
  entersIgnored?: boolean;
  /** Hears of the first files of a large folder, before the selection is done. */
  onManyFiles?: (files: string[]) => void;
}

export interface Selection {
  /** Each once, in code-point order. */
  files: string[];
  /** Those that are checked even if their content shows that a tool made them: named in the call, or brought back. */
  wanted: Set<string>;
  skipped: Map<string, string>;
  /** For some of the skipped: the pattern, or the file and line. */
  causes: Map<string, string>;
  /** The files that each folder or glob gave, where it held any. Their content may yet be a reason to skip them. */
  filesByPath: Map<string, string[]>;
  errors: FileError[];
  /** Globs and folders that gave no file. */
  unmatchedPaths: string[];
  /** Why git would not list a repository, by its top. */
  refusals: Map<string, string>;
  /** Whether every path was a file. */
  isEachFileNamed: boolean;
}

export function emptySelection(): Selection {
  return {
    files: [],
    wanted: new Set(),
    skipped: new Map(),
    causes: new Map(),
    filesByPath: new Map(),
    errors: [],
    unmatchedPaths: [],
    refusals: new Map(),
    isEachFileNamed: true,
  };
}

export function addSkip({ skipped, causes }: Selection, file: string, { reason, cause }: Skip): void {
  skipped.set(file, reason);
  if (cause !== undefined) causes.set(file, cause);
}

export function countedSkipsIn({ skipped }: Selection): string[] {
  return [...skipped].filter(([, reason]) => isCountedSkip(reason)).map(([file]) => file);
}

export const WITHOUT_GIT =
  'The files were listed without git, so tracked files that match an ignore pattern are skipped.';
