import type { Settings } from '../settings/settings';
import type { DiffEntry } from './diff';

/** A file that was added or changed, with what is needed to tell its new findings from its old ones. */
export interface Change extends DiffEntry {
  /** From the working directory. */
  path: string;
  top: string;
  /** Whether git changes its line endings between the work tree and the repository. */
  convertsEndings: boolean;
  /** Whether git keeps it in another charset than the work tree does (`working-tree-encoding`). */
  isReencoded: boolean;
  /** Present when the staged content is to be checked rather than the working file. */
  staged?: { read: (settings: Settings) => Buffer | undefined };
}
