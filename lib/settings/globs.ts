// Which files a section of `.editorconfig` matches.
import path = require('node:path');
import { editorconfig } from '../base/dependencies';
import { lazy } from '../base/lazy';
import { ANY, matchesSteps, nameMatcher, type PathMatcher, type Step } from '../paths/wildcards';

/** The specification asks for 1024 characters. */
const LONGEST_GLOB = 4096;
/** The library's time grows with the length of a name to the power of the stars that must match in it. */
const MOST_STARS = 4;
/** What the library takes for a range, and the specification does not. */
export const NOT_A_RANGE = /(?<!\\)\{(?:[a-zA-Z]\.\.[a-zA-Z](?:\.\.-?\d+)?|-?\d+\.\.-?\d+\.\.-?\d+)\}/;
/** Marks that mean nothing in the specification, and something to the library, escaped or not. */
const MISREAD = '()$^:\\';
const PRIVATE_USE = 0xe800;
const MOST_ALTERNATIVES = 4096;

/** All in brackets is literal, but lists, ranges and `**` are expanded before brackets are read. */
export function escapeInBrackets(glob: string): string {
  if (glob.length > LONGEST_GLOB) return glob;
  const escape = (part: string): string => part.replace(/\\.|[{,}*]/g, (mark) => mark.padStart(2, '\\'));
  return glob.replace(/\\.|\[!?(?:\\.|[^\\/])(?:\\.|[^\]\\/])*\]/g, escape);
}

/** The first outermost `{a,b}`: where it starts and ends, and its choices. */
function firstList(glob: string): { start: number; end: number; choices: string[] } | undefined {
  const open: number[][] = [];
  let first: number[] | undefined;
  for (const { 0: mark, index } of glob.matchAll(/\\.|[{,}]/g)) {
    if (mark === '{') open.push([index]);
    else if (mark.length === 1) open.at(-1)?.push(index);
    const closed = mark === '}' ? open.pop() : undefined;
    if (closed && closed.length > 2 && closed[0] < (first?.[0] ?? Infinity)) first = closed;
  }
  if (!first) return undefined;
  const choices = first.slice(1).map((end, index) => glob.slice(first[index] + 1, end));
  return { start: first[0], end: first[first.length - 1] + 1, choices };
}

/** The globs that the `{a,b}` lists stand for. Other braces stay. Count them first. */
export function expandLists(glob: string): string[] {
  const list = firstList(glob);
  return (
    list?.choices.flatMap((choice) => expandLists(glob.slice(0, list.start) + choice + glob.slice(list.end))) ?? [glob]
  );
}

/** An upper bound on the patterns that braces and `**` expand to, each of which costs time for every file. */
function countAlternatives(glob: string): number {
  const open = [{ finished: 0, current: 1 }];
  for (const [token, from, to] of glob.matchAll(/\\.|\{(-?\d+)\.\.(-?\d+)\}|\*\*|[{,}]/g)) {
    const group = open[open.length - 1];
    if (from) group.current *= Math.abs(Number(to) - Number(from)) + 1;
    else if (token === '**') group.current *= 2;
    else if (token === '{') open.push({ finished: 0, current: 1 });
    else if (open.length > 1 && token === ',') [group.finished, group.current] = [group.finished + group.current, 1];
    else if (open.length > 1 && token === '}') {
      open.pop();
      open[open.length - 1].current *= group.finished + group.current;
    }
  }
  return open.reduce((total, { finished, current }) => total * (finished + current), 1);
}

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

function pathMatcher(glob: string): PathMatcher {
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

/**
 * For `*`, `**`, `?`, `{a,b}`, `[ab]` and `/`, at which nearly all configs stop; `undefined` for any other glob. Loading
 * the library takes longer than the rest of a run on one file, and matching with it longer than checking a file.
 */
export function plainMatcher(glob: string): PathMatcher | undefined {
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

function disguise(mark: string): string {
  return String.fromCharCode(PRIVATE_USE + mark.charCodeAt(0));
}

/** Matches below a made-up folder, since the library reads braces in a real folder's name as part of the glob. */
export function libraryMatcher(glob: string): PathMatcher {
  const root = path.resolve('/v');
  // Where the glob has such a mark, it and the path both get a stand-in that means nothing.
  const hides = (mark: string): boolean => MISREAD.includes(mark) && glob.includes(mark);
  const guarded = glob
    .replace(/\\?([^])/g, (spelled, mark: string) => (hides(mark) ? disguise(mark) : spelled))
    .replace(/(?<!\\)\{\}/g, '\\{\\}')
    .replace(new RegExp(NOT_A_RANGE, 'g'), (braces) => `\\${braces.slice(0, -1)}\\}`);
  const propertiesOf = editorconfig().matcher({ root }, Buffer.from(`[${guarded}]\nmatched = true\n`));
  const hide = (file: string): string => file.replace(/[()$^:\\]/g, (mark) => (hides(mark) ? disguise(mark) : mark));
  return (prefix, name) => 'matched' in propertiesOf(`${root}/${hide(prefix + name)}`);
}

/** Why a section must be ignored, if it must. */
export function whyUnusable(glob: string): string | undefined {
  if (glob.length > LONGEST_GLOB || countAlternatives(glob) > MOST_ALTERNATIVES) {
    return `its name is too long or has over ${MOST_ALTERNATIVES} alternatives`;
  }
  const hasManyStars = (name: string): boolean => (name.match(/\*+/g)?.length ?? 0) > MOST_STARS;
  const isSlow = hasManyStars(glob) && expandLists(glob).some((one) => one.split('/').some(hasManyStars));
  return isSlow && !plainMatcher(glob)
    ? `it has over ${MOST_STARS} stars in one name, beside a range, an escape or other rare syntax`
    : undefined;
}

export function sectionMatcher(glob: string): PathMatcher {
  const matcher = lazy(() => plainMatcher(glob) ?? libraryMatcher(glob));
  return (prefix, name) => matcher()(prefix, name);
}
