// What a fix would do for a file's findings, with and without leave to change indentation.
import { prospectsOf } from '../fix/remedies';
import type { Linted } from '../rules/lint';
import { Subject } from '../rules/subject';

export interface Prospects {
  fixable: number;
  /** Those that only `fixIndentation` adds. */
  fixableByIndenting: number;
  /** Those that only an unsafe fix would remove. */
  unsafe: number;
}

export function prospectsOfFixing(linted: Linted): Prospects {
  const { subject, findings } = linted;
  const { path, settings, decoded } = subject;
  const { fixable, unsafe } = prospectsOf(linted);
  const hasOtherCharacter = findings.some(({ code }) => code === 'INDENTATION_TABS' || code === 'INDENTATION_SPACES');
  if (settings.fixIndentation || !hasOtherCharacter || !decoded) return { fixable, fixableByIndenting: 0, unsafe };
  const indenting = new Subject(path, { ...settings, fixIndentation: true }, subject);
  return { fixable, fixableByIndenting: prospectsOf({ subject: indenting, findings }).fixable - fixable, unsafe };
}
