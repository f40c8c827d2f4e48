import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../errors';
import { GitError, attributeOf, git } from '../files/git';
import { MARKED_BINARY, reasonByName } from '../files/listing';
import { parseGlob } from '../files/patterns';
import { emptySelection, type SelectOptions, type Selection } from '../files/select';
import { compareCodePoints, pathBelow } from '../paths';
import { MESSAGES, fill } from '../report/messages';
import { findBase } from './base';
import { BlobReader } from './blobs';
import type { Change } from './changes';
import { diffIndex, diffWorkTree, type DiffEntry } from './diff';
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

function readStaged(changes: Change[], top: string): void {
  const reader = new BlobReader(
    top,
    changes.map(({ blob }) => blob),
  );
  for (const [index, change] of changes.entries()) {
    const asCheckedOut = (): Buffer => git(top, ['cat-file', '--filters', `--path=${change.name}`, change.blob]);
    change.staged = {
      read: change.isReencoded ? asCheckedOut : (settings) => reader.read(index, change.path, settings),
    };
  }
}

function toChanges(entries: DiffEntry[], top: string): Change[] {
  const names = entries.map(({ name }) => name);
  const conversions = convertsEndings(top, names);
  const encodings = attributeOf(top, names, 'working-tree-encoding');
  const changes = entries.map((entry, index) => ({
    ...entry,
    path: path.relative('', path.join(top, entry.name)),
    top,
    convertsEndings: conversions[index],
    isReencoded: !/^(unspecified|unset)$/.test(encodings[index]),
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
    if (entries.length === 0 && !fs.existsSync(given) && !parseGlob(given)) {
      selection.errors.push({ path: given, message: fill(MESSAGES.PATH_INVALID, given) });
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
