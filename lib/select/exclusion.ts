import path = require('node:path');
import { lazy } from '../base/lazy';
import { gitignoreMatcher } from '../git/ignores';
import { isSkippedFolder } from '../origin/find';
import { fromHere, pathBelow, upwardsFrom, withSlashes } from '../paths';
import type { SettingsResolver } from '../settings/resolver';

/** Takes a path in its true spelling; that of a folder ends in a separator. */
type Matcher = (file: string) => boolean;

export interface Exclusion {
  excludes?: Matcher;
  /** Whether a `!pattern` asks for a file that would be skipped. */
  reincludes?: Matcher;
  /** The last pattern that excludes a file, with the config that has it. */
  causeOf(file: string): string | undefined;
  /** The patterns that exclude a name at any depth, with no exception. */
  names: string[];
}

function matcherAt(folder: string, patterns: readonly string[]): Matcher[] {
  if (patterns.length === 0) return [];
  const find = gitignoreMatcher(patterns);
  return [
    (file) => {
      const outside = (): string => withSlashes(path.relative(folder, file)) + (file.endsWith(path.sep) ? '/' : '');
      // For a file elsewhere, only the folders that it does not share with `folder` count.
      const relativePath = pathBelow(folder, file) ?? outside().replace(/^(\.\.(\/|$))+/, '_/');
      return relativePath !== '' && relativePath !== '/' && find(relativePath) >= 0;
    },
  ];
}

function anyOf(matchers: Matcher[]): Matcher | undefined {
  return matchers.length === 0 ? undefined : (file) => matchers.some((matches) => matches(file));
}

function exceptionsIn(patterns: readonly string[]): string[] {
  return patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
}

/**
 * People type paths for patterns: `./src`, and on Windows `src\sub`. There a backslash escapes only a leading `#` or
 * `!`, unless the pattern is written with forward slashes.
 */
function asPattern(typed: string): string {
  const hasBackslashes = path.sep === '\\' && !typed.includes('/');
  return (hasBackslashes ? typed.replace(/(?!^\\[#!])\\/g, '/') : typed).replace(/^(!?)\.\//, '$1/');
}

/**
 * The `exclude` option together with the patterns of one run. Those of an rc file in or above the working directory
 * are anchored at its folder, so that they mean the same from every subfolder.
 */
export function createExclusion(resolver: SettingsResolver, typed: readonly string[] = []): Exclusion {
  const { paths, workingDirectory: cwd } = resolver.project;
  const layer = resolver.baseLayers().findLast(({ values }) => values.exclude !== undefined);
  const [configured, ofRun] = [layer?.values.exclude || [], typed].map((patterns) => patterns.map(asPattern));
  const rcFolder = paths.of(path.dirname(layer?.extendedBy ?? layer?.source ?? '.'));
  const home = pathBelow(rcFolder, cwd) === undefined ? cwd : rcFolder;
  const both = (pick: (patterns: string[]) => string[]): Matcher | undefined =>
    anyOf([...matcherAt(home, pick(configured)), ...matcherAt(cwd, pick(ofRun))]);
  const isException = both(exceptionsIn);
  const isNamedToGo = both((patterns) => patterns.filter((pattern) => !pattern.startsWith('!')));
  // `/*` and `!/src/` let a folder back in, and do not ask for the minified files in it.
  const onlyLetsIn = (file: string): boolean => {
    const folder = upwardsFrom(path.dirname(file)).findLast((above) => isException?.(path.join(above, path.sep)));
    return folder !== undefined && isNamedToGo?.(file) === true && !isSkippedFolder(`${pathBelow(home, folder)}/`);
  };
  const reincludes = isException && ((file: string) => isException(file) && !onlyLetsIn(file));
  const oneByOne = lazy(() => [
    ...configured.map(
      (pattern) => [`${pattern} in ${fromHere(layer?.source ?? '')}`, matcherAt(home, [pattern])[0]] as const,
    ),
    ...ofRun.map((pattern) => [`--exclude ${pattern}`, matcherAt(cwd, [pattern])[0]] as const),
  ]);
  return {
    causeOf: (file) => oneByOne().findLast(([, matches]) => matches(file))?.[0],
    excludes: both((patterns) => patterns),
    reincludes,
    names: reincludes ? [] : [...configured, ...ofRun].filter((pattern) => !/\/.|^#/.test(pattern)),
  };
}
