import path from 'node:path';
import { pathBelow, withSlashes } from '../paths';
import type { Layer } from '../settings/layer';
import { gitignoreMatcher } from '../paths/patterns';

export interface Exclusion {
  /** Takes an absolute path; that of a folder ends in a separator. */
  excludes: (file: string) => boolean;
  /** The patterns that exclude a name at any depth, with no exception. */
  names: string[];
}

function matcherAt(folder: string, patterns: readonly string[]): (file: string) => boolean {
  if (patterns.length === 0) return () => false;
  const matcher = gitignoreMatcher([...patterns]);
  return (file) => {
    const outside = (): string => withSlashes(path.relative(folder, file)) + (file.endsWith(path.sep) ? '/' : '');
    // For a file elsewhere, only the folders that it does not share with `folder` count.
    const relativePath = pathBelow(folder, file) ?? outside().replace(/^(\.\.(\/|$))+/, '_/');
    return relativePath !== '' && relativePath !== '/' && matcher.ignores(relativePath);
  };
}

/**
 * The `exclude` option together with the patterns of one run. Those of an rc file in or above the working directory
 * are anchored at its folder, so that they mean the same from every subfolder.
 */
export function createExclusion(layers: Layer[], ofRun: readonly string[] = []): Exclusion {
  const cwd = process.cwd();
  const layer = layers.findLast(({ values }) => values.exclude !== undefined);
  const configured = layer?.values.exclude || [];
  const home = path.dirname(path.resolve(layer?.source ?? 'options'));
  const matchers = [matcherAt(pathBelow(home, cwd) === undefined ? cwd : home, configured), matcherAt(cwd, ofRun)];
  const patterns = [...configured, ...ofRun];
  const hasExceptions = patterns.some((pattern) => pattern.startsWith('!'));
  return {
    excludes: (file) => patterns.length > 0 && matchers.some((matches) => matches(file)),
    names: hasExceptions ? [] : patterns.filter((pattern) => !/\/.|^#/.test(pattern)),
  };
}
