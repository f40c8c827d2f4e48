// The remedy of the indentation rule: swaps tabs and spaces, and keeps the column.
import path = require('node:path');
import { onceFor } from '../base/lazy';
import type { Settings } from '../settings/settings';
import { measure } from '../text/columns';
import { edit, leave, type Remedy } from './rule';
import type { SourceFile } from './source-file';

/** Wider than the type, as parts of a makefile go by many names. */
const MAY_BE_MAKEFILE = /makefile|^(make|kbuild|makerules|makeconf)([._-]|$)|\.(mk|mak|make|am)(\.|$)/i;
const MAKE_SHEBANG = /^#![^\r\n]*\bg?make\b/;
/** A width from a hostile config must not turn one tab into gigabytes. */
const WIDEST_TAB = 64;
const LINES_FOR_A_HABIT = 3;

/** Whether levels of 2 or 4 spaces are the file's habit, which a tab of 8 columns cannot keep. */
const hasNarrowLevels = onceFor(
  ({ text }: SourceFile) => (text.chars.match(/^(?: {2}){1,3}[^\s*]/gm)?.length ?? 0) >= LINES_FOR_A_HABIT,
);

/** The indentation that reaches a column in the configured style. */
export function respell(column: number, { indentation, tabColumns }: Settings): string {
  const tabs = indentation === 'tabs' ? Math.floor(column / tabColumns) : 0;
  return '\t'.repeat(tabs) + ' '.repeat(column - tabs * tabColumns);
}

/** Spells a line's indentation in the configured style, so that its text stays in the same column. */
export function reindent(file: SourceFile, line: number): Remedy {
  const { head, text, settings } = file;
  if (MAY_BE_MAKEFILE.test(path.basename(file.path)) || MAKE_SHEBANG.test(head)) {
    return leave('tabs and spaces mean different things in a makefile');
  }
  const { tabColumns } = settings;
  if (tabColumns > WIDEST_TAB) return leave(`a tab is set to be over ${WIDEST_TAB} columns wide`);
  if (settings.indentation === 'tabs' && !settings.hasTabWidth && !settings.unsafeFixes && hasNarrowLevels(file))
    return leave('set tab_width first: tabs of 8 columns would replace only some levels');
  const [start, end] = [text.start(line), text.indentEnd(line)];
  const found = text.chars.slice(start, end);
  if (/[^ \t]/.test(found)) return leave('the indentation holds a character of unknown width');
  const { column } = measure(text, start, end, tabColumns);
  const wanted = respell(column, settings);
  return wanted === found ? leave('tabs alone do not reach this column') : edit(line, start, end, wanted);
}
