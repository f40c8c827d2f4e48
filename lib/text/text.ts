import { BOM, SPACE, TAB, isRareSpace, isUnicodeSeparator } from './characters';
import { Lines, NOT_ASCII, type Ending } from './lines';

const [NO_SPACE, PLAIN_SPACE, MAYBE_SPACE] = [0, 1, 2];
/** Settles nearly every character with one look. */
const KINDS = Uint8Array.from({ length: 256 }, (_, unit) => {
  if (unit === SPACE || unit === TAB) return PLAIN_SPACE;
  return unit === NOT_ASCII || (unit < NOT_ASCII && isRareSpace(unit)) ? MAYBE_SPACE : NO_SPACE;
});

/** A decoded file without its BOM, and where the whitespace at the edges of its lines is. */
export class Text extends Lines {
  /** Under a guessed charset, what decodes as a no-break space may be half of a letter. */
  readonly #trustsRareSpaces: boolean;
  #endingCounts: Map<Ending, number> | undefined;

  constructor(content: string | Buffer, isCharsetCertain = true) {
    super(content);
    this.#trustsRareSpaces = isCharsetCertain;
  }

  /** The code of a whitespace character other than space and tab, or 0 if the one at the offset is none. */
  #rareSpaceAt(offset: number): number {
    const code = this.units[offset] === NOT_ASCII ? this.chars.charCodeAt(offset) : this.units[offset];
    return this.#trustsRareSpaces && isRareSpace(code) ? code : 0;
  }

  /** Whether the character at an offset is one that counts as indentation. */
  isIndentAt(offset: number): boolean {
    const kind = offset < this.units.length ? KINDS[this.units[offset]] : NO_SPACE;
    if (kind !== MAYBE_SPACE) return kind === PLAIN_SPACE;
    const code = this.#rareSpaceAt(offset);
    return code !== 0 && !isUnicodeSeparator(code);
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
      const kind = KINDS[this.units[offset - 1]];
      if (kind === NO_SPACE || (kind === MAYBE_SPACE && [0, BOM].includes(this.#rareSpaceAt(offset - 1)))) break;
    }
    return offset;
  }

  /** The next line that may end in whitespace, or 0. It passes over the others faster than a rule could. */
  nextTrailingLine(after: number): number {
    const { units, starts, lineCount, hasCr } = this;
    for (let line = after + 1; line <= lineCount; line++) {
      const last = (hasCr ? this.end(line) : starts[line + 1] - 1) - 1;
      if (last >= 0 && KINDS[units[last]] !== NO_SPACE) return line;
    }
    return 0;
  }

  /** As `nextTrailingLine`, for a line whose indentation may be other than whole steps of one character. */
  nextIrregularLine(after: number, character: number, step: number): number {
    const { units, starts, lineCount } = this;
    const { length } = units;
    for (let line = after + 1; line <= lineCount; line++) {
      let offset = starts[line];
      while (offset < length && units[offset] === character) offset++;
      if (offset < length && KINDS[units[offset]] !== NO_SPACE) return line;
      if (step > 1 && (offset - starts[line]) % step !== 0) return line;
    }
    return 0;
  }

  /** How many times a character repeats from an offset on. */
  runLength(offset: number, code: number): number {
    const { units } = this;
    let end = offset;
    while (end < units.length && units[end] === code) end++;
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
