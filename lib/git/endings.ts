import type { Attributes } from './attributes';
import { isTrue, type Repository } from './repository';

/** How git changes a file's line endings between the repository and the work tree. */
export interface EndingConversion {
  /** What it checks out here. */
  ending: 'LF' | 'CRLF';
  /** Whether it leaves alone a file that it takes for binary, or that is in the index with CRLF. */
  isAutomatic: boolean;
}

/** `undefined` where git converts nothing. */
export function endingConversion(
  { text, crlf, eol }: Attributes,
  repository: Repository | undefined,
): EndingConversion | undefined {
  // `crlf` is the old name of `text`.
  const mode = [text?.value, crlf?.value].find(
    (value) => typeof value === 'boolean' || value === 'auto' || value === 'input',
  );
  if (mode === false) return undefined;
  if (eol?.value === 'lf' || eol?.value === 'crlf') {
    return { ending: eol.value === 'lf' ? 'LF' : 'CRLF', isAutomatic: mode === 'auto' };
  }
  if (mode === 'input') return { ending: 'LF', isAutomatic: false };
  const isAutomatic = mode !== true;
  const autocrlf = repository?.setting('autocrlf')?.toLowerCase();
  if (autocrlf === 'input' || isTrue(autocrlf)) return { ending: autocrlf === 'input' ? 'LF' : 'CRLF', isAutomatic };
  if (mode === undefined) return undefined;
  const setting = repository?.setting('eol')?.toLowerCase();
  const isCrlf = setting === 'crlf' || (setting !== 'lf' && process.platform === 'win32');
  return { ending: isCrlf ? 'CRLF' : 'LF', isAutomatic };
}
