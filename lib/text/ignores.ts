// The regions that the option `ignores` exempts.
import type { Lines } from './lines';

/** An opening and a closing mark. */
export type Delimiters = readonly [open: string, close: string];

export interface Region {
  start: number;
  end: number;
}

const TRIPLE_QUOTES: readonly Delimiters[] = [
  ["'''", "'''"],
  ['"""', '"""'],
];

/**
 * Finds each stretch from an opening mark to its closing one, leftmost first. A regular expression would search to the
 * end of the text from every mark that is never closed; this does so once.
 */
class RegionFinder {
  readonly #chars: string;
  readonly #kinds: readonly Delimiters[];
  readonly #isOpening: ((offset: number) => boolean) | undefined;
  /** For each kind, where its next opening mark is, or -1. */
  readonly #ahead: number[];

  constructor(chars: string, kinds: readonly Delimiters[], isOpening?: (offset: number) => boolean) {
    this.#chars = chars;
    this.#kinds = kinds;
    this.#isOpening = isOpening;
    this.#ahead = kinds.map(([open]) => chars.indexOf(open));
  }

  next(): Region | undefined {
    const ahead = this.#ahead;
    for (;;) {
      let kind = -1;
      for (let other = 0; other < ahead.length; other++) {
        if (ahead[other] >= 0 && (kind < 0 || ahead[other] < ahead[kind])) kind = other;
      }
      if (kind < 0) return undefined;
      const start = ahead[kind];
      if (this.#isOpening?.(start) === false) {
        this.#skipTo(start + 1);
        continue;
      }
      const marks = this.#kinds[kind];
      const closing = this.#chars.indexOf(marks[1], start + marks[0].length);
      if (closing >= 0) return { start, end: this.#skipTo(closing + marks[1].length) };
      ahead[kind] = -1;
    }
  }

  #skipTo(offset: number): number {
    const ahead = this.#ahead;
    for (let kind = 0; kind < ahead.length; kind++) {
      if (ahead[kind] >= 0 && ahead[kind] < offset) ahead[kind] = this.#chars.indexOf(this.#kinds[kind][0], offset);
    }
    return offset;
  }
}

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
