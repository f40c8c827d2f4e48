// The regions that the option `ignores` exempts.
import type { Lines } from './lines';

type Delimiters = readonly [open: string, close: string];
type Region = [start: number, end: number];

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
  'python-comments': comments(/'''[\s\S]*?'''/gv, ["'''", "'''"], ['"""', '"""']),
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

/** Leftmost first. A regular expression would search to the end from every mark that is never closed; this does so once. */
function* findNamed(chars: string, name: IgnoreName): Iterable<Region> {
  let ahead = NAMED[name].kinds.map(([open, close]) => ({ open, close, start: chars.indexOf(open) }));
  while ((ahead = ahead.filter(({ start }) => start >= 0)).length > 0) {
    const first = ahead.reduce((best, kind) => (kind.start < best.start ? kind : best));
    const closing = chars.indexOf(first.close, first.start + first.open.length);
    if (closing < 0) {
      first.start = -1;
      continue;
    }
    const end = closing + first.close.length;
    yield [first.start, end];
    for (const kind of ahead) if (kind.start < end) kind.start = chars.indexOf(kind.open, end);
  }
}

function* findMatches(chars: string, { source, flags }: RegExp): Iterable<Region> {
  const everyMatch = new RegExp(source, `${flags.replace(/[gy]/g, '')}g`);
  for (const match of chars.matchAll(everyMatch)) yield [match.index, match.index + match[0].length];
}

/** Marks with 1 each line whose preceding line ending lies inside a match. */
export function findIgnoredLines(lines: Lines, ignores: readonly Ignore[]): Uint8Array {
  const ignored = new Uint8Array(lines.lineCount + 2);
  for (const ignore of ignores) {
    const regions = typeof ignore === 'string' ? findNamed(lines.chars, ignore) : findMatches(lines.chars, ignore);
    for (const [start, end] of regions) {
      ignored.fill(1, lines.lineAt(start) + 1, lines.lineAt(end) + 1);
    }
  }
  return ignored;
}
