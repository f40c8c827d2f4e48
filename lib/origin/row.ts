// The shapes of the rows in the table of origins.
import type { FileType } from '../syntax/types/file-type';

/** A folder, as the rows see it. */
export interface Folder {
  /** The folders on the way from the top of the project, this one last. */
  spelled: string[];
  /** The same in lower case. */
  steps: string[];
  /** The first step below where the run was sent. Those before it can only excuse a file. */
  start: number;
  /** The T4 template here that writes a file of this name. */
  templateOf(name: string): string | undefined;
}

export interface Content {
  path: string;
  name: string;
  bytes: Buffer;
  /** The first characters, with no BOM. */
  head: string;
}

/** A file is skipped if it meets every condition that the row has. */
export interface SureRow {
  reason: string;
  /** What such files are, for the manual and for `--list-files`. */
  what: string;
  /** Names of a folder above the file: separated by spaces, in any letter case. */
  folders?: string;
  /** Whether that folder, which is `steps[index]`, is in the right place. */
  at?: (folder: Folder, index: number) => boolean;
  /** Names of the file, written like `folders`. `*` stands for any start. */
  names?: string;
  /** A further test of the name. It may give the cause in words. */
  which?: (name: string, folder: Folder) => boolean | string;
  /** The names that a row for a whole folder leaves to the other rows. */
  unless?: (name: string, folder: Folder) => boolean;
  /** A mark in the first characters, or a test that gives the line that shows it. Only this needs the file to be read. */
  content?: RegExp | ((content: Content) => number | boolean);
  /** A test runs it: the path, what the file holds, and other files. */
  example: [path: string, content?: string, beside?: Record<string, string>];
}

/** A file that has been read. */
export interface KnownFile {
  path: string;
  type: FileType;
  head: string;
  /** Absent where only the file itself is asked about. */
  around?: Around;
}

/** What lies around a file. */
export interface Around {
  /** The folders on the way from the top of the project, the file's own last. */
  folders: string[];
  /** Takes an absolute folder. */
  in(folder: string): FolderFacts;
  /** The languages that most programs below an absolute folder are in, tests aside. */
  languagesBelow(folder: string): string[];
  /** The paths that a project's tests spell out, each as its last folder and its name. */
  namedByTestsIn(top: string): Set<string>;
}

export interface FolderFacts {
  languages: string[];
  /** How many files of each language are named as tests. */
  tests: Map<string, number>;
  /** `a.c` where there is an `a.c.out`. */
  withOutput: Set<string>;
}

export interface LikelyRow {
  reason: string;
  what: string;
  holds(file: KnownFile): boolean;
  /** A test runs it: the path, what the file holds, and other files. */
  example: SureRow['example'];
}

export interface Skip {
  reason: string;
  /** The pattern, or the file and line, that decided it. */
  cause?: string;
}
