// Adds up the results of a run, for its summary and its exit code.
import { Clues, type Clue } from '../advice/clues';
import { sumOf } from '../base/counts';
import type { FileError } from '../base/errors';
import { BINARY } from '../origin/reasons';
import type { FileResult } from '../run/result';
import type { CommandLine } from './pretty/command-line';

/** What one file's findings add to the summary. */
export interface FileCounts {
  /** The number of findings for each code. */
  codes: Map<string, number>;
  /** The number for each thing that their fixes wait for. */
  waiting: Map<string, number>;
  /** After a fix, the number for each reason that they were left. */
  reasons?: Map<string, number>;
  clues?: Clue[];
}

const WORST_FILES = 5;

function addCounts(totals: Map<string, number>, counts: Iterable<[string, number]> = []): void {
  for (const [key, count] of counts) totals.set(key, (totals.get(key) ?? 0) + count);
}

export class Totals {
  readonly files = { checked: 0, binary: 0, 'no rule': 0, failed: 0, skipped: 0 };
  readonly codes = new Map<string, number>();
  readonly reasons = new Map<string, number>();
  /** The number of text files for each reason to skip. */
  readonly skipped = new Map<string, number>();
  /** The number of converted files for each reader that wants a BOM. */
  readonly wantingBom = new Map<string, number>();
  readonly clues = new Clues();
  readonly errors: FileError[] = [];
  readonly opened: string[] = [];
  readonly commandLine: CommandLine | undefined;
  /** The files with the most findings, worst first. */
  worst: [path: string, findings: number][] = [];
  filesWithFindings = 0;
  changedFiles = 0;
  /** The findings that a fix would remove: as it is, with `reindent`, `fixIndentation` and `unsafeFixes`. */
  fixable = 0;
  fixableByLevel = 0;
  fixableBySwapping = 0;
  unsafe = 0;
  /** Whether some findings are in staged content that the working file does not have. */
  isPartlyStaged = false;

  constructor(commandLine?: CommandLine) {
    this.commandLine = commandLine;
  }

  get findings(): number {
    return sumOf(this.codes);
  }

  add({ path, status, skipped, error, isUnread, fix, notFixedBecause }: FileResult, counts?: FileCounts): void {
    this.files[skipped === BINARY ? 'binary' : status]++;
    if (!isUnread) this.opened.push(path);
    if (skipped !== undefined && skipped !== BINARY) addCounts(this.skipped, [[skipped, 1]]);
    if (error) this.errors.push({ path, message: error.message });
    if (fix?.changed) this.changedFiles++;
    if (fix?.wantsBom) addCounts(this.wantingBom, [[fix.wantsBom, 1]]);
    if (!counts) return;
    const { codes, waiting, reasons, clues = [] } = counts;
    this.filesWithFindings++;
    this.isPartlyStaged ||= notFixedBecause !== undefined;
    this.fixable += waiting.get('nothing') ?? 0;
    this.fixableByLevel += waiting.get('reindent') ?? 0;
    this.fixableBySwapping += waiting.get('fixIndentation') ?? 0;
    this.unsafe += waiting.get('unsafeFixes') ?? 0;
    addCounts(this.codes, codes);
    addCounts(this.reasons, reasons);
    this.clues.add(path, clues);
    const count = sumOf(codes);
    if (count <= (this.worst[WORST_FILES - 1]?.[1] ?? 0)) return;
    this.worst = [...this.worst, [path, count] as [string, number]].sort((a, b) => b[1] - a[1]).slice(0, WORST_FILES);
  }
}
