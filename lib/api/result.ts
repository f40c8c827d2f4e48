// From one file's outcome to its share of a report.
import { cluesOf } from '../advice/clues';
import { prospectsOfFixing } from '../advice/prospects';
import { countBy } from '../base/counts';
import { messageOf } from '../base/errors';
import type { Doubt } from '../fix/convert';
import { whyLeft } from '../fix/remedies';
import { FORMATS } from '../formats';
import { diffOf, type DiffStyle } from '../formats/diff';
import type { FileReport, FormatContext } from '../formats/format';
import type { FormatName } from '../formats/names';
import type { FileCounts } from '../formats/tally';
import { rulesInForce } from '../rules';
import { leave } from '../rules/rule';
import type { Outcome } from '../run/process-file';
import { BINARY } from '../select/reasons';
import type { Project } from '../settings/project';
import { spool, type Spooled } from './spool';

/** How a report is written. */
export interface Style extends FormatContext, DiffStyle {
  format: FormatName | 'diff';
}

export interface WeakGuess extends Doubt {
  path: string;
  from: string;
  to: string;
}

/** Each thread formats its own files, so only text and counts cross between them. */
export interface Result extends FileCounts {
  output: Spooled;
  error?: string;
  /** Lines for stderr. */
  notes: string[];
  weakGuess?: WeakGuess;
  /** For an item with content of its own. */
  fixedContent?: Uint8Array;
}

/** With no colour, and long reports cut short. */
export function plainStyle(format: Style['format'], isFixing: boolean, project: Project): Style {
  const root = project.repositoryOf(project.workingDirectory)?.top ?? project.workingDirectory;
  return { format, isFixing, cwd: process.cwd(), root, showsAll: false, isTerminal: false, hasColour: false };
}

export function skippedResult(path: string, reason: string): Result {
  const counts =
    reason === BINARY ? ({ status: 'binary' } as const) : ({ status: 'skipped', skippedAs: reason } as const);
  return { path, output: '', notes: [], ...counts };
}

export function failedResult(path: string, error: unknown): Result {
  return { path, status: 'failed', output: '', notes: [], error: messageOf(error) };
}

export function tracesOfFix({ before, conversion, file }: Outcome): Pick<FileCounts, 'changed' | 'wantsBom'> {
  const lacksBom = conversion !== undefined && !file.hasBom && !file.decoded?.ascii;
  const type = lacksBom ? file.syntax.type : undefined;
  return { changed: before !== undefined, wantsBom: type?.bom === 'wanted' ? type.reader : undefined };
}

/** What the summary says of a file's findings. After a fix, it also gives why each was left. */
function addFindings(result: Result, outcome: Outcome, setup: Style): FileReport['reasons'] {
  const { file, findings, notFixedBecause } = outcome;
  result.codes = countBy(findings, ({ code }) => code);
  result.isPartlyStaged = notFixedBecause !== undefined;
  if (setup.format === 'pretty') {
    const prospects = prospectsOfFixing(outcome);
    // What a fix has left, the same fix would leave again.
    Object.assign(result, prospects, { clues: cluesOf(outcome) }, setup.isFixing && { fixable: 0 });
  }
  if (!setup.isFixing) return undefined;
  const refusals = findings.map((finding) => (notFixedBecause ? leave(notFixedBecause) : whyLeft(file, finding)));
  result.reasons = countBy(refusals, ({ why }) => why);
  result.unsafe = refusals.filter(({ isUnsafe }) => isUnsafe).length;
  return refusals.map(({ why }) => why);
}

export function toResult(path: string, outcome: Outcome, setup: Style, { paths }: Project): Result {
  const { file, findings, conversion, repairs } = outcome;
  const notes: string[] = [];
  const status = rulesInForce(file.settings).length > 0 ? 'checked' : 'no rule';
  const result: Result = { path, status, output: '', notes, ...tracesOfFix(outcome) };
  if (outcome.needsStaging) notes.push(`Fixed in the working file; stage it again: ${path}`);
  if (conversion?.doubt) result.weakGuess = { ...conversion.doubt, path, from: conversion.from, to: conversion.to };
  else if (conversion?.guessed) notes.push(`${path}: guessed ${conversion.from}, to convert to ${conversion.to}.`);
  if (repairs && setup.format !== 'diff') notes.push(`${path}: repaired garbled text.`);
  const reasons = findings.length > 0 ? addFindings(result, outcome, setup) : undefined;
  if (setup.format === 'diff') {
    result.output = spool(diffOf(paths.of(path), outcome, setup));
  } else if (status === 'checked' && (findings.length > 0 || FORMATS[setup.format].listsCleanFiles)) {
    const report = { path, truePath: () => paths.of(path), text: file.text, findings, reasons };
    result.output = spool(FORMATS[setup.format].file(report, setup));
  }
  return result;
}
