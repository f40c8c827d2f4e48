// Decides, without reading a file, whether a run leaves it out.
import path from 'node:path';
import { isOn } from '../git/attributes';
import { pathBelow } from '../paths';
import { hasUnreadableEncoding } from '../settings/git-attributes';
import type { OptionValues } from '../settings/options';
import type { Place, Project } from '../settings/project';
import type { SettingsResolver } from '../settings/resolver';
import type { Exclusion } from './exclusion';
import { reasonsIn, type ReasonFinder } from './not-by-hand';
import { PASSED_OVER, SYMLINK } from './reasons';

/** What holds even for a file that is named outright: there is no text here that we could read or mend. */
export function reasonNeverToCheck(project: Project, place: Place, heedsAttributes: boolean): string | undefined {
  if (project.repositoryOf(place.folder)?.isPlainLink(place.folder, place.name)) return SYMLINK;
  return heedsAttributes && hasUnreadableEncoding(project.attributesOf(place)) ? PASSED_OVER.unreadable : undefined;
}

export class Screen {
  readonly project: Project;
  readonly exclusion: Exclusion;
  readonly #options: OptionValues;
  /** Files come folder by folder. */
  #lastFolder: { below: string; reasonFor: ReasonFinder } | undefined;

  constructor(resolver: SettingsResolver, exclusion: Exclusion) {
    this.project = resolver.project;
    this.exclusion = exclusion;
    this.#options = resolver.baseValues();
  }

  reasonIfNamed(place: Place): string | undefined {
    return reasonNeverToCheck(this.project, place, this.#options.gitAttributes);
  }

  /** `below` is the way to its folder from the one that the run was given: empty, or ending in a slash. */
  reasonIfFound(place: Place, below: string): string | undefined {
    const attributes = this.project.attributesOf(place);
    const certain = attributes.binary?.value === true ? PASSED_OVER.markedBinary : this.reasonIfNamed(place);
    if (certain || this.isBroughtBack(place)) return certain;
    const { fileTypes, gitAttributes, checkerConfig } = this.#options;
    if (gitAttributes && isOn(attributes['linguist-generated'])) return PASSED_OVER.generated;
    if (gitAttributes && isOn(attributes['linguist-vendored'])) return PASSED_OVER.vendored;
    const byPath = fileTypes ? this.#reasonByPath(below, place.name) : undefined;
    return byPath ?? (checkerConfig && this.#isExcludedForChecker(place) ? PASSED_OVER.checker : undefined);
  }

  isBroughtBack({ folder, name }: Place): boolean {
    return this.exclusion.bringsBack?.(path.join(folder, name)) ?? false;
  }

  #reasonByPath(below: string, name: string): string | undefined {
    if (this.#lastFolder?.below !== below) this.#lastFolder = { below, reasonFor: reasonsIn(below) };
    return this.#lastFolder.reasonFor(name);
  }

  #isExcludedForChecker({ folder, name }: Place): boolean {
    const config = this.project.checkerConfigOf(folder);
    if (!config || config.excludes.length === 0) return false;
    const file = pathBelow(path.dirname(config.source), path.join(folder, name)) ?? name;
    return config.excludes.some((pattern) => pattern.test(file));
  }
}
