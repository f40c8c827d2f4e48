// From the paths of a call to the files to check.
import fs = require('node:fs');
import path = require('node:path');
import { groupBy } from '../base/counts';
import { UserError, fileError, isMissing } from '../base/errors';
import { describeFailure } from '../io/read';
import { isT4Template } from '../origin/places';
import { EXCLUDED, IGNORED } from '../origin/reasons';
import type { Skip } from '../origin/row';
import { folderAt, folderOf, pathBelow, sortByCodePoint, toNative } from '../paths';
import { parseGlob, splitByFolder, type Glob } from '../paths/patterns';
import { MESSAGES, fill } from '../report/messages';
import type { Place } from '../settings/project';
import { isAllIgnored, listFolder } from './list-folder';
import { reasonByRequest, type FolderListing } from './listing';
import { addSkip, emptySelection, type SelectOptions, type Selection } from './selection';
import { walk } from './walk';

/** What a listing says of a file that it does not hold: of the file itself, or of a folder above it. */
function reasonIn({ skipped }: FolderListing, file: string): string {
  const places = Array.from(file.matchAll(/\/|$/g), ({ index }) => file.slice(0, index));
  return places.map((place) => skipped.get(place) ?? skipped.get(`${place}/`)).find(Boolean) ?? IGNORED;
}

class Selector {
  readonly selection: Selection = emptySelection();
  readonly #options: SelectOptions;
  /** For `forceExclude`, by folder. */
  readonly #listings = new Map<string, { listing: FolderListing; files: Set<string> }>();

  constructor(options: SelectOptions) {
    this.#options = options;
  }

  add(given: string): void {
    let stats: fs.Stats;
    try {
      stats = fs.statSync(given);
    } catch (error) {
      const glob = isMissing(error) ? parseGlob(given, this.#options.matchDotfiles) : undefined;
      const parts = splitByFolder(given);
      if (glob) return parts.length > 1 ? parts.forEach((part) => this.add(part)) : this.#addGlob(given, glob);
      throw error;
    }
    if (stats.isDirectory()) return this.#addFolder(given, given, this.#options.entersIgnored, () => true);
    this.addNamed(given, stats);
  }

  /** Without `stats`, the path stands for content from elsewhere. */
  addNamed(given: string, stats?: fs.Stats): void {
    const { filter, forceExclude } = this.#options;
    const place = filter.project.placeOf(given);
    const file = path.join(place.folder, place.name);
    const skip = filter.exclusion.excludes?.(file)
      ? { reason: EXCLUDED }
      : forceExclude
        ? this.#reasonInFolderRun(file)
        : filter.reasonIfNamed(place);
    if (skip) return addSkip(this.selection, given, skip);
    if (stats && !stats.isFile()) throw new UserError(fill(MESSAGES.PATH_ISNT_FILE, given), { code: 'PATH_ISNT_FILE' });
    this.selection.files.push(given);
    if (!forceExclude || filter.isReincluded(place)) this.selection.wanted.add(given);
  }

  addError(file: string, error: unknown): void {
    this.selection.errors.push(fileError(file, describeFailure(file, error)));
  }

  /** The run is of the working directory, or for a file elsewhere, of its repository. */
  #reasonInFolderRun(file: string): Skip | undefined {
    const { filter } = this.#options;
    const { project, exclusion } = filter;
    const place = project.placeOf(file);
    const isBelow = pathBelow(project.workingDirectory, file) !== undefined;
    const folder = isBelow ? project.workingDirectory : (project.repositoryOf(place.folder)?.top ?? place.folder);
    const below = pathBelow(folder, file) as string;
    const byName = reasonByRequest({ folder, exclusion }, below);
    if (byName) return { reason: byName };
    if (!fs.existsSync(file)) return filter.reasonIfFound(place, folderOf(below));
    let known = this.#listings.get(folder);
    if (!known) {
      const listing = this.#list(folder);
      this.#listings.set(folder, (known = { listing, files: new Set(listing.files) }));
    }
    // A file that could not be listed is kept, so that it is checked or the run says why not.
    const isUnlisted = [...known.listing.unreadable.keys()].some((unreadable) => below.startsWith(unreadable));
    return known.files.has(below) || isUnlisted
      ? filter.reasonIfFound(place, folderOf(below))
      : { reason: reasonIn(known.listing, below) };
  }

