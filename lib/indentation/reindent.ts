// Takes a file to another style or size of indentation, level by level, or says why it cannot.
import type { FileType } from '../syntax/file-types';
import { BLOCK_SCALAR, DOCSTRING, STRING, WORD_LIST } from '../syntax/regions';
import type { Syntax } from '../syntax/syntax';
import { SPACE } from '../text/characters';
import type { Text } from '../text/text';
import { firstMovedLine } from './same-blocks';
import { dialectOf, type Dialect } from './dialect';
import { MOST_LINES, readIndentation, type Indentation } from './model';
import type { Passage, Row } from './row';
import { REACH } from './signs';

export interface Target {
  style: 'tabs' | 'spaces';
  /** The columns of a level. Without it, the file's own step. */
  size?: number;
  tabWidth: number;
}

export interface Limits {
  /** Only these lines may move, and only if the file then has one style. */
  mayMove?: (line: number) => boolean;
  /** These stay as they are, and have no say in that. */
  isFrozen?: (line: number) => boolean;
}

export interface Doubt {
  line: number;
  why: string;
}

/** The new indentation of each line that changes, in order. */
export type Reindented = { indents: Map<number, string> } | Doubt;

/** A size from a hostile config must not turn one level into gigabytes. */
const WIDEST_LEVEL = 64;
/** Types whose readers give indentation a meaning that the table of types has no column for. */
const READS_INDENTATION = /^(?:Makefile|INI|Ignore list|crontab|RPM spec|M4|Assembly|gettext)$/;
const LIKE_LISP = /^(?:Lisp|Janet)$/;
/** A template's tag that prints lines at a depth of its own, or stands where it decides that of others. */
const TEMPLATE_TAG = /\{\{[^\n]{0,300}\bn?indent\b|^[ \t]*(\{[{%]|<%)/gm;

const DEFINITION = /^\s*(?:async )?(?:def|class)\b/;
const DOCTEST = /^[ru]?(["']{3})(?=[^]*>>>)[^]*\1$/i;

/** Why no file of a type is re-indented. */
export function whyTypeIsLeft(type: FileType, style: Target['style']): string | undefined {
  const { name, kind, tabStop, hasColumns, indentsWith = style } = type;
  if (kind !== 'code' && kind !== 'unknown') return `indentation is part of the ${kind === 'prose' ? 'text' : 'data'}`;
  if (LIKE_LISP.test(name)) return 'its lines line up with forms, and have no levels';
  if (hasColumns || READS_INDENTATION.test(name) || (tabStop && !dialectOf(type).layout))
    return `indentation has a meaning in ${name} files`;
  return indentsWith === style ? undefined : `${name} is indented with ${indentsWith}`;
}

/** Spells each row's place in the new style. */
class Speller {
  readonly indents = new Map<number, string>();
  /** The first line that may not move, and would be left in another style. */
  misfit: number | undefined;
  readonly #text: Text;
  readonly #dialect: Dialect;
  readonly #model: Indentation;
  readonly #target: Required<Target>;
  readonly #limits: Limits;
  /** The columns of a step that is spelled with spaces: under tabs, not the 8 that a tab has by default. */
  readonly #spacedStep: number;
  /** For each line, its new levels, and the columns after them. */
  readonly #levels: Int32Array;
  readonly #pads: Int32Array;
  /** By their length, as thousands of lines share a few. */
  readonly #spaces: string[] = [];

  constructor(text: Text, dialect: Dialect, model: Indentation, target: Required<Target>, limits: Limits) {
    this.#text = text;
    this.#dialect = dialect;
    this.#model = model;
    this.#target = target;
    this.#limits = limits;
    const isDefault = target.style === 'tabs' && target.size === 8 && !model.usesTabs;
    this.#spacedStep = isDefault ? (model.step ?? 4) : target.size;
    this.#levels = new Int32Array(text.lineCount + 1);
    this.#pads = new Int32Array(text.lineCount + 1);
    // A comment may count from the code below it.
    for (const row of model.rows) if (row.role === 'code') this.#locate(row);
    for (const row of model.rows) {
      const { passage } = row;
      if (!passage || passage.kind.category === 'comment' || passage.kind === WORD_LIST) this.#move(row);
      else if (row === passage.rows[0]) this.#moveLiteral(passage);
    }
  }

  #indentOf({ line, start }: Row): string {
    return this.#text.slice(this.#text.start(line), start);
  }

  #spell(levels: number, pad: number): string {
    const { style, size, tabWidth } = this.#target;
    const column = Math.max(levels * size + pad, 0);
    const tabs = style === 'spaces' ? 0 : Math.floor(Math.min(Math.max(levels, 0) * size, column) / tabWidth);
    return tabs === 0
      ? (this.#spaces[column] ??= ' '.repeat(column))
      : '\t'.repeat(tabs) + ' '.repeat(column - tabs * tabWidth);
  }

  #locate(row: Row): void {
    const { anchor, line } = row;
    let { steps, pad } = row;
    // What lines up with nothing has only its depth to keep, and the nearest level keeps that.
    if (row.isFree && pad <= 2 * row.step + 1 && this.#isConverted(row))
      [steps, pad] = [Math.max(1, Math.round(pad / row.step)), 0];
    const padAbove = this.#pads[anchor.line];
    // Under tabs, Prettier spells the width of a branch's mark as one more tab.
    if (this.#target.style === 'tabs' && this.#dialect.hasBranchMarks && pad === 2 && !row.passage) {
      const mark = this.#text.slice(anchor.start, anchor.start + 2);
      if (mark === '? ' || mark === ': ' || (mark === '| ' && steps > 0)) [steps, pad] = [steps + 1, 0];
    }
    // In a table of numbers, the spaces that make them end together come after the level.
    const isAtLevel =
      pad === 0 || (!row.passage && /[-+\d]/.test(this.#text.slice(row.start, row.start + 1)) && !row.continues);
    const levels = padAbove === 0 && isAtLevel ? Math.floor(steps) : 0;
    this.#levels[line] = this.#levels[anchor.line] + levels;
    this.#pads[line] = padAbove + pad + Math.ceil((steps - levels) * this.#spacedStep);
  }

  #isConverted({ step }: Row): boolean {
    const { style, size } = this.#target;
    return this.#model.usesTabs !== (style === 'tabs') || step !== size;
  }

  #move(row: Row): void {
    const { line, anchor } = row;
    if (row.role !== 'code') this.#locate(row);
    const indent = this.#indentOf(row);
    // Tabs that go on past the level, to line up, are a style that a file may keep.
    const isStill =
      row.isAligned &&
      this.#model.usesTabs &&
      !(row.isFree && this.#isConverted(row)) &&
      !row.isStray &&
      !this.indents.has(anchor.line) &&
      row.tabs >= anchor.tabs;
    if (isStill && this.#target.style === 'tabs' && /^\t* *$/.test(indent)) return;
    const wanted = this.#spell(this.#levels[line], this.#pads[line]);
    // After a backslash, whether there is a space at all may decide where a word ends.
    const joinsOtherwise =
      (wanted === '') !== (indent === '') &&
      line > 1 &&
      /[\\`^]/.test(this.#text.slice(this.#text.end(line - 1) - 1, this.#text.end(line - 1)));
    if (wanted === indent || joinsOtherwise || this.#limits.isFrozen?.(line)) return;
    if (this.#limits.mayMove?.(line) !== false) this.indents.set(line, wanted);
    else if (row.role === 'code' && !row.isAligned && this.#isInOtherStyle(row)) this.misfit ??= line;
  }

  #isInOtherStyle({ tabs, column }: Row): boolean {
    const { style, size } = this.#target;
    return style === 'tabs' ? tabs === 0 && column > 1 : tabs > 0 || (this.#model.step ?? size) !== size;
  }

  /** A literal whose value is relative to its indentation moves whole, or not at all. */
  #moveLiteral(passage: Passage): void {
    const text = this.#text;
    const { opener, rows, kind } = passage;
    const filled = rows.filter(({ line, start }) => start < text.end(line));
    if (filled.length === 0 || !this.#isRelative(passage)) return;
    const isYaml = this.#dialect.layout === 'yaml';
    const first = kind === BLOCK_SCALAR ? filled[0] : filled.reduce((a, b) => (b.column < a.column ? b : a));
    let prefix = isYaml ? ' '.repeat(text.runLength(text.start(first.line), SPACE)) : this.#indentOf(first);
    let [levels, pad] = [this.#levels[opener.line], this.#pads[opener.line]];
    const depth = first.column - opener.column;
    if (kind === BLOCK_SCALAR) {
      const header = text.slice(opener.start, opener.end);
      const marks = /^(?:[-?:] +)*/.exec(header)![0];
      const parent = /:\s/.test(header.slice(marks.length)) ? marks.length : marks.trimEnd().length - 1;
      // With an indentation indicator, as in `|4`, it keeps its distance from its parent.
      if (parent < 0 || /[|>][-+]?[1-9][-+]?$/.test(header)) prefix = prefix.slice(0, opener.column);
      else [levels, pad] = [levels + 1, pad + parent];
    } else if (depth < 0 && !isYaml) return;
    else if (depth % opener.step === 0 && pad === 0) levels += depth / opener.step;
    else pad += depth;
    const wanted = this.#spell(levels, pad);
    const { mayMove, isFrozen } = this.#limits;
    const isHeld = (row: Row): boolean => {
      const indent = this.#indentOf(row);
      const fits = indent.startsWith(prefix) || (row.start === text.end(row.line) && prefix.startsWith(indent));
      // Some languages count a tab to its stop, or refuse one beside spaces.
      const isEven =
        this.#dialect.layout !== undefined || !(indent.includes('\t', prefix.length) || wanted.includes('\t '));
      return !fits || !isEven || isFrozen?.(row.line) === true || mayMove?.(row.line) === false;
    };
    if (wanted === prefix || rows.some(isHeld)) return;
    for (const row of rows) {
      const indent = this.#indentOf(row);
      this.indents.set(row.line, indent.length < prefix.length ? '' : wanted + indent.slice(prefix.length));
    }
  }

  #isRelative({ kind, opener, firstLine, index, rows }: Passage): boolean {
    const text = this.#text;
    const { layout, dedents } = this.#dialect;
    if (layout === 'yaml') return kind === BLOCK_SCALAR || kind === STRING;
    if (opener.line !== firstLine) return false;
    const isAlone = opener.start === text.start(firstLine) + index && !opener.inner && !opener.continues;
    if (layout === 'python') {
      const source = text.slice(text.start(firstLine) + index, opener.end);
      // A docstring with a doctest is a string to the lexer, as its trailing spaces count.
      const isDocstring =
        kind === DOCSTRING || (isAlone && DOCTEST.test(source) && DEFINITION.test(text.content(opener.anchor.line)));
      // What is taken off is the least indentation of the value's lines, and an escape can add a line or join two.
      // A tab in the text is then widened to its stop.
      return (
        isDocstring && !/\S *\t/.test(source) && (/^r/i.test(source) || !/(?<!^u?["']{3})\\[nr\r\n]/i.test(source))
      );
    }
    // Perl's documentation stands at the margin.
    if (kind === DOCSTRING) return isAlone && opener.column > 0 && this.#dialect.isKnown;
    // Neither a line that a backslash joins, nor code in the literal, is sure to lose its indentation.
    const isPlain = ({ line }: Row): boolean =>
      !/\\$|(?:[#$]\{|\{\$|\\\()[^)}]*$/.test(text.content(line).slice(-REACH));
    return dedents?.test(text.content(firstLine).slice(-REACH)) === true && rows.every(isPlain);
  }
}

function whyTextIsLeft(text: Text, syntax: Syntax): Doubt | undefined {
  if (text.lineCount > MOST_LINES) return { line: MOST_LINES + 1, why: 'the file is too long to re-indent' };
  const { lostLine } = syntax;
  if (lostLine) return { line: lostLine, why: 'a quote, comment or tag never closes' };
  if (syntax.hasLayout) return { line: 1, why: 'indentation has a meaning in a part of the file' };
  const odd = /^[ \t]*[^\S \t\r\n\f\ufeff]/m.exec(text.chars);
  if (odd) return { line: text.lineAt(odd.index), why: 'the indentation holds a character of unknown width' };
  for (const { index, 1: tag } of dialectOf(syntax.type).layout ? text.chars.matchAll(TEMPLATE_TAG) : []) {
    const line = text.lineAt(index);
    if (tag !== '{{' || !syntax.startsInLiteral(line))
      return { line, why: 'a template may count on the depth of its lines' };
  }
  return undefined;
}

export function applyIndents(text: Text, indents: Map<number, string>): string {
  let [result, copied] = ['', 0];
  for (const [line, indent] of indents) {
    result += text.chars.slice(copied, text.start(line)) + indent;
    copied = text.indentEnd(line);
  }
  return result + text.chars.slice(copied);
}

/** `model` saves reading the file again. For a file of unknown type, the caller must take the result as unsafe. */
export function reindent(
  text: Text,
  syntax: Syntax,
  target: Target,
  limits: Limits = {},
  model = readIndentation(text, syntax, target),
): Reindented {
  const why = whyTypeIsLeft(syntax.type, target.style);
  if (why) return { line: 1, why };
  const { style, tabWidth } = target;
  const size = target.size ?? (style === 'tabs' ? tabWidth : (model.step ?? tabWidth));
  if (Math.max(size, tabWidth) > WIDEST_LEVEL)
    return { line: 1, why: `a level would be over ${WIDEST_LEVEL} columns wide` };
  const doubt = whyTextIsLeft(text, syntax);
  if (doubt) return doubt;
  if (model.doubt) return { line: model.doubt, why: 'it stands between two levels, and could belong to either' };
  const dialect = dialectOf(syntax.type);
  const { indents, misfit } = new Speller(
    text,
    dialect,
    model,
    { style, size, tabWidth: style === 'tabs' ? Math.max(size, tabWidth) : tabWidth },
    limits,
  );
  if (misfit) return { line: misfit, why: 'it is not among the changed lines, and would stay in another style' };
  const moved =
    dialect.layout &&
    indents.size > 0 &&
    firstMovedLine(dialect.layout, text, applyIndents(text, indents), model.tabWidth);
  return moved ? { line: moved, why: 'it could end up in another block' } : { indents };
}
