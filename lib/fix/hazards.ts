// The fixes that may change what a file means, which are made only under `unsafeFixes`.
import type { Charset } from '../charset/charset';
import type { Label } from '../charset/labels/find';
import { UTF_8 } from '../charset/utf8';
import type { ValidationError } from '../report/finding';
import type { Edit } from '../rules/rule';
import type { Subject } from '../rules/subject';
import { hasShebang } from '../syntax/identify';
import type { Role } from '../syntax/roles';
import { wouldKeepBlocks } from './blocks';

/** Why a fix is unsafe, or `undefined` where it is safe. */
type Hazard = string | undefined;

/** As Flyway names them, and as Prisma, sqlx and Atlas do. */
const CHECKSUMMED_MIGRATION = /(?:^|[\\/])(?:V\d[\d._]*__[^\\/]+|migrations[\\/]\d{14}_.+)\.sql$/;

function isScript({ head, syntax }: Subject): boolean {
  return hasShebang(head) || syntax.type.isShell === true;
}

function hazardAt({ syntax }: Subject, line: number, role: Role | undefined): Hazard {
  if (role && role.kind !== 'comment' && role.kind !== 'docstring') return `the whitespace is ${role.place}`;
  if (line < (syntax.lostLine ?? Infinity)) return undefined;
  return 'it comes after a quote, comment or tag that never closes';
}

function hazardOfReindenting(subject: Subject, line: number): Hazard {
  const { syntax, settings } = subject;
  const { name, kind, indentsWith, tabStop, opensBlocksMidLine } = syntax.type;
  if (indentsWith && indentsWith !== settings.indentation) return `${name} is indented with ${indentsWith}`;
  const inPlace = hazardAt(subject, line, syntax.roleAtStart(line));
  if (inPlace) return inPlace;
  const goesByColumns = kind === 'prose' || opensBlocksMidLine === true;
  if (goesByColumns && tabStop && tabStop !== settings.tabColumns)
    return `${name} reads a tab as ${tabStop} columns, not ${settings.tabColumns}`;
  return wouldKeepBlocks(subject) ? undefined : 'some lines would move to another block';
}

function hazardOfRemovingLines(subject: Subject, { line, end }: Edit): Hazard {
  const { text, syntax } = subject;
  const above = line > 1 ? text.slice(Math.max(text.end(line - 1) - 1, 0), text.end(line - 1)) : '';
  if (syntax.type.kind === 'code' && (above === '\\' || above === syntax.type.continuation)) {
    return 'the line above continues into this empty one';
  }
  const last = text.lineAt(end - 1);
  return hazardAt(subject, line, syntax.roleAtStart(line)) ?? hazardAt(subject, last, syntax.roleAtStart(last));
}

export function hazardOfEdit(subject: Subject, { code }: ValidationError, edit: Edit): Hazard {
  const { text, syntax } = subject;
  const { kind } = syntax.type;
  const ofAnyChange = hazardOfAnyChange(subject);
  if (ofAnyChange) return ofAnyChange;
  if (edit.replacement.includes('\r') && isScript(subject)) return 'a script does not run with CR in its line endings';
  if (code === 'END_OF_LINE' || kind === 'unknown') return undefined;
  if (code === 'NEWLINE' || code === 'NEWLINE_UNEXPECTED') {
    if (syntax.ownsFinalNewline) return 'the final newline is part of a block scalar';
    if (code === 'NEWLINE' || !text.isEmpty(edit.line)) return undefined;
  }
  if (code.startsWith('NEWLINE')) return hazardOfRemovingLines(subject, edit);
  if (kind === 'data') return 'the whitespace is part of a field';
  if (code === 'TRAILINGSPACES') return hazardAt(subject, edit.line, syntax.roleAtEnd(edit.line));
  return hazardOfReindenting(subject, edit.line);
}

export function hazardOfAnyChange({ path, syntax }: Subject): Hazard {
  if (syntax.type.name === 'SQL' && CHECKSUMMED_MIGRATION.test(path))
    return 'a database may hold the checksum of this migration';
  return syntax.type.kind === 'exact' ? 'tools read this type of file byte for byte' : undefined;
}

/** For a new BOM, the loss of one, or another charset. */
export function hazardOfRecoding(subject: Subject, target: Charset, takesBom: boolean): Hazard {
  const { head, hasBom, syntax, text, settings } = subject;
  if (settings.charsetForGit) return `git reads the file as ${settings.charsetForGit} (working-tree-encoding)`;
  const { bom, label } = syntax.type;
  const isPhp = /^<\?(php|=)/i.test(head);
  if (target.unit > 1 && (isScript(subject) || isPhp)) return `a script does not run in ${target.name}`;
  if (takesBom && !hasBom) {
    if (isScript(subject)) return 'a BOM would hide the first line of a script';
    if (isPhp) return 'PHP would print a BOM';
    if (bom === 'refused') return `many ${syntax.type.name} parsers refuse a BOM`;
  }
  const isAscii = !/[^\0-\x7f]/.test(text.chars);
  if (bom === 'needed' && !takesBom && (hasBom || target === UTF_8) && !isAscii) {
    return `${syntax.type.name} on Windows misreads non-ASCII text that has no BOM`;
  }
  // A conversion rewrites the labels, but a change of BOM alone does not.
  const isAtOdds = (one: Label): boolean =>
    takesBom ? !(label === 'python' ? /^utf[-_]8/i : /^utf/i).test(one.name) : !isAscii && !/^utf/i.test(one.name);
  const odd = target === subject.reading?.charset ? subject.labels.find(isAtOdds) : undefined;
  return odd ? `its label says ${odd.name}` : hazardOfAnyChange(subject);
}
