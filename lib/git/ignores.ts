// What `.gitignore` files say, where git cannot be asked.
import type { Ignore } from 'ignore';
import { isFile, readConfigText } from '../config-file';
import { fromTop, gitignoreMatcher } from '../paths/patterns';

function fromFolder(prefix: string, line: string): string {
  return line.startsWith('!') ? `!/${fromTop(prefix, line.slice(1))}` : `/${fromTop(prefix, line)}`;
}

/** Adds the patterns in a file. They hold in the folder whose path from the top is `prefix`: empty, or ending in a slash. */
export function withPatternsOf(file: string, prefix: string, inherited: Ignore | undefined): Ignore | undefined {
  const lines = isFile(file) ? readConfigText(file).split('\n') : [];
  const patterns = lines.filter((line) => line.trim() !== '' && !line.startsWith('#'));
  if (patterns.length === 0) return inherited;
  return gitignoreMatcher(prefix === '' ? patterns : patterns.map((line) => fromFolder(prefix, line)), inherited);
}
