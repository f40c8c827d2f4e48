// Finds the code blocks and hard line breaks of CommonMark, with GitHub's tables and with front matter.
import type { Lexer } from '../lexer';
import { CODE_BLOCK, HARD_BREAK, PREFORMATTED, VALUE, type RegionKind } from '../regions';
import type { SourceLine } from '../source';
import { freeText, long, raw } from './common';
import { CODE_INDENT, Containers, THEMATIC_BREAK, indentOf } from './markdown-containers';
import { readYaml } from './yaml';

const FENCE = /^ *(`{3,}(?=[^`]*$)|~{3,})/;
const HEADING = /^ {0,3}#{1,6}( |$)/;
const UNDERLINE = /^ {0,3}(=+|-+) *$/;
const TABLE_RULE = /^(?=.*\|)(?=.*-)[-|: ]+$/;
const RAW_ELEMENT = /<(pre|script|style|textarea)(?=[\s>]|$)/i;
const BLOCK_TAG =
  /^ {0,3}<\/?(address|article|aside|blockquote|body|caption|center|d[dlt]|details|div|fieldset|fig(caption|ure)|footer|form|h[1-6r]|head(er)?|html|iframe|li|main|nav|[ou]l|p|section|summary|table|t[dhr]|t(body|foot|head))(\s|\/?>|$)/i;
