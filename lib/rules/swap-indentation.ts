// The fix of the indentation rule: swaps tabs and spaces, and keeps the column.
import path = require('node:path');
import { onceFor } from '../base/lazy';
import { measure } from '../text/columns';
import { replace, unfixable, type Fix, type NoFix } from './rule';
import type { SourceFile } from './source-file';

/** Wider than the type, as parts of a makefile go by many names. */
const MAY_BE_MAKEFILE = /makefile|^(make|kbuild|makerules|makeconf)([._-]|$)|\.(mk|mak|make|am)(\.|$)/i;
const MAKE_SHEBANG = /^#![^\r\n]*\bg?make\b/;
/** A width from a hostile config must not turn one tab into gigabytes. */
const WIDEST_TAB = 64;

export const mayBeMakefile = onceFor(
  (file: SourceFile) => MAY_BE_MAKEFILE.test(path.basename(file.path)) || MAKE_SHEBANG.test(file.head),
);

export function swapIndentation(file: SourceFile, line: number): Fix | NoFix {
  const { text, settings } = file;
  const { indentation, tabColumns } = settings;
  if (mayBeMakefile(file)) return unfixable('tabs and spaces mean different things in a makefile');
  if (tabColumns > WIDEST_TAB) return unfixable(`a tab is set to be over ${WIDEST_TAB} columns wide`);
  const [start, end] = [text.start(line), text.indentEnd(line)];
  const found = text.chars.slice(start, end);
  if (/[^ \t]/.test(found)) return unfixable('the indentation holds a character of unknown width');
  const { column } = measure(text, start, end, tabColumns);
  const tabs = indentation === 'tabs' ? Math.floor(column / tabColumns) : 0;
  const wanted = '\t'.repeat(tabs) + ' '.repeat(column - tabs * tabColumns);
  return wanted === found ? unfixable('tabs alone do not reach this column') : replace(line, start, end, wanted);
}
