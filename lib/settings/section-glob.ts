import path from 'node:path';
import { matcher as createMatcher } from 'editorconfig';
import { lazy } from '../lazy';

/** Takes a file's name, and the way to it from the config's folder: empty, or ending in a forward slash. */
export type SectionMatcher = (prefix: string, name: string) => boolean;

export const MOST_ALTERNATIVES = 4096;

/** An upper bound on the patterns that braces and `**` expand to, each of which costs time for every file. */
export function countAlternatives(glob: string): number {
  const open = [{ finished: 0, current: 1 }];
  for (const [token, from, to] of glob.matchAll(/\\.|\{(-?\d+|[a-z])\.\.(-?\d+|[a-z])(?:\.\.-?\d+)?\}|\*\*|[{,}]/gi)) {
    const group = open[open.length - 1];
    if (from) group.current *= (Math.abs(Number(to) - Number(from)) || 52) + 1;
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

/** Matches below a made-up folder, since the library reads braces in a real folder's name as part of the glob. */
export function libraryMatcher(glob: string): SectionMatcher {
  const root = path.resolve('/v');
  const propertiesOf = createMatcher({ root }, Buffer.from(`[${glob}]\nmatched = true\n`));
  return (prefix, name) => 'matched' in propertiesOf(`${root}/${prefix}${name}`);
}

function hasOnlyListBraces(glob: string): boolean {
  const flatter = glob.replace(/\{[^{},]+(,[^{},]+)+\}/g, '_');
  return flatter === glob ? !/[{,}]/.test(glob) : hasOnlyListBraces(flatter);
}

/**
 * For the globs that most configs stop at: file names with `*` and `{a,b}`. Loading the library takes longer than all
 * the rest of a run on one file, and matching with it longer than checking a file.
 */
export function plainMatcher(glob: string): SectionMatcher | undefined {
  const isPlain = /^[\w.*{},-]+$/.test(glob) && !/\*[{}]*\*|\.\.|[*.][{}]+[*.]|\*[,}].*\}\*/.test(glob);
  if (!isPlain || !hasOnlyListBraces(glob)) return undefined;
  const spelled: Record<string, string> = { '.': '\\.', '*': '[^/]*', '{': '(?:', ',': '|', '}': ')' };
  const pattern = new RegExp(`^${glob.replace(/[.*{,}]/g, (character) => spelled[character])}$`);
  return (_, name) => pattern.test(name);
}

export function sectionMatcher(glob: string): SectionMatcher {
  const matcher = lazy(() => plainMatcher(glob) ?? libraryMatcher(glob));
  return (prefix, name) => matcher()(prefix, name);
}
