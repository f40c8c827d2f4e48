import { BOM, SPACE, TAB, isRareSpace, isUnicodeSeparator } from './characters';
import { Lines, type Ending } from './lines';
import type { Regularity } from './scan';

/** CR CR LF, as converting a file twice leaves it. It ends the lines from `first` to `last`, and was meant as one. */
export interface SpoiltEnding {
  first: number;
  last: number;
}

/** A decoded file without its BOM, and where the whitespace at the edges of its lines is. */
export class Text extends Lines {
  /** Under a guessed charset, what decodes as a no-break space may be half of a letter. */
  readonly #trustsRareSpaces: boolean;
  #endingCounts: Map<Ending, number> | undefined;
  #spoiltEndings: Map<number, SpoiltEnding> | undefined;
  #extraCrs: number | undefined;

  constructor(content: string | Buffer, isCharsetCertain = true, regularity?: Regularity) {
    super(content, regularity);
    this.#trustsRareSpaces = isCharsetCertain;
  }

  /** In order. All that end in whitespace are among them. */
  get linesThatMayTrail(): Int32Array {
    return this.scanned.trailing;
  }

  /** In order. All whose indentation breaks the `regularity` that the text was made with are among them. */
  get linesThatMayBeIrregular(): Int32Array {
    return this.scanned.irregular;
  }

  #isSpace(code: number): boolean {
    return code === SPACE || code === TAB || (this.#trustsRareSpaces && isRareSpace(code));
  }

  /** Whether the character at an offset is one that counts as indentation. */
  isIndentAt(offset: number): boolean {
    const code = this.codeAt(offset);
    return this.#isSpace(code) && !isUnicodeSeparator(code);
  }

  /** Where the line's indentation ends. `from` may lie anywhere in it. */
  indentEnd(line: number, from = this.start(line)): number {
    let offset = from + this.runLength(from, SPACE);
    while (this.isIndentAt(offset)) offset++;
    return offset;
  }

  /** Where the line's trailing whitespace starts. */
  trailStart(line: number): number {
    const start = this.start(line);
    let offset = this.end(line);
    while (offset > start && this.#isSpace(this.codeAt(offset - 1)) && this.codeAt(offset - 1) !== BOM) offset--;
    return offset;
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

  /** By each of the lines that they end. */
  spoiltEndings(): Map<number, SpoiltEnding> {
    if (this.#spoiltEndings) return this.#spoiltEndings;
    const spoilt = new Map<number, SpoiltEnding>();
    for (let last = 2; this.endingCounts().has('CR') && last < this.lineCount; last++) {
      if (this.ending(last) !== 'CRLF') continue;
      let first = last;
      while (this.isEmpty(first) && this.ending(first - 1) === 'CR') first--;
      const ending = { first, last };
      for (let line = first; first < last && line <= last; line++) spoilt.set(line, ending);
    }
    return (this.#spoiltEndings = spoilt);
  }

  /** Whether lone CRs are there, and too few to be the file's line ending: then they are likely data, as in `s/␍$//`. */
  hasStrayCr(): boolean {
    const counts = this.endingCounts();
    if (!counts.has('CR')) return false;
    this.#extraCrs ??= [...this.spoiltEndings()].filter(([line, { last }]) => line < last).length;
    return (counts.get('CR') as number) - this.#extraCrs <= Math.max(counts.get('LF') ?? 0, counts.get('CRLF') ?? 0);
  }
}
