// Reads the brackets and statements of a file, whatever its indentation. The lexer says where the long comments and
// literals are; short ones are told from their marks.
import type { Syntax } from '../syntax/syntax';
import { SPACE, TAB } from '../text/characters';
import type { Text } from '../text/text';
import { Row, type Bracket, type Passage } from './row';
import { REACH, isWordCharacter, type Signs } from './signs';
import type { LineRange } from './range';

const [OPENERS, CLOSERS] = [Buffer.from('([{<'), Buffer.from(')]}>')];
const [LESS, GREATER, BRACE, APOSTROPHE, BACKSLASH, SLASH, STAR, HASH, SEMICOLON, COMMA] = Buffer.from("<>{'\\/*#;,");
const [OPENER, CLOSER, QUOTE] = [1, 2, 3];
const MARKS = new Uint8Array(256);
for (const [index, units] of [OPENERS, CLOSERS, Buffer.from('"\'`'), Buffer.from('\\/#-;%')].entries()) {
  for (const unit of units) MARKS[unit] = index + 1;
}
const [BEFORE_SIGN, AFTER_TAG_OPENER] = [[...Buffer.from('=-%')], [...Buffer.from('?!')]];
/** So many brackets that never close may lie above the one that a brace closes. */
const MOST_UNCLOSED = 3;
/** In lines: how far a passage is followed past the end of the range. */
const LONGEST_PASSAGE = 5000;
const CONDITION = /^#\s*(if|el|endif)/;
const DIRECTIVE =
  /^#(?:\s|$|!(?!\[)|(?:if|ifn?def|el(?:se|s?if|seif)|endif|include|import|define|undef|pragma|error|(?:end)?region)\b)/;

class Scanner {
  /** The innermost bracket that is open. */
  open: Bracket | undefined;
  readonly #text: Text;
  readonly #commentMarks: string[];
  readonly #hasAngles: boolean;
  readonly #conditions: (Bracket | undefined)[] = [];

  constructor({ text, dialect }: Signs) {
    this.#text = text;
    this.#commentMarks = dialect.commentMarks;
    this.#hasAngles = dialect.layout === undefined;
  }

  /** Reads a stretch of one line, which belongs to `row`. */
  read(row: Row, from: number, to: number): void {
    const text = this.#text;
    let end = text.codeAt(from) === HASH && this.#readDirective(row, from, to) ? from : to;
    for (let offset = from; (offset = text.find(MARKS, offset, end)) < end; offset++) {
      const code = text.codeAt(offset);
      if (MARKS[code] === OPENER) this.#push(row, offset, to);
      else if (MARKS[code] === CLOSER) this.#close(row, offset);
      else if (MARKS[code] === QUOTE) offset = this.#endOfString(offset, Math.min(to, offset + REACH));
      else if (code === BACKSLASH) offset++;
      else if (code === SLASH && text.codeAt(offset + 1) === STAR) {
        const length = text.slice(offset, Math.min(to, offset + REACH)).indexOf('*/', 2) + 2;
        if (length > 1 && text.indentEnd(row.line, offset + length) >= to) end = offset;
        offset += length - 1;
      } else if ((offset === from || text.isIndentAt(offset - 1)) && this.#startsComment(offset)) end = offset;
      else if (code === SEMICOLON) this.#dropAngles();
    }
    if (end < to) row.comment = end;
    while (end > from && text.isIndentAt(end - 1)) end--;
    row.isJoined = end > from && text.codeAt(end - 1) === BACKSLASH;
    if (row.isJoined) for (end--; end > from && text.isIndentAt(end - 1);) end--;
    if (end > from) row.end = end;
    // Of a `<` that follows a word, only one that lists types is still open at the end of its line.
    const { open } = this;
    if (
      open?.row === row &&
      text.codeAt(open.offset) === LESS &&
      isWordCharacter(text.codeAt(open.offset - 1)) &&
      open.offset < end - 1 &&
      text.codeAt(end - 1) !== COMMA
    )
      this.open = open.outer;
  }

  /** Each branch of a condition starts with the same brackets open. */
  #readDirective(row: Row, from: number, to: number): boolean {
    const code = this.#text.slice(from, Math.min(to, from + 20));
    const word = this.#commentMarks.includes('#') ? undefined : CONDITION.exec(code)?.[1];
    if (word === 'if') this.#conditions.push(this.open);
    else if (word === 'endif') this.#conditions.pop();
    else if (word && this.#conditions.length > 0) [this.open, row.isAlternative] = [this.#conditions.at(-1), true];
    return this.#text.codeAt(to - 1) !== BACKSLASH && DIRECTIVE.test(code);
  }

  #startsComment(offset: number): boolean {
    const text = this.#text;
    return this.#commentMarks.some(
      (mark) => mark.charCodeAt(0) === text.codeAt(offset) && text.slice(offset, offset + mark.length) === mark,
    );
  }

  /** A quote with no partner on its line opens nothing, and nor does that of `it's` or of a lifetime. */
  #endOfString(start: number, stop: number): number {
    const text = this.#text;
    const quote = text.codeAt(start);
    for (let offset = start + 1; (offset = text.find(MARKS, offset, stop)) < stop; offset++) {
      const code = text.codeAt(offset);
      if (code === quote) return quote === APOSTROPHE && isWordCharacter(text.codeAt(offset + 1)) ? start : offset;
      if (code === BACKSLASH) offset++;
    }
    return start;
  }

  /** `<` opens a tag or a list of types where it touches a word. */
  #push(row: Row, offset: number, lineEnd: number): void {
    const text = this.#text;
    if (text.codeAt(offset) === LESS) {
      const next = text.codeAt(offset + (offset + 1 === lineEnd ? -1 : 1));
      if (
        !this.#hasAngles ||
        text.codeAt(offset - 1) === LESS ||
        !(isWordCharacter(next) || AFTER_TAG_OPENER.includes(next))
      )
        return;
    }
    this.open = { row, offset, outer: this.open, closer: undefined, hangs: false };
  }

  #dropAngles(): void {
    while (this.open && this.#text.codeAt(this.open.offset) === LESS) this.open = this.open.outer;
  }

  #close(row: Row, offset: number): void {
    const text = this.#text;
    const before = text.codeAt(offset - 1);
    const code = text.codeAt(offset);
    if (code !== GREATER) this.#dropAngles();
    else if (
      BEFORE_SIGN.includes(before) ||
      (offset > row.start && before === SPACE && text.codeAt(offset + 1) === SPACE)
    )
      return;
    // Each closing bracket but `)` comes two codes after its partner.
    const opener = code - (code === CLOSERS[0] ? 1 : 2);
    let bracket = this.open;
    for (let more = MOST_UNCLOSED; bracket && text.codeAt(bracket.offset) !== opener; bracket = bracket.outer)
      if (opener !== BRACE || more-- === 0) return;
    if (!bracket) return;
    this.open = bracket.outer;
    // One that follows a comment, or the text that a template prints, has no row to count from.
    if (bracket.row.role !== 'code') return;
    bracket.closer = row;
    if (bracket.row === row) return;
    row.closed = bracket;
    row.closes ||= offset === row.start || (offset === row.start + 1 && before === SLASH);
  }
}

