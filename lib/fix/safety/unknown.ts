// What speaks against a change of whitespace in a file of no known type, or in plain text.
import { onceFor } from '../../base/lazy';
import type { WhitespaceEdit } from '../../rules/rule';
import type { SourceFile } from '../../rules/source-file';
import { readGenerally } from '../../syntax/grammars/general';
import { SIGNATURE_MARK } from '../../syntax/regions';
import { Syntax } from '../../syntax/syntax';
import { code, type FileType } from '../../syntax/types/file-type';

const GENERAL = code('Any language', '', () => readGenerally);

const FEWEST_ROWS = 3;
const NARROWEST_GRID = 3;
/** Where each line ends in just one space, or is blank, they may have one length by chance. */
const TELLING_ROW = /\S(?: {2,})?$/m;

export const generalSyntaxOf = onceFor(({ text }: SourceFile) => new Syntax(GENERAL, text));

/** A `.txt` file may hold anything. */
export function isUnknownOrText({ kind, name }: FileType): boolean {
  return kind === 'unknown' || name === 'Plain text';
}

/** Whether most of its lines have a tab after some text, and some have more text after that. */
const hasTabbedColumns = onceFor(({ text }: SourceFile): boolean => {
  let [lines, tabbed] = [0, 0];
  for (let line = 1; line <= text.lineCount; line++) {
    if (text.isEmpty(line)) continue;
    lines++;
    if (/[^\t ] ?\t/.test(text.content(line))) tabbed++;
  }
  return tabbed > 1 && 2 * tabbed > lines && /\t\S(?<=\S ?\t+\S)/.test(text.chars);
});

/** Whether all of its lines have one length, as records of a fixed width and the rows of a map do. */
const isGrid = onceFor(({ text }: SourceFile): boolean => {
  const widthOf = (line: number): number => text.end(line) - text.start(line);
  let rows = 0;
  for (let line = 1; line <= text.lineCount; line++) {
    if (text.isEmpty(line)) continue;
    if (widthOf(line) !== widthOf(1)) return false;
    rows++;
  }
  return rows >= FEWEST_ROWS && widthOf(1) >= NARROWEST_GRID && TELLING_ROW.test(text.chars);
});

/** A rule, and a recipe under it. */
const looksLikeMakefile = onceFor(({ text }: SourceFile): boolean =>
  /^(?:\.PHONY\b|[^\s#:=][^\n:=]{0,500}::?(?:[ \t][^\n{;]{0,2000}|;.{0,2000})?\r?\n\t+\S)/m.test(text.chars),
);

/** A heading, and a link or a fence. */
export function looksLikeMarkdown(chars: string): boolean {
  return /^(?:#{2,6} \w|={4,}\r?$)/m.test(chars) && /\w\]\(|^(?:```|~~~)/m.test(chars);
}

const IN_COLUMNS = 'the tab may stand for an empty column';

export function whyTrailingSpaceMayCount(file: SourceFile, { line, start, end }: WhitespaceEdit): string | undefined {
  const { text, syntax } = file;
  if (text.content(line) === '-- ') return `the whitespace may be ${SIGNATURE_MARK.place}`;
  if (isGrid(file)) return 'all lines have the same length, so a program may read them by column';
  if (!text.slice(start, end).includes('\t')) return undefined;
  // In prose, one line with a tab in it shows nothing.
  const isRow = syntax.type.kind === 'unknown' && /\S\t+\S/.test(text.content(line));
  return isRow || hasTabbedColumns(file) ? IN_COLUMNS : undefined;
}

export function whyIndentationMayCount(file: SourceFile, { replacement }: WhitespaceEdit): string | undefined {
  if (looksLikeMakefile(file)) return 'it looks like a makefile, whose recipes need their tabs';
  if (hasTabbedColumns(file)) return IN_COLUMNS;
  return /\t /.test(replacement)
    ? 'the line would have both tabs and spaces, which its language may refuse'
    : undefined;
}
