// Why a line that breaks the strict indentation rules may be right all the same.
import { SPACE, TAB } from '../text/characters';
import { Alignment } from './alignment/alignment';
import type { Subject } from './subject';

/** Whether the line is indented in the one way that its language allows, against the config. */
function isDictated({ text, settings, assumedSyntax }: Subject, line: number): boolean {
  const { indentsWith } = assumedSyntax.type;
  if (indentsWith === undefined || indentsWith === settings.indentation) return false;
  const start = text.start(line);
  if (indentsWith === 'tabs') return text.units[start] === TAB;
  return !text.isIndentAt(start + text.runLength(start, SPACE));
}

/** In prose, indentation is layout, and only its character can be wrong. */
function isLayout({ text, settings }: Subject, line: number): boolean {
  return settings.indentation === 'tabs' || !text.slice(text.start(line), text.indentEnd(line)).includes('\t');
}

/** Ask in line order. The syntax comes last, as the first question about it lexes the whole file. */
export function createExcuses(subject: Subject): (line: number) => boolean {
  let alignment: Alignment | undefined;
  return (line) => {
    const { text, settings, assumedSyntax: syntax } = subject;
    const { kind } = syntax.type;
    if (subject.isIgnored(line) || kind === 'data' || isDictated(subject, line)) return true;
    if (kind === 'prose') return isLayout(subject, line) || syntax.startsInLiteral(line);
    const start = text.start(line);
    const tabs = settings.indentation === 'tabs' ? text.runLength(start, TAB) : 0;
    const textStart = start + tabs + text.runLength(start + tabs, SPACE);
    const isWellFormed = !text.isIndentAt(textStart);
    const mayAlign = isWellFormed && settings.allowsAlignment;
    if (mayAlign && (alignment ??= new Alignment(subject)).linesUp(line, textStart)) return true;
    if (kind === 'unknown' && !mayAlign) return false;
    const role = syntax.roleAtStart(line)?.kind;
    if (role === 'comment') return mayAlign && alignment?.continuesComment(line) === true;
    return role === 'literal' || (role === 'docstring' && isWellFormed);
  };
}
