// The globs that a call may name as paths, and the quoting of patterns for git.
import fs = require('node:fs');
import { picomatch } from '../base/dependencies';
import { withSlashes } from './index';

export interface Glob {
  /** The folder before the first wildcard. */
  base: string;
  /** Takes a path below `base`, with forward slashes. */
  matches: (file: string) => boolean;
}

/** The leading folders of a glob that exist, with their last slash: `Program Files (x86)/` is no pattern. */
function existingStart(glob: string): string {
  let start = '';
  for (const { index } of glob.matchAll(/\//g)) {
    const folder = glob.slice(0, index + 1);
    if (fs.existsSync(folder)) start = folder;
  }
  return start;
}

/** `undefined` for a path with no wildcard. */
export function parseGlob(given: string, matchDotfiles?: boolean): Glob | undefined {
  const slashed = withSlashes(given);
  const start = existingStart(slashed);
  const { isGlob, prefix, base, glob } = picomatch().scan(slashed.slice(start.length), { nonegate: true });
  if (!isGlob) return undefined;
  const matches = picomatch()(glob, { dot: matchDotfiles, nonegate: true, posix: true, windows: false });
  return { base: start + (prefix + base).replace(/\\(.)/g, '$1') || '.', matches: (file) => matches(file) };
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
  const slashed = withSlashes(glob);
  const start = existingStart(slashed);
  const [, middle, list, after] = /^([^{}]*)\{([^{}]*,[^{}]*)\}(.*)$/s.exec(slashed.slice(start.length)) ?? [];
  return /(^|[,/])\.\.?([,/]|$)|(^|,)([a-zA-Z]:)?\//.test(list ?? '')
    ? list.split(',').map((choice) => start + middle + choice + after)
    : [glob];
}

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };

/** Undoes git's C quoting, if the name has it. */
export function unquote(spelled: string): string {
  if (!/^".*"$/s.test(spelled)) return spelled;
  const unescape = (_: string, octal: string | undefined, letter: string): string =>
    octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[letter] ?? letter);
  const bytes = Buffer.from(spelled.slice(1, -1)).toString('latin1');
  return Buffer.from(bytes.replace(/\\(?:([0-7]{3})|(.))/g, unescape), 'latin1').toString();
}
