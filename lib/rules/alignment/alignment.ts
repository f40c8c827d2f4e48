import { findStatementStarts } from '../../indentation/python';
import { SPACE, TAB } from '../../text/characters';
import type { Text } from '../../text/text';
import type { SourceFile } from '../source-file';
import { isAccessLabel, isEmptyMacroLine } from './by-language';
import { levelOf, offsetAtColumn, type Level } from './outline';
import { Placer, type Above } from './placer';

const [STAR, SLASH, HASH] = Buffer.from('*/#');
/** Indentation is their syntax, and only a bracket or a backslash carries a statement on. */
const LIKE_PYTHON = new Set(['Python', 'Starlark', 'GDScript', "Ren'Py", 'Sass, Stylus', 'Pug']);
/** Few configs say how wide a tab is, and `indent_size` is often not the width that the formatter has. */
const USUAL_TAB_COLUMNS = [4, 8];
/** Under tabs, more spaces than this before an access label stand for a tab. */
const DEEPEST_LABEL = 3;

/** Decides whether a line that breaks the strict rules is indented as it is in order to line up. Ask in line order. */
export class Alignment {
  readonly #text: Text;
  readonly #file: SourceFile;
  readonly #usesTabs: boolean;
  readonly #tabColumns: number;
  readonly #placer: Placer;
  #otherPlacers: Placer[] | undefined;
  /** Under tabs, the columns of a level that is narrower than a tab; else 0. */
  readonly #partOfTab: number;
  #statementStarts: Uint8Array | undefined;
  #lastStarLine = 0;
  #freeText: { firstLine: number; isFree: boolean } | undefined;
  /** 1 for each line that passed by lining up, which the lines below it may follow. */
  readonly #aligned: Buffer;
  readonly #isAligned = (line: number): boolean => this.#aligned[line] === 1;
  readonly #above: Above = { isAligned: this.#isAligned, keepsTabsOf: (line, tabs) => this.#keepsTabsOf(line, tabs) };

  constructor(file: SourceFile) {
    const { text, settings } = file;
    this.#text = text;
    this.#file = file;
    this.#usesTabs = settings.indentation === 'tabs';
    this.#tabColumns = settings.tabColumns;
    const size = settings.sources.spaces !== undefined && settings.spaces;
    this.#partOfTab = this.#usesTabs && size && size < settings.tabColumns ? size : 0;
    this.#placer = new Placer(file, this.#above, settings.tabColumns);
    this.#aligned = Buffer.allocUnsafe(text.lineCount + 1).fill(0);
  }

