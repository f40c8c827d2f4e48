// Each folder is asked for its .editorconfig, .gitattributes, .git and letter case. One listing answers all of that.
import fs = require('node:fs');

interface Listing {
  /** Whether each entry is a plain file. */
  entries: Map<string, boolean>;
  /** In lower case, as the file system may ignore case. */
  dotNames: string[];
}

const DOT = 0x2e;

/** Takes folders in their true spelling. It knows nothing of a folder until `list` is called for it. */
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
