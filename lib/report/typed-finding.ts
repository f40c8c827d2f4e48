import type { Code } from './codes';
import type { Finding } from './finding';

interface Payloads {
  ENCODING_UNSUPPORTED: { encoding: string };
  ENCODING_MISMATCH: { expected: string; found: string; certain: boolean; mixed?: true };
  ENCODING_ERROR: { expected: string; offset: number };
  ENCODING_LABEL: { label: string; found: string };
  NEWLINE_MAXIMUM: { amount: number; maximum: number };
  END_OF_LINE: { expected: string; end_of_line: 'LF' | 'CRLF' | 'CR' };
  INDENTATION_SPACES_AMOUNT: { expected: number; indent: number };
  NEWLINE_GUESS: { indentation: number; expected: number };
  LINE_LENGTH: { length: number; maximum: number };
}

/** A finding whose `payload` narrows by its `code`. Each `Finding` is one. */
export type TypedFinding = {
  [One in Code]: Omit<Finding, 'code' | 'payload'> & { code: One } & (One extends keyof Payloads
      ? { payload: Payloads[One] }
      : { payload?: undefined });
}[Code];
