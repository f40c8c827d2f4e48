// From one file's outcome to its share of a report.
import { cluesOf } from '../advice/clues';
import { countBy } from '../base/counts';
import { messageOf } from '../base/errors';
import { UTF_8 } from '../charset/utf8';
import type { CloseCall } from '../fix/convert';
import { FAILED_CHECK } from '../fix/fix';
import { deciderFor } from '../fix/plan';
import { FORMATS } from '../formats';
import { diffOf, type DiffStyle } from '../formats/diff';
import type { FileReport, FormatContext } from '../formats/format';
import type { FormatName } from '../formats/names';
import type { FileCounts } from '../formats/tally';
import { BINARY } from '../origin/reasons';
import { rulesInForce } from '../rules';
import type { Outcome } from '../run/process-file';
import type { Project } from '../settings/project';
import { spool, type Spooled } from './spool';

/** How a report is written. */
export interface Style extends FormatContext, DiffStyle {
  format: FormatName | 'diff';
}

export interface WeakGuess extends CloseCall {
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
  const lacksBom = conversion !== undefined && !file.hasBom && !file.decoded?.ascii && file.decoded?.charset === UTF_8;
  const type = lacksBom ? file.syntax.type : undefined;
  return { changed: before !== undefined, wantsBom: type?.bom === 'wanted' ? type.reader : undefined };
}

/** What the summary says of a file's findings. After a fix, it also gives why each was left. */
function addFindings(result: Result, outcome: Outcome, setup: Style): FileReport['reasons'] {
  const { findings, notFixedBecause } = outcome;
  result.codes = countBy(findings, ({ code }) => code);
  result.isPartlyStaged = notFixedBecause !== undefined;
  if (setup.format === 'pretty') result.clues = cluesOf(outcome);
  else if (!setup.isFixing) return undefined;
  const decisionOn = deciderFor(outcome);
  const counts = { fixable: 0, fixableByIndenting: 0, unsafe: 0 };
  const reasons: string[] = [];
  for (const finding of findings) {
    const { missing, why } = decisionOn(finding);
    // What a fix has left, the same fix would leave again.
    if (missing?.length === 0 && !setup.isFixing) counts.fixable++;
    else if (missing?.join() === 'fixIndentation') counts.fixableByIndenting++;
    else if (missing?.join() === 'unsafeFixes' && !(setup.isFixing && notFixedBecause)) counts.unsafe++;
    if (setup.isFixing) reasons.push(notFixedBecause ?? (missing?.length === 0 ? FAILED_CHECK : (why as string)));
  }
  Object.assign(result, counts);
  if (!setup.isFixing) return undefined;
  result.reasons = countBy(reasons, (why) => why);
  return reasons;
}

export function toResult(path: string, outcome: Outcome, setup: Style, { paths }: Project): Result {
  const { file, findings, conversion, repairs } = outcome;
  const notes: string[] = [];
  const status = rulesInForce(file.settings).length > 0 ? 'checked' : 'no rule';
  const result: Result = { path, status, output: '', notes, ...tracesOfFix(outcome) };
  if (outcome.needsStaging) notes.push(`Fixed in the working file; stage it again: ${path}`);
  if (conversion?.closeCall)
    result.weakGuess = { ...conversion.closeCall, path, from: conversion.from, to: conversion.to };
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
