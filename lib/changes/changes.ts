// The types that --since and --staged pass around.
import type { WorkTree } from '../git/run';
import type { Settings } from '../settings/settings';

/** The first added line and the number of lines, as git counts them: each ends at a byte 0A. */
export type Hunk = [first: number, count: number];

/** A file that was added or changed. */
export interface DiffEntry {
  /** From the top of the repository, with forward slashes. */
  name: string;
  isRegularFile: boolean;
  /** The id of its content in the base. Absent for a new file. */
  baseBlob?: string;
  /** The id of its content in the index, when that is what was compared. */
  blob: string;
  hunks: Hunk[];
}

/** A file that was added or changed, with what is needed to tell its new findings from its old ones. */
export interface Change extends DiffEntry {
  /** From the working directory. */
  path: string;
  tree: WorkTree;
  /** Whether git changes its line endings between the work tree and the repository. */
  convertsEndings: boolean;
  /** Whether git keeps it in another charset than the work tree does (`working-tree-encoding`). */
  isReencoded: boolean;
  /** Whether git keeps a filter's output in its place, as for LFS. git's line numbers then say nothing of the file. */
  isFiltered: boolean;
  /** Present when the staged content is to be checked rather than the working file. */
  staged?: { read: (settings: Settings) => Buffer | undefined };
}
