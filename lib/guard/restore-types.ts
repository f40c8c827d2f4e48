// The public types of `restore`. They are apart, since the others need Node's own.
import type { ResultFinding } from '../report/finding';

export interface RestoreOptions {
  /** Gives the file its type. It need not exist. */
  path?: string;
}

export interface Restored {
  bytes: Uint8Array;
  /** The damage that is left in `bytes`. */
  findings: ResultFinding[];
}
