// The one place that decides whether a fix may change what a file means. Such a fix needs `unsafeFixes`.
import { onceFor } from '../../base/lazy';
import type { Charset } from '../../charset/charset';
import type { Label } from '../../charset/labels/find';
import { UTF_8 } from '../../charset/utf8';
import type { Finding } from '../../report/finding';
import type { Edit, WhitespaceEdit } from '../../rules/rule';
import type { SourceFile } from '../../rules/source-file';
import { typeByFirstLine, typeByName } from '../../syntax/identify';
import { Syntax } from '../../syntax/syntax';
import { codePointOf } from '../../text/characters';
import { whyEndingIsUnsafe, whyFinalNewlineIsUnsafe, whyReadersRefuse } from './readers';
import { whyBytesMustStay } from './signed-files';
import { whyMayBeMisread, whyPartOfGarbledText } from './text';
import {
  generalSyntaxOf,
  isUnknownOrText,
  looksLikeMarkdown,
  whyIndentationMayCount,
  whyTrailingSpaceMayCount,
} from './unknown';

/** Some test runners read what a test must print from its comments. */
const STATES_OUTPUT = /(?:\/\/|#|--|;) ?(?:expect(?:ed)?|stdout|CHECK[-A-Z]*): /;
/** A comment that the language reads, and in which such a space is part of the last word. */
const DIRECTIVE = /^#(?:!| ?(?:(?:en)?coding|frozen_string_literal):)/;
const LOST = 'it comes after a quote, comment or tag that never closes';

/** The file's own grammar; the general one, where that may lack literals; and the one that its content shows. */
const grammarsOf = onceFor((file: SourceFile): Syntax[] => {
  const { syntax, text, head } = file;
  const shown = isUnknownOrText(syntax.type) && looksLikeMarkdown(text.chars) ? typeByName('a.md') : undefined;
  const other = (syntax.type.kind === 'prose' ? typeByFirstLine(head) : undefined) ?? shown;
  return [
    syntax,
    ...(syntax.type.isDoubted ? [generalSyntaxOf(file)] : []),
    ...(other ? [new Syntax(other, text)] : []),
  ];
});

function whyWhitespaceCounts(file: SourceFile, line: number, edge: 'kindAtStart' | 'kindAtEnd'): string | undefined {
  for (const grammar of grammarsOf(file)) {
    const kind = grammar[edge](line);
    if (kind && kind.category !== 'comment' && kind.category !== 'docstring')
      return `the whitespace ${grammar === file.syntax ? 'is' : 'may be'} ${kind.place}`;
    if (line >= (grammar.lostLine ?? Infinity)) return LOST;
  }
  return undefined;
}

/** Most languages read a no-break or an ideographic space as they would a letter. */
function whyOtherSpaceCounts(file: SourceFile, { line, start, end }: WhitespaceEdit): string | undefined {
  const { text } = file;
  const others = [...new Set(text.slice(start, end).match(/[^ \t]/g))];
  if (others.length === 0) return undefined;
  const index = end - 1 - text.start(line);
  const meansNothing = (grammar: Syntax): boolean => {
    const { name, kind, isDoubted, otherSpaces } = grammar.type;
    // In Markdown and its like, a line of them alone is a paragraph.
    if (kind === 'prose') return start > text.start(line) || name === 'Plain text';
    const isSpace = (): boolean => others.every((space) => otherSpaces?.test(space)) && grammar.isCodeAt(line, index);
    return !isDoubted && (grammar.isCommentAt(line, index) ? !DIRECTIVE.test(text.content(line)) : isSpace());
  };
  return grammarsOf(file).every(meansNothing)
    ? undefined
    : `${codePointOf(others[0])} may be part of a name or a value`;
}

function whyUnsafeToSwap(file: SourceFile, edit: WhitespaceEdit): string | undefined {
  const { syntax, settings } = file;
  const { name, reader = name, kind, indentsWith, tabStop, opensBlocksMidLine, hasColumns } = syntax.type;
  if (hasColumns) return `${reader} reads each column as it stands`;
  if (indentsWith && indentsWith !== settings.indentation) return `${name} is indented with ${indentsWith}`;
  const inPlace = whyWhitespaceCounts(file, edit.line, 'kindAtStart');
  if (inPlace) return inPlace;
  if (kind === 'unknown') return whyIndentationMayCount(file, edit);
  if ((kind === 'prose' || opensBlocksMidLine) && tabStop && tabStop !== settings.tabColumns)
    return `${name} reads a tab as ${tabStop} columns, not ${settings.tabColumns}`;
  return undefined;
}

function whyUnsafeToRemoveLines(file: SourceFile, { line, end }: WhitespaceEdit): string | undefined {
  const { text, syntax } = file;
  const above = line > 1 ? text.slice(Math.max(text.end(line - 1) - 1, 0), text.end(line - 1)) : '';
  if (syntax.type.kind === 'code' && (above === '\\' || above === syntax.type.continuation)) {
    return 'the line above continues into this empty one';
  }
  return (
    whyWhitespaceCounts(file, line, 'kindAtStart') ?? whyWhitespaceCounts(file, text.lineAt(end - 1), 'kindAtStart')
  );
}

function whyUnsafeToTrim(file: SourceFile, edit: WhitespaceEdit): string | undefined {
  if (STATES_OUTPUT.test(file.text.content(edit.line))) return 'the comment may state what a test must print';
  const inColumns = isUnknownOrText(file.syntax.type) ? whyTrailingSpaceMayCount(file, edit) : undefined;
  return inColumns ?? whyWhitespaceCounts(file, edit.line, 'kindAtEnd') ?? whyOtherSpaceCounts(file, edit);
}

/** A string reads CR CR LF as more than one ending. Then none is mended, so that the endings stay alike. */
const whyUnsafeToMendEndings = onceFor(({ text, syntax }: SourceFile): string | undefined => {
  const lines = syntax.type.kind === 'prose' ? [] : [...text.spoiltEndings().keys()];
  const kind = lines.map((line) => syntax.kindOfEnding(line)).find((one) => one?.category === 'literal');
  return kind && `a CR CR LF is ${kind.place}`;
});

/** It goes by what the edit does: to a BOM, an ending, whole lines, the end of a line, or its start. */
function whyUnsafeToEdit(file: SourceFile, { code }: Finding, edit: WhitespaceEdit): string | undefined {
  const { text, syntax } = file;
  const ofAnyChange = whyUnsafeToChange(file);
  if (ofAnyChange) return ofAnyChange;
  if (code === 'ENCODING_BOM_UNEXPECTED') return undefined;
  if (code === 'END_OF_LINE')
    return edit.replacement === '' ? whyUnsafeToMendEndings(file) : whyEndingIsUnsafe(file, edit.replacement);
  if (code === 'NEWLINE' || code === 'NEWLINE_UNEXPECTED') {
    if (syntax.ownsFinalNewline) return 'the final newline is part of a block scalar';
    if (code === 'NEWLINE') return whyFinalNewlineIsUnsafe(file, edit.replacement);
    if (!text.isEmpty(edit.line)) return undefined;
  }
  const { line, start, end, replacement } = edit;
  const removes = replacement === '';
  if (removes && start === text.start(line) && end > text.end(line)) return whyUnsafeToRemoveLines(file, edit);
  if (syntax.type.kind === 'data') return 'the whitespace is part of a field';
  if (removes && end === text.end(line)) return whyUnsafeToTrim(file, edit);
  return start === text.start(line) ? whyUnsafeToSwap(file, edit) : 'nothing shows that this fix is safe';
}

const whyUnsafeToChange = onceFor((file: SourceFile): string | undefined => {
  if (file.syntax.type.kind === 'exact') return 'tools read this type of file byte for byte';
  return whyMayBeMisread(file) ?? whyBytesMustStay(file);
});

/** For a new BOM, the loss of one, or another charset. */
function whyUnsafeToRecode(file: SourceFile, target: Charset, takesBom: boolean): string | undefined {
  const { syntax, text } = file;
  const { charsetForGit } = file.surroundings;
  if (charsetForGit) return `git reads the file as ${charsetForGit} (working-tree-encoding)`;
  const isAscii = !/[^\0-\x7f]/.test(text.chars);
  const refusal = whyReadersRefuse(file, { target, takesBom, isAscii });
  if (refusal) return refusal;
  // A conversion rewrites the labels, but a change of BOM alone does not.
  const isAtOdds = (one: Label): boolean =>
    takesBom
      ? !(syntax.type.label === 'python' ? /^utf[-_]8/i : /^utf/i).test(one.name)
      : !isAscii && !/^utf/i.test(one.name);
  const odd = target === file.decoded?.charset ? file.labels.find(isAtOdds) : undefined;
  return odd ? `its label says ${odd.name}` : whyUnsafeToChange(file);
}

export const whyUnsafeToConvert = onceFor((file: SourceFile): string | undefined => {
  const { declaration } = file.settings;
  return declaration && whyUnsafeToRecode(file, declaration.charsets[0], declaration.takesBom);
});

export function whyUnsafeToReindent(file: SourceFile): string | undefined {
  const isKnown = !file.type.isDoubted;
  return whyUnsafeToChange(file) ?? (isKnown ? undefined : 'indentation may have a meaning in this type of file');
}

/** `undefined` where the edit is safe. */
export function whyUnsafe(file: SourceFile, finding: Finding, edit: Edit): string | undefined {
  switch (edit.kind) {
    case 'whitespace':
      return whyPartOfGarbledText(file, edit) ?? whyUnsafeToEdit(file, finding, edit);
    case 'bom':
      return whyUnsafeToRecode(file, file.decoded?.charset ?? UTF_8, edit.present);
    case 'convert':
      return whyUnsafeToConvert(file);
    default:
      return whyUnsafeToChange(file);
  }
}
