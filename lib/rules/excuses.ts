// Why a line that breaks the strict indentation rules may be right all the same.
import { SPACE, TAB } from '../text/characters';
import { Alignment } from './alignment';
import type { SourceFile } from './source-file';

const STAR = 0x2a;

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
  /** Only in a known type is a literal sure enough to excuse a tab among spaces. */
  const isInText: Excuse = (line, offset) => {
    const category = offset >= 0 || kind !== 'unknown' ? syntax.kindAtStart(line)?.category : undefined;
    // The text of a comment may stand anywhere, but for its stars, and its tabs.
    if (category === 'comment')
      return settings.allowsAlignment && !usesTabs && offset >= 0 && text.codeAt(offset) !== STAR;
    return category === 'literal' || (category === 'docstring' && offset >= 0);
  };
  if (!settings.allowsAlignment) return kind === 'unknown' ? excuses : [...excuses, isInText];

  const alignment = new Alignment(file);
  const fillsUpWithSpaces: Excuse = (line) => alignment.fillsUpWithSpaces(line);
  const followsStar: Excuse = (line, offset) => offset >= 0 && alignment.followsStar(line, offset);
  const followsBracket: Excuse = (line, offset) => offset >= 0 && alignment.followsBracket(line, offset);
  const linesUp: Excuse = (line, offset) => offset >= 0 && alignment.linesUp(line);
  return [...excuses, fillsUpWithSpaces, followsStar, followsBracket, isInText, linesUp];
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
