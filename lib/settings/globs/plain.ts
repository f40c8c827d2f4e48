// The globs that most configs stop at. Loading the library takes longer than all the rest of a run on one file,
// matching with it takes longer than checking a file, and many stars make it hang.
import { nameMatcher } from '../../paths/wildcards';
import { expandLists } from './braces';
import type { SectionMatcher } from './section-glob';

/** As in `src/**` and `src/**.js`, which `--suggest` writes. */
const DEEP_END = /(?<=^|\/)\*\*(?=(?:\.[\w.-]+)?$)/;

/** For `*`, `?`, `{a,b}` and `/`, `**` at the start of a glob for names, and `**` at the start of the last part of a path. `undefined` for any other. */
export function plainMatcher(spelled: string): SectionMatcher | undefined {
  const glob = spelled.replace(/^\*\*(?:\/(?=[^/]+$)|(?=[^/*]*$))/, (start) => (start === '**' ? '*' : ''));
  if (!/^[\w.*?{},/ -]+$/.test(glob) || /\{[,}]|,[,}]/.test(glob)) return undefined;
  const alternatives = expandLists(glob.replace(/^\//, ''));
  const isPath = glob.includes('/');
  const parts = alternatives.map((alternative) => (isPath ? alternative.replace(DEEP_END, '*') : alternative));
  if (parts.some((part) => /[{},]|\*\*|(^|\/)\.{0,2}(\/|$)/.test(part))) return undefined;
  const paths = parts.map((part, index) => ({
    matchers: part.split('/').map(nameMatcher),
    isDeep: part !== alternatives[index],
  }));
  if (!isPath) return (_, name) => paths.some(({ matchers: [matches] }) => matches(name));
  return (prefix, name) => {
    const steps = (prefix + name).split('/');
    return paths.some(
      ({ matchers, isDeep }) =>
        (isDeep ? matchers.length <= steps.length : matchers.length === steps.length) &&
        matchers.every((matches, index) => matches(index === matchers.length - 1 ? name : steps[index])),
    );
  };
}
