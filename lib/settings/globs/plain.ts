// The globs that most configs stop at. Loading the library takes longer than all the rest of a run on one file,
// matching with it takes longer than checking a file, and many stars make it hang.
import { nameMatcher } from '../../paths/wildcards';
import { expandLists } from './braces';
import type { SectionMatcher } from './section-glob';

/** For `*`, `?`, `{a,b}` and `/`, and `**` at the start of a glob for names. `undefined` for any other. */
export function plainMatcher(spelled: string): SectionMatcher | undefined {
  const glob = spelled.replace(/^\*\*(?:\/(?=[^/]+$)|(?=[^/*]*$))/, (start) => (start === '**' ? '*' : ''));
  if (!/^[\w.*?{},/ -]+$/.test(glob) || /\{[,}]|,[,}]/.test(glob)) return undefined;
  const alternatives = expandLists(glob.replace(/^\//, ''));
  if (alternatives.some((alternative) => /[{},]|\*\*|(^|\/)\.{0,2}(\/|$)/.test(alternative))) return undefined;
  const paths = alternatives.map((alternative) => alternative.split('/').map(nameMatcher));
  if (!glob.includes('/')) return (_, name) => paths.some(([matches]) => matches(name));
  return (prefix, name) => {
    const steps = (prefix + name).split('/');
    return paths.some(
      (matchers) => matchers.length === steps.length && matchers.every((matches, index) => matches(steps[index])),
    );
  };
}
