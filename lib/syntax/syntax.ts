import { Lines } from '../text/lines';
import { Lexer, type Span } from './lexer';
import { COMMENT, DOCSTRING, type Region, type RegionKind } from './regions';
import { Shortcut } from './shortcut';
import type { FileType } from './types/file-type';

/** A comment or a literal that spans lines. */
export interface Extent {
  firstLine: number;
  /** Of its opening mark, from the start of its line. */
  index: number;
  lastLine: number;
  /** Of its end, from the start of that line. */
  endIndex: number;
}

export interface Comment {
  /** Of its opening mark, from the start of the line that was asked about. Below 0 for one that opens further up. */
  index: number;
  /** Its first few characters, from that mark on. */
  start: string;
}

interface Lexed {
  lines: Lines;
  lexer: Lexer;
}

/** Takes spans that are in order and apart. */
function spanAt<Kind extends Span>(spans: Kind[], offset: number): Kind | undefined {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (spans[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  return spans[low]?.start <= offset ? spans[low] : undefined;
}

/** What the lines of a file lie in. It is lexed once, and only as far as the questions go. */
export class Syntax {
  readonly type: FileType;
  readonly #text: Lines;
  #lexed: Lexed | undefined;
  #shortcut: Shortcut | undefined;
  #detailed: Lexer | undefined;

  constructor(type: FileType, text: Lines) {
    this.type = type;
    this.#text = text;
  }

  /** The kind of the line's indentation, or of its being empty. */
  kindAtStart(line: number): RegionKind | undefined {
    const hasShortcut = this.type.longStringMark !== undefined;
    if (hasShortcut && (this.#shortcut ??= new Shortcut(this.#text, this.type)).startsInCode(line)) return undefined;
    const kind = this.#regionAt(this.#lex().lines.start(line))?.kind;
    return kind?.category === 'value' || kind?.category === 'break' ? undefined : kind;
  }

  /** The kind of the line's trailing whitespace. */
  kindAtEnd(line: number): RegionKind | undefined {
    return this.#regionAt(this.#lex().lines.end(line) - 1)?.kind;
  }

  startsInLiteral(line: number): boolean {
    return this.kindAtStart(line)?.category === 'literal';
  }

  /** For a line that has a kind at its start. */
  extentAround(line: number): Extent {
    const { lines } = this.#lex();
    const { start, end } = this.#regionAt(lines.start(line)) as Region;
    const [firstLine, lastLine] = [lines.lineAt(start - 1), lines.lineAt(end - 1)];
    return { firstLine, index: start - 1 - lines.start(firstLine), lastLine, endIndex: end - lines.start(lastLine) };
  }

  /** The line on which the lexer lost track, if it did. */
  get lostLine(): number | undefined {
    const { lines, lexer } = this.#lex();
    lexer.readPast(Infinity);
    return lexer.lostAt === Infinity ? undefined : lines.lineAt(lexer.lostAt);
  }

  /** Whether some part is in a language whose blocks go by indentation. */
  get hasLayout(): boolean {
    return this.#lex().lexer.readPast(Infinity).hasLayout;
  }

  /** The kind of the line's ending, where that is a character of a string or the like. */
  kindOfEnding(line: number): RegionKind | undefined {
    return this.#regionAt(this.#lex().lines.end(line))?.kind;
  }

  /** Whether a character stands between the tokens of code: in no string, comment, value or text. */
  isCodeAt(line: number, index: number): boolean {
    return this.#inDetail('code', line, index) !== undefined;
  }

  /** Whether a character stands in a comment of code, or in a docstring that counts as one. */
  isCommentAt(line: number, index: number): boolean {
    const kind = this.#inDetail('regions', line, index)?.kind;
    return kind === COMMENT || kind === DOCSTRING;
  }

  /** The comment that a character stands in. A docstring is none, as the program can read it. */
  commentAt(line: number, index: number): Comment | undefined {
    const region = this.#inDetail('regions', line, index);
    if (region?.kind !== COMMENT) return undefined;
    const { lines } = this.#lex();
    return {
      index: region.start - 1 - lines.start(line),
      start: lines.chars.slice(region.start - 1, region.start + 7),
    };
  }

  get ownsFinalNewline(): boolean {
    // Only a grammar that reads by lines can say so, and no other is worth lexing for it.
    return typeof this.type.grammar() === 'function' && this.#lex().lexer.ownsFinalNewline;
  }

  #lex(): Lexed {
    if (this.#lexed) return this.#lexed;
    const text = this.#text;
    const lines = text.hasCr ? new Lines(text.chars.replace(/\r\n?/g, '\n')) : text;
    // Patterns would take these two for line endings.
    const chars = lines.chars.replace(/[\u2028\u2029]/g, '\ufffd');
    return (this.#lexed = { lines, lexer: new Lexer(chars, this.type.grammar()) });
  }

  /** Asks a second reading, which also notes what stands within the lines. It says nothing of what is not surely code. */
  #inDetail(spans: 'code' | 'regions', line: number, index: number): (Span & { kind?: RegionKind }) | undefined {
    if (this.type.kind !== 'code' && !this.type.hasFrontMatter) return undefined;
    const { lines, lexer } = this.#lex();
    const offset = lines.start(line) + index;
    if (offset >= lexer.readPast(Infinity).lostAt) return undefined;
    this.#detailed ??= new Lexer(lexer.chars, this.type.grammar(), true).readPast(Infinity);
    return spanAt(this.#detailed[spans] ?? [], offset);
  }

  #regionAt(offset: number): Region | undefined {
    const { lexer } = this.#lex();
    lexer.readPast(offset);
    return spanAt(lexer.regions, offset);
  }
}
