// What a rule is: when it is on, its check, and its remedy.
import type { Code } from '../report/codes';
import type { Payload, ValidationError } from '../report/finding';
import type { Template } from '../report/messages';
import type { Settings } from '../settings/settings';
import type { Text } from '../text/text';
import type { SourceFile } from './source-file';

/** `start` and `end` are offsets into the text, and `start` lies on `line`. Rules report in line order. */
export type Report = (template: Template, line: number, start: number, end: number, payload?: Payload) => void;

/** A range of the text, which begins at the start of `line` or in its trailing whitespace, and what replaces it. */
export interface Edit {
  kind: 'edit';
  line: number;
  start: number;
  end: number;
  replacement: string;
}

/** What replaces a whole line, where the change is not at its edges. */
export interface Rewrite {
  kind: 'rewrite';
  line: number;
  now: string;
}

/** Why a finding is not fixed. */
export interface Refusal {
  kind: 'leave';
  why: string;
  /** Whether `unsafeFixes` would lift it. */
  isUnsafe: boolean;
}

export type Remedy =
  Edit | Rewrite | Refusal | { kind: 'bom'; present: boolean } | { kind: 'convert' } | { kind: 'relabel' };

export interface Rule {
  /** The codes that it can report under these settings: none when it is off. */
  codes(settings: Settings): Code[];
  check(file: SourceFile, report: Report): void;
  remedy(file: SourceFile, finding: ValidationError): Remedy;
}

export function edit(line: number, start: number, end: number, replacement = ''): Edit {
  return { kind: 'edit', line, start, end, replacement };
}

export function leave(why: string): Refusal {
  return { kind: 'leave', why, isUnsafe: false };
}

export function holdBack(why: string): Refusal {
  return { kind: 'leave', why, isUnsafe: true };
}

export const STRAY_CR = leave('a lone CR may be part of the text');

/** Removes the empty lines from `first` up to, and not including, `kept`. */
export function removeLines(text: Text, first: number, kept: number): Remedy {
  const [start, end] = [text.start(first), text.start(kept)];
  const takesStrayCr = text.hasStrayCr() && /\r(?!\n)/.test(text.chars.slice(Math.max(start - 1, 0), end));
  return takesStrayCr ? STRAY_CR : edit(first, start, end);
}

/** The first line of the run of empty lines at the end of the text. */
export function firstOfLastEmptyLines(text: Text): number {
  let line = text.lineCount;
  while (line > 1 && text.isEmpty(line - 1)) line--;
  return line;
}
