// The public types of `validateFiles` and `getResults`.
import type { FileError } from '../base/errors';
import type { ResultFinding } from '../report/finding';

export interface Progress {
  path: string;
  /** Files finished, this one included. */
  done: number;
  total: number;
}

export interface RunOptions {
  /** Gitignore patterns, on top of the `exclude` option. */
  exclude?: readonly string[];
  /** Whether to skip a named file too, where a run on its folder would skip it. */
  forceExclude?: boolean;
  fix?: boolean;
  /** Threads. By default one, and more for thousands of files. */
  jobs?: number;
  /** Whether the wildcards of a glob match names that start with a dot. */
  matchDotfiles?: boolean;
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
  /** A git ref. Only the lines that changed since the merge base with it are checked. */
  since?: string;
  /** Whether to check only the lines that are staged for the next commit. */
  staged?: boolean;
}

export interface RunResult {
  errors: FileError[];
}

export interface Result {
  path: string;
  /** Why the file was not checked. */
  skipped?: string;
  findings: ResultFinding[];
}
