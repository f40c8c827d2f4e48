// The code blocks of reStructuredText and AsciiDoc.
import { exactly, type TokenRule } from '../token-rule';
import type { Lexer } from '../lexer';
import { CODE_BLOCK } from '../regions';
import { isBlank } from '../source';
import { between } from './common';

const DIRECTIVE = /^\.\. +(?:\|[^|]{1,99}\| +)?([\w:.-]{1,99})::/;
const CODE_DIRECTIVE = /code|literal|^(raw|math|doctest|test\w+|ipython|graphviz|uml|csv-table|productionlist|tab)$/;
const LIST_MARKERS = /^(?:(?:[-*+]|\(?(?:\d{1,3}|[a-zA-Z#])[.)]) +){0,9}/;

function columnOf(content: string): number {
  let column = 0;
  for (const space of /^[ \t]*/.exec(content)?.[0] ?? '') column += space === '\t' ? 8 - (column % 8) : 1;
  return column;
}

export function readRestructuredText(lexer: Lexer): void {
  let block: { start: number | undefined; end: number; parent: number; isDoctest: boolean } | undefined;
  for (const { content, start, end } of lexer.linesFrom(0)) {
    const isEmpty = isBlank(content);
    if (isEmpty && !block?.isDoctest) continue;
    const column = columnOf(content);
    if (block && !isEmpty && (block.isDoctest || column > block.parent)) {
      block.start ??= start;
      block.end = end + 1;
      continue;
    }
    if (block) lexer.mark(CODE_BLOCK, block.start ?? block.end, block.end);
    const text = content.trim();
    const markers = LIST_MARKERS.exec(text)?.[0].length ?? 0;
    const directive = DIRECTIVE.exec(text.slice(markers))?.[1];
    const isDoctest = text.startsWith('>>>');
    const opens = directive ? CODE_DIRECTIVE.test(directive) || /::.+::$/.test(text.slice(-999)) : text.endsWith('::');
    const parent = column + markers;
    block = opens || isDoctest ? { start: isDoctest ? start : undefined, end, parent, isDoctest } : undefined;
  }
  if (block) lexer.mark(CODE_BLOCK, block.start ?? block.end, block.end);
}

/** Marks the lines after the opening one, up to the first that `closing` finds. */
function blockUpTo(open: RegExp, closing: (opening: RegExpExecArray) => RegExp): TokenRule {
  return {
    open,
    then(lexer, opening) {
      const start = lexer.offset;
      const found = lexer.match(closing(opening), start);
      lexer.mark(CODE_BLOCK, start, found?.index ?? lexer.chars.length);
      lexer.offset = found ? found.index + found[0].length : lexer.chars.length;
    },
  };
}

/** Makes code of the block below, which may have a title. */
const CODE_STYLE = String.raw`^\[(?:source|literal|listing|verse|,).*\n(?:\.\w.*\n)?`;
const BLANK_LINE = (): RegExp => /^[ \t]*$/gm;

/** A row of dashes as long as the text right above it underlines a title. */
function isUnderline({ chars }: Lexer, { index, 1: marks }: RegExpExecArray): boolean {
  const above =
    chars
      .slice(Math.max(0, index - 200), index)
      .split('\n')
      .at(-2)
      ?.trimEnd() ?? '';
  return /^\w/.test(above) && Math.abs(above.length - marks.length) <= 1 && !above.endsWith(':');
}

export const ASCIIDOC: TokenRule[] = [
  {
    ...blockUpTo(
      /^(-{4,99}|\.{4,99}|\+{4,99}|```)[\w, \t]*\n/,
      ([, marks]) => new RegExp(`^${exactly(marks)}[ \\t]*$`, 'gm'),
    ),
    when: (lexer, opening) => !isUnderline(lexer, opening),
  },
  blockUpTo(new RegExp(`${CODE_STYLE}--[ \\t]*\\n`), () => /^--[ \t]*$/gm),
  blockUpTo(new RegExp(`(?!${CODE_STYLE}(?:-{4}|\\.{4}|\\+{4}|\`{3}))${CODE_STYLE}`), BLANK_LINE),
  // An indented paragraph, unless it is a list.
  blockUpTo(/(?<=\n[ \t]{0,80})\n(?=[ \t]+(?!(?:[-*.]+|\d+\.) +\S)\S)/, BLANK_LINE),
];

export const ORG: TokenRule[] = [between(CODE_BLOCK, /#\+begin_(?:src|example|verse|export)\b/i, /#\+end_/i)];
export const TEX: TokenRule[] = [
  between(CODE_BLOCK, /\\begin\{([Vv]erbatim\*?|lstlisting|minted|alltt)\}/, ([, name]) => exactly(`\\end{${name}}`)),
];
