// The last step for a file, from its findings to its share of a report, and the joining of those shares.
import { cluesOf } from '../advice/clues';
import { countBy, sumOf } from '../base/counts';
import { FAILED_CHECK } from '../fix/fix';
import { deciderFor, type Decision } from '../fix/plan';
import { FORMATS } from '../formats';
import { diffOf, type DiffStyle } from '../formats/diff';
import type { Format, FormatContext } from '../formats/format';
import type { FormatName } from '../formats/names';
import { Abridger } from '../formats/pretty/abridge';
import type { FileCounts, Totals } from '../formats/totals';
import type { NotUndone } from '../guard/context';
import { isGuardCode } from '../report/codes';
import { keyOf } from '../run/guard';
import { locate } from '../run/open';
import type { ProcessedFile } from '../run/process';
import type { FileResult } from '../run/result';
import type { Project } from '../settings/project';
import { spool, type Spooled } from './spool';

/** How a report is written. */
export interface Style extends FormatContext, DiffStyle {
  format: FormatName | 'diff';
}

/** Once a result is printed, its findings have given way to their text and their counts. */
export interface PrintedResult extends FileResult {
  output?: Spooled;
  counts?: FileCounts;
}

/** With no colour, and long reports cut short. */
export function plainStyle(format: Style['format'], isFixing: boolean, project: Project): Style {
  const root = project.repositoryOf(project.workingDirectory)?.top ?? project.workingDirectory;
  return { format, isFixing, cwd: process.cwd(), root, showsAll: false, isTerminal: false, hasColour: false };
}

function withoutGuard(processed: ProcessedFile): ProcessedFile {
  const { file, findings } = processed;
  return file.settings.guard
    ? { ...processed, findings: findings.filter(({ code }) => !isGuardCode(code)) }
    : processed;
}

function decisionOnDamage(notUndone: NotUndone | undefined): Decision {
  if (!notUndone) return { waitsFor: 'nothing', fix: 'safe' };
  const { why, isUnsafe } = notUndone;
  return isUnsafe ? { waitsFor: 'unsafeFixes', fix: 'unsafe', why } : { fix: 'none', why };
}

/** What a fix would do about each finding, or why the one that was made has left it. */
export function decisionsOn(
  processed: ProcessedFile,
  { fix, notFixedBecause, notUndone }: FileResult,
  project: Project,
): Decision[] {
  const { file, findings } = processed;
  if (findings.length === 0) return [];
  if (!file.surroundings.place) locate(file, project);
  const decisionOn = deciderFor(withoutGuard(processed));
  const blocked: Decision = { fix: 'none', why: notFixedBecause ?? FAILED_CHECK };
  return findings.map((finding) => {
    const decision = isGuardCode(finding.code) ? decisionOnDamage(notUndone?.get(keyOf(finding))) : decisionOn(finding);
    return fix && (notFixedBecause || decision.waitsFor === 'nothing') ? blocked : decision;
  });
}

function countsOf(processed: ProcessedFile, decisions: Decision[], { format, isFixing }: Style): FileCounts {
  return {
    codes: countBy(processed.findings, ({ code }) => code),
    waiting: countBy(decisions, ({ waitsFor = '' }) => waitsFor),
    reasons: isFixing ? countBy(decisions, ({ why = '' }) => why) : undefined,
    clues: format === 'pretty' ? cluesOf(processed, decisions) : undefined,
  };
}

export function print(result: FileResult, processed: ProcessedFile, style: Style, project: Project): PrintedResult {
  const { path, status, findings } = result;
  const format = style.format === 'diff' ? undefined : FORMATS[style.format];
  const decisions = style.isFixing || format?.tellsOfFixes ? decisionsOn(processed, result, project) : [];
  const printed: PrintedResult = { ...result, findings: [] };
  if (findings.length > 0) printed.counts = countsOf(processed, decisions, style);
  const truePath = (): string => project.paths.of(path);
  if (!format) printed.output = spool(diffOf(truePath(), processed, style));
  else if (status === 'checked' && (findings.length > 0 || format.listsCleanFiles))
    printed.output = spool(format.file({ path, truePath, text: processed.file.text, findings, decisions }, style));
  return printed;
}

/** Joins the printed results into one report, a file at a time. */
export class ReportWriter {
  readonly totals: Totals;
  readonly #style: Style;
  readonly #format: Partial<Format>;
  readonly #abridger: Abridger | undefined;
  #separator = '';

  constructor(style: Style, totals: Totals) {
    this.totals = totals;
    this.#style = style;
    this.#format = style.format === 'diff' ? {} : FORMATS[style.format];
    this.#abridger = style.format === 'pretty' && !style.showsAll ? new Abridger() : undefined;
  }

  get head(): string {
    return this.#format.head ?? '';
  }

  /** Whether it says how many of the skipped files are binary. */
  get countsSkipped(): boolean {
    return this.#style.format === 'pretty' || this.#style.format === 'summary';
  }

  /** Takes the results in order. Gives what goes before the file's output, and that output. */
  add(result: PrintedResult): [before: string, output: Spooled] {
    const { path, counts, output: whole = '' } = result;
    this.totals.add(result, counts);
    const output =
      this.#abridger && typeof whole === 'string' ? this.#abridger.take(path, sumOf(counts?.codes), whole) : whole;
    if (output === '') return ['', ''];
    const before = this.#separator;
    this.#separator = this.#format.separator ?? '';
    return [before, output];
  }

  finish(): string {
    return (this.#abridger?.finish() ?? '') + (this.#format.tail?.(this.totals, this.#style) ?? '');
  }
}
