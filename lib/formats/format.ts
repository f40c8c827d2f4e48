import path = require('node:path');
import type { Decision } from '../fix/plan';
import { withSlashes } from '../paths';
import type { Finding } from '../report/finding';
import type { Text } from '../text/text';
import type { Totals } from './totals';

/** What a format knows of the run. */
export interface FormatContext {
  cwd: string;
  /** The top of the repository, else the working directory: CI services find files from there. */
  root: string;
  hasColour: boolean;
  isFixing: boolean;
  /** Whether a format for people leaves nothing out. */
  showsAll: boolean;
}

export interface FileReport {
  /** As it was given or found. */
  path: string;
  /** Absolute, and in the letter case of the disk, by which CI services find the file. */
  truePath: () => string;
  text: Text;
  findings: Finding[];
  /** One for each finding: after a fix, and for a format that tells of fixes. */
  decisions: Decision[];
}

/** Pure functions from results to text, a file at a time, so that no run has to hold all its findings. */
export interface Format {
  head?: string;
  /** Goes between the output of one file and the next. */
  separator?: string;
  listsCleanFiles?: boolean;
  /** Planning fixes takes time, so it is done only on request. */
  tellsOfFixes?: boolean;
  file(report: FileReport, context: FormatContext): Iterable<string>;
  tail?(totals: Totals, context: FormatContext): string;
}

export function fromRoot(file: string, { cwd, root }: FormatContext): string {
  return withSlashes(path.relative(root, path.resolve(cwd, file)));
}
