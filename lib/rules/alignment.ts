// Whether a line that breaks the strict rules is indented as it is in order to line up.
import { readIndentation } from '../indentation/model';
import type { Row } from '../indentation/row';
import { statementAround } from '../indentation/range';
import { SPACE, TAB } from '../text/characters';
import type { Text } from '../text/text';
import type { SourceFile } from './source-file';

const [STAR, SLASH, HASH] = Buffer.from('*/#');
const ENDS_MID_STATEMENT = [...Buffer.from(',&|+')];
const OPENS = 1;
const NESTING = new Uint8Array(256);
for (const [index, code] of Buffer.from('([{)]}#').entries()) NESTING[code] = index < 3 ? OPENS : 2;
/** In lines. */
const LONGEST_CONDITION = 200;
const MAKE_CONDITION = /^(?:ifn?eq|ifn?def|else)\b/;
const MAKE_DIRECTIVE =
  /^(?:(?:ifn?eq|ifn?def|else|endif|-?include|export|override)\b|\$\((?:error|warning|info|eval) |[\w.$()-]+(?:\s+=|\s*[:?+]=|=\S*$))/;

/** Takes lines whose indentation is tabs and then spaces. Ask in line order. */
export class Alignment {
  readonly #text: Text;
  readonly #file: SourceFile;
  readonly #usesTabs: boolean;
  /** Under tabs, the columns of a level that is narrower than a tab; else 0. */
  readonly #partOfTab: number;
  #lastAligned = 0;
  #lastStarLine = 0;
  /** The rows of the statement that was last read, from the one that was last asked about. */
  #rows: Row[] = [];
  #index = 0;
  #lastRead = 0;

  constructor(file: SourceFile) {
    const { indentation, spaces, sources, tabColumns } = file.settings;
    this.#text = file.text;
    this.#file = file;
    this.#usesTabs = indentation === 'tabs';
    this.#partOfTab = this.#usesTabs && sources.spaces !== undefined && spaces && spaces < tabColumns ? spaces : 0;
  }

  /** EditorConfig spells a level that is narrower than a tab with as many tabs as fit, and then spaces. */
  fillsUpWithSpaces(line: number): boolean {
    if (this.#partOfTab === 0) return false;
    const text = this.#text;
    const { tabColumns } = this.#file.settings;
    const start = text.start(line);
    const tabs = text.runLength(start, TAB);
    const spaces = text.runLength(start + tabs, SPACE);
    const isLevel = (tabs * tabColumns + spaces) % this.#partOfTab === 0;
    return isLevel && spaces < tabColumns && !text.isIndentAt(start + tabs + spaces);
  }

  /** The commonest case, told from the line above alone: a star right under that of an open comment. */
  followsStar(line: number, offset: number): boolean {
    const text = this.#text;
    if (line === 1 || text.codeAt(offset) !== STAR || text.codeAt(offset - 1) !== SPACE) return false;
    const start = text.start(line);
    const indent = offset - start;
    const above = text.start(line - 1);
    const aboveEnd = text.end(line - 1);
    if (aboveEnd <= above + indent || text.codeAt(above + indent) !== STAR) return false;
    if (text.codeAt(aboveEnd - 1) === SLASH && text.codeAt(aboveEnd - 2) === STAR) return false;
    for (let index = 0; index < indent - 1; index++)
      if (text.codeAt(above + index) !== text.codeAt(start + index)) return false;
    const mark = text.codeAt(above + indent - 1);
    const opens = mark === SLASH && this.#isSpelledRight(line - 1);
    if (!opens && (mark !== SPACE || this.#lastStarLine !== line - 1)) return false;
    this.#lastStarLine = line;
    return true;
  }

  /** The next commonest, also told from the line above: it ends mid-statement, and lines up too or has the open bracket. */
  followsBracket(line: number, offset: number): boolean {
    const text = this.#text;
    const above = line - 1;
    if (above === 0 || !ENDS_MID_STATEMENT.includes(text.codeAt(text.end(above) - 1))) return false;
    const start = text.indentEnd(above);
    const end = text.end(above);
    const moreTabs = text.runLength(text.start(line), TAB) - text.runLength(text.start(above), TAB);
    const inside = text.start(above) + offset - text.start(line) + moreTabs * (this.#file.settings.tabColumns - 1);
    const isBeside = inside === start && moreTabs === 0 && this.#lastAligned === above;
    const mayBeInside = inside > start && inside < end && moreTabs >= 0 && text.codeAt(start) !== HASH;
    let open = Number(mayBeInside && NESTING[text.codeAt(inside - 1)] === OPENS && this.#isSpelledRight(above));
    for (let at = inside; open > 0 && (at = text.find(NESTING, at, end)) < end; at++)
      open = text.codeAt(at) === HASH ? 0 : open + (NESTING[text.codeAt(at)] === OPENS ? 1 : -1);
    if (isBeside || open === 1) this.#lastAligned = line;
    return this.#lastAligned === line;
  }

  /** What the model of the file's indentation says. */
  linesUp(line: number): boolean {
    const row = this.#rowOf(line);
    if (this.#isUnderMakeCondition(row)) return true;
    if (!row.isAligned || row.isStray) return false;
    let { anchor } = row;
    while (anchor.isAligned && row.tabs >= anchor.tabs && !this.#isSpelledRight(anchor.line)) anchor = anchor.anchor;
    if (this.#usesTabs && (row.tabs < anchor.tabs || !this.#isSpelledRight(anchor.line))) return false;
    if (row.role === 'code') this.#lastAligned = line;
    return true;
  }

  #rowOf(line: number): Row {
    if (this.#lastRead < line) {
      const { text, assumedSyntax, settings } = this.#file;
      const tabWidth = settings.tabColumns;
      const size = (this.#usesTabs ? this.#partOfTab : settings.spaces) || tabWidth;
      const range = statementAround(text, assumedSyntax, line, size, tabWidth);
      this.#rows = readIndentation(text, assumedSyntax, { tabWidth, size }, range).rows;
      this.#index = 0;
      this.#lastRead = this.#rows.at(-1)?.line ?? 0;
    }
    while (this.#rows[this.#index].line < line) this.#index++;
    return this.#rows[this.#index];
  }

  /** Under tabs, the levels are tabs and only what lines up is spaces. */
  #isSpelledRight(line: number): boolean {
    if (!this.#usesTabs || line === 0) return true;
    const text = this.#text;
    const start = text.start(line);
    return (
      !text.isIndentAt(start + text.runLength(start, TAB)) || this.fillsUpWithSpaces(line) || this.#file.isIgnored(line)
    );
  }

  /** A tab could make an assignment under a condition part of a recipe, so it is set in with spaces. */
  #isUnderMakeCondition(row: Row): boolean {
    if (this.#file.assumedSyntax.type.name !== 'Makefile' || row.tabs > 0) return false;
    const codeOf = ({ start, end }: Row): string => this.#text.slice(start, Math.min(end, start + 400));

    const above = this.#rows.slice(Math.max(0, this.#index - LONGEST_CONDITION), this.#index);
    const parent = above.findLast(({ role, column }) => role === 'code' && column < row.column);
    return parent !== undefined && MAKE_CONDITION.test(codeOf(parent)) && MAKE_DIRECTIVE.test(codeOf(row));
  }
}
