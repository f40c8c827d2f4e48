import fs from 'node:fs';
import path from 'node:path';
import { UserError, isMissing } from '../errors';
import { compareCodePoints, pathBelow } from '../paths';
import { MESSAGES, fill } from '../report/messages';
import type { Exclusion } from './exclusion';
import { findRepository } from '../git/run';
import { listWithGit } from '../git/listing';
import { EXCLUDED, IGNORED, type FileError, type FolderFilter, type FolderListing } from './listing';
import { parseGlob, splitByFolder, type Glob } from '../paths/patterns';
import { describeFailure } from './read';
import { walk } from './walk';

export interface SelectOptions {
  exclusion: Exclusion;
  matchDotfiles?: boolean;
  listsIgnored?: boolean;
  /** Whether to look into a named folder that git ignores as a whole. */
  entersIgnored?: boolean;
}

export interface Selection {
  /** Each once, in code-point order. */
  files: string[];
  skipped: Map<string, string>;
  errors: FileError[];
  /** Globs and folders that gave no file. */
  fruitless: string[];
  /** Whether every path was a file. */
  isNamedOutright: boolean;
}

export function emptySelection(): Selection {
  return { files: [], skipped: new Map(), errors: [], fruitless: [], isNamedOutright: true };
}

function filterFor(folder: string, { exclusion, listsIgnored = false }: SelectOptions): FolderFilter {
  const isExcluded = (file: string): boolean => exclusion.excludes(folder + path.sep + toNative(file));
  return { isExcluded, excludedNames: exclusion.names, listsIgnored };
}

function toNative(file: string): string {
  return path.sep === '/' ? file : file.replaceAll('/', path.sep);
}

function listFolder(folder: string, options: SelectOptions, entersIgnored = false): FolderListing {
  const filter = filterFor(folder, options);
  const repository = findRepository(folder);
  const byGit = repository !== undefined || process.env.GIT_WORK_TREE ? listWithGit(folder, filter) : undefined;
  const cwd = process.cwd();
  const listing = byGit ?? walk(folder, repository ?? (pathBelow(cwd, folder) ? cwd : folder), filter);
  // A placeholder such as `.gitkeep` does not count.
  const isAllIgnored =
    listing.files.every((file) => /^\.(git)?keep$|^\.gitignore$/.test(file)) &&
    [...listing.skipped.values()].every((why) => why === IGNORED);
  return entersIgnored && isAllIgnored ? walk(folder, folder, filter) : listing;
}

class Selector {
  readonly selection: Selection = emptySelection();
  readonly #options: SelectOptions;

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
    if (stats.isDirectory()) return this.#addFolder(given);
    if (this.#options.exclusion.excludes(path.resolve(given))) this.selection.skipped.set(given, EXCLUDED);
    else if (stats.isFile()) this.selection.files.push(given);
    else throw new UserError(fill(MESSAGES.PATH_ISNT_FILE, given));
  }

  #addFolder(given: string): void {
    const folder = path.resolve(given);
    this.#addListing(given, given, listFolder(folder, this.#options, this.#options.entersIgnored), () => true);
  }

  #addGlob(given: string, { base, matches }: Glob): void {
    const folder = path.resolve(base);
    if (!fs.existsSync(folder) || !fs.statSync(folder).isDirectory()) return void this.selection.fruitless.push(given);
    // `dist/*.js` asks for files that git ignores.
    this.#addListing(given, base, listFolder(folder, this.#options, base !== '.'), matches);
  }

  #addListing(given: string, folder: string, listing: FolderListing, matches: (file: string) => boolean): void {
    const { selection } = this;
    const start = path.join(folder, '_').slice(0, -1);
    const spell = (file: string): string => start + toNative(file) || '.';
    const files = listing.files.filter((file) => matches(file));
    for (const file of files) selection.files.push(spell(file));
    for (const [file, reason] of listing.skipped) if (matches(file)) selection.skipped.set(spell(file), reason);
    for (const [file, error] of listing.unreadable) {
      const mayHoldMatches = file === '' || (file.endsWith('/') && /\*\*|\/.*\//.test(given));
      if (mayHoldMatches || matches(file)) this.addError(spell(file), error);
    }
    if (files.length === 0) selection.fruitless.push(given);
    selection.isNamedOutright = false;
  }

  addError(file: string, error: unknown): void {
    this.selection.errors.push({ path: file, message: describeFailure(file, error).message });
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
  if (paths.flatMap(splitByFolder).length > 1) {
    const firstSpellings = new Map(selection.files.toReversed().map((file) => [path.resolve(file), file]));
    selection.files = [...firstSpellings.values()];
    for (const file of selection.skipped.keys())
      if (firstSpellings.has(path.resolve(file))) selection.skipped.delete(file);
  }
  selection.files.sort(compareCodePoints);
  return selection;
}
