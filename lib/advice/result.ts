import type { FileError } from '../base/errors';

/** What `--infer` and `--suggest` have to say. File names in the sentences are not yet escaped for a terminal. */
export interface Advice {
  /** For `.editorconfig`. */
  text: string;
  warnings: string[];
  /** A sentence on what the text would leave. */
  outlook: string;
  /** The files that could not be read, and so had no say. */
  errors: FileError[];
}

export type ProgressListener = (done: number, total: number) => void;
