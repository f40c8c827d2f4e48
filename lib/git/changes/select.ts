import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../errors';
import { GitError, attributeOf, findRepository, git, tryGit } from '../run';
import { MARKED_BINARY, reasonByName } from '../../files/listing';
import { parseGlob } from '../../paths/patterns';
import { emptySelection, type SelectOptions, type Selection } from '../../files/select';
import { compareCodePoints, pathBelow } from '../../paths';
import { MESSAGES, fill } from '../../report/messages';
import { findBase } from './base';
import { BlobReader } from './blobs';
import type { Change, DiffEntry } from './changes';
import { diffIndex, diffWorkTree, newEntry } from './diff';
import { convertsEndings } from './endings';

function findTop(): string {
  try {
    return fs.realpathSync(git('.', ['rev-parse', '--show-toplevel']).toString().replace(/\n$/, ''));
  } catch (error) {
    if (error instanceof GitError) throw new UserError(`--since and --staged need a git repository. ${error.message}`);
    throw error;
  }
}

/** Tells whether an absolute path is one that `given` names. git knows files by their real paths. */
function matcherFor(given: string, matchDotfiles: boolean | undefined): (file: string) => boolean {
  const glob = fs.existsSync(given) ? undefined : parseGlob(given, matchDotfiles);
  const spelled = path.resolve(glob?.base ?? given);
  const start = fs.existsSync(spelled) ? fs.realpathSync(spelled) : spelled;
  return (file) => {
    const below = pathBelow(start, file);
    return file === path.resolve(given) || file === start || (below !== undefined && (glob?.matches(below) ?? true));
  };
}

/** In a submodule, in another repository or in none. */
function isElsewhere(given: string, top: string): boolean {
  const real = fs.realpathSync(given);
  const repository = findRepository(real);
  return real !== top && (pathBelow(top, real) === undefined || pathBelow(top, repository ?? top) !== undefined);
}

function isIgnoredFile(given: string): boolean {
  return (
    fs.statSync(given).isFile() && tryGit('.', ['check-ignore', '--quiet', '--', fs.realpathSync(given)]) !== undefined
  );
}

function readStaged(changes: Change[], top: string): void {
  const reader = new BlobReader(
    top,
    changes.map(({ blob }) => blob),
  );
  for (const [index, change] of changes.entries()) {
    const asCheckedOut = (): Buffer => git(top, ['cat-file', '--filters', `--path=${change.name}`, change.blob]);
    change.staged = {
      read:
        change.isReencoded || change.isFiltered
          ? asCheckedOut
          : (settings) => reader.read(index, change.path, settings),
    };
  }
}

function toChanges(entries: DiffEntry[], top: string): Change[] {
  const names = entries.map(({ name }) => name);
  const conversions = convertsEndings(top, names);
  const [areReencoded, areFiltered] = ['working-tree-encoding', 'filter'].map((attribute) =>
    attributeOf(top, names, attribute).map((value) => value !== 'unspecified' && value !== 'unset'),
  );
  const changes = entries.map((entry, index) => ({
    ...entry,
    path: path.relative('', path.join(top, entry.name)),
    top,
    convertsEndings: conversions[index],
    isReencoded: areReencoded[index],
    isFiltered: areFiltered[index],
  }));
  return changes.sort((a, b) => compareCodePoints(a.path, b.path));
}

/** The files among `paths` that changed since the merge base with `since`, or without it, in the index. */
export function selectChanges(
  paths: readonly string[],
  since: string | undefined,
  { exclusion, matchDotfiles }: SelectOptions,
): Selection & { changes: Change[] } {
  const top = findTop();
  const base = findBase(top, since);
  const all = since === undefined ? diffIndex(top, base) : diffWorkTree(top, base);
  const selection = emptySelection();
  const named = new Set<DiffEntry>();
  for (const given of paths) {
    const matches = matcherFor(given, matchDotfiles);
    const entries = all.filter(({ name }) => matches(path.join(top, name)));
    for (const entry of entries) named.add(entry);
    if (!fs.existsSync(given)) {
      if (entries.length > 0) continue;
      if (parseGlob(given)) selection.fruitless.push(given);
      else selection.errors.push({ path: given, message: fill(MESSAGES.PATH_INVALID, given) });
    } else if (isElsewhere(given, top)) {
      selection.errors.push({
        path: given,
        message: `"${given}" is not in this repository; run the command in its own.`,
      });
    } else if (entries.length === 0 && since !== undefined && isIgnoredFile(given)) {
      named.add(newEntry(pathBelow(top, fs.realpathSync(given)) as string));
    }
  }
  const marks = attributeOf(
    top,
    [...named].map(({ name }) => name),
    'binary',
  );
  const isExcluded = (name: string): boolean => exclusion.excludes(path.join(top, name));
  const kept = [...named].filter(({ name, isRegularFile }, index) => {
    const byKind = !isRegularFile ? 'not a file' : marks[index] === 'set' ? MARKED_BINARY : undefined;
    const reason = reasonByName(name, { isExcluded }) ?? byKind;
    if (reason) selection.skipped.set(path.relative('', path.join(top, name)), reason);
    return !reason;
  });
  const changes = toChanges(kept, top);
  if (since === undefined) readStaged(changes, top);
  return { ...selection, files: changes.map((change) => change.path), changes };
}
