// The types that --since and --staged pass around.
import type { EndingConversion } from '../git/endings';
import type { WorkTree } from '../git/run';
import { COUNTED_SKIPS } from '../origin/reasons';
import type { Skip } from '../origin/row';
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
  /** Its name in the base, if it was renamed. */
  baseName?: string;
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
  /** What its attributes and git's settings ask for, whatever it holds. */
  endingConversion?: EndingConversion;
  /** Whether git keeps it in another charset than the work tree does (`working-tree-encoding`). */
  isReencoded: boolean;
  /** Whether git keeps a filter's output in its place, as for LFS. git's line numbers then say nothing of the file. */
  isFiltered: boolean;
  /** Present when the staged content is to be checked rather than the working file. */
  staged?: { read: (settings: Settings) => Buffer | undefined };
  /** Present for a modified file, if it is guarded or staged. */
  earlier?: EarlierVersions;
  /** Whether it would be skipped but for the guard, so that no rule is to run on it. */
  isOnlyGuarded?: boolean;
}

/** Each is as git would check it out, line endings aside. */
export interface EarlierVersions {
  /** Two blobs for each commit since the base, the latest first: what it took the file from, and to. */
  steps: () => string[];
  /** Takes one of those, or the base. `undefined` for a large binary one. */
  read: (blob: string, settings: Settings) => Buffer | undefined;
  /** Those of the other sides, while a merge is under way. */
  readMerged: (settings: Settings) => Buffer[];
}

/** No rule says how such a file must look, but people and agents do edit it. */
export function isGuardedThoughSkipped({ reason }: Skip): boolean {
  const { toolKept, lock, licence, image } = COUNTED_SKIPS;
  return reason === toolKept || reason === lock || reason === licence || reason === image;
}