function scanRows(signs: Signs, syntax: Syntax, { first, last }: LineRange): Row[] {
  const { text } = signs;
  const scanner = new Scanner(signs);
  const rows: Row[] = [];
  /** The row that the code on this line belongs to. */
  let owner = new Row(0, 0, 0);
  owner.role = 'aside';
  const passageAt = (line: number): Passage | undefined => {
    const kind = line <= text.lineCount ? syntax.kindAtStart(line) : undefined;
    if (!kind) return undefined;
    const { firstLine, index, lastLine, endIndex } = syntax.extentAround(line);
    return { firstLine, index, lastLine, endIndex, kind, opener: owner, rows: [] };
  };
  let passage = passageAt(first);
  for (let line = first; line <= last || (passage && line < last + LONGEST_PASSAGE); line++) {
    const start = text.start(line);
    const end = text.end(line);
    const row = new Row(line, text.indentEnd(line), text.runLength(start, TAB));
    let from = row.start;
    if (start < end) rows.push(row);
    if (passage) {
      row.role = 'inside';
      row.passage = passage;
      if (start < end) passage.rows.push(row);
      if (line < passage.lastLine) continue;
      from = Math.min(start + passage.endIndex, end);
      // A here-document starts on a line of its own, and is no part of the line that opens it.
      const isOperand = text.start(passage.firstLine) + passage.index < text.end(passage.firstLine);
      if (isOperand && passage.kind.category !== 'comment') owner.end = from;
    } else {
      owner = row;
      row.inner = scanner.open;
    }
    passage = passageAt(line + 1);
    const to = passage?.firstLine === line ? Math.min(start + passage.index, end) : end;
    scanner.read(owner, from, to);
    owner.after = scanner.open;
    const opensComment = passage?.kind.category === 'comment';
    if (opensComment && row.comment < 0) row.comment = to;
    if (row === owner && row.end === row.start && (!passage || opensComment)) row.role = 'aside';
  }
  return rows;
}

/** Skips those that never close, and remembers the way. */
function closedOne(bracket: Bracket | undefined): Bracket | undefined {
  let found = bracket;
  while (found && !found.closer) found = found.outer;
  if (bracket && found !== bracket) bracket.outer = found;
  return found;
}

/** A row for each line that is not empty. */
export function readRows(signs: Signs, syntax: Syntax, range: LineRange): Row[] {
  const rows = scanRows(signs, syntax, range);
  let above: Row | undefined;
  let isAlternative = false;
  for (const row of rows) {
    isAlternative ||= row.isAlternative;
    if (row.role !== 'code') continue;
    row.inner = closedOne(row.inner);
    const after = (row.after = closedOne(row.after));
    if (after?.row === row) after.hangs = after.offset === row.end - 1 || signs.isBeforeBody(row);
    row.continues =
      above !== undefined && (signs.carriesOn(row, above) || (isAlternative && above.continues && !row.closes));
    isAlternative = false;
    if (!row.continues && signs.isLabel(row)) {
      row.role = 'aside';
      continue;
    }
    if (row.closed) row.head = row.closed.row.head;
    else if (above && row.continues) row.head = above.head;
    if (above) above.next = row;
    above = row;
  }
  return rows;
}
