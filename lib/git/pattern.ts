// The patterns of `.gitignore` and `.gitattributes`.
import picomatch from 'picomatch';
import { lazy } from '../lazy';
import { fromTop } from '../paths/patterns';

/** Takes a name, and the way to it from the pattern's folder: empty, or ending in a slash. */
export type PatternMatcher = (prefix: string, name: string) => boolean;

const OPTIONS = {
  dot: true,
  nobrace: true,
  noextglob: true,
  nonegate: true,
  posix: true,
  literalBrackets: false,
  strictSlashes: true,
  windows: false,
};

function caseSensitive(pattern: string): PatternMatcher {
  // Most are a name or an extension. Loading the library would double the time for one file, and slow a large walk.
  if (/^[^*?[\\/]+$/.test(pattern)) return (_, name) => name === pattern;
  const [, start, rest] = /^([*/])([^*?[\\/]*)$/.exec(pattern) ?? [];
  if (start === '*') return (_, name) => name.endsWith(rest);
  if (start === '/') return (prefix, name) => prefix === '' && name === rest;
  const escaped = fromTop('', pattern).replace(/\\.|[()|"+]/g, (mark) => (mark.length > 1 ? mark : `\\${mark}`));
  const matcher = lazy(() => picomatch(escaped, OPTIONS));
  return (prefix, name) => matcher()(prefix + name);
}

/** Takes a pattern with no `!` before it and no slash after it. */
export function patternMatcher(pattern: string, ignoresCase = false): PatternMatcher {
  const matches = caseSensitive(ignoresCase ? pattern.toLowerCase() : pattern);
  return ignoresCase ? (prefix, name) => matches(prefix.toLowerCase(), name.toLowerCase()) : matches;
}
