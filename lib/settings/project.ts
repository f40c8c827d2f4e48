// What surrounds a file besides its .editorconfig: its true path, its repository, its attributes, the checker's config.
import fs = require('node:fs');
import path = require('node:path');
import { isFile, readConfigText } from '../io/config-file';
import { messageOf } from '../base/errors';
import { parseAttributes, type AttributeFile } from '../git/attribute-file';
import { AttributeFinder, type Attributes } from '../git/attributes';
import { endingConversion } from '../git/endings';
import { findNamedWorkTree } from '../git/work-tree-from-env';
import { Repository, isTopOfRepository } from '../git/repository';
import { lazy, memoise } from '../base/lazy';
import { entryIn, pathBelow, upwardsFrom } from '../paths';
import { TruePaths } from '../paths/true-paths';
import type { Ending } from '../text/lines';
import { CHECKER_FILES, parseCheckerConfig, type CheckerConfig } from './checker-config';
import { warningsOf } from './git-attributes';
import type { ConfigWarning } from './layer';

/** A file, in its true spelling. */
export interface Place {
  folder: string;
  name: string;
}

function holdsNul(file: string): boolean {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() === true && fs.readFileSync(file).includes(0);
  } catch {
    // Whoever needs its content says why it cannot be read.
    return false;
  }
}

function isReadByGit(file: string): boolean {
  const isLink = path.basename(file) === '.gitattributes' && fs.lstatSync(file).isSymbolicLink();
  return !isLink && !holdsNul(file);
}

/** Reads each thing once, when it is first asked about. */
export class Project {
  readonly paths = new TruePaths();
  readonly workingDirectory = this.paths.of('.');
  /** Each value that the attribute files read so far give to `eol`. */
  readonly eolValues = new Set<unknown>();
  readonly #warnings: Map<string, ConfigWarning[]>;
  readonly #followsAttributes: boolean;
  /** By the folder as callers spell it. */
  readonly #trueFolder = memoise((given: string) => this.paths.of(given));
  readonly #repositories = new Map<string, Repository | undefined>();
  readonly #checkers = new Map<string, CheckerConfig | undefined>();
  readonly #checkersByFolder = new Map<string, CheckerConfig | undefined>();
  readonly #hasEditorconfig = memoise((home: string) => fs.existsSync(path.join(home, '.editorconfig')));
  readonly #namedWorkTree = lazy(findNamedWorkTree);
  readonly #attributes = new AttributeFinder((...args) => this.#loadAttributes(...args), this.workingDirectory);

  /** `warnings` gets an entry for each config file that is read. */
  constructor(warnings: Map<string, ConfigWarning[]>, followsAttributes: boolean) {
    this.#warnings = warnings;
    this.#followsAttributes = followsAttributes;
  }

  placeOf(file: string): Place {
    // Quicker than `dirname` and `basename`, which are left for the odd paths.
    const cut = Math.max(file.lastIndexOf('/'), file.lastIndexOf(path.sep)) + 1;
    const isOdd = cut === file.length || cut === 0;
    const folder = this.#trueFolder(isOdd ? path.dirname(file) : file.slice(0, cut));
    return { folder, name: this.paths.nameIn(folder, isOdd ? path.basename(file) : file.slice(cut)) };
  }

