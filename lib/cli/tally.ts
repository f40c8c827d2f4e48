import { countBy, sumOf } from '../base/counts';
import type { FileError } from '../errors';
import { isPassedOver } from '../files/reasons';
import type { Selection } from '../files/selection';
import type { Cause, CauseTotal } from './formats/pretty/causes';

/** What one file adds to the summary. */
export interface FileCounts {
  path: string;
  status: 'checked' | 'binary' | 'no rule' | 'failed' | 'passed over';
  passedOverAs?: string;
  /** The number of findings for each code. */
  codes?: Map<string, number>;
  /** After a fix, the number of findings for each reason that they were left. */
  reasons?: Map<string, number>;
  causes?: Cause[];
  fixable?: number;
  /** The findings that only an unsafe fix would mend. */
  unsafe?: number;
  changed?: boolean;
}

const WORST_FILES = 5;

function addCounts(totals: Map<string, number>, counts: Iterable<[string, number]> = []): void {
  for (const [key, count] of counts) totals.set(key, (totals.get(key) ?? 0) + count);
}

/** The totals of a run. */
export class Tally {
  readonly files = { checked: 0, binary: 0, 'no rule': 0, failed: 0, 'passed over': 0 };
  readonly passedOver: Map<string, number>;
  readonly codes = new Map<string, number>();
  readonly reasons = new Map<string, number>();
  readonly causes = new Map<string, CauseTotal>();
  readonly errors: FileError[];
  /** The files with the most findings, worst first. */
  worst: [path: string, findings: number][] = [];
  filesWithFindings = 0;
  changedFiles = 0;
  fixable = 0;
  unsafe = 0;

  /** Starts from what was left out, or failed, before the run. */
  constructor({ errors, skipped }: Selection) {
    this.errors = [...errors];
    this.files.failed = errors.length;
    this.passedOver = countBy([...skipped.values()].filter(isPassedOver), (reason) => reason);
  }

  get findings(): number {
    return sumOf(this.codes);
  }

  add({ path, status, passedOverAs, codes, reasons, causes = [], fixable = 0, unsafe = 0, changed }: FileCounts): void {
    this.files[status]++;
    if (passedOverAs) addCounts(this.passedOver, [[passedOverAs, 1]]);
    if (changed) this.changedFiles++;
    if (!codes) return;
    this.filesWithFindings++;
    this.fixable += fixable;
    this.unsafe += unsafe;
    addCounts(this.codes, codes);
    addCounts(this.reasons, reasons);
    for (const [sentence, count] of causes) {
      const { files = 0, findings = 0 } = this.causes.get(sentence) ?? {};
      this.causes.set(sentence, { files: files + 1, findings: findings + count });
    }
    const count = sumOf(codes);
    if (count <= (this.worst[WORST_FILES - 1]?.[1] ?? 0)) return;
    this.worst = [...this.worst, [path, count] as [string, number]].sort((a, b) => b[1] - a[1]).slice(0, WORST_FILES);
  }
}
