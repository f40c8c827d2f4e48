// Adds up the results of a run, for its summary and its exit code.
import { Clues, type Clue } from '../advice/clues';
import type { FixCounts } from '../advice/next-step';
import { sumOf } from '../base/counts';
import type { FileError } from '../base/errors';
import { isCountedSkip } from '../origin/reasons';
import { isBinaryAnyway } from '../run/unread';
import type { Selection } from '../select/selection';
import type { Call } from './pretty/call';

/** What one file adds to the summary. */
export interface FileCounts extends Partial<FixCounts> {
  path: string;
  status: 'checked' | 'binary' | 'no rule' | 'failed' | 'skipped';
  skippedAs?: string;
  /** The number of findings for each code. */
  codes?: Map<string, number>;
  /** After a fix, the number of findings for each reason that they were left. */
  reasons?: Map<string, number>;
  clues?: Clue[];
  changed?: boolean;
  /** After a conversion: a reader of the file that would want a BOM. */
  wantsBom?: string;
  /** Whether the findings are in staged content that the working file does not have. */
  isPartlyStaged?: boolean;
}

const WORST_FILES = 5;

function addCounts(totals: Map<string, number>, counts: Iterable<[string, number]> = []): void {
  for (const [key, count] of counts) totals.set(key, (totals.get(key) ?? 0) + count);
}

/** The totals of a run. */
export class Tally {
  readonly files = { checked: 0, binary: 0, 'no rule': 0, failed: 0, skipped: 0 };
  readonly codes = new Map<string, number>();
  readonly reasons = new Map<string, number>();
  /** The number of converted files for each reader that wants a BOM. */
  readonly wantingBom = new Map<string, number>();
  readonly clues = new Clues();
  readonly errors: FileError[];
  readonly selection: Selection;
  readonly call: Call | undefined;
  /** The files that turned out to be binary or not written by hand, once they were read. */
  readonly skippedLate = new Map<string, string | undefined>();
  /** The files with the most findings, worst first. */
  worst: [path: string, findings: number][] = [];
  filesWithFindings = 0;
  changedFiles = 0;
  fixable = 0;
  fixableByIndenting = 0;
  unsafe = 0;
  isPartlyStaged = false;

  /** Starts from what was left out, or failed, before the run. */
  constructor(selection: Selection, call?: Call) {
    this.selection = selection;
    this.call = call;
    this.errors = [...selection.errors];
    this.files.failed = selection.errors.length;
  }

  get findings(): number {
    return sumOf(this.codes);
  }

  /** The text files that were skipped, by reason, and all the binary ones. It may read files, so ask once. */
  countSkipped(): { byReason: Map<string, number>; binary: number } {
    const byReason = new Map<string, number>();
    let { binary } = this.files;
    for (const [path, reason] of this.selection.skipped) {
      if (!isCountedSkip(reason)) continue;
      if (isBinaryAnyway(path, reason)) binary++;
      else addCounts(byReason, [[reason, 1]]);
    }
    for (const reason of this.skippedLate.values()) if (reason) addCounts(byReason, [[reason, 1]]);
    return { byReason, binary };
  }

  add(counts: FileCounts): void {
    const { path, status, skippedAs, codes, reasons, clues = [], changed } = counts;
    this.files[status]++;
    if (status === 'binary' || status === 'skipped') this.skippedLate.set(path, skippedAs);
    if (changed) this.changedFiles++;
    if (counts.wantsBom) addCounts(this.wantingBom, [[counts.wantsBom, 1]]);
    if (!codes) return;
    this.filesWithFindings++;
    this.isPartlyStaged ||= counts.isPartlyStaged === true;
    this.fixable += counts.fixable ?? 0;
    this.fixableByIndenting += counts.fixableByIndenting ?? 0;
    this.unsafe += counts.unsafe ?? 0;
    addCounts(this.codes, codes);
    addCounts(this.reasons, reasons);
    this.clues.add(path, clues);
    const count = sumOf(codes);
    if (count <= (this.worst[WORST_FILES - 1]?.[1] ?? 0)) return;
    this.worst = [...this.worst, [path, count] as [string, number]].sort((a, b) => b[1] - a[1]).slice(0, WORST_FILES);
  }
}
