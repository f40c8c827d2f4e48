// Decides, without reading a file, whether a run leaves it out.
import path = require('node:path');
import { lazy, onceFor } from '../base/lazy';
import { isDenied, isOn, type AttributeName, type Attributes } from '../git/attributes';
import { describeFolder, skipFinderFor, type SkipFinder } from '../origin/find';
import { templatesByOutput, templatesIn } from '../origin/places';
import { COUNTED_SKIPS, SYMLINK } from '../origin/reasons';
import type { Skip } from '../origin/row';
import { entryIn, fromHere, pathBelow } from '../paths';
import { hasUnreadableEncoding } from '../settings/git-attributes';
import type { OptionValues } from '../settings/options';
import type { Place, Project } from '../settings/project';
import type { SettingsResolver } from '../settings/resolver';
import type { Exclusion } from './exclusion';

const LINGUIST = [
  ['linguist-generated', COUNTED_SKIPS.generated],
  ['linguist-vendored', COUNTED_SKIPS.vendored],
] as const;

/** What a file's attributes say about skipping it. */
interface Verdict {
  binary?: Skip;
  unreadable?: Skip;
  linguist?: Skip;
  /** The reasons that they deny. */
  overridden: string[];
}

/** Files that match the same lines share their attributes. */
const verdictOf = onceFor((attributes: Attributes): Verdict => {
  const skipFor = (name: AttributeName, reason: string): Skip => ({
    reason,
    cause: `${fromHere(attributes[name]?.source ?? '')}:${attributes[name]?.line}: ${name}`,
  });
  const linguist = LINGUIST.find(([name]) => isOn(attributes[name]));
  return {
    binary: attributes.binary?.value === true ? skipFor('binary', COUNTED_SKIPS.markedBinary) : undefined,
    unreadable: hasUnreadableEncoding(attributes)
      ? skipFor('working-tree-encoding', COUNTED_SKIPS.unreadable)
      : undefined,
    linguist: linguist && skipFor(linguist[0], linguist[1]),
    overridden: LINGUIST.filter(([name]) => isDenied(attributes[name])).map(([, reason]) => reason),
  };
});

export function skipIfMarkedBinary(attributes: Attributes): Skip | undefined {
  return verdictOf(attributes).binary;
}

/** What holds even for a file that is named: there is no text here that we could read or fix. */
export function reasonNeverToCheck(project: Project, place: Place, followsAttributes: boolean): Skip | undefined {
  if (project.repositoryOf(place.folder)?.isPlainLink(place.folder, place.name)) return { reason: SYMLINK };
  return followsAttributes ? verdictOf(project.attributesOf(place)).unreadable : undefined;
}

export class FileFilter {
  readonly project: Project;
  readonly exclusion: Exclusion;
  readonly #options: OptionValues;
  /** Files come folder by folder. */
  #last: { folder: string; below: string; templates?: number; skipFor: SkipFinder } | undefined;

  constructor(resolver: SettingsResolver, exclusion: Exclusion) {
    this.project = resolver.project;
    this.exclusion = exclusion;
    this.#options = resolver.baseValues();
  }

  reasonIfNamed(place: Place): Skip | undefined {
    return reasonNeverToCheck(this.project, place, this.#options.gitAttributes);
  }

  /**
   * `below` is the way to its folder from the one that the run was given: empty, or ending in a slash.
   * A caller that has listed the folder gives its T4 templates, which spares a second listing.
   */
  reasonIfFound(place: Place, below: string, templates?: string[]): Skip | undefined {
    const { fileTypes, gitAttributes, checkerConfig } = this.#options;
    const { binary, unreadable, linguist, overridden } = verdictOf(this.project.attributesOf(place));
    const certain =
      binary ?? reasonNeverToCheck(this.project, place, false) ?? (gitAttributes ? unreadable : undefined);
    if (certain || this.isReincluded(place)) return certain;
    if (gitAttributes && linguist) return linguist;
    const skipFor = fileTypes ? this.#finderFor(place.folder, below, templates) : undefined;
    return (
      skipFor?.(place.name, gitAttributes ? overridden : []) ?? (checkerConfig ? this.#byChecker(place) : undefined)
    );
  }

  isReincluded({ folder, name }: Place): boolean {
    return this.exclusion.reincludes?.(entryIn(folder, name)) ?? false;
  }

  #finderFor(folder: string, below: string, templates: string[] | undefined): SkipFinder {
    const last = this.#last;
    if (last?.folder === folder && last.below === below && last.templates === templates?.length) return last.skipFor;
    const top = this.project.repositoryOf(folder)?.top ?? this.project.workingDirectory;
    const outputs = lazy(() =>
      templatesByOutput(folder, templates?.map((file) => path.posix.basename(file)) ?? templatesIn(folder)),
    );
    const skipFor = skipFinderFor({
      ...describeFolder(below, `${pathBelow(top, folder) ?? ''}/`.replace(/^\/$/, '')),
      templateOf: (name) => outputs().get(name),
    });
    this.#last = { folder, below, templates: templates?.length, skipFor };
    return skipFor;
  }

  #byChecker({ folder, name }: Place): Skip | undefined {
    const config = this.project.checkerConfigOf(folder);
    if (!config || config.excludes.length === 0) return undefined;
    const file = pathBelow(path.dirname(config.source), entryIn(folder, name)) ?? name;
    const found = config.excludes.find((one) => one.test(file));
    return found && { reason: COUNTED_SKIPS.checker, cause: `${found.pattern} in ${fromHere(config.source)}` };
  }
}
