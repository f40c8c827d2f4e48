// The one lexer. It keeps its own stack and never steps back, so any input takes linear time.
import type { TokenRule, Grammar } from './token-rule';
import { marksOf, type Marks } from './marks';
import { mergeRegions } from './regions';
import type { Region, RegionKind } from './regions';
import { Source } from './source';

/** A token that is open. */
interface Frame {
  rule: TokenRule;
  opening: RegExpExecArray;
  /** Where its region starts. */
  start: number;
  close: string;
  inside: readonly TokenRule[];
  /** The rules of the language that it stands in. */
  code: readonly TokenRule[];
  marks: Marks;
  depth: number;
  /** Whether it or a token around it has a kind, whose region then covers all that is inside. */
  isCovered: boolean;
}

const NONE: readonly TokenRule[] = [];
const WHOLE_FILE: TokenRule = { open: /(?:)/, inside: 'code', endsWith: 'file' };
const WHOLE_TEXT: TokenRule = { ...WHOLE_FILE, holdsCode: false };
const LOOK_BACK = 32;
/** Forms that are open at once. Past this we have lost track, which bounds the memory that nesting takes. */
export const DEEPEST = 2 ** 17;

export interface Span {
  start: number;
  end: number;
}

export class Lexer extends Source {
  /** In order, and apart. A string within one line is left out, and so is such a comment unless `code` is asked for. */
  readonly regions: Region[] = [];
  /** From here on the regions cannot be trusted. */
  lostAt = Infinity;
  /** Whether the final newline, there or not, would be part of a value. */
  ownsFinalNewline = false;
  /** Whether some part is in a language whose blocks go by indentation. */
  hasLayout = false;
  /** Only where asked for: the stretches of plain code, outside all strings, comments and text. */
  readonly code: Span[] | undefined;
  offset = 0;
  /** What the next line of code must wait for: the bodies of here-documents. */
  readonly pending: (() => void)[] = [];
  readonly #stack: Frame[] = [];
  /** The latest run of comments and whitespace. */
  #gap = { start: 0, end: 0 };
  #lastClosed: { rule: TokenRule; end: number } | undefined;

  constructor(chars: string, grammar: Grammar, findsCode = false) {
    super(chars);
    this.code = findsCode ? [] : undefined;
    this.read(grammar);
  }

  read(grammar: Grammar): void {
    if (typeof grammar === 'function') grammar(this);
    else this.readCode(grammar);
  }

  /** Has the rest read by these rules, starting inside `first` if it is given. */
  readCode(rules: readonly TokenRule[], first?: TokenRule): void {
    const opening = WHOLE_FILE.open.exec('') as RegExpExecArray;
    this.#push(WHOLE_FILE, opening, 0, rules);
    if (first) this.enter(first, opening);
  }

  /** As `readCode`, where what stands between the tokens is free text. */
  readText(rules: readonly TokenRule[]): void {
    this.#push(WHOLE_TEXT, WHOLE_TEXT.open.exec('') as RegExpExecArray, 0, rules);
  }

