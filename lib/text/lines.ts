import { CR, LF } from './characters';

export const ENDINGS = { LF: '\n', CRLF: '\r\n', CR: '\r' } as const;
export type Ending = keyof typeof ENDINGS;

const TYPICAL_LINE_LENGTH = 24;

/**
 * Where the lines of a string start and end, with no string or array made for each.
 * Lines count from 1. What follows the last ending is a line too, even when it is empty.
 */
export class Lines {
  readonly chars: string;
  readonly lineCount: number;
  readonly hasCr: boolean;
  /** A start and an end for each line, before its ending. */
  readonly #bounds: Int32Array;

  constructor(chars: string) {
    let bounds = new Int32Array(2 * (Math.ceil(chars.length / TYPICAL_LINE_LENGTH) + 4));
    let line = 1;
    let nextCr = chars.indexOf('\r');
    let nextLf = chars.indexOf('\n');
    this.hasCr = nextCr >= 0;
    while (nextLf >= 0 || nextCr >= 0) {
      const end = nextCr < 0 || (nextLf >= 0 && nextLf < nextCr) ? nextLf : nextCr;
      const start = end === nextCr && nextLf === end + 1 ? end + 2 : end + 1;
      if (2 * line + 3 >= bounds.length) {
        const larger = new Int32Array(bounds.length * 2);
        larger.set(bounds);
        bounds = larger;
      }
      bounds[2 * line + 1] = end;
      bounds[2 * ++line] = start;
      if (nextCr >= 0 && nextCr < start) nextCr = chars.indexOf('\r', start);
      if (nextLf >= 0 && nextLf < start) nextLf = chars.indexOf('\n', start);
    }
    bounds[2 * line + 1] = chars.length;
    this.chars = chars;
    this.lineCount = line;
    this.#bounds = bounds;
  }

  start(line: number): number {
    return this.#bounds[2 * line];
  }

  /** Where the line's ending begins. */
  end(line: number): number {
    return this.#bounds[2 * line + 1];
  }

  isEmpty(line: number): boolean {
    return this.start(line) === this.end(line);
  }

  /** The line without its ending. */
  content(line: number): string {
    return this.chars.slice(this.start(line), this.end(line));
  }

  ending(line: number): Ending | undefined {
    if (line < 1 || line >= this.lineCount) return undefined;
    const end = this.end(line);
    if (this.chars.charCodeAt(end) !== CR) return 'LF';
    return this.chars.charCodeAt(end + 1) === LF ? 'CRLF' : 'CR';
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
