import { Lines } from '../text/lines';
import type { FileType } from './file-types';
import { Lexer } from './lexer';
import type { Region, Role } from './roles';
import { Shortcut } from './shortcut';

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

/** What the lines of a file lie in. It is lexed once, and only as far as the questions go. */
export class Syntax {
  readonly type: FileType;
  readonly #text: Lines;
  #lexed: Lexed | undefined;
  #shortcut: Shortcut | undefined;

  constructor(type: FileType, text: Lines) {
    this.type = type;
    this.#text = text;
  }

  /** The role of the line's indentation, or of its being empty. */
  roleAtStart(line: number): Role | undefined {
    const hasShortcut = this.type.longStringMark !== undefined;
    if (hasShortcut && (this.#shortcut ??= new Shortcut(this.#text, this.type)).startsInCode(line)) return undefined;
    const role = this.#regionAt(this.#lex().lines.start(line))?.role;
    return role?.kind === 'value' || role?.kind === 'break' ? undefined : role;
  }

  /** The role of the line's trailing whitespace. */
  roleAtEnd(line: number): Role | undefined {
    return this.#regionAt(this.#lex().lines.end(line) - 1)?.role;
  }

  startsInLiteral(line: number): boolean {
    return this.roleAtStart(line)?.kind === 'literal';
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

  #regionAt(offset: number): Region | undefined {
    const { lexer } = this.#lex();
    lexer.readPast(offset);
    const { regions } = lexer;
    let [low, high] = [0, regions.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (regions[middle].end <= offset) low = middle + 1;
      else high = middle;
    }
    return regions[low]?.start <= offset ? regions[low] : undefined;
  }
}
