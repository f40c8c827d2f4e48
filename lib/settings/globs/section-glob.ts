import path = require('node:path');
import { editorconfig } from '../../base/dependencies';
import { lazy } from '../../base/lazy';
import { MOST_ALTERNATIVES, countAlternatives, expandLists } from './braces';
import { plainMatcher, type SectionMatcher } from './plain';

export type { SectionMatcher };

/** The specification asks for 1024 characters. */
const LONGEST_GLOB = 4096;
/** The library's time grows with the length of a name to the power of the stars that must match in it. */
const MOST_STARS = 4;
/** What the library takes for a range, and the specification does not. */
export const NOT_A_RANGE = /(?<!\\)\{(?:[a-zA-Z]\.\.[a-zA-Z](?:\.\.-?\d+)?|-?\d+\.\.-?\d+\.\.-?\d+)\}/;
/** Marks that mean nothing in the specification, and something to the library, escaped or not. */
const MISREAD = '()$^:\\';
const PRIVATE_USE = 0xe800;

function disguise(mark: string): string {
  return String.fromCharCode(PRIVATE_USE + mark.charCodeAt(0));
}

/** Matches below a made-up folder, since the library reads braces in a real folder's name as part of the glob. */
export function libraryMatcher(glob: string): SectionMatcher {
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
export function obstacleTo(glob: string): string | undefined {
  if (glob.length > LONGEST_GLOB || countAlternatives(glob) > MOST_ALTERNATIVES) {
    return `its name is too long or has over ${MOST_ALTERNATIVES} alternatives`;
  }
  const hasManyStars = (name: string): boolean => (name.match(/\*+/g)?.length ?? 0) > MOST_STARS;
  const isSlow = hasManyStars(glob) && expandLists(glob).some((one) => one.split('/').some(hasManyStars));
  return isSlow && !plainMatcher(glob)
    ? `it has over ${MOST_STARS} stars in one name, beside a range, an escape or other rare syntax`
    : undefined;
}

export function sectionMatcher(glob: string): SectionMatcher {
  const matcher = lazy(() => plainMatcher(glob) ?? libraryMatcher(glob));
  return (prefix, name) => matcher()(prefix, name);
}
