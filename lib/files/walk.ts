import fs from 'node:fs';
import path from 'node:path';
import { pathBelow, upwardsFrom } from '../paths';
import { isMarkedBinary, withRulesOf, type GitRules } from '../git/ignores';
import { IGNORED, MARKED_BINARY, emptyListing, reasonByName, reasonByType } from './listing';
import type { FolderFilter, FolderListing } from './listing';

function prefixOf(top: string, folder: string): string {
  return folder === top ? '' : `${pathBelow(top, folder)}/`;
}

/** Lists a folder without git. The `.gitignore` and `.gitattributes` files count from `top`, which holds it, down. */
export function walk(folder: string, top: string, filter: FolderFilter): FolderListing {
  const listing = emptyListing();
  const start = prefixOf(top, folder);

  const visit = (below: string, inherited: GitRules): void => {
    const absolute = path.join(folder, below);
    const entries = fs.readdirSync(absolute, { withFileTypes: true });
    const hasRules = entries.some(({ name }) => name === '.gitignore' || name === '.gitattributes');
    const rules = hasRules ? withRulesOf(absolute, start + below, inherited) : inherited;
    for (const entry of entries) {
      if (entry.name === '.git') continue;
      const file = below + entry.name + (entry.isDirectory() ? '/' : '');
      const reason = reasonByName(file, filter) ?? (rules.ignored?.ignores(start + file) ? IGNORED : undefined);
      if (reason) listing.skipped.set(file, reason);
      else if (entry.isDirectory()) tryVisit(file, rules);
      else if (!entry.isFile()) listing.skipped.set(file, reasonByType(entry));
      else if (isMarkedBinary(rules, start + file)) listing.skipped.set(file, MARKED_BINARY);
      else listing.files.push(file);
    }
  };
  const tryVisit = (below: string, inherited: GitRules): void => {
    try {
      visit(below, inherited);
    } catch (error) {
      listing.unreadable.set(below, error);
    }
  };

  const above = upwardsFrom(folder).slice(1, start.split('/').length);
  tryVisit(
    '',
    above.reduceRight<GitRules>((rules, next) => withRulesOf(next, prefixOf(top, next), rules), { marks: [] }),
  );
  return listing;
}
