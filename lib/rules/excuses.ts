import type { Syntax } from '../syntax/syntax';
import { SPACE, TAB } from '../text/characters';
import type { Text } from '../text/text';
import { Alignment } from './alignment/alignment';
import type { SourceFile } from './source-file';

/** Why a line that breaks the strict indentation rules may be right all the same. Ask in line order. */
export class Excuses {
  readonly #file: SourceFile;
  readonly #text: Text;
  readonly #syntax: Syntax;
  readonly #kind: Syntax['type']['kind'];
  readonly #usesTabs: boolean;
  /** Whether the language demands the other character than the config does. */
  readonly #isOverruled: boolean;
  readonly #hasIgnores: boolean;
  readonly #alignment: Alignment | undefined;
  #hasMetLiteral = false;

  constructor(file: SourceFile) {
    const { text, settings, assumedSyntax } = file;
    const { kind, indentsWith } = assumedSyntax.type;
    this.#file = file;
    this.#text = text;
    this.#syntax = assumedSyntax;
    this.#kind = kind;
    this.#usesTabs = settings.indentation === 'tabs';
    this.#isOverruled = indentsWith !== undefined && indentsWith !== settings.indentation;
    this.#hasIgnores = settings.ignores !== false;
    this.#alignment = settings.allowsAlignment ? new Alignment(file) : undefined;
  }

  /** The syntax comes last, as a question about it may lex the file. */
  covers(line: number): boolean {
    const kind = this.#kind;
    if (this.#hasIgnores && this.#file.isIgnored(line)) return true;
    if (kind === 'data' || this.#syntax.type.hasColumns || (this.#isOverruled && this.#isDictated(line))) return true;
    if (kind === 'prose') return this.#isLayout(line) || this.#syntax.startsInLiteral(line);
    if (kind === 'unknown' && !this.#alignment) return false;
    const text = this.#text;
    let offset = text.start(line);
    if (this.#usesTabs) offset += text.runLength(offset, TAB);
    offset += text.runLength(offset, SPACE);
    const isWellFormed = !text.isIndentAt(offset);
    // Such lines come in runs, and once the file is being lexed, that question is the cheaper one.
    if (isWellFormed && this.#hasMetLiteral && this.#syntax.startsInLiteral(line)) return true;
    if (isWellFormed && this.#alignment?.linesUp(line, offset)) return true;
    if (kind === 'unknown' && !isWellFormed) return false;
    const category = this.#syntax.kindAtStart(line)?.category;
    this.#hasMetLiteral ||= category === 'literal';
    if (category === 'comment') return isWellFormed && this.#alignment?.continuesComment(line) === true;
    if (category === 'literal' || (category === 'docstring' && isWellFormed)) return true;
    return isWellFormed && this.#alignment?.linesUpOtherwise(line, offset) === true;
  }

  #isDictated(line: number): boolean {
    const text = this.#text;
    const start = text.start(line);
    return this.#usesTabs ? !text.isIndentAt(start + text.runLength(start, SPACE)) : text.codeAt(start) === TAB;
  }

  /** In prose, indentation is layout, and only its character can be wrong. */
  #isLayout(line: number): boolean {
    const text = this.#text;
    return this.#usesTabs || !text.slice(text.start(line), text.indentEnd(line)).includes('\t');
  }
}
