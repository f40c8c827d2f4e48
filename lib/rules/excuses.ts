// Why a line that breaks the strict indentation rules may be right all the same.
import { SPACE, TAB } from '../text/characters';
import { Alignment } from './alignment/alignment';
import type { SourceFile } from './source-file';

/** `offset` is where the line's text starts, or -1 if its indentation is other than tabs, where allowed, and then spaces. */
type Excuse = (line: number, offset: number) => boolean;

/** The tests that can apply to a file. Those about the syntax come last, as they may lex it. */
function listExcuses(file: SourceFile): Excuse[] {
  const { text, settings, assumedSyntax: syntax } = file;
  const { kind, hasColumns, indentsWith = settings.indentation } = syntax.type;
  const usesTabs = settings.indentation === 'tabs';
  const excuses: Excuse[] = [];

  const isIgnored: Excuse = (line) => file.isIgnored(line);
  const isRequiredByLanguage: Excuse = (line) => {
    const start = text.start(line);
    return usesTabs ? !text.isIndentAt(start + text.runLength(start, SPACE)) : text.codeAt(start) === TAB;
  };
  /** In prose, only the character can be wrong. */
  const isLayout: Excuse = (line) => usesTabs || !text.slice(text.start(line), text.indentEnd(line)).includes('\t');
  const isInLiteral: Excuse = (line) => syntax.startsInLiteral(line);

  if (kind === 'data' || hasColumns) return [() => true];
  if (settings.ignores !== false) excuses.push(isIgnored);
  if (indentsWith !== settings.indentation) excuses.push(isRequiredByLanguage);
  if (kind === 'prose') return [...excuses, isLayout, isInLiteral];
  if (kind === 'unknown' && !settings.allowsAlignment) return excuses;

  const alignment = settings.allowsAlignment ? new Alignment(file) : undefined;
  let hasMetLiteral = false;
  /** Such lines come in runs, and once the file is being lexed, that question is cheaper than lining up. */
  const continuesLiteral: Excuse = (line, offset) => hasMetLiteral && offset >= 0 && isInLiteral(line, offset);
  const linesUp: Excuse = (line, offset) =>
    offset >= 0 && alignment !== undefined && (alignment.fillsUpWithSpaces(line) || alignment.linesUp(line, offset));
  const suitsItsRegion: Excuse = (line, offset) => {
    if (offset < 0) return kind !== 'unknown' && isInLiteral(line, offset);
    const category = syntax.kindAtStart(line)?.category;
    hasMetLiteral ||= category === 'literal';
    if (category === 'comment') return alignment?.continuesComment(line) === true;
    return category !== undefined || alignment?.linesUpOtherwise(line, offset) === true;
  };
  return [...excuses, continuesLiteral, linesUp, suitsItsRegion];
}

/** Gives the test of whether a line is excused. Ask it in line order. */
export function excusesOf(file: SourceFile): (line: number) => boolean {
  const { text, settings } = file;
  let excuses: Excuse[] | undefined;
  return (line) => {
    let offset = text.start(line);
    if (settings.indentation === 'tabs') offset += text.runLength(offset, TAB);
    offset += text.runLength(offset, SPACE);
    if (text.isIndentAt(offset)) offset = -1;
    for (const excuse of (excuses ??= listExcuses(file))) if (excuse(line, offset)) return true;
    return false;
  };
}
