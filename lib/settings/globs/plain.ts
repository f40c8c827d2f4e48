// The globs that most configs stop at. Loading the library takes longer than all the rest of a run on one file,
// matching with it takes longer than checking a file, and many stars make it hang.
import { expandLists } from './braces';
import type { SectionMatcher } from './section-glob';

const [STAR, QUESTION_MARK] = Buffer.from('*?');

/** Only the latest star ever takes more, so the time is at most the product of the two lengths. */
function matchesName(pattern: string, name: string): boolean {
  let [inPattern, inName, afterStar, starEnd] = [0, 0, -1, 0];
  while (inName < name.length) {
    const code = pattern.charCodeAt(inPattern);
    if (code === STAR) {
      afterStar = ++inPattern;
      starEnd = inName;
    } else if (code === QUESTION_MARK || code === name.charCodeAt(inName)) {
      inPattern++;
      inName++;
    } else if (afterStar >= 0) {
      inPattern = afterStar;
      inName = ++starEnd;
    } else {
      return false;
    }
  }
  return inPattern === pattern.length || pattern.slice(inPattern) === '*';
}

function nameMatcher(pattern: string): (name: string) => boolean {
  const ending = /^\*([^*?]*)$/.exec(pattern)?.[1];
  return ending === undefined ? (name) => matchesName(pattern, name) : (name) => name.endsWith(ending);
}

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
