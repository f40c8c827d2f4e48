// The globs that nearly all configs stop at. Loading the library takes longer than all the rest of a run on one file,
// matching with it takes longer than checking a file, and many stars make it hang.
import { ANY, matchesSteps, nameMatcher, type Step } from '../../paths/wildcards';
import { expandLists } from './braces';

/** Takes a file's name, and the way to it from the config's folder: empty, or ending in a forward slash. */
export type SectionMatcher = (prefix: string, name: string) => boolean;

/** Letters, digits and ranges of them. Braces around one word match only themselves. */
const PLAIN_GROUPS = /\[(?:a-z|A-Z|0-9|\w)+\]|\{\*?\.?[\w-]+(?:\.[\w-]+)*\}/g;
const PLAIN_CHARACTERS = /^[\w.*?{},/ +@~&=%'-]+$/;
const ODD_STEP = /(^|\/)\.{0,2}(\/|$)/;

/** Within a name, `**` stands for a star, or for a star on each side of any folders. */
function expandDoubleStars(glob: string): string[] {
  const found = /(?<=[^/])\*\*|\*\*(?=[^/])/.exec(glob);
  if (!found) return [glob];
  const [before, after] = [glob.slice(0, found.index), glob.slice(found.index + 2)];
  const across = [before.replace(/(?<=[^/])$/, '*/'), '**', after.replace(/^(?=[^/])/, '/*')].join('');
  return [`${before}*${after}`, across].flatMap(expandDoubleStars);
}

function pathMatcher(glob: string): SectionMatcher {
  // What ends in `**` is a file at any depth.
  const parts = glob.replace(/(?<=^|\/)\*\*$/, '**/*').split('/');
  const matchesName = nameMatcher(parts.pop() as string);
  if (parts.length === 1 && parts[0] === '**') return (_, name) => matchesName(name);
  const steps = parts.map((part): Step<string> => (part === '**' ? ANY : nameMatcher(part)));
  // Files come folder by folder.
  let [lastPrefix, matchesFolder]: [string | undefined, boolean] = [undefined, false];
  return (prefix, name) => {
    if (prefix !== lastPrefix)
      [lastPrefix, matchesFolder] = [prefix, matchesSteps(steps, prefix.split('/').slice(0, -1))];
    return matchesFolder && matchesName(name);
  };
}

/** For `*`, `**`, `?`, `{a,b}`, `[ab]` and `/`. `undefined` for any other glob. */
export function plainMatcher(glob: string): SectionMatcher | undefined {
  const withoutGroups = (text: string): string => text.replace(PLAIN_GROUPS, '_');
  if (!PLAIN_CHARACTERS.test(withoutGroups(glob)) || /\{[,}]|,[,}]|\*{3}/.test(glob)) return undefined;
  const alternatives = expandLists(glob.replace(/^\//, ''));
  const isOdd = (one: string): boolean => /[{}]|\*{3}/.test(withoutGroups(one)) || ODD_STEP.test(one);
  // Two stars that only a list brings together are no `**`.
  const joinsStars = expandLists(glob.replaceAll('**', '_')).some((one) => one.includes('**'));
  if (joinsStars || alternatives.some(isOdd)) return undefined;
  const start = glob.includes('/') ? '' : '**/';
  const matchers = alternatives.flatMap(expandDoubleStars).map((one) => pathMatcher(start + one));
  return matchers.length === 1 ? matchers[0] : (prefix, name) => matchers.some((matches) => matches(prefix, name));
}
