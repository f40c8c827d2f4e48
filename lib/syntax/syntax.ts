import { Lines } from '../text/lines';
import { Lexer, type Span } from './lexer';
import { COMMENT, DOCSTRING, type Region, type RegionKind } from './regions';
import { Shortcut } from './shortcut';
import type { FileType } from './types/file-type';

/** A comment that spans lines. */
export interface BlockComment {
  firstLine: number;
  /** Of its opening mark, from the start of its line. */
  index: number;
  lastLine: number;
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

  /** For a line that starts inside a comment. */
  commentAround(line: number): BlockComment {
    const { lines } = this.#lex();
    const { start, end } = this.#regionAt(lines.start(line)) as Region;
    const firstLine = lines.lineAt(start - 1);
    return { firstLine, index: start - 1 - lines.start(firstLine), lastLine: lines.lineAt(end - 1) };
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
    return spanAt(this.#inDetail(line)?.code ?? [], this.#lex().lines.start(line) + index) !== undefined;
  }

  /** Whether a character stands in a comment of code, or in a docstring that counts as one. */
  isCommentAt(line: number, index: number): boolean {
    const region = spanAt(this.#inDetail(line)?.regions ?? [], this.#lex().lines.start(line) + index);
    return region?.kind === COMMENT || region?.kind === DOCSTRING;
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

  /** A second reading, which also notes what stands within the lines. There is none for a line that is not surely code. */
  #inDetail(line: number): Lexer | undefined {
    if (this.type.kind !== 'code' || line >= (this.lostLine ?? Infinity)) return undefined;
    return (this.#detailed ??= new Lexer(this.#lex().lexer.chars, this.type.grammar(), true).readPast(Infinity));
  }

  #regionAt(offset: number): Region | undefined {
    const { lexer } = this.#lex();
    lexer.readPast(offset);
    return spanAt(lexer.regions, offset);
  }
}
