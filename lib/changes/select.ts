// Chooses the files of a run under --since or --staged.
import fs = require('node:fs');
import path = require('node:path');
import { fileError } from '../base/errors';
import type { Attribute } from '../git/attributes';
import { endingConversion, type EndingConversion } from '../git/endings';
import type { Repository } from '../git/repository';
import { GitError, fields, git, tryGit, type WorkTree } from '../git/run';
import { describeFailure } from '../io/read';
import { compareCodePoints, folderOf, pathBelow } from '../paths';
import { parseGlob } from '../paths/patterns';
import { MESSAGES, fill } from '../report/messages';
import { skipIfMarkedBinary } from '../select/file-filter';
import { reasonByRequest } from '../select/listing';
import { addSkip, emptySelection, type SelectOptions, type Selection } from '../select/selection';
import type { Project } from '../settings/project';
import { isGuardedThoughSkipped, type Change, type DiffEntry } from './changes';
import { diffIndex, diffWorkTree, findBase, newEntry } from './diff';
import { readEarlierVersions } from './earlier';
import { findRenamed } from './renames';
import { readFromIndex } from './stored';

/** Few enough for the length of a command line on Windows. */
const NAMES_IN_A_CALL = 100;

/** The files whose line endings git really changes, which where it is left to itself depends on their content. */
function reallyConverted(tree: WorkTree, conversions: Map<string, EndingConversion | undefined>): Set<string> {
  const converted = new Set([...conversions.keys()].filter((name) => conversions.get(name)));
  const automatic = [...converted].filter((name) => conversions.get(name)?.isAutomatic);
  for (let start = 0; start < automatic.length; start += NAMES_IN_A_CALL) {
    const listing = ['--literal-pathspecs', 'ls-files', '-z', '--eol', '--cached', '--others', '--'];
    for (const record of fields(git(tree, [...listing, ...automatic.slice(start, start + NAMES_IN_A_CALL)]))) {
      const tab = record.indexOf('\t');
      if (/i\/(crlf|mixed)|[iw]\/-text/.test(record.slice(0, tab))) converted.delete(record.slice(tab + 1));
    }
  }
  return converted;
}

/** As git knows it: by its real path. */
function realPathOf(given: string, { paths }: Project): string {
  return paths.of(fs.existsSync(given) ? fs.realpathSync(given) : given);
}

/** The work tree of the working directory, in a form that can go to another thread. */
export function findWorkTree(project: Project): WorkTree {
  const cwd = project.workingDirectory;
  const { top = cwd, namedGitDir } = project.repositoryOf(cwd) ?? ({} as Partial<Repository>);
  try {
    const real = git({ top, namedGitDir }, ['rev-parse', '--show-toplevel']).toString().replace(/\n$/, '');
    return { top: realPathOf(real, project), namedGitDir };
  } catch (error) {
    if (error instanceof GitError)
      throw new GitError(`--since, --staged and --guard need a git repository. ${error.message}`, {
        code: error.code === 'GIT_MISSING' ? error.code : 'NOT_A_REPOSITORY',
      });
    throw error;
  }
}

/** For a file that `given` names, the way to its folder from there; `true` if it names that very file. */
function locatorFor(
  given: string,
  { filter, matchDotfiles }: SelectOptions,
): (file: string) => string | true | undefined {
  const glob = fs.existsSync(given) ? undefined : parseGlob(given, matchDotfiles);
  const [spelled, start] = [filter.project.paths.of(given), realPathOf(glob?.base ?? given, filter.project)];
  return (file) => {
    if (file === spelled || file === start) return true;
    const below = pathBelow(start, file);
    return below !== undefined && (glob?.matches(below) ?? true) ? folderOf(below) : undefined;
  };
}

/** In a submodule, in another repository or in none. */
function isElsewhere(real: string, { top }: WorkTree, project: Project): boolean {
  return (
    real !== top &&
    (pathBelow(top, real) === undefined || pathBelow(top, project.repositoryOf(real)?.top ?? top) !== undefined)
  );
}

function isIgnoredFile(real: string, tree: WorkTree): boolean {
  return fs.statSync(real).isFile() && tryGit(tree, ['check-ignore', '--quiet', '--', real]) !== undefined;
}

function toChanges(entries: DiffEntry[], tree: WorkTree, project: Project): Change[] {
  const attributes = entries.map(({ name }) => project.attributesOf(project.placeOf(path.join(tree.top, name))));
  const repository = project.repositoryOf(tree.top);
  const conversions = new Map(
    entries.map(({ name }, index) => [name, endingConversion(attributes[index], repository)]),
  );
  const converted = reallyConverted(tree, conversions);
  const isSet = (attribute: Attribute | undefined): boolean => Boolean(attribute?.value);
  const changes = entries.map((entry, index) => ({
    ...entry,
    path: path.relative('', path.join(tree.top, entry.name)),
    tree,
    convertsEndings: converted.has(entry.name),
    endingConversion: conversions.get(entry.name),
    isReencoded: isSet(attributes[index]['working-tree-encoding']),
    isFiltered: isSet(attributes[index].filter),
  }));
  return changes.sort((a, b) => compareCodePoints(a.path, b.path));
}

