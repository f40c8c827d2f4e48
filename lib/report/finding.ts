import type { Code } from './codes';
import type { Template } from './messages';

export type Payload = Record<string, string | number | boolean>;

export interface Finding {
  line: number;
  /** From 1, in UTF-16 units. Not enumerable. */
  readonly column: number;
  code: Code;
  type: 'warning' | 'hint';
  message: string;
  payload?: Payload;
}

export type InvalidLines = Record<string, Finding[]>;
export type InvalidFiles = Record<string, InvalidLines>;

/** Named as in lintspaces, because snapshots of findings print the class name. */
export class ValidationError implements Finding {
  declare line: number;
  declare code: Code;
  declare type: 'warning' | 'hint';
  declare message: string;
  declare payload?: Payload;
  readonly #column: number;
  readonly #length: number;

  constructor({ code, type, message }: Template, line: number, column: number, length: number, payload?: Payload) {
    this.line = line;
    this.code = code;
    this.type = type;
    this.message = message;
    if (payload) this.payload = payload;
    this.#column = column;
    this.#length = length;
  }

  get column(): number {
    return this.#column;
  }

  /** How many UTF-16 units the finding points at. They may reach into the lines below. */
  get extent(): number {
    return this.#length;
  }
}

/** Takes findings in line order. */
export function byLine(findings: readonly Finding[]): InvalidLines {
  const lines: InvalidLines = {};
  let onLine: Finding[] | undefined;
  for (const finding of findings) {
    if (onLine?.[0].line === finding.line) onLine.push(finding);
    else lines[finding.line] = onLine = [finding];
  }
  return lines;
}

/** A finding as it crosses threads, which would lose its private fields. */
export type PackedFinding = [Code, Finding['type'], string, line: number, column: number, extent: number, Payload?];

export function packFinding({ code, type, message, line, column, extent, payload }: ValidationError): PackedFinding {
  return [code, type, message, line, column, extent, payload];
}

export function unpackFinding([code, type, message, line, column, extent, payload]: PackedFinding): ValidationError {
  return new ValidationError({ code, type, message } as Template, line, column, extent, payload);
}