  /** Takes a line whose text starts at `offset`, after tabs and then spaces. It needs no lexer. */
  linesUp(line: number, offset: number): boolean {
    const text = this.#text;
    if (text.codeAt(offset) === STAR && this.#followsStar(line, offset - text.start(line))) return true;
    if (this.#placer.hangsInLine(line) && !this.#startsStatement(line, offset)) this.#aligned[line] = 1;
    return this.#isAligned(line);
  }

  /** EditorConfig spells a level that is narrower than a tab with as many tabs as fit, and then spaces. */
  fillsUpWithSpaces(line: number): boolean {
    if (this.#partOfTab === 0) return false;
    const text = this.#text;
    const start = text.start(line);
    const tabs = text.runLength(start, TAB);
    const spaces = text.runLength(start + tabs, SPACE);
    const column = tabs * this.#tabColumns + spaces;
    return spaces < this.#tabColumns && column % this.#partOfTab === 0 && !text.isIndentAt(start + tabs + spaces);
  }

  /** A comment between statements counts as one, unless it may carry on a comment of the line above. */
  #startsStatement(line: number, offset: number): boolean {
    const text = this.#text;
    if (!LIKE_PYTHON.has(this.#file.assumedSyntax.type.name)) return false;
    if (text.codeAt(offset) === HASH && text.content(line - 1).includes('#')) return false;
    return (this.#statementStarts ??= findStatementStarts(text))[line] === 1;
  }

  /** The rare and costly ways, for a line of code that is about to get a finding. */
  linesUpOtherwise(line: number, offset: number): boolean {
    const text = this.#text;
    const start = text.start(line);
    const tabs = text.runLength(start, TAB);
    const mayBeLabel = !this.#usesTabs || offset - start - tabs <= DEEPEST_LABEL;
    const { type } = this.#file.assumedSyntax;
    if ((mayBeLabel && isAccessLabel(text, offset, type)) || isEmptyMacroLine(text, line, offset, type)) return true;
    // The width of a tab moves nothing on a line that has none.
    if (!this.#usesTabs || tabs === 0 || this.#startsStatement(line, offset)) return false;
    this.#otherPlacers ??= USUAL_TAB_COLUMNS.filter((width) => width !== this.#tabColumns).map(
      (width) => new Placer(this.#file, this.#above, width),
    );
    if (this.#otherPlacers.some((placer) => placer.hangsInLine(line))) this.#aligned[line] = 1;
    return this.#isAligned(line);
  }

  /** The commonest case, told from the line above alone: a star right under that of an open comment. */
  #followsStar(line: number, indent: number): boolean {
    const text = this.#text;
    const start = text.start(line);
    const above = text.start(line - 1);
    const aboveEnd = text.end(line - 1);
    if (line === 1 || aboveEnd <= above + indent || text.codeAt(above + indent) !== STAR) return false;
    if (text.codeAt(aboveEnd - 1) === SLASH && text.codeAt(aboveEnd - 2) === STAR) return false;
    for (let index = 0; index < indent - 1; index++)
      if (text.codeAt(above + index) !== text.codeAt(start + index)) return false;
    if (text.codeAt(start + indent - 1) !== SPACE) return false;
    const mark = text.codeAt(above + indent - 1);
    const opens = mark === SLASH && this.#keepsTabsOf(line - 1, indent);
    if (!opens && (mark !== SPACE || this.#lastStarLine !== line - 1)) return false;
    this.#lastStarLine = line;
    return true;
  }

  /** A comment's text may stand anywhere, but a star at the start of a line belongs in a column of stars. */
  continuesComment(line: number): boolean {
    const text = this.#text;
    const level = levelOf(text, line, this.#tabColumns);
    if (!level) return false;
    const { offset, column, tabs } = level;
    const { firstLine, index, lastLine } = this.#file.assumedSyntax.commentAround(line);
    const start = text.start(firstLine) + index;
    if (!this.#keepsTabsOf(firstLine, tabs)) return false;
    if (text.codeAt(offset) !== STAR || text.codeAt(start) !== SLASH) return true;
    if (offsetAtColumn(text, firstLine, column, this.#tabColumns) === start + 1) return true;
    if (this.#isFreeText(firstLine, line)) return true;
    // Some styles put the stars elsewhere, as under the second star of `/**`. Then both ends agree on it.
    const ends = [firstLine + 1, lastLine];
    const hasStar = (end: number): boolean =>
      text.codeAt(offsetAtColumn(text, end, column, this.#tabColumns) ?? 0) === STAR;
    return ends[0] < ends[1] && ends.every(hasStar);
  }

  /** Whether a comment's text starts with no star. Then a star further down is a bullet, or the end of it. */
  #isFreeText(firstLine: number, line: number): boolean {
    if (this.#freeText?.firstLine !== firstLine) {
      let second: Level | undefined;
      for (let other = firstLine + 1; !second && other <= line; other++)
        second = levelOf(this.#text, other, this.#tabColumns);
      this.#freeText = { firstLine, isFree: second !== undefined && this.#text.codeAt(second.offset) !== STAR };
    }
    return this.#freeText.isFree;
  }

  /** Under tabs, the levels are tabs and only what lines up is spaces. */
  #keepsTabsOf(above: number, tabs: number): boolean {
    if (!this.#usesTabs) return true;
    const start = this.#text.start(above);
    const tabsAbove = this.#text.runLength(start, TAB);
    return (
      tabs >= tabsAbove &&
      (!this.#text.isIndentAt(start + tabsAbove) ||
        this.#isAligned(above) ||
        this.fillsUpWithSpaces(above) ||
        this.#file.isIgnored(above))
    );
  }
}
