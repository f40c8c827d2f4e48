import { cluesOf } from '../advice/clues';
import { prospectsOfFixing } from '../advice/prospects';
import { countBy } from '../base/counts';
import { messageOf } from '../base/errors';
import type { Change } from '../changes/changes';
import { whyLeft } from '../fix/remedies';
import { FORMATS, type FormatName } from '../formats';
import { diffOf, type DiffStyle } from '../formats/diff';
import type { FileReport, FormatContext } from '../formats/format';
import type { FileCounts } from '../formats/tally';
import { rulesInForce } from '../rules';
import { leave } from '../rules/rule';
import type { Task } from '../run/pool/pool';
import type { Outcome } from '../run/process-file';
import { processPath } from '../run/process-path';
import { BINARY } from '../select/reasons';
import type { ArgumentLayer } from '../settings/arguments';
import type { Project } from '../settings/project';
import { SettingsResolver } from '../settings/resolver';
import { spool, type Spooled } from './spool';
import type { WeakGuess } from './weak-guesses';

/** A file to check. */
export interface Item {
  path: string;
  /** Whether to leave it if its content shows that a tool made it. */
  mayPassOver: boolean;
  /** Stands in for the file, which is then never written. */
  content?: Buffer;
  change?: Change;
}

export interface Setup extends FormatContext, DiffStyle {
  argumentLayer: ArgumentLayer;
  format: FormatName | 'diff';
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

/** What the summary says of a file's findings. After a fix, it also gives why each was left. */
function addFindings(result: Result, outcome: Outcome, setup: Setup): FileReport['reasons'] {
  const { subject, findings, notFixedBecause } = outcome;
  result.codes = countBy(findings, ({ code }) => code);
  if (setup.format === 'pretty') {
    const prospects = prospectsOfFixing(outcome);
    // What a fix has left, the same fix would leave again.
    Object.assign(result, prospects, { clues: cluesOf(outcome) }, setup.isFixing && { fixable: 0 });
  }
  if (!setup.isFixing) return undefined;
  const refusals = findings.map((finding) => (notFixedBecause ? leave(notFixedBecause) : whyLeft(subject, finding)));
  result.reasons = countBy(refusals, ({ why }) => why);
  result.unsafe = refusals.filter(({ isUnsafe }) => isUnsafe).length;
  return refusals.map(({ why }) => why);
}

function toResult(path: string, outcome: Outcome, setup: Setup, notes: string[], { paths }: Project): Result {
  const { subject, findings, conversion } = outcome;
  const status = rulesInForce(subject.settings).length > 0 ? 'checked' : 'no rule';
  const result: Result = { path, status, output: '', notes, changed: outcome.before !== undefined };
  if (outcome.needsStaging) notes.push(`Fixed in the working file; stage it again: ${path}`);
  if (conversion?.doubt) result.weakGuess = { ...conversion.doubt, path, from: conversion.from, to: conversion.to };
  else if (conversion?.guessed) notes.push(`${path}: guessed ${conversion.from}, to convert to ${conversion.to}.`);
  if (conversion && !subject.hasBom && !subject.reading?.ascii && subject.syntax.type.bom === 'wanted')
    result.wantsBom = subject.syntax.type.reader;
  const reasons = findings.length > 0 ? addFindings(result, outcome, setup) : undefined;
  if (setup.format === 'diff') {
    result.output = spool(diffOf(paths.of(path), outcome, setup));
  } else if (status === 'checked' && (findings.length > 0 || FORMATS[setup.format].listsCleanFiles)) {
    const report = { path, truePath: () => paths.of(path), text: subject.text, findings, reasons };
    result.output = spool(FORMATS[setup.format].file(report, setup));
  }
  return result;
}

export function createTask(
  setup: Setup,
  resolver = new SettingsResolver(setup.argumentLayer).freeze(),
): Task<Item, Result> {
  const fix = setup.isFixing ? (setup.format === 'diff' ? 'preview' : 'write') : undefined;
  return ({ path, mayPassOver, content, change }) => {
    const notes: string[] = [];
    try {
      const outcome = processPath(resolver, path, {
        content,
        change,
        mayPassOver,
        isScreened: true,
        fix: content ? fix && 'preview' : fix,
      });
      if ('skipped' in outcome) {
        const isBinary = outcome.skipped === BINARY;
        return {
          path,
          output: '',
          notes,
          ...(isBinary ? { status: 'binary' } : { status: 'passed over', passedOverAs: outcome.skipped }),
        };
      }
      const result = toResult(path, outcome, setup, notes, resolver.project);
      if (content) result.fixedContent = outcome.subject.reading?.bytes;
      return result;
    } catch (error) {
      return { path, status: 'failed', output: '', notes, error: messageOf(error) };
    }
  };
}
