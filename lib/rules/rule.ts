// What a rule is: when it is on, its check, and its fix.
import type { Code } from '../report/codes';
import type { Finding, Payload } from '../report/finding';
import type { Template } from '../report/messages';
import type { Settings } from '../settings/settings';
import type { Text } from '../text/text';
import type { SourceFile } from './source-file';

export interface Rule {
  /** The codes that it can report under these settings: none when it is off. */
  codes(settings: Settings): Code[];
  check(file: SourceFile, report: Report): void;
  /** It does not ask what the user allows: a fix lists what it needs, and fix/plan.ts decides. */
  fix(file: SourceFile, finding: Finding): Fix | NoFix;
}

/** `start` and `end` are offsets into the text, and `start` lies on `line`. Rules report in line order. */
export type Report = (template: Template, line: number, start: number, end: number, payload?: Payload) => void;

/** A range of the text, which begins at the start of `line` or in its trailing whitespace, and what replaces it. */
export interface WhitespaceEdit {
  kind: 'whitespace';
  line: number;
  start: number;
  end: number;
  replacement: string;
}

/** What replaces a whole line, where the change is not at its edges. */
export interface LineEdit {
  kind: 'line';
  line: number;
  now: string;
  /** Whether it restores garbled text. */
  isRepair?: boolean;
}

export type Edit =
  | WhitespaceEdit
  | LineEdit
  | { kind: 'bom'; present: boolean }
  | { kind: 'convert' }
  | { kind: 'relabel' }
  | { kind: 'reindent' };

/** An option without which a fix is not made. */
export interface Need {
  option: 'unsafeFixes' | 'reindent' | 'fixIndentation' | 'repair';
  /** Follows "Not fixed:". It names any option but `unsafeFixes`. */
  why: string;
}

export interface Fix<Kind = Edit> {
  edit: Kind;
  needs: readonly Need[];
}

/** For a finding that no option would fix. */
export interface NoFix {
  edit?: undefined;
  /** Follows "Not fixed:". */
  why: string;
}

const NO_NEEDS: readonly Need[] = [];

export function fixBy<Kind extends { kind: Edit['kind'] }>(edit: Kind, needs = NO_NEEDS): Fix<Kind> {
  return { edit, needs };
}

export function replace(line: number, start: number, end: number, replacement = ''): Fix<WhitespaceEdit> {
  return fixBy({ kind: 'whitespace', line, start, end, replacement });
}

export function unfixable(why: string): NoFix {
  return { why };
}

/** The need of a fix that may change what the file means. With no reason, there is none. */
export function unsafe(why: string | undefined): readonly Need[] {
  return why === undefined ? NO_NEEDS : [{ option: 'unsafeFixes', why }];
}

export function needing<Kind>(fix: Fix<Kind>, more: readonly Need[]): Fix<Kind> {
  return more.length === 0 ? fix : { edit: fix.edit, needs: fix.needs.length > 0 ? [...fix.needs, ...more] : more };
}

export const STRAY_CR = unfixable('a lone CR may be part of the text');

/** Removes the empty lines from `first` up to, and not including, `kept`. */
export function removeLines(text: Text, first: number, kept: number): Fix | NoFix {
  const [start, end] = [text.start(first), text.start(kept)];
  const takesStrayCr = text.hasStrayCr() && /\r(?!\n)/.test(text.chars.slice(Math.max(start - 1, 0), end));
  return takesStrayCr ? STRAY_CR : replace(first, start, end);
}

/** The first line of the run of empty lines at the end of the text. */
export function firstOfLastEmptyLines(text: Text): number {
  let line = text.lineCount;
  while (line > 1 && text.isEmpty(line - 1)) line--;
  return line;
}
