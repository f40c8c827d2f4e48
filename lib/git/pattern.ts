// The patterns of `.gitignore` and `.gitattributes`. The libraries for them read some otherwise than git, take
// exponential time on many stars, and cost more to load than a file does to check.
import { ANY, matchesSteps, nameMatcher, type Step } from '../paths/wildcards';

/** Takes a name, and the way to it from the pattern's folder: empty, or ending in a slash. */
export type PatternMatcher = (prefix: string, name: string) => boolean;

function caseSensitive(pattern: string): PatternMatcher {
  const parts = pattern.replace(/^\//, '').split('/');
  const matchesName = nameMatcher(parts[parts.length - 1]);
  if (!pattern.includes('/')) return (_, name) => matchesName(name);
  const steps = parts.map((part): Step<string> => (/^\*{2,}$/.test(part) ? ANY : nameMatcher(part)));
  // `a/**` is all that lies in `a`, and not `a` itself.
  if (steps[steps.length - 1] === ANY) steps.push(() => true);
  return (prefix, name) => matchesName(name) && matchesSteps(steps, (prefix + name).split('/'));
}

/** Takes a pattern with no `!` before it and no slash after it. */
export function patternMatcher(pattern: string, ignoresCase = false): PatternMatcher {
  const matches = caseSensitive(ignoresCase ? pattern.toLowerCase() : pattern);
  return ignoresCase ? (prefix, name) => matches(prefix.toLowerCase(), name.toLowerCase()) : matches;
}
