// A finding as the rules make it, and as programs written for lintspaces get it.
import type { Code } from './codes';
import { FINDINGS } from './messages';

export type Payload = Record<string, string | number | boolean>;

export interface ReportedFinding {
  line: number;
  /** From 1, in UTF-16 units. Not enumerable. */
  readonly column: number;
  code: Code;
  type: 'warning' | 'hint';
  message: string;
  payload?: Payload;
}

/** Plain data, which can cross threads. */
export interface Finding extends ReportedFinding {
  /** How many UTF-16 units it points at. They may reach into the lines below. */
  extent: number;
}

/** As `getResults` and the format `jsonl` give it. */
export interface ResultFinding extends Omit<ReportedFinding, 'column'> {
  /** From 1, in UTF-16 units. */
  column: number;
  /** `none` also for a fix that waits for an option, which `whyNotFixed` then names. */
  fix: 'safe' | 'unsafe' | 'none';
  /** Absent for a safe fix. */
  whyNotFixed?: string;
}

export type InvalidLines = Record<string, ReportedFinding[]>;
export type InvalidFiles = Record<string, InvalidLines>;

/** Named as in lintspaces, because snapshots of findings print the class name. */
export class ValidationError implements ReportedFinding {
  declare line: number;
  declare code: Code;
  declare type: 'warning' | 'hint';
  declare message: string;
  declare payload?: Payload;
  readonly #column: number;
  readonly #extent: number;
  readonly #exactMessage: string | undefined;

  constructor({ line, column, extent, code, type, message, payload }: Finding) {
    // lintspaces has one message for each of these, whatever the character is.
    const isFixed = code === 'INDENTATION_TABS' || code === 'INDENTATION_SPACES';
    this.line = line;
    this.code = code;
    this.type = type;
    this.message = isFixed ? FINDINGS[code].message : message;
    if (payload) this.payload = payload;
    this.#column = column;
    this.#extent = extent;
    this.#exactMessage = message === this.message ? undefined : message;
  }

  get column(): number {
    return this.#column;
  }

  /** Takes any finding of a report, since programs may put their own into it. */
  static toFinding(reported: ReportedFinding): Finding {
    const { line, column = 1, code, type, message, payload } = reported;
    const [extent, exact] = #extent in reported ? [reported.#extent, reported.#exactMessage] : [0];
    return { line, column, extent, code, type, message: exact ?? message, payload };
  }
}

/** Takes findings in line order. */
export function byLine(findings: readonly Finding[]): InvalidLines {
  const lines: InvalidLines = {};
  let onLine: ReportedFinding[] | undefined;
  for (const finding of findings) {
    if (onLine?.[0].line === finding.line) onLine.push(new ValidationError(finding));
    else lines[finding.line] = onLine = [new ValidationError(finding)];
  }
  return lines;
}

interface Payloads extends Record<Extract<Code, `CHANGED_${string}`>, { was: string; now: string }> {
  ENCODING_UNSUPPORTED: { encoding: string };
  ENCODING_MISMATCH: { expected: string; found: string; certain: boolean; mixed?: true };
  ENCODING_ERROR: { expected: string; offset: number };
  ENCODING_LABEL: { label: string; found: string };
  NEWLINE_MAXIMUM: { amount: number; maximum: number };
  END_OF_LINE: { expected: string; end_of_line: 'LF' | 'CRLF' | 'CR' };
  INDENTATION_SPACES_AMOUNT: { expected: number; indent: number };
  INDENTATION_STEP: { step: number; expected: number };
  NEWLINE_GUESS: { indentation: number; expected: number };
  FORBIDDEN_CHARACTER: { character: string };
  LINE_LENGTH: { length: number; maximum: number };
}

/** A finding whose `payload` narrows by its `code`. Each `ReportedFinding` is one. */
export type TypedFinding = {
  [One in Code]: Omit<ReportedFinding, 'code' | 'payload'> & { code: One } & (One extends keyof Payloads
      ? { payload: Payloads[One] }
      : { payload?: undefined });
}[Code];
