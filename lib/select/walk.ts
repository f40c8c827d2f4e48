import fs = require('node:fs');
import path = require('node:path');
import { isIgnored, withPatternsOf, type Ignores } from '../git/ignores';
import { Repository, isTopOfRepository } from '../git/repository';
import { IGNORED, SUBMODULE, reasonByType } from '../origin/reasons';
import { pathBelow } from '../paths';
import { addFile, emptyListing, reasonByRequest, type FolderListing, type ListingRequest } from './listing';

/** What holds in a folder. */
interface Rules {
  ignored: Ignores | undefined;
  isInRepository: boolean;
}

function prefixOf(top: string, folder: string): string {
  return folder === top ? '' : `${pathBelow(top, folder)}/`;
}

function withRepository(repository: Repository, prefix: string, ignored: Ignores | undefined): Rules {
  return { ignored: withPatternsOf(repository.infoFile('exclude'), prefix, ignored), isInRepository: true };
}

/** Lists a folder without git. `.gitignore` files count from `top`, which holds it, down. */
export function walk(request: ListingRequest, top: string | Repository): FolderListing {
  const { folder } = request;
  const listing = emptyListing();
  const topFolder = typeof top === 'string' ? top : top.top;
  const start = prefixOf(topFolder, folder);

  const visit = (below: string, inherited: Rules): void => {
    const absolute = path.join(folder, below);
    const entries = fs.readdirSync(absolute, { withFileTypes: true });
    let rules = inherited;
    const git = below === '' ? undefined : entries.find(({ name }) => name === '.git' && isTopOfRepository(absolute));
    // A folder of clones is no repository, and whoever checks it means them.
    if (git && (rules.isInRepository || !git.isDirectory())) return void listing.skipped.set(below, SUBMODULE);
    if (git) rules = withRepository(new Repository({ top: absolute }), start + below, rules.ignored);
    if (entries.some(({ name }) => name === '.gitignore')) {
      rules = { ...rules, ignored: withPatternsOf(path.join(absolute, '.gitignore'), start + below, rules.ignored) };
    }
    const prefix = start + below;
    for (const entry of entries) {
      if (entry.name === '.git') continue;
      const isFolder = entry.isDirectory();
      const file = below + entry.name + (isFolder ? '/' : '');
      const mayBeLeftOut = isFolder || request.exclusion.excludes !== undefined;
      const reason =
        (mayBeLeftOut ? reasonByRequest(request, file) : undefined) ??
        (isIgnored(rules.ignored, prefix, entry.name, isFolder) ? IGNORED : undefined);
      if (reason) listing.skipped.set(file, reason);
      else if (isFolder) tryVisit(file, rules);
      else if (entry.isFile()) addFile(listing, file, request);
      else listing.skipped.set(file, reasonByType(entry));
    }
  };
  const tryVisit = (below: string, inherited: Rules): void => {
    try {
      visit(below, inherited);
    } catch (error) {
      listing.unreadable.set(below, error);
    }
  };

  const rules: Rules =
    typeof top === 'string' ? { ignored: undefined, isInRepository: false } : withRepository(top, '', undefined);
  for (const { 0: name, index } of start.matchAll(/[^/]+/g)) {
    const prefix = start.slice(0, index);
    rules.ignored = withPatternsOf(path.join(topFolder, prefix, '.gitignore'), prefix, rules.ignored);
    if (isIgnored(rules.ignored, prefix, name, true)) return { ...listing, skipped: new Map([['', IGNORED]]) };
  }
  tryVisit('', rules);
  return listing;
}
