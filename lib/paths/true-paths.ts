// Where the file system ignores letter case, one file has many spellings. Rules must not depend on the one that was typed.
import fs = require('node:fs');
import path = require('node:path');
import { entryIn } from './index';

interface Listing {
  /** Whether each entry is a plain file. */
  entries: Map<string, boolean>;
  /** In lower case, as the file system may ignore case. */
  dotNames: string[];
}

const DOT = 0x2e;

/**
 * Each folder is asked for its .editorconfig, .gitattributes, .git and letter case, and one listing answers all of that.
 * Takes folders in their true spelling, and knows nothing of one until `list` is called for it.
 */
export class ListedFolders {
  readonly #listings = new Map<string, Listing>();

  /** Reads the folder afresh. One that cannot be read has no entries. */
  list(folder: string): Map<string, boolean> {
    const listing: Listing = { entries: new Map(), dotNames: [] };
    try {
      for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
        listing.entries.set(entry.name, entry.isFile());
        if (entry.name.charCodeAt(0) === DOT) listing.dotNames.push(entry.name.toLowerCase());
      }
      this.#listings.set(folder, listing);
    } catch {
      this.#listings.delete(folder);
    }
    return listing.entries;
  }

  /** Whether it surely holds this name, in this spelling. */
  holds(folder: string, name: string): boolean {
    return this.#listings.get(folder)?.entries.has(name) === true;
  }

  /** Whether it surely holds nothing by this name. */
  lacks(folder: string, name: string): boolean {
    return name.charCodeAt(0) === DOT && this.#listings.get(folder)?.dotNames.includes(name.toLowerCase()) === false;
  }
}

function fold(name: string): string {
  return name.normalize().toLowerCase();
}

function inOtherCase(name: string): string {
  const upper = name.toUpperCase();
  return upper === name || upper.length !== name.length ? name.toLowerCase() : upper;
}

/** Each entry under its own name, and under its folded one. */
function entriesOf(folder: string): Map<string, string> | undefined {
  try {
    const names = fs.readdirSync(folder);
    return new Map([
      ...names.map((name) => [fold(name), name] as const),
      ...names.map((name) => [name, name] as const),
    ]);
  } catch {
    return undefined;
  }
}

/** Unlike what a folder holds, this does not change, so it is found out once. */
const caseSensitiveFolders = new Set<string>();

/** Gives a path its one true spelling: absolute, and in the letter case of the disk. Symlinks stay as they are. */
export class TruePaths {
  readonly listed = new ListedFolders();
  readonly #folders = new Map<string, string>();
  /** `undefined` for a folder that cannot be listed. */
  readonly #entries = new Map<string, Map<string, string> | undefined>();

  of(given: string): string {
    const absolute = path.resolve(given);
    const parent = path.dirname(absolute);
    if (parent === absolute) return absolute.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
    let folder = this.#folders.get(parent);
    if (folder === undefined) this.#folders.set(parent, (folder = this.of(parent)));
    return entryIn(folder, this.nameIn(folder, path.basename(absolute)));
  }

  /** Takes a folder in its true spelling. A name that does not exist stays as it is. */
  nameIn(folder: string, name: string): string {
    if (caseSensitiveFolders.has(folder) || this.listed.holds(folder, name)) return name;
    const exists = (spelling: string): boolean => fs.existsSync(path.join(folder, spelling));
    if (!this.#entries.has(folder)) {
      const other = inOtherCase(name);
      if (other === name || !exists(name)) return name;
      if (!exists(other)) {
        caseSensitiveFolders.add(folder);
        return name;
      }
      this.#entries.set(folder, entriesOf(folder));
    }
    const entries = this.#entries.get(folder);
    if (!entries || entries.get(name) === name || !exists(name)) return name;
    // Windows also has short names, such as PROGRA~1.
    const isShort = name.includes('~');
    return entries.get(fold(name)) ?? (isShort ? path.basename(fs.realpathSync.native(path.join(folder, name))) : name);
  }
}

/** What tells a regular file from every other, by whatever name or link it is reached. Takes a path or a descriptor. */
export function identityOf(file: string | number): string | undefined {
  try {
    const stats = typeof file === 'number' ? fs.fstatSync(file, { bigint: true }) : fs.statSync(file, { bigint: true });
    if (!stats.isFile()) return undefined;
    // Some network drives give no numbers.
    return stats.ino === 0n && typeof file === 'string' ? fs.realpathSync.native(file) : `${stats.dev}:${stats.ino}`;
  } catch {
    return undefined;
  }
}
