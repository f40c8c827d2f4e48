import fs = require('node:fs');
import path = require('node:path');
import { memoise } from '../base/lazy';
import { assertIsFile } from '../io/config-file';
import { pathBelow, upwardsFrom, withSlashes } from '../paths';
import type { TruePaths } from '../paths/true-paths';
import type { EditorconfigFile, Section } from './editorconfig-file';

/** A section that may match files in some folder, with the way there from its config. */
interface SectionInFolder {
  section: Section;
  prefix: string;
}

/** The candidates for an absolute folder, in rising precedence. */
export type SectionFinder = (folder: string) => SectionInFolder[];

/** Gives `undefined` where there is no such file. */
export type EditorconfigLoader = (folder: string, name: string) => EditorconfigFile | undefined;

function candidatesOf(config: EditorconfigFile | undefined, prefix: string): SectionInFolder[] {
  return config?.sections.map((section) => ({ section, prefix })) ?? [];
}

function standardLookUp(name: string, load: EditorconfigLoader): SectionFinder {
  const find: SectionFinder = memoise((folder) => {
    const config = load(folder, name);
    const parent = path.dirname(folder);
    const above = config?.isRoot || parent === folder ? [] : find(parent);
    const step = `${path.basename(folder)}/`;
    return [...above.map(({ section, prefix }) => ({ section, prefix: prefix + step })), ...candidatesOf(config, '')];
  });
  return find;
}

/** One config for all files: anchored at `home` for those below it, and at the working directory for the others. */
export function singleFile(config: EditorconfigFile | undefined, home: string): SectionFinder {
  return memoise((folder) => {
    const way = folder === home ? '' : (pathBelow(home, folder) ?? withSlashes(path.relative('', folder)));
    // No wildcard matches `..`, so folders outside the working directory get a stand-in for it.
    return candidatesOf(config, way && `${way}/`.replace(/(?<=^|\/)\.\.(?=\/)/g, '__'));
  });
}

export function createSectionFinder(
  editorconfig: boolean | string,
  load: EditorconfigLoader,
  paths: TruePaths,
): SectionFinder {
  if (editorconfig === false) return () => [];
  if (editorconfig === true) return standardLookUp('.editorconfig', load);
  assertIsFile(editorconfig, 'EDITORCONFIG_NOTFOUND');
  const file = paths.of(editorconfig);
  const folder = path.dirname(file);
  const above = upwardsFrom(paths.of('.'));
  const isAbove = above.includes(folder) || above.includes(paths.of(fs.realpathSync(folder)));
  return isAbove ? standardLookUp(path.basename(file), load) : singleFile(load(folder, path.basename(file)), folder);
}