  #list(folder: string, entersIgnored = false, onManyFiles?: (files: string[]) => void): FolderListing {
    const { filter, listsIgnored } = this.#options;
    const request = { folder, exclusion: filter.exclusion, listsIgnored, onManyFiles };
    const listing = listFolder(request, filter.project, (top, reason) => this.selection.refusals.set(top, reason));
    return entersIgnored && isAllIgnored(listing) ? walk(request, folder) : listing;
  }

  #addGlob(given: string, { base, matches }: Glob): void {
    if (!fs.existsSync(base) || !fs.statSync(base).isDirectory()) return void this.selection.unmatchedPaths.push(given);
    // `dist/*.js` asks for files that git ignores.
    this.#addFolder(given, base, path.normalize(base).replace(/(?<=.)[\\/]$/, '') !== '.', matches);
  }

  #addFolder(
    given: string,
    base: string,
    entersIgnored: boolean | undefined,
    matches: (file: string) => boolean,
  ): void {
    const { selection } = this;
    const { filter, onManyFiles } = this.#options;
    const top = filter.project.paths.of(base);
    const start = path.join(base, '_').slice(0, -1);
    const spell = (file: string): string => start + toNative(file) || '.';
    let [below, folder] = ['', top];
    const placeOf = (file: string): Place => {
      const way = folderOf(file);
      if (way !== below) folder = folderAt(top, (below = way));
      return { folder, name: file.slice(below.length) };
    };
    const isKept = (file: string): boolean => matches(file) && !filter.reasonIfFound(placeOf(file), below, []);
    const listing = this.#list(
      top,
      entersIgnored,
      onManyFiles && ((first) => onManyFiles(first.filter(isKept).map(spell))),
    );
    const files = listing.files.filter((file) => matches(file));
    const templates = groupBy(listing.files.filter(isT4Template), folderOf);
    const first = selection.files.length;
    for (const file of files) {
      const place = placeOf(file);
      const skip = filter.reasonIfFound(place, below, templates.get(below) ?? []);
      if (skip) addSkip(selection, spell(file), skip);
      else selection.files.push(spell(file));
      if (!skip && filter.isReincluded(place)) selection.wanted.add(spell(file));
    }
    for (const [file, reason] of listing.skipped) if (matches(file)) selection.skipped.set(spell(file), reason);
    for (const [file, error] of listing.unreadable) {
      const mayHoldMatches = file === '' || (file.endsWith('/') && /\*\*|[\\/].*[\\/]/.test(given));
      if (mayHoldMatches || matches(file)) this.addError(spell(file), error);
    }
    if (files.length === 0) selection.unmatchedPaths.push(given);
    else selection.filesByPath.set(given, selection.files.slice(first));
    selection.isEachFileNamed = false;
  }
}

/** Keeps the first spelling of each file. */
function dropRepeats(selection: Selection, { filter }: SelectOptions): void {
  const { paths } = filter.project;
  const firstSpellings = new Map(selection.files.toReversed().map((file) => [paths.of(file), file]));
  selection.files = [...firstSpellings.values()];
  selection.wanted = new Set([...selection.wanted].map((file) => firstSpellings.get(paths.of(file)) ?? file));
  const seen = new Set(firstSpellings.keys());
  for (const file of selection.skipped.keys()) {
    if (seen.has(paths.of(file))) selection.skipped.delete(file);
    seen.add(paths.of(file));
  }
}

/** Turns files, folders and globs into the files to check. */
export function selectFiles(paths: readonly string[], options: SelectOptions): Selection {
  const selector = new Selector(options);
  for (const given of paths) {
    try {
      selector.add(given);
    } catch (error) {
      selector.addError(given, error);
    }
  }
  const { selection } = selector;
  if (paths.flatMap(splitByFolder).length > 1) dropRepeats(selection, options);
  sortByCodePoint(selection.files);
  return selection;
}

/** For content that goes by this path, which need not exist. */
export function selectContent(file: string, options: SelectOptions): Selection {
  const selector = new Selector(options);
  selector.addNamed(file);
  return selector.selection;
}
