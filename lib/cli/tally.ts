import type { FileError } from '../files/listing';

/** What one file adds to the summary. */
export interface FileCounts {
  status: 'checked' | 'binary' | 'no rule' | 'failed';
  /** The number of findings for each code. */
  codes?: Map<string, number>;
  /** After a fix, the number of findings for each reason that they were left. */
  reasons?: Map<string, number>;
  fixable?: number;
  /** The findings that only an unsafe fix would mend. */
  unsafe?: number;
  changed?: boolean;
}

function addCounts(totals: Map<string, number>, counts: Map<string, number> | undefined): void {
  for (const [key, count] of counts ?? []) totals.set(key, (totals.get(key) ?? 0) + count);
}

export function countBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) {
    const key = keyOf(item);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

/** The totals of a run. */
export class Tally {
  readonly files = { checked: 0, binary: 0, 'no rule': 0, failed: 0 };
  readonly codes = new Map<string, number>();
  readonly reasons = new Map<string, number>();
  readonly errors: FileError[];
  filesWithFindings = 0;
  changedFiles = 0;
  fixable = 0;
  unsafe = 0;

  /** Takes the failures from before the run. */
  constructor(errors: FileError[]) {
    this.errors = [...errors];
    this.files.failed = errors.length;
  }

  get findings(): number {
    return [...this.codes.values()].reduce((sum, count) => sum + count, 0);
  }

  add({ status, codes, reasons, fixable = 0, unsafe = 0, changed }: FileCounts): void {
    this.files[status]++;
    this.fixable += fixable;
    this.unsafe += unsafe;
    if (codes) this.filesWithFindings++;
    if (changed) this.changedFiles++;
    addCounts(this.codes, codes);
    addCounts(this.reasons, reasons);
  }
}
