// The one place that decides whether a fix may change what a file means. Such a fix needs `unsafeFixes`.
import { onceFor } from '../../base/lazy';
import type { Charset } from '../../charset/charset';
import type { Label } from '../../charset/labels/find';
import { UTF_8 } from '../../charset/utf8';
import type { ValidationError } from '../../report/finding';
import type { Edit, Refusal, Remedy } from '../../rules/rule';
import type { Subject } from '../../rules/subject';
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
function hazardAt(subject: Subject, line: number, edge: 'roleAtStart' | 'roleAtEnd'): Hazard {
  const { syntax } = subject;
  for (const decoded of syntax.type.isDoubted ? [syntax, generalSyntaxOf(subject)] : [syntax]) {
    const role = decoded[edge](line);
    const verb = decoded === syntax ? 'is' : 'may be';
    if (role && role.kind !== 'comment' && role.kind !== 'docstring') return `the whitespace ${verb} ${role.place}`;
    if (line >= (decoded.lostLine ?? Infinity)) return LOST;
  }
  return undefined;
}

function hazardOfReindenting(subject: Subject, edit: Edit): Hazard {
  const { syntax, settings } = subject;
  const { name, reader = name, kind, indentsWith, tabStop, opensBlocksMidLine, hasColumns } = syntax.type;
  if (hasColumns) return `${reader} reads each column as it stands`;
  if (indentsWith && indentsWith !== settings.indentation) return `${name} is indented with ${indentsWith}`;
  const inPlace = hazardAt(subject, edit.line, 'roleAtStart');
  if (inPlace) return inPlace;
  if (kind === 'unknown') return doubtAboutIndentation(subject, edit);
  const goesByColumns = kind === 'prose' || opensBlocksMidLine === true;
  if (goesByColumns && tabStop && tabStop !== settings.tabColumns)
    return `${name} reads a tab as ${tabStop} columns, not ${settings.tabColumns}`;
  return wouldKeepBlocks(subject)
    ? undefined
    : `${reader} would take some lines for another block, or refuse their mix of tabs and spaces`;
}

function hazardOfRemovingLines(subject: Subject, { line, end }: Edit): Hazard {
  const { text, syntax } = subject;
  const above = line > 1 ? text.slice(Math.max(text.end(line - 1) - 1, 0), text.end(line - 1)) : '';
  if (syntax.type.kind === 'code' && (above === '\\' || above === syntax.type.continuation)) {
    return 'the line above continues into this empty one';
  }
  return hazardAt(subject, line, 'roleAtStart') ?? hazardAt(subject, text.lineAt(end - 1), 'roleAtStart');
}

function hazardOfTrimming(subject: Subject, edit: Edit): Hazard {
  if (statesExpectedOutput(subject.text.content(edit.line))) return 'the comment may state what a test must print';
  const inColumns = isUnknownOrText(subject.syntax.type) ? doubtAboutTrailingSpace(subject, edit) : undefined;
  return inColumns ?? hazardAt(subject, edit.line, 'roleAtEnd');
}

function hazardOfEdit(subject: Subject, { code }: ValidationError, edit: Edit): Hazard {
  const { text, syntax } = subject;
  const ofAnyChange = hazardOfAnyChange(subject);
  if (ofAnyChange) return ofAnyChange;
  if (code === 'END_OF_LINE') return objectionToEnding(subject, edit.replacement);
  if (code === 'NEWLINE' || code === 'NEWLINE_UNEXPECTED') {
    if (syntax.ownsFinalNewline) return 'the final newline is part of a block scalar';
    if (code === 'NEWLINE') return objectionToFinalNewline(subject, edit.replacement);
    if (!text.isEmpty(edit.line)) return undefined;
  }
  if (code.startsWith('NEWLINE')) return hazardOfRemovingLines(subject, edit);
  if (syntax.type.kind === 'data') return 'the whitespace is part of a field';
  return code === 'TRAILINGSPACES' ? hazardOfTrimming(subject, edit) : hazardOfReindenting(subject, edit);
}

const hazardOfAnyChange = onceFor((subject: Subject): Hazard => {
  if (subject.syntax.type.kind === 'exact') return 'tools read this type of file byte for byte';
  return sealOf(subject);
});

/** For a new BOM, the loss of one, or another charset. */
function hazardOfRecoding(subject: Subject, target: Charset, takesBom: boolean): Hazard {
  const { syntax, text, settings } = subject;
  if (settings.charsetForGit) return `git reads the file as ${settings.charsetForGit} (working-tree-encoding)`;
  const isAscii = !/[^\0-\x7f]/.test(text.chars);
  const objection = objectionToRecoding(subject, { target, takesBom, isAscii });
  if (objection) return objection;
  // A conversion rewrites the labels, but a change of BOM alone does not.
  const isAtOdds = (one: Label): boolean =>
    takesBom
      ? !(syntax.type.label === 'python' ? /^utf[-_]8/i : /^utf/i).test(one.name)
      : !isAscii && !/^utf/i.test(one.name);
  const odd = target === subject.decoded?.charset ? subject.labels.find(isAtOdds) : undefined;
  return odd ? `its label says ${odd.name}` : hazardOfAnyChange(subject);
}

export const hazardOfConverting = onceFor((subject: Subject): Hazard => {
  const { declaration } = subject.settings;
  return declaration && hazardOfRecoding(subject, declaration.charsets[0], declaration.takesBom);
});

export function hazardOf(subject: Subject, finding: ValidationError, remedy: Exclude<Remedy, Refusal>): Hazard {
  if (finding.code === 'IRREGULAR_SPACE') return 'the language may read this space as part of a name or a value';
  if (remedy.kind === 'edit') return hazardOfEdit(subject, finding, remedy) ?? doubtAboutEdit(subject, remedy);
  if (remedy.kind === 'relabel' || remedy.kind === 'rewrite') return hazardOfAnyChange(subject);
  if (remedy.kind === 'bom') return hazardOfRecoding(subject, subject.decoded?.charset ?? UTF_8, remedy.present);
  return hazardOfConverting(subject);
}
