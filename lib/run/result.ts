// What a run gives for one file: plain data, which crosses threads and outlives the file's text.
import { codeOf, messageOf } from '../base/errors';
import { UTF_8 } from '../charset/utf8';
import type { CloseCall } from '../fix/convert';
import type { NotUndone } from '../guard/context';
import type { Finding } from '../report/finding';
import { checksAnything, keyOf } from './guard';
import type { Item } from './list';
import type { ProcessedFile } from './process';

export interface FileResult {
  path: string;
  status: 'checked' | 'no rule' | 'skipped' | 'failed';
  findings: Finding[];
  /** Why it was skipped. */
  skipped?: string;
  error?: { message: string; code?: string };
  /** Whether the listing settled that, so that the file was never opened. */
  isUnread?: boolean;
  /** Present where a fix was asked for. */
  fix?: FixResult;
  /** Under `--staged`: why no fix can be made in the working file. */
  notFixedBecause?: string;
  snapshot?: FileSnapshot;
  /** For the guard's findings that a fix leaves, by `keyOf`. They cannot be planned again without git. */
  notUndone?: Map<string, NotUndone>;
}

export interface FixResult {
  changed: boolean;
  /** After a conversion to UTF-8: a reader of the file that would want a BOM. */
  wantsBom?: string;
  /** A conversion from a charset that was chosen for the user. */
  guess?: { from: string; to: string; closeCall?: CloseCall };
  isRepaired: boolean;
  needsStaging?: boolean;
}

/** The file that the findings are in, for a report that is printed later. */
export interface FileSnapshot {
  /** A copy. Where there is no room for one, the file is read again. */
  content?: Uint8Array | string;
  size: number;
  takenAt: number;
}

export function skippedResult(path: string, skipped: string, isUnread?: boolean): FileResult {
  return { path, status: 'skipped', findings: [], skipped, isUnread };
}

export function failedResult(path: string, error: unknown, isUnread?: boolean): FileResult {
  return { path, status: 'failed', findings: [], error: { message: messageOf(error), code: codeOf(error) }, isUnread };
}

function fixResultOf({ before, conversion, repairs, file, needsStaging }: ProcessedFile): FixResult {
  const lacksBom = conversion !== undefined && !file.hasBom && file.decoded?.charset === UTF_8 && !file.decoded.ascii;
  return {
    changed: before !== undefined,
    wantsBom: lacksBom && file.type.bom === 'wanted' ? file.type.reader : undefined,
    guess: conversion?.guessed
      ? { from: conversion.from, to: conversion.to, closeCall: conversion.closeCall }
      : undefined,
    isRepaired: repairs !== undefined,
    needsStaging,
  };
}

export function resultOf({ path, change }: Item, processed: ProcessedFile, isFixing: boolean): FileResult {
  const { file, findings, notFixedBecause, damage } = processed;
  const status = checksAnything(file.settings, change !== undefined) ? 'checked' : 'no rule';
  const notUndone = damage && new Map(damage.flatMap((one) => (one.notUndone ? [[keyOf(one), one.notUndone]] : [])));
  return { path, status, findings, fix: isFixing ? fixResultOf(processed) : undefined, notFixedBecause, notUndone };
}

/** The content is copied if it fits into `room`. */
export function snapshotOf({ file: { content } }: ProcessedFile, room: number): FileSnapshot {
  const copy = content.length > room ? undefined : typeof content === 'string' ? content : new Uint8Array(content);
  return { content: copy, size: content.length, takenAt: Date.now() };
}
