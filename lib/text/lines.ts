import { CR, LF } from './characters';
import { ANY_INDENTATION, scan, type Scan } from './scan';

export const ENDINGS = { LF: '\n', CRLF: '\r\n', CR: '\r' } as const;
export type Ending = keyof typeof ENDINGS;

/** In `#units`, any character that is not ASCII. */
const NOT_ASCII = 0x80;

/** Decoding a short piece costs about as much as decoding so many units more. */
const UNITS_FOR_A_SLICE = 1000;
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
  /** In UTF-16 units. */
  readonly length: number;
  readonly lineCount: number;
  readonly hasCr: boolean;
  protected readonly scanned: Scan;
  /** One byte for each UTF-16 unit. Reading these is several times quicker than reading a string. */
  readonly #units: Buffer;
  readonly #starts: Int32Array;
  #chars: string | undefined;
  #slices = 0;

  /** Takes a string, or bytes that each stand for one character, which are then decoded only on demand. */
  constructor(content: string | Buffer, regularity = ANY_INDENTATION) {
    this.#chars = typeof content === 'string' ? content : undefined;
    this.#units = typeof content === 'string' ? toUnits(content) : content;
    this.length = content.length;
    this.scanned = scan(this.#units, regularity);
    this.hasCr = this.scanned.hasCr;
    this.#starts = this.scanned.starts;
    this.lineCount = this.#starts.length - 2;
  }

  /** As `charCodeAt`, but 0 outside the text. */
  codeAt(offset: number): number {
    const unit = offset >= 0 && offset < this.length ? this.#units[offset] : 0;
    return unit < NOT_ASCII ? unit : this.chars.charCodeAt(offset);
  }

  /** How many times an ASCII character repeats from an offset on. */
  runLength(offset: number, code: number): number {
    const units = this.#units;
    let end = offset;
    while (end < units.length && units[end] === code) end++;
    return end - offset;
  }

  /** For ASCII. Node looks first for the character at the end that it starts from, so that should be a rare one. */
  includes(needle: string, from: 'start' | 'end'): boolean {
    return (
      (from === 'start'
        ? this.#units.indexOf(needle, 0, 'latin1')
        : this.#units.lastIndexOf(needle, undefined, 'latin1')) >= 0
    );
  }

  /** Where an ASCII character next stands, or last stood; -1 if nowhere. */
  indexOf(code: number, from: number): number {
    return this.#units.indexOf(code, from);
  }

  lastIndexOf(code: number, from: number): number {
    return from < 0 ? -1 : this.#units.lastIndexOf(code, from);
  }

  /** The first offset in a range whose character has an entry other than 0 in `table`, else `end`. All but ASCII share entry 0x80. */
  find(table: Uint8Array, start: number, end: number): number {
    const units = this.#units;
    let offset = start;
    while (offset < end && table[units[offset]] === 0) offset++;
    return offset;
  }

  get chars(): string {
    return (this.#chars ??= this.#units.toString('latin1'));
  }

  /** Cheaper than slicing `chars`, where they are not needed otherwise. */
  slice(start: number, end: number): string {
    const isFew = this.#chars === undefined && ++this.#slices * UNITS_FOR_A_SLICE < this.length;
    return isFew ? this.#units.toString('latin1', start, end) : this.chars.slice(start, end);
  }

  start(line: number): number {
    return this.#starts[line];
  }

  /** Where the line's ending begins. */
  end(line: number): number {
    const end = this.#starts[line + 1] - 1;
    return this.hasCr && this.#units[end] === LF && this.#units[end - 1] === CR ? end - 1 : end;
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
    if (this.#units[end] === LF) return 'LF';
    return this.#units[end + 1] === LF ? 'CRLF' : 'CR';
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
