// The one place that decides whether a fix may change what a file means. Such a fix needs `unsafeFixes`.
import { onceFor } from '../../base/lazy';
import type { Charset } from '../../charset/charset';
import type { Label } from '../../charset/labels/find';
import { UTF_8 } from '../../charset/utf8';
import type { ValidationError } from '../../report/finding';
import type { Edit, Refusal, Remedy } from '../../rules/rule';
import type { SourceFile } from '../../rules/source-file';
import { wouldKeepBlocks } from './blocks';
import { objectionToEnding, objectionToFinalNewline, objectionToRecoding } from './readers';
import { sealOf } from './seals';
import { statesExpectedOutput } from './test-data';
import { doubtAboutEdit } from './text';
import { doubtAboutIndentation, doubtAboutTrailingSpace, generalSyntaxOf, isUnknownOrText } from './unknown';

/** Why a fix is unsafe, or `undefined` where it is safe. */
type Hazard = string | undefined;

const LOST = 'it comes after a quote, comment or tag that never closes';

/** What the file's own grammar says of a place, and for a doubted type, the general one too. */
function hazardAt(file: SourceFile, line: number, edge: 'kindAtStart' | 'kindAtEnd'): Hazard {
  const { syntax } = file;
  for (const decoded of syntax.type.isDoubted ? [syntax, generalSyntaxOf(file)] : [syntax]) {
    const kind = decoded[edge](line);
    const verb = decoded === syntax ? 'is' : 'may be';
    if (kind && kind.category !== 'comment' && kind.category !== 'docstring')
      return `the whitespace ${verb} ${kind.place}`;
    if (line >= (decoded.lostLine ?? Infinity)) return LOST;
  }
  return undefined;
}

function hazardOfReindenting(file: SourceFile, edit: Edit): Hazard {
  const { syntax, settings } = file;
  const { name, reader = name, kind, indentsWith, tabStop, opensBlocksMidLine, hasColumns } = syntax.type;
  if (hasColumns) return `${reader} reads each column as it stands`;
  if (indentsWith && indentsWith !== settings.indentation) return `${name} is indented with ${indentsWith}`;
  const inPlace = hazardAt(file, edit.line, 'kindAtStart');
  if (inPlace) return inPlace;
  if (kind === 'unknown') return doubtAboutIndentation(file, edit);
  const goesByColumns = kind === 'prose' || opensBlocksMidLine === true;
  if (goesByColumns && tabStop && tabStop !== settings.tabColumns)
    return `${name} reads a tab as ${tabStop} columns, not ${settings.tabColumns}`;
  return wouldKeepBlocks(file)
    ? undefined
    : `${reader} would take some lines for another block, or refuse their mix of tabs and spaces`;
}

function hazardOfRemovingLines(file: SourceFile, { line, end }: Edit): Hazard {
  const { text, syntax } = file;
  const above = line > 1 ? text.slice(Math.max(text.end(line - 1) - 1, 0), text.end(line - 1)) : '';
  if (syntax.type.kind === 'code' && (above === '\\' || above === syntax.type.continuation)) {
    return 'the line above continues into this empty one';
  }
  return hazardAt(file, line, 'kindAtStart') ?? hazardAt(file, text.lineAt(end - 1), 'kindAtStart');
}

function hazardOfTrimming(file: SourceFile, edit: Edit): Hazard {
  if (statesExpectedOutput(file.text.content(edit.line))) return 'the comment may state what a test must print';
  const inColumns = isUnknownOrText(file.syntax.type) ? doubtAboutTrailingSpace(file, edit) : undefined;
  return inColumns ?? hazardAt(file, edit.line, 'kindAtEnd');
}

function hazardOfEdit(file: SourceFile, { code }: ValidationError, edit: Edit): Hazard {
  const { text, syntax } = file;
  const ofAnyChange = hazardOfAnyChange(file);
  if (ofAnyChange) return ofAnyChange;
  if (code === 'END_OF_LINE') return objectionToEnding(file, edit.replacement);
  if (code === 'NEWLINE' || code === 'NEWLINE_UNEXPECTED') {
    if (syntax.ownsFinalNewline) return 'the final newline is part of a block scalar';
    if (code === 'NEWLINE') return objectionToFinalNewline(file, edit.replacement);
    if (!text.isEmpty(edit.line)) return undefined;
  }
  if (code.startsWith('NEWLINE')) return hazardOfRemovingLines(file, edit);
  if (syntax.type.kind === 'data') return 'the whitespace is part of a field';
  return code === 'TRAILINGSPACES' ? hazardOfTrimming(file, edit) : hazardOfReindenting(file, edit);
}

const hazardOfAnyChange = onceFor((file: SourceFile): Hazard => {
  if (file.syntax.type.kind === 'exact') return 'tools read this type of file byte for byte';
  return sealOf(file);
});

/** For a new BOM, the loss of one, or another charset. */
function hazardOfRecoding(file: SourceFile, target: Charset, takesBom: boolean): Hazard {
  const { syntax, text, settings } = file;
  if (settings.charsetForGit) return `git reads the file as ${settings.charsetForGit} (working-tree-encoding)`;
  const isAscii = !/[^\0-\x7f]/.test(text.chars);
  const objection = objectionToRecoding(file, { target, takesBom, isAscii });
  if (objection) return objection;
  // A conversion rewrites the labels, but a change of BOM alone does not.
  const isAtOdds = (one: Label): boolean =>
    takesBom
      ? !(syntax.type.label === 'python' ? /^utf[-_]8/i : /^utf/i).test(one.name)
      : !isAscii && !/^utf/i.test(one.name);
  const odd = target === file.decoded?.charset ? file.labels.find(isAtOdds) : undefined;
  return odd ? `its label says ${odd.name}` : hazardOfAnyChange(file);
}

export const hazardOfConverting = onceFor((file: SourceFile): Hazard => {
  const { declaration } = file.settings;
  return declaration && hazardOfRecoding(file, declaration.charsets[0], declaration.takesBom);
});

export function hazardOf(file: SourceFile, finding: ValidationError, remedy: Exclude<Remedy, Refusal>): Hazard {
  if (finding.code === 'IRREGULAR_SPACE') return 'the language may read this space as part of a name or a value';
  if (remedy.kind === 'edit') return hazardOfEdit(file, finding, remedy) ?? doubtAboutEdit(file, remedy);
  if (remedy.kind === 'relabel' || remedy.kind === 'rewrite') return hazardOfAnyChange(file);
  if (remedy.kind === 'bom') return hazardOfRecoding(file, file.decoded?.charset ?? UTF_8, remedy.present);
  return hazardOfConverting(file);
}