  /** Found without starting git. */
  repositoryOf(folder: string): Repository | undefined {
    if (this.#repositories.has(folder)) return this.#repositories.get(folder);
    const named = this.#namedWorkTree();
    const parent = path.dirname(folder);
    let repository: Repository | undefined;
    if (named?.top === folder) repository = new Repository(named);
    else if (!this.paths.listed.lacks(folder, '.git') && isTopOfRepository(folder))
      repository = new Repository({ top: folder });
    else if (parent !== folder) repository = this.repositoryOf(parent);
    this.#repositories.set(folder, repository);
    return repository;
  }

  attributesOf({ folder, name }: Place): Attributes {
    return this.#attributes.attributesOf(folder, name, this.repositoryOf(folder));
  }

  /** The ending that git checks out here, if it converts the file and attributes are followed. It may start git. */
  checkoutEndingOf(place: Place): Ending | undefined {
    if (!this.#followsAttributes) return undefined;
    return endingConversion(this.attributesOf(place), this.repositoryOf(place.folder))?.ending;
  }

  /** Warns of a `.gitignore` that git cannot read, as its owner may think that it works. */
  checkGitignoreIn(folder: string): void {
    const file = path.join(folder, '.gitignore');
    const message = 'git does not read the lines that are in UTF-16. Save the file as UTF-8.';
    if (holdsNul(file)) this.#warnings.set(file, [{ file, message }]);
    else this.#warnings.delete(file);
  }

  /** The path from the top of its project, with forward slashes. The folders above that say nothing of a file. */
  pathInProject(file: string): string {
    const { folder, name } = this.placeOf(file);
    const cwd = this.workingDirectory;
    const above = upwardsFrom(folder);
    const top =
      this.repositoryOf(folder)?.top ??
      above.find((home) => home === cwd) ??
      above.findLast((home) => this.#hasEditorconfig(home)) ??
      above.find((home) => pathBelow(home, cwd) !== undefined) ??
      folder;
    return pathBelow(top, entryIn(folder, name)) ?? name;
  }

  checkerConfigOf(folder: string): CheckerConfig | undefined {
    if (!this.#checkersByFolder.has(folder)) {
      this.#checkersByFolder.set(
        folder,
        this.#checkerHomes(folder)
          .map((home) => this.#checkerIn(home))
          .find(Boolean),
      );
    }
    return this.#checkersByFolder.get(folder);
  }

  /** The top of the project, and the working directory, as that tool is run from there. */
  #checkerHomes(folder: string): string[] {
    const cwd = this.workingDirectory;
    const fromCwd = folder === cwd || pathBelow(cwd, folder) !== undefined ? [cwd] : [];
    const top = this.repositoryOf(folder)?.top;
    if (top) return [top, ...fromCwd];
    // With no repository, a folder above is the project's if it has an .editorconfig too.
    const above = upwardsFrom(fromCwd[0] ?? folder).reverse();
    return [...fromCwd, ...above.filter((home) => this.#hasEditorconfig(home))];
  }

  #checkerIn(home: string): CheckerConfig | undefined {
    if (!this.#checkers.has(home)) {
      const files = CHECKER_FILES.map((name) => path.join(home, name));
      for (const name of files) this.#warnings.delete(name);
      const file = files.find((name) => fs.existsSync(name) && isFile(name));
      const config = file === undefined ? undefined : parseCheckerConfig(file, () => readConfigText(file));
      if (config) this.#warnings.set(config.source, config.warnings);
      this.#checkers.set(home, config);
    }
    return this.#checkers.get(home);
  }

  /** As git does, a run goes on without a file that cannot be read. */
  #loadAttributes(file: string, repository: Repository | undefined): AttributeFile | undefined {
    this.#warnings.delete(file);
    try {
      const isMissing = this.paths.listed.lacks(path.dirname(file), path.basename(file));
      const isOnDisk = !isMissing && fs.existsSync(file) && isFile(file);
      if (isOnDisk && repository && !isReadByGit(file))
        throw new Error('git does not read it, as it is a symlink or in UTF-16.');
      const text = isOnDisk ? readConfigText(file) : repository?.attributesInIndex(file);
      if (text === undefined) return undefined;
      const parsed = parseAttributes(file, text, repository?.ignoresCase() ?? false);
      this.#warnings.set(file, this.#followsAttributes ? warningsOf(parsed) : []);
      for (const states of [...parsed.macros.values(), ...parsed.lines.map((line) => line.states)])
        for (const [name, value] of states) if (name === 'eol') this.eolValues.add(value);
      return parsed;
    } catch (error) {
      this.#warnings.set(file, [{ file, message: messageOf(error) }]);
      return undefined;
    }
  }
}
