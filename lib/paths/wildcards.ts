// Matches wildcards without backtracking, for the patterns of git and of .editorconfig. The libraries for git's read
// some otherwise than git, take exponential time on many stars, and cost more to load than a file does to check.

/** Takes a name, and the way to it from the pattern's folder: empty, or ending in a forward slash. */
export type PathMatcher = (prefix: string, name: string) => boolean;

/** Stands for any run of items. */
export const ANY = Symbol('any');

export type Step<Item> = typeof ANY | ((item: Item) => boolean);

/** Only the latest wildcard ever takes more, so the time is at most the product of the two lengths. */
export function matchesSteps<Item>(steps: readonly Step<Item>[], items: ArrayLike<Item>): boolean {
  let [inSteps, inItems, afterWildcard, wildcardEnd] = [0, 0, -1, 0];
  while (inItems < items.length) {
    const step = steps.at(inSteps);
    if (step === ANY) {
      afterWildcard = ++inSteps;
      wildcardEnd = inItems;
    } else if (step?.(items[inItems])) {
      inSteps++;
      inItems++;
    } else if (afterWildcard >= 0) {
      inSteps = afterWildcard;
      inItems = ++wildcardEnd;
    } else {
      return false;
    }
  }
  return steps.slice(inSteps).every((step) => step === ANY);
}

const CLASSES: Record<string, string> = {
  alnum: 'a-zA-Z\\d',
  alpha: 'a-zA-Z',
  blank: ' \\t',
  cntrl: '\\0-\\x1f',
  digit: '\\d',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@[-`{-~',
  space: '\\s',
  upper: 'A-Z',
  xdigit: '\\da-fA-F',
};
const TOKEN = /\[[!^]?(?:\[:\w+:\]|\\.|[^\\])(?:\[:\w+:\]|\\.|[^\]\\])*?\]|\\?./gs;

function classTest(brackets: string): (character: string) => boolean {
  const [, negation, members] = /^\[([!^]?)(.*)\]$/s.exec(brackets) as string[];
  const spell = (member: string, name?: string): string =>
    name
      ? (CLASSES[name] ?? '')
      : member === '-'
        ? member
        : `\\u${member
            .charCodeAt(member.length - 1)
            .toString(16)
            .padStart(4, '0')}`;
  try {
    const pattern = new RegExp(`[${negation && '^'}${members.replace(/\[:(\w+):\]|\\?./gs, spell)}]`);
    return (character) => pattern.test(character);
  } catch {
    // A range that runs backwards.
    return () => false;
  }
}

function toStep(token: string): Step<string> {
  if (token === '*') return ANY;
  if (token === '?') return () => true;
  if (token.startsWith('[')) return token.length > 1 ? classTest(token) : () => false;
  const literal = token[token.length - 1];
  return (character) => character === literal;
}

/** For one name, with `*`, `?`, brackets and backslashes. */
export function nameMatcher(pattern: string): (name: string) => boolean {
  const [, star, plain] = /^(\*?)([^*?[\\]*)$/.exec(pattern) ?? [];
  if (plain !== undefined) return star ? (name) => name.endsWith(plain) : (name) => name === plain;
  const steps = pattern.match(TOKEN)?.map(toStep) ?? [];
  return (name) => matchesSteps(steps, name);
}

function caseSensitive(pattern: string): PathMatcher {
  const parts = pattern.replace(/^\//, '').split('/');
  const matchesName = nameMatcher(parts[parts.length - 1]);
  if (!pattern.includes('/')) return (_, name) => matchesName(name);
  const steps = parts.map((part): Step<string> => (/^\*{2,}$/.test(part) ? ANY : nameMatcher(part)));
  // `a/**` is all that lies in `a`, and not `a` itself.
  if (steps[steps.length - 1] === ANY) steps.push(() => true);
  return (prefix, name) => matchesName(name) && matchesSteps(steps, (prefix + name).split('/'));
}

/** Takes a pattern of git's with no `!` before it and no slash after it. */
export function gitPatternMatcher(pattern: string, ignoresCase = false): PathMatcher {
  const matches = caseSensitive(ignoresCase ? pattern.toLowerCase() : pattern);
  return ignoresCase ? (prefix, name) => matches(prefix.toLowerCase(), name.toLowerCase()) : matches;
}
