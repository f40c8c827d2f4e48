import fs from 'node:fs';
import path from 'node:path';
import { pathBelow, upwardsFrom, withSlashes } from '../paths';
import { MESSAGES } from '../report/messages';
import { assertIsFile } from './config-file';
import type { EditorconfigFile, Section } from './editorconfig-file';

/** The sections that match an absolute path, in rising precedence. */
export type SectionFinder = (file: string) => Section[];

/** Gives `undefined` where there is no such file. */
export type EditorconfigLoader = (file: string) => EditorconfigFile | undefined;

interface Link {
  folder: string;
  config: EditorconfigFile;
}

function standardLookUp(name: string, load: EditorconfigLoader): SectionFinder {
  const chains = new Map<string, Link[]>();
  const chainOf = (folder: string): Link[] => {
    let chain = chains.get(folder);
    if (chain) return chain;
    const config = load(path.join(folder, name));
    const parent = path.dirname(folder);
    const above = config?.isRoot || parent === folder ? [] : chainOf(parent);
    chain = config ? [...above, { folder, config }] : above;
    chains.set(folder, chain);
    return chain;
  };
  return (file) => {
    const sections: Section[] = [];
    for (const { folder, config } of chainOf(path.dirname(file))) {
      const relativePath = pathBelow(folder, file) ?? '';
      for (const section of config.sections) if (section.matches(relativePath)) sections.push(section);
    }
    return sections;
  };
}

/** One config for all files: anchored at its own folder for those below it, and at the working directory otherwise. */
export function singleFile(config: EditorconfigFile | undefined, folder: string): SectionFinder {
  return (file) => {
    // No wildcard matches `..`, so files outside the working directory get a stand-in for it.
    const relativePath =
      pathBelow(folder, file) ?? withSlashes(path.relative('', file)).replace(/(?<=^|\/)\.\.(?=\/)/g, '__');
    return config?.sections.filter(({ matches }) => matches(relativePath)) ?? [];
  };
}

export function createSectionFinder(editorconfig: boolean | string, load: EditorconfigLoader): SectionFinder {
  if (editorconfig === false) return () => [];
  if (editorconfig === true) return standardLookUp('.editorconfig', load);
  assertIsFile(editorconfig, MESSAGES.EDITORCONFIG_NOTFOUND);
  const file = path.resolve(editorconfig);
  const folder = path.dirname(file);
  const above = upwardsFrom(process.cwd());
  const isAbove = above.includes(folder) || above.includes(fs.realpathSync(folder));
  return isAbove ? standardLookUp(path.basename(file), load) : singleFile(load(file), folder);
}
