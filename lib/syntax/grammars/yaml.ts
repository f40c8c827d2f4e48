// A block scalar ends where the indentation does, and a quote counts only at the start of a value.
import type { Lexer } from '../lexer';
import { BLOCK_SCALAR, COMMENT, STRING } from '../regions';
import { isBlank, spacesAtStart } from '../source';

/** What only lays a line out: its indentation, and a plain key or a dash with the one space after it. */
const STRUCTURE = /[^\S\n]*(?:(?:-|[\w.-]{1,99}:)[^\S\n])?/y;
const INDICATOR = /(?:---|[-?:])(?:[ \t]+|$)/my;
const PROPERTIES = /(?:[&!]\S*(?:[ \t]+|$)){0,2}/my;
const BLOCK_HEADER = /[|>]([-+]?)([1-9]?)([-+]?)(?=[ \t]|$)/my;
const COLON = /[ \t]*:(?:[ \t]+|$)/my;
const END_OF_PLAIN = /:(?=[ \t]|$)|[ \t]#|$/gm;
const IN_FLOW = /[[\]{}]|(?<=[ \t\n])#.*|["']/g;
const COMMENT_START = /[ \t]*(?<![^ \t\n])#/y;
const DOCUMENT_MARK = /^(---|\.\.\.)(\s|$)/;
/** Helm's and Jinja's tags stand at any depth. */
const TEMPLATE_LINE = /^[ \t]*\{[{%].*[}%]\}[ \t]*$/;

function skip(lexer: Lexer, pattern: RegExp): boolean {
  const length = lexer.match(pattern, lexer.offset)?.[0].length ?? 0;
  lexer.offset += length;
  return length > 0;
}

function readQuoted(lexer: Lexer): void {
  const start = lexer.offset + 1;
  const marks = lexer.chars[lexer.offset] === '"' ? /\\[^]|"/g : /''?/g;
  let mark = lexer.match(marks, start);
  while (mark && mark[0].length > 1) mark = lexer.match(marks, mark.index + 2);
  lexer.offset = mark ? mark.index + 1 : lexer.chars.length;
  if (!mark) lexer.lose(start);
  else if (lexer.lineEnd(start) < mark.index) lexer.mark(STRING, start, lexer.offset);
}

function readFlow(lexer: Lexer): void {
  const start = lexer.offset;
  let depth = 0;
  do {
    const mark = lexer.match(IN_FLOW, lexer.offset);
    lexer.offset = mark ? mark.index + mark[0].length : lexer.chars.length;
    if (!mark) return lexer.lose(start);
    if (/^[[{]/.test(mark[0])) depth++;
    else if (/^[\]}]/.test(mark[0])) depth--;
    else if (/^["']/.test(mark[0]) && /([[{,:?]|[&!]\S*|(^|\s)#.*)$/.test(lexer.codeBefore(mark.index))) {
      lexer.offset--;
      readQuoted(lexer);
    }
  } while (depth > 0);
}

/** Leaves the lexer at the end of the scalar's last line. */
function readBlockScalar(lexer: Lexer, header: RegExpExecArray, parent: number): void {
  const chomping = header[1] || header[3];
  const start = lexer.lineEnd(lexer.offset) + 1;
  let indent = header[2] ? Math.max(parent, 0) + Number(header[2]) : undefined;
  let end = start;
  for (const { content, end: lineEnd } of lexer.linesFrom(start)) {
    const spaces = spacesAtStart(content);
    const isEmpty = spaces === content.length;
    const isTooShallow = spaces < (indent ?? parent + 1);
    const isAside = isTooShallow && !isEmpty && (isBlank(content) || TEMPLATE_LINE.test(content));
    if (!isEmpty && !isAside && (isTooShallow || DOCUMENT_MARK.test(content))) break;
    lexer.offset = lineEnd;
    // As spaces, the tab of a blank line could become content.
    if (isAside && isBlank(content)) end = lineEnd + 1;
    if (isAside) continue;
    if (!isEmpty) indent ??= spaces;
    if (!isEmpty || chomping === '+' || spaces > (indent ?? Infinity)) end = lineEnd + 1;
  }
  lexer.mark(BLOCK_SCALAR, start, end);
  if (end > start && chomping !== '-' && !lexer.match(/[^ \n]/g, end)) lexer.ownsFinalNewline = true;
}

/** The lines that carry on a value with no quotes. Between them, each empty line stands for a line break. */
function readPlainLines(lexer: Lexer, parent: number): void {
  for (const { content, start, end } of lexer.linesFrom(lexer.lineEnd(lexer.offset) + 1)) {
    if (isBlank(content)) continue;
    if (spacesAtStart(content) <= parent || /^\s*#|:(\s|$)/.test(content) || DOCUMENT_MARK.test(content)) break;
    const gap = lexer.lineEnd(lexer.offset) + 1;
    if (lexer.lineEnd(gap) + 1 < start) lexer.mark(STRING, gap, start);
    lexer.offset = end;
  }
}

/** Reads a line's markers, keys and value. Takes and gives the column of the entry that a value would belong to. */
function readLine(lexer: Lexer, above: number): number {
  const lineStart = lexer.offset;
  let parent = above;
  if (lexer.code)
    lexer.code.push({ start: lineStart, end: lineStart + (lexer.match(STRUCTURE, lineStart)?.[0].length ?? 0) });
  skip(lexer, /[ \t]*/y);
  for (;;) {
    const column = lexer.offset - lineStart;
    if (skip(lexer, INDICATOR)) {
      parent = lexer.chars.startsWith('---', lineStart + column) ? -1 : column;
      continue;
    }
    skip(lexer, PROPERTIES);
    const first = lexer.chars[lexer.offset] ?? '\n';
    if (first === '\n' || first === '#') return parent;
    const header = lexer.match(BLOCK_HEADER, lexer.offset);
    const isTemplate = lexer.match(/\{[{%]/y, lexer.offset) !== null;
    const isPlain = isTemplate || !`"'[{`.includes(first);
    if (header) readBlockScalar(lexer, header, parent);
    else if (isPlain) lexer.offset = lexer.match(END_OF_PLAIN, lexer.offset)?.index ?? lexer.offset;
    else if (first === '"' || first === "'") readQuoted(lexer);
    else readFlow(lexer);
    if (header || !skip(lexer, COLON)) {
      if (!header && isPlain && !isTemplate) readPlainLines(lexer, parent);
      return parent;
    }
    parent = column;
  }
}

export function readYaml(lexer: Lexer): void {
  for (let parent = -1; lexer.offset < lexer.chars.length; lexer.offset = lexer.lineEnd(lexer.offset) + 1) {
    parent = readLine(lexer, parent);
    const comment = lexer.code && lexer.match(COMMENT_START, lexer.offset);
    if (comment) lexer.mark(COMMENT, lexer.offset + comment[0].length, lexer.lineEnd(lexer.offset));
  }
}
