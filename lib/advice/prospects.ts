// What a fix would do for a file's findings, with and without leave to change indentation.
import { prospectsOf } from '../fix/remedies';
import type { Linted } from '../rules/lint';
import { SourceFile } from '../rules/source-file';

export interface Prospects {
  fixable: number;
  /** Those that only `fixIndentation` adds. */
  fixableByIndenting: number;
  /** Those that only an unsafe fix would remove. */
  unsafe: number;
}

export function prospectsOfFixing(linted: Linted): Prospects {
  const { file, findings } = linted;
  const { path, settings, decoded } = file;
  const { fixable, unsafe } = prospectsOf(linted);
  const hasOtherCharacter = findings.some(({ code }) => code === 'INDENTATION_TABS' || code === 'INDENTATION_SPACES');
  if (settings.fixIndentation || !hasOtherCharacter || !decoded) return { fixable, fixableByIndenting: 0, unsafe };
  const indenting = new SourceFile(path, { ...settings, fixIndentation: true }, file);
  return { fixable, fixableByIndenting: prospectsOf({ file: indenting, findings }).fixable - fixable, unsafe };
}
