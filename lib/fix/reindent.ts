// The fix of all of a file's indentation at once, by level.
import { reindent, whyTypeIsLeft, type Target } from '../indentation/reindent';
import type { Row } from '../indentation/row';
import type { Code } from '../report/codes';
import type { CheckedFile } from '../rules/check';
import { firstIndentedRow } from '../rules/indentation-step';
import { fixBy, unfixable, unsafe, type Fix, type Need, type NoFix } from '../rules/rule';
import type { SourceFile } from '../rules/source-file';
import { mayBeMakefile } from '../rules/swap-indentation';
import { findDisabledCodes } from '../text/directives';
import { whyUnsafeToReindent } from './safety';
import { noFixInMixedFile } from './safety/text';

export interface Reindenting {
  kind: 'reindent';
  /** The new indentation of each line that moves. */
  indents: Map<number, string>;
}

/** For a file in tabs, under a config that gives neither a size nor their width. */
const USUAL_STEP = 4;
const [LESS, GREATER] = Buffer.from('<>');
const REINDENT: Need = { option: 'reindent', why: 'indentation is fixed only with reindent (--reindent)' };

/** A code that is turned off limits the fix too. */
function targetOf(file: SourceFile, isOff: (line: number, code: Code) => boolean): Target {
  const { indentation, spaces, sources, hasTabWidth, tabColumns: tabWidth } = file.settings;
  if (indentation === 'tabs') return { style: 'tabs', size: (sources.spaces && spaces) || undefined, tabWidth };
  const { step, usesTabs } = file.indentation;
  const keepsStep =
    spaces && step && !usesTabs && step % spaces === 0 && isOff(firstIndentedRow(file)?.line ?? 1, 'INDENTATION_STEP');
  const ownStep = (usesTabs ? undefined : step) ?? (hasTabWidth ? tabWidth : USUAL_STEP);
  return { style: 'spaces', size: keepsStep || !spaces ? ownStep : spaces, tabWidth };
}

/** An XML reader gives a program the text between two tags as it stands, with the indentation inside it. */
function whyTextCounts({ type, text, indentation }: SourceFile, indents: Map<number, string>): string | undefined {
  if (type.name !== 'XML') return undefined;
  const isBeforeText = ({ role, end, next }: Row): boolean =>
    role === 'code' &&
    next !== undefined &&
    !next.inner &&
    indents.has(next.line) &&
    text.codeAt(end - 1) !== GREATER &&
    text.codeAt(next.start) !== LESS;
  return indentation.rows.some(isBeforeText) ? 'some of the indentation is inside the text of an element' : undefined;
}

/** `undefined` for a type of file that is never re-indented. */
export function planReindenting({ file, scope }: CheckedFile): Fix<Reindenting> | NoFix | undefined {
  const { text, syntax, settings } = file;
  const usesTabs = settings.indentation === 'tabs';
  if (whyTypeIsLeft(syntax.type, usesTabs ? 'tabs' : 'spaces') || mayBeMakefile(file)) return undefined;
  const isDisabled = findDisabledCodes(text);
  const isOff = (line: number, code: Code): boolean =>
    !settings.wantedCodes.has(code) || isDisabled?.(line, code) === true;
  const isFrozen = (line: number): boolean => {
    if (file.isIgnored(line)) return true;
    if (!isDisabled && settings.wantedCodes.has(usesTabs ? 'INDENTATION_TABS' : 'INDENTATION_SPACES')) return false;
    const hasTab = text.slice(text.start(line), text.indentEnd(line)).includes('\t');
    if (usesTabs || hasTab) return isOff(line, usesTabs ? 'INDENTATION_TABS' : 'INDENTATION_SPACES');
    return isDisabled?.(line, 'INDENTATION_SPACES_AMOUNT') === true;
  };
  const changed = scope?.changedLines;
  const mayMove = changed && ((line: number): boolean => changed[line] === 1);
  const result = reindent(text, syntax, targetOf(file, isOff), { isFrozen, mayMove }, file.indentation);
  if ('why' in result) return unfixable(`line ${result.line} is in doubt: ${result.why}`);
  const edit: Reindenting = { kind: 'reindent', indents: result.indents };
  return (
    noFixInMixedFile(file, edit) ??
    fixBy(edit, [REINDENT, ...unsafe(whyUnsafeToReindent(file) ?? whyTextCounts(file, result.indents))])
  );
}
