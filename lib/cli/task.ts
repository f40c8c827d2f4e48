import type { Change } from '../git/changes/changes';
import { messageOf } from '../errors';
import type { Task } from '../files/pool';
import { prospectsOf, whyLeft } from '../fix/remedies';
import { rulesInForce } from '../rules';
import { leave } from '../rules/rule';
import { processChange } from '../run/process-change';
import { processFile, type Outcome, type Request } from '../run/process-file';
import type { ArgumentLayer } from '../settings/arguments';
import { SettingsResolver } from '../settings/resolver';
import { diffOf, type DiffStyle } from './formats/diff';
import { FORMATS, type FormatName } from './formats';
import type { FormatContext } from './formats/format';
import { countBy, type FileCounts } from './tally';

/** A file to check. */
export interface Item {
  path: string;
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
  path: string;
  output: string[];
  error?: string;
  /** Lines for stderr. */
  notes: string[];
  /** For an item with content of its own. */
  fixedContent?: Uint8Array;
}

/** One file's output may be more than a string can hold. */
const CHUNK_LENGTH = 1 << 20;

function toChunks(pieces: Iterable<string>): string[] {
  const chunks: string[] = [];
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    chunks.push(chunk);
    chunk = '';
  }
  return chunk === '' ? chunks : [...chunks, chunk];
}

function toResult(path: string, outcome: Outcome, setup: Setup, notes: string[]): Result {
  const { subject, findings, conversion } = outcome;
  const { text, settings } = subject;
  const status = rulesInForce(settings).length > 0 ? 'checked' : 'no rule';
  const result: Result = { path, status, output: [], notes, changed: outcome.before !== undefined };
  if (conversion?.guessed) notes.push(`${path}: guessed ${conversion.from}, to convert to ${conversion.to}.`);
  let reasons;
  if (findings.length > 0) {
    result.codes = countBy(findings, ({ code }) => code);
    if (setup.isFixing) {
      const { notFixedBecause } = outcome;
      reasons = new Map(
        findings.map((finding) => [finding, notFixedBecause ? leave(notFixedBecause) : whyLeft(subject, finding)]),
      );
      result.reasons = countBy(reasons.values(), ({ why }) => why);
      result.unsafe = [...reasons.values()].filter(({ isUnsafe }) => isUnsafe).length;
    } else if (setup.format === 'pretty') {
      Object.assign(result, prospectsOf(outcome));
    }
  }
  if (setup.format === 'diff') {
    result.output = toChunks(diffOf(path, outcome, setup));
  } else if (status === 'checked') {
    result.output = toChunks(FORMATS[setup.format].file({ path, text, findings, reasons }, setup));
  }
  return result;
}

export function createTask(
  setup: Setup,
  resolver = new SettingsResolver(setup.argumentLayer).freeze(),
): Task<Item, Result> {
  const fix = setup.isFixing ? (setup.format === 'diff' ? 'preview' : 'write') : undefined;
  return ({ path, content, change }) => {
    const notes: string[] = [];
    try {
      const settings = resolver.settingsFor(path);
      const request: Request = content ? { content, fix: fix && 'preview' } : { fix };
      const outcome = change ? processChange(change, settings, fix, notes) : processFile(path, settings, request);
      if (!outcome) return { path, status: 'binary', output: [], notes };
      const result = toResult(path, outcome, setup, notes);
      if (content) result.fixedContent = outcome.subject.reading?.bytes;
      return result;
    } catch (error) {
      return { path, status: 'failed', output: [], notes, error: messageOf(error) };
    }
  };
}
