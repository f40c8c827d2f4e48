import { BOM, SPACE, TAB, isRareSpace, isUnicodeSeparator } from './characters';
import { Lines, type Ending } from './lines';

/** A decoded file without its BOM, and where the whitespace at the edges of its lines is. */
export class Text extends Lines {
  /** Under a guessed charset, what decodes as a no-break space may be half of a letter. */
  readonly #trustsRareSpaces: boolean;
  #endingCounts: Map<Ending, number> | undefined;

  constructor(chars: string, isCharsetCertain = true) {
    super(chars);
    this.#trustsRareSpaces = isCharsetCertain;
  }

  #isSpace(code: number): boolean {
    return code === SPACE || code === TAB || (this.#trustsRareSpaces && isRareSpace(code));
  }

  /** Whether the character at an offset is one that counts as indentation. */
  isIndentAt(offset: number): boolean {
    if (offset >= this.chars.length) return false;
    const code = this.chars.charCodeAt(offset);
    return this.#isSpace(code) && !isUnicodeSeparator(code);
  }

  /** Where the line's indentation ends. */
  indentEnd(line: number): number {
    let offset = this.start(line);
    while (this.isIndentAt(offset)) offset++;
    return offset;
  }

  /** Where the line's trailing whitespace starts. */
  trailStart(line: number): number {
    const start = this.start(line);
    let offset = this.end(line);
    for (; offset > start; offset--) {
      const code = this.chars.charCodeAt(offset - 1);
      if (!this.#isSpace(code) || code === BOM) break;
    }
    return offset;
  }

  /** How many times a character repeats from an offset on. */
  runLength(offset: number, code: number): number {
    let end = offset;
    while (end < this.chars.length && this.chars.charCodeAt(end) === code) end++;
    return end - offset;
  }

  isBlank(line: number): boolean {
    return this.indentEnd(line) === this.end(line);
  }

  /** In order of first appearance. */
  endingCounts(): Map<Ending, number> {
    if (this.#endingCounts) return this.#endingCounts;
    const counts = new Map<Ending, number>();
    if (!this.hasCr && this.lineCount > 1) counts.set('LF', this.lineCount - 1);
    for (let line = 1; this.hasCr && line < this.lineCount; line++) {
      const ending = this.ending(line) as Ending;
      counts.set(ending, (counts.get(ending) ?? 0) + 1);
    }
    return (this.#endingCounts = counts);
  }

  /** A tie goes to the first; a text with no ending gets LF. */
  commonestEnding(): Ending {
    const counts = [...this.endingCounts()];
    return counts.reduce((best, entry) => (entry[1] > best[1] ? entry : best), ['LF', 0])[0];
  }

  /** Whether lone CRs are there, and too few to be the file's line ending: then they are likely data, as in `s/␍$//`. */
  hasStrayCr(): boolean {
    const counts = this.endingCounts();
    const crs = counts.get('CR') ?? 0;
    return crs > 0 && crs <= Math.max(counts.get('LF') ?? 0, counts.get('CRLF') ?? 0);
  }
}
