import ignore, { type Ignore } from 'ignore';
import picomatch, { scan } from 'picomatch';
import { withSlashes } from './index';

export function gitignoreMatcher(patterns: string[], inherited?: Ignore): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true })
    .add(inherited ?? [])
    .add(patterns);
}

export interface Glob {
  /** The folder before the first wildcard. */
  base: string;
  /** Takes a path below `base`, with forward slashes. */
  matches: (file: string) => boolean;
}

/** `undefined` for a path with no wildcard. */
export function parseGlob(given: string, matchDotfiles?: boolean): Glob | undefined {
  const { isGlob, prefix, base, glob } = scan(withSlashes(given), { nonegate: true });
  if (!isGlob) return undefined;
  const matches = picomatch(glob, { dot: matchDotfiles, nonegate: true, posix: true });
  return { base: (prefix + base).replace(/\\(.)/g, '$1') || '.', matches: (file) => matches(file) };
}

/**
 * Respells a gitignore pattern of the folder `prefix` as one for the top. With a slash before its end it is anchored to
 * that folder; any other matches at every depth below it.
 */
export function fromTop(prefix: string, pattern: string): string {
  const anchored = /\/./.test(pattern.trimEnd()) ? pattern.replace(/^\//, '') : `**/${pattern}`;
  return prefix.replace(/[\\*?[\]!#]/g, '\\$&') + anchored;
}

/** Turns `{./a,../b}/*` into a glob for each folder, as one glob can start from only one. */
export function splitByFolder(glob: string): string[] {
  const [, before, list, after] = /^([^{}]*)\{([^{}]*,[^{}]*)\}(.*)$/s.exec(glob) ?? [];
  return /(^|[,/])\.\.?([,/]|$)|(^|,)\//.test(list ?? '')
    ? list.split(',').map((choice) => before + choice + after)
    : [glob];
}