const LONE_TAG = /^ {0,3}<\/?[a-z][a-z\d-]*( [^<>]*)?\/?> *$/i;
const DEFINITION = /^[> ]*\[[^[\]]+\]:(.*)/;
const LINK_TARGET = /^\S+( +("[^"]*"|'[^']*'|\([^()]*\)))?$/;
const TOML = freeText([long('"""'), raw("'''")]);

/** The block that is open in the innermost container. */
type Leaf =
  | { is: 'paragraph'; lines: SourceLine[] }
  | { is: 'fence'; marks: string; deepest: number; start: number; end: number }
  | { is: 'indented code'; start: number; end: number }
  | { is: 'raw element'; closing: RegExp; start: number; end: number; after: Leaf | undefined }
  | { is: 'comment' | 'html' | 'table' };

/** For each line but the last, whether it ends inside a code span. */
function endsInCode(lines: SourceLine[]): boolean[] {
  const runs = lines.flatMap(({ content }, line) =>
    Array.from(content.matchAll(/(?<!\\)`+/g), ([{ length }]) => ({ line, length })),
  );
  const lastOfLength = new Map(runs.map(({ length }, index) => [length, index]));
  const inCode = lines.map(() => false);
  for (let index = 0; index < runs.length; index++) {
    const { line, length } = runs[index];
    if (lastOfLength.get(length) === index) continue;
    while (runs[++index].length !== length);
    inCode.fill(true, line, runs[index].line);
  }
  return inCode;
}

/** Link definitions look like the start of a paragraph, but are none of it. */
function countDefinitionLines(lines: SourceLine[]): number {
  let count = 0;
  for (;;) {
    const target = DEFINITION.exec(lines[count]?.content ?? '')?.[1].trim();
    const isOnNextLine = target === '';
    if (target === undefined || !LINK_TARGET.test(isOnNextLine ? (lines[count + 1]?.content.trim() ?? '') : target))
      return count;
    count += isOnNextLine ? 2 : 1;
  }
}

class Blocks {
  readonly #lexer: Lexer;
  readonly #containers = new Containers();
  #leaf: Leaf | undefined;

  constructor(lexer: Lexer) {
    this.#lexer = lexer;
  }

  read(line: SourceLine): void {
    const containers = this.#containers;
    const rest = containers.match(line.content);
    if (containers.areAllMatched && this.#continues(line, rest)) return;
    const paragraph = this.#leaf?.is === 'paragraph' ? this.#leaf : undefined;
    const isDirect = paragraph !== undefined && containers.areAllMatched;
    if (isDirect && UNDERLINE.test(rest)) return this.close();
    if (isDirect && TABLE_RULE.test(rest) && paragraph.lines.at(-1)?.content.includes('|')) {
      return this.close({ is: 'table' });
    }
    const opened = containers.open(rest, isDirect);
    const next = this.#start(line, opened ?? rest, paragraph !== undefined && opened === undefined);
    if (next?.is === 'paragraph' && opened === undefined) {
      if (paragraph) return void paragraph.lines.push(line);
      if (this.#leaf?.is === 'table' && containers.areAllMatched) return;
    }
    containers.closeUnmatched();
    this.close(next);
    if (next?.is === 'html' || next?.is === 'comment') this.#continues(line, opened ?? rest);
  }

  /** Ends the open block, and opens the next. */
  close(next?: Leaf): void {
    const leaf = this.#leaf;
    this.#leaf = next;
    if (leaf?.is === 'paragraph') this.#markLineEnds(leaf.lines);
    else if (leaf && 'start' in leaf)
      this.#lexer.mark(leaf.is === 'raw element' ? PREFORMATTED : CODE_BLOCK, leaf.start, leaf.end);
  }

  #markLineEnds(lines: SourceLine[]): void {
    if (!lines.some(({ content }) => /\s/.test(content.slice(-1)))) return;
    const inCode = endsInCode(lines);
    const definitions = countDefinitionLines(lines);
    for (const [index, { content, end }] of lines.entries()) {
      const isBreak = index >= definitions && index < lines.length - 1 && content.endsWith('  ');
      // A no-break space is text to Markdown, and alone on a line it makes a paragraph.
      const kind: RegionKind | false =
        inCode[index] || /^\s*[^\S \t]$/.test(content.slice(-40)) ? VALUE : isBreak && HARD_BREAK;
      if (kind) this.#lexer.mark(kind, end - 1, end);
    }
  }

  /** Whether the open block takes the line, whatever else that looks like. */
  #continues(line: SourceLine, rest: string): boolean {
    const leaf = this.#leaf;
    const indent = indentOf(rest);
    switch (leaf?.is) {
      case 'fence':
        if (indent <= leaf.deepest && rest.startsWith(leaf.marks, indent) && /^ *(`+|~+) *$/.test(rest)) this.close();
        else leaf.end = line.end + 1;
        return true;
      case 'indented code':
        if (indent >= CODE_INDENT && indent < Infinity) leaf.end = line.end + 1;
        return indent >= CODE_INDENT;
      case 'raw element': {
        const closing = leaf.closing.exec(line.content);
        leaf.end = closing ? line.start + closing.index + 1 : line.end + 1;
        if (closing) this.close(leaf.after);
        return true;
      }
      case 'comment':
        if (rest.includes('-->')) this.close();
        return true;
      case 'html':
        // To MDX, and to most authors, a fence right under a tag is one.
        if (FENCE.test(rest)) return false;
        if (indent < Infinity) this.#enterRawElement(line, leaf);
        return indent < Infinity;
      default:
        return false;
    }
  }

  #enterRawElement(line: SourceLine, html: Leaf): void {
    const opening = RAW_ELEMENT.exec(line.content);
    if (!opening) return;
    const closing = new RegExp(`</${opening[1]}>`, 'i');
    const after = /[^\s>]/.test(line.content.slice(0, opening.index)) ? html : undefined;
    const start = line.start + opening.index + 1;
    this.#leaf = closing.test(line.content) ? after : { is: 'raw element', closing, start, end: line.end + 1, after };
  }

  /** The block that a line starts; `undefined` for one that ends with the line. */
  #start({ start, end, content }: SourceLine, rest: string, isInParagraph: boolean): Leaf | undefined {
    const indent = indentOf(rest);
    const paragraph: Leaf = { is: 'paragraph', lines: [{ start, end, content }] };
    if (indent === Infinity) return undefined;
    if (indent >= CODE_INDENT && !isInParagraph) return { is: 'indented code', start, end: end + 1 };
    // MkDocs sets a fence in by a level under `!!! note`, where CommonMark would carry the paragraph on.
    const marks = FENCE.exec(rest)?.[1];
    if (marks) return { is: 'fence', marks, deepest: Math.max(indent, CODE_INDENT - 1), start: end + 1, end: end + 1 };
    if (indent >= CODE_INDENT) return paragraph;
    if (HEADING.test(rest) || THEMATIC_BREAK.test(rest)) return undefined;
    if (rest.startsWith('<!--', indent)) return { is: 'comment' };
    const isHtml = RAW_ELEMENT.exec(rest)?.index === indent || BLOCK_TAG.test(rest);
    return isHtml || (!isInParagraph && LONE_TAG.test(rest)) ? { is: 'html' } : paragraph;
  }
}

function readFrontMatter(lexer: Lexer): void {
  const opening = lexer.match(/(---|\+\+\+)[ \t]*\n(?=[ \t]*(#|[\w"'$-].{0,200}[:=]))/y, 0);
  const closing = opening && lexer.match(/^(---|\+\+\+|\.\.\.)[ \t]*$/gm, opening[0].length);
  if (!closing) return;
  lexer.embed(opening[1] === '---' ? readYaml : TOML, closing.index);
  lexer.offset += closing[0].length + 1;
}

export function readMarkdown(lexer: Lexer): void {
  readFrontMatter(lexer);
  const blocks = new Blocks(lexer);
  for (const line of lexer.linesFrom(lexer.offset)) blocks.read(line);
  blocks.close();
}