/** Keeps each entry that `paths` name, with what `locatorFor` says of it. */
function pick(
  all: DiffEntry[],
  paths: readonly string[],
  tree: WorkTree,
  options: SelectOptions & { addsIgnored: boolean },
  selection: Selection,
): Map<DiffEntry, string | true> {
  const { project } = options.filter;
  const picked = new Map<DiffEntry, string | true>();
  const files = all.map(({ name }) => path.join(tree.top, name));
  for (const given of paths) {
    const locate = locatorFor(given, options);
    const real = realPathOf(given, project);
    let count = 0;
    for (const [index, entry] of all.entries()) {
      const way = locate(files[index]);
      if (way !== undefined && picked.get(entry) !== true) picked.set(entry, way);
      if (way !== undefined) count++;
    }
    if (!fs.existsSync(given)) {
      if (count === 0 && parseGlob(given)) selection.unmatchedPaths.push(given);
      else if (count === 0)
        selection.errors.push(fileError(given, { message: fill(MESSAGES.PATH_INVALID, given), code: 'PATH_INVALID' }));
    } else if (isElsewhere(real, tree, project)) {
      const message = `"${given}" is not in this repository; run the command in its own.`;
      if (!options.forceExclude || pathBelow(tree.top, project.paths.of(given)) === undefined)
        selection.errors.push(fileError(given, { message, code: 'OUTSIDE_REPOSITORY' }));
    } else if (count === 0 && options.addsIgnored && isIgnoredFile(real, tree)) {
      picked.set(newEntry(pathBelow(tree.top, real) as string), true);
    }
  }
  return picked;
}

/** The files among `paths` that changed since the merge base with `since`, or without it, in the index. */
export function selectChanges(
  paths: readonly string[],
  since: string | undefined,
  options: SelectOptions & { isGuarded: (file: string) => boolean },
): Selection & { changes: Change[] } {
  const { filter, forceExclude, isGuarded } = options;
  const { project, exclusion } = filter;
  const tree = findWorkTree(project);
  const base = findBase(tree, since);
  const { entries, unreadable } =
    since === undefined
      ? { entries: diffIndex(tree, base), unreadable: new Map<string, Error>() }
      : diffWorkTree(tree, base);
  const selection = emptySelection();
  const spell = (name: string): string => path.relative('', path.join(tree.top, name));
  const request = { folder: tree.top, exclusion };
  for (const [name, error] of unreadable) {
    const isNamed = paths.some((given) => locatorFor(given, options)(path.join(tree.top, name, '_')) !== undefined);
    if (isNamed && !reasonByRequest(request, name))
      selection.errors.push(fileError(spell(name), describeFailure(spell(name), error)));
  }
  const kept: (DiffEntry & Pick<Change, 'isOnlyGuarded'>)[] = [];
  for (const [entry, way] of pick(
    entries,
    paths,
    tree,
    { ...options, addsIgnored: since !== undefined && !forceExclude },
    selection,
  )) {
    const file = path.join(tree.top, entry.name);
    const place = project.placeOf(file);
    const isNamed = way === true && !forceExclude;
    const below = way === true ? folderOf(pathBelow(project.workingDirectory, file) ?? entry.name) : way;
    const reason = reasonByRequest(request, entry.name) ?? (entry.isRegularFile ? undefined : 'not a file');
    const skip = reason
      ? { reason }
      : isNamed
        ? (skipIfMarkedBinary(project.attributesOf(place)) ?? filter.reasonIfNamed(place))
        : filter.reasonIfFound(place, below);
    if (!skip) kept.push(entry);
    else if (entry.baseBlob && isGuardedThoughSkipped(skip) && isGuarded(spell(entry.name)))
      kept.push({ ...entry, isOnlyGuarded: true });
    else addSkip(selection, spell(entry.name), skip);
    if (isNamed || filter.isReincluded(place)) selection.wanted.add(spell(entry.name));
  }
  const added = kept.filter(({ baseBlob, name }) => baseBlob === undefined && isGuarded(spell(name)));
  findRenamed(tree, since === undefined ? ['--cached', base] : [base], added);
  const changes = toChanges(kept, tree, project);
  // A sparse checkout leaves changed files off the disk.
  readFromIndex(
    since === undefined ? changes : changes.filter((change) => /[^0]/.test(change.blob) && !fs.existsSync(change.path)),
  );
  const guarded = changes.filter((change) => isGuarded(change.path));
  const hasCommits = guarded.length > 0 && since !== undefined && since !== 'HEAD';
  readEarlierVersions(since === undefined ? changes : guarded, hasCommits ? base : undefined);
  return { ...selection, files: changes.map((change) => change.path), changes };
}
