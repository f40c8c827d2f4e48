import { CR, LF } from './characters';
import { findLineStarts } from './line-starts';

export const ENDINGS = { LF: '\n', CRLF: '\r\n', CR: '\r' } as const;
export type Ending = keyof typeof ENDINGS;

/** In `units`, any character that is not ASCII. */
export const NOT_ASCII = 0x80;

const NOT_ASCII_CHARACTER = /[^\0-\x7f]/g;

function toUnits(chars: string): Buffer {
  const units = Buffer.from(chars, 'latin1');
  for (NOT_ASCII_CHARACTER.lastIndex = 0; NOT_ASCII_CHARACTER.test(chars);) {
    let offset = NOT_ASCII_CHARACTER.lastIndex - 1;
    while (offset < chars.length && chars.charCodeAt(offset) >= NOT_ASCII) units[offset++] = NOT_ASCII;
    NOT_ASCII_CHARACTER.lastIndex = offset;
  }
  return units;
}

/**
 * Where the lines of a text start and end, with no string or array made for each.
 * Lines count from 1. What follows the last ending is a line too, even when it is empty.
 */
export class Lines {
  /** One byte for each UTF-16 unit of the text. Reading these is several times quicker than reading a string. */
  readonly units: Buffer;
  readonly lineCount: number;
  readonly hasCr: boolean;
  /** By line number, and one past the last. */
  protected readonly starts: Int32Array;
  #chars: string | undefined;

  /** Takes a string, or bytes that each stand for one character, which are then decoded only on demand. */
  constructor(content: string | Buffer) {
    this.#chars = typeof content === 'string' ? content : undefined;
    this.units = typeof content === 'string' ? toUnits(content) : content;
    this.hasCr = this.units.includes(CR);
    this.starts = findLineStarts(this.units, this.hasCr);
    this.lineCount = this.starts.length - 2;
  }

  get chars(): string {
    return (this.#chars ??= this.units.toString('latin1'));
  }

  /** Cheaper than slicing `chars`, where they are not needed otherwise. */
  slice(start: number, end: number): string {
    return this.#chars?.slice(start, end) ?? this.units.toString('latin1', start, end);
  }

  start(line: number): number {
    return this.starts[line];
  }

  /** Where the line's ending begins. */
  end(line: number): number {
    const end = this.starts[line + 1] - 1;
    return this.hasCr && this.units[end] === LF && this.units[end - 1] === CR ? end - 1 : end;
  }

  isEmpty(line: number): boolean {
    return this.start(line) === this.end(line);
  }

  /** The line without its ending. */
  content(line: number): string {
    return this.slice(this.start(line), this.end(line));
  }

  ending(line: number): Ending | undefined {
    if (line < 1 || line >= this.lineCount) return undefined;
    const end = this.end(line);
    if (this.units[end] === LF) return 'LF';
    return this.units[end + 1] === LF ? 'CRLF' : 'CR';
  }

  /** The line that holds an offset. An ending belongs to the line that it ends. */
  lineAt(offset: number): number {
    let low = 1;
    let high = this.lineCount;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.start(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
