import type { Lines } from './lines';
import { RegionFinder, TRIPLE_QUOTES, type Delimiters, type Region } from './regions';

function comments(pattern: RegExp, ...kinds: Delimiters[]): { pattern: RegExp; kinds: Delimiters[] } {
  return { pattern, kinds };
}

const MARKUP = comments(/<!--[\s\S]*?-->/gv, ['<!--', '-->']);
// With `/**` first, an empty comment opens a region as it does under the pattern.
const C_LIKE = comments(/\/\*\*?[\s\S]*?\*\//gv, ['/**', '*/'], ['/*', '*/']);

const NAMED = {
  'xml-comments': MARKUP,
  'html-comments': MARKUP,
  'c-comments': C_LIKE,
  'java-comments': C_LIKE,
  'js-comments': C_LIKE,
  'as-comments': C_LIKE,
  'python-comments': comments(/'''[\s\S]*?'''/gv, ...TRIPLE_QUOTES),
  'ruby-comments': comments(/=begin[\s\S]*?=end/gv, ['=begin', '=end']),
  'applescript-comments': comments(/\(\*[\s\S]*?\*\)/gv, ['(*', '*)']),
};

export type IgnoreName = keyof typeof NAMED;
export type Ignore = IgnoreName | RegExp;

export const IGNORE_NAMES = Object.keys(NAMED) as IgnoreName[];

/** The expressions as lintspaces publishes them. Passed in `ignores`, each stands for its name. */
export const PATTERNS = Object.fromEntries(IGNORE_NAMES.map((name) => [name, NAMED[name].pattern])) as Record<
  IgnoreName,
  RegExp
>;

function* findNamed(chars: string, name: IgnoreName): Iterable<Region> {
  const finder = new RegionFinder(chars, NAMED[name].kinds);
  for (let region = finder.next(); region; region = finder.next()) yield region;
}

function* findMatches(chars: string, { source, flags }: RegExp): Iterable<Region> {
  const everyMatch = new RegExp(source, `${flags.replace(/[gy]/g, '')}g`);
  for (const match of chars.matchAll(everyMatch)) yield { start: match.index, end: match.index + match[0].length };
}

/** Marks with 1 each line whose preceding line ending lies inside a match. */
export function findIgnoredLines(lines: Lines, ignores: readonly Ignore[]): Uint8Array {
  const ignored = new Uint8Array(lines.lineCount + 2);
  for (const ignore of ignores) {
    const regions = typeof ignore === 'string' ? findNamed(lines.chars, ignore) : findMatches(lines.chars, ignore);
    for (const { start, end } of regions) {
      ignored.fill(1, lines.lineAt(start) + 1, lines.lineAt(end) + 1);
    }
  }
  return ignored;
}