  /** Reads on until the regions up to an offset are known. `lostAt` is known only at the end. */
  readPast(offset: number): this {
    const stack = this.#stack;
    while (stack.length > 0 && (this.offset <= offset || stack[stack.length - 1].isCovered)) {
      if (stack.length <= DEEPEST && this.#step(stack[stack.length - 1])) continue;
      const unclosed = stack.find(({ rule }) => rule.endsWith === undefined || rule.endsWith === 'strict line');
      if (unclosed || stack.length > DEEPEST) this.lose((unclosed ?? stack[1]).start);
      else while (stack.length > 1) this.#pop('');
      stack.length = 0;
    }
    return this;
  }

  /** Opens a token here that has no opening mark of its own. */
  enter(rule: TokenRule, opening: RegExpExecArray): void {
    this.#push(rule, opening, this.offset);
  }

  mark(kind: RegionKind, start: number, end: number): void {
    if (start < end && !this.#stack.at(-1)?.isCovered) this.regions.push({ kind, start, end });
  }

  lose(offset: number): void {
    this.lostAt = Math.min(this.lostAt, offset);
  }

  /** Reads from here to `end` as another language. */
  embed(grammar: Grammar, end: number): void {
    const shift = this.offset;
    const inner = this.readApart(grammar, this.chars.slice(shift, end));
    for (const region of inner.regions) this.mark(region.kind, region.start + shift, region.end + shift);
    for (const span of inner.code ?? []) this.code?.push({ start: span.start + shift, end: span.end + shift });
    this.lose(inner.lostAt + shift);
    this.hasLayout ||= inner.hasLayout;
    this.offset = end;
  }

  /** A whole reading of a text, apart from this one. */
  readApart(grammar: Grammar, chars = this.chars): Lexer {
    return new Lexer(chars, grammar, this.code !== undefined).readPast(Infinity);
  }

  /** Takes over several readings of the whole text. What is a literal in any of them is one. */
  combine(readings: Lexer[]): void {
    for (const region of mergeRegions(readings.flatMap(({ regions }) => regions))) this.regions.push(region);
    for (const span of readings[0].code ?? []) this.code?.push(span);
    for (const { lostAt, ownsFinalNewline, hasLayout } of readings) {
      this.lose(lostAt);
      this.ownsFinalNewline ||= ownsFinalNewline;
      this.hasLayout ||= hasLayout;
    }
    this.offset = this.chars.length;
  }

  /** Where the last code before an offset ends, comments and whitespace aside. */
  endOfCodeBefore(offset: number): number {
    let end = offset;
    while (end > this.#gap.end && this.chars.charCodeAt(end - 1) <= 0x20) end--;
    return end === this.#gap.end ? this.#gap.start : end;
  }

  /** The last few characters of that code. */
  codeBefore(offset: number): string {
    const end = this.endOfCodeBefore(offset);
    return this.chars.slice(Math.max(0, end - LOOK_BACK), end);
  }

  /** Whether that code is the end of a token. */
  follows(rule: TokenRule, offset: number): boolean {
    return this.#lastClosed?.rule === rule && this.#lastClosed.end === this.endOfCodeBefore(offset);
  }

  /** Deals with the next mark. False at the end of the text. */
  #step(frame: Frame): boolean {
    const isWaiting = this.pending.length > 0 && frame.inside === frame.code;
    const { finder, choices } = isWaiting ? marksOf(frame, frame.inside, frame.close, true) : frame.marks;
    finder.lastIndex = this.offset;
    const index = finder.exec(this.chars)?.index;
    if (this.code && !frame.isCovered && (frame.rule.holdsCode ?? frame.inside === frame.code))
      this.code.push({ start: this.offset, end: index ?? this.chars.length });
    this.offset = index === undefined ? this.chars.length : index + 1;
    if (index === undefined) return false;
    for (const { pattern, meaning } of choices) {
      pattern.lastIndex = index;
      const match = pattern.exec(this.chars);
      if (!match || (typeof meaning === 'object' && meaning.when?.(this, match) === false)) continue;
      this.offset = index + match[0].length;
      if (typeof meaning === 'object') this.#open(meaning, match);
      else if (meaning === 'nest') frame.depth++;
      else if (meaning === 'close' && frame.depth-- === 0) this.#pop(match[0]);
      else if (meaning === 'line end') this.#endLine(frame, isWaiting);
      break;
    }
    return true;
  }

  #endLine({ rule, start }: Frame, isWaiting: boolean): void {
    if (isWaiting) return this.pending.splice(0).forEach((readBody) => readBody());
    if (rule.endsWith === 'strict line') this.lose(start);
    this.offset--;
    this.#pop('');
  }

  #open(rule: TokenRule, opening: RegExpExecArray): void {
    if (rule.close) this.#push(rule, opening, opening.index + 1);
    else this.#finish(rule, opening, opening.index + 1, '');
  }

  #push(rule: TokenRule, opening: RegExpExecArray, start: number, language?: readonly TokenRule[]): void {
    const outer = this.#stack.at(-1);
    const around = language ?? outer?.code ?? NONE;
    const inside = rule.inside === 'code' ? around : (rule.inside ?? NONE);
    const code = rule.isLanguage ? inside : around;
    const close = typeof rule.close === 'function' ? rule.close(opening) : (rule.close?.source ?? '');
    const marks = marksOf(
      { rule, opening },
      inside,
      close,
      rule.endsWith === 'line' || rule.endsWith === 'strict line',
    );
    const isCovered = rule.kind !== undefined || outer?.isCovered === true;
    this.#stack.push({ rule, opening, start, close, inside, code, marks, depth: 0, isCovered });
  }

  #pop(closing: string): void {
    const { rule, opening, start } = this.#stack.pop() as Frame;
    this.#finish(rule, opening, start, closing);
  }

  #finish(rule: TokenRule, opening: RegExpExecArray, start: number, closing: string): void {
    const end = this.offset;
    const isMarked = rule.kind !== undefined && !this.#stack.at(-1)?.isCovered;
    // Under another kind the answer is not needed, and asking at each level of nesting would not be linear.
    const kind = typeof rule.kind !== 'function' ? rule.kind : isMarked ? rule.kind(this, start) : undefined;
    const staysInLine = closing !== '' || kind?.category === 'comment';
    const isAskedFor = this.code !== undefined && kind?.category === 'comment';
    if (kind && isMarked && (!staysInLine || isAskedFor || this.lineEnd(start) < end)) this.mark(kind, start, end);
    if (kind?.category === 'comment') this.#gap = { start: this.endOfCodeBefore(opening.index), end };
    else this.#lastClosed = { rule, end };
    rule.then?.(this, opening, closing);
  }
}
