import fs from 'node:fs';
import path from 'node:path';
import type { Ignore } from 'ignore';
import { withPatternsOf } from '../git/ignores';
import { Repository } from '../git/repository';
import { pathBelow, upwardsFrom } from '../paths';
import { emptyListing, reasonByRequest, type FolderListing, type ListingRequest } from './listing';
import { IGNORED, SUBMODULE, reasonByType } from './reasons';

/** What holds in a folder. */
interface Rules {
  ignored?: Ignore;
  isInRepository: boolean;
}

function prefixOf(top: string, folder: string): string {
  return folder === top ? '' : `${pathBelow(top, folder)}/`;
}

function withRepository(repository: Repository, prefix: string, ignored: Ignore | undefined): Rules {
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
    const git = below === '' ? undefined : entries.find(({ name }) => name === '.git');
    // A folder of clones is no repository, and whoever checks it means them.
    if (git && (rules.isInRepository || !git.isDirectory())) return void listing.skipped.set(below, SUBMODULE);
    if (git) rules = withRepository(new Repository({ top: absolute }), start + below, rules.ignored);
    if (entries.some(({ name }) => name === '.gitignore')) {
      rules = { ...rules, ignored: withPatternsOf(path.join(absolute, '.gitignore'), start + below, rules.ignored) };
    }
    for (const entry of entries) {
      if (entry.name === '.git') continue;
      const isFolder = entry.isDirectory();
      const file = below + entry.name + (isFolder ? '/' : '');
      const reason = reasonByRequest(request, file) ?? (rules.ignored?.ignores(start + file) ? IGNORED : undefined);
      if (reason) listing.skipped.set(file, reason);
      else if (isFolder) tryVisit(file, rules);
      else if (entry.isFile()) listing.files.push(file);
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

  const rules: Rules = typeof top === 'string' ? { isInRepository: false } : withRepository(top, '', undefined);
  for (const above of upwardsFrom(folder).slice(1, start.split('/').length).reverse()) {
    rules.ignored = withPatternsOf(path.join(above, '.gitignore'), prefixOf(topFolder, above), rules.ignored);
  }
  tryVisit('', rules);
  return listing;
}
