// Checks one file, or files, folders and globs, into a Validator's report.
import { fileError, wrongArgument } from '../base/errors';
import { COUNTED_SKIPS, isCountedSkip } from '../origin/reasons';
import { isByGit, listItems, readsFromGit, type Choice, type Item, type Listing } from '../run/list';
import type { FixMode } from '../run/process';
import { failedResult, skippedResult, type FileResult } from '../run/result';
import { reasonNeverToCheck } from '../select/file-filter';
import { WITHOUT_GIT } from '../select/selection';
import type { SettingsResolver } from '../settings/resolver';
import type { Report } from './report';
import { run, runFile } from './run';
import type { RunOptions, RunResult } from './types';

function record(resolver: SettingsResolver, report: Report, result: FileResult): void {
  if (result.findings.length > 0) resolver.noteFindings(result.path, new Set(result.findings.map(({ code }) => code)));
  report.record(result, result.findings.length > 0 ? resolver.settingsFor(result.path) : undefined);
}

export function validate(resolver: SettingsResolver, report: Report, item: Item, fix: FixMode): FileResult {
  const { project } = resolver;
  // A fix asks this of the real file when it is opened.
  const asksGit = !fix && resolver.settingsFor(item.path).gitAttributes;
  const skip = asksGit && reasonNeverToCheck(project, project.placeOf(item.path), true);
  const result = skip ? skippedResult(item.path, skip.reason) : runFile(resolver, item, { fix, room: report.room });
  report.paths.add(item.path);
  record(resolver, report, result);
  return result;
}

function toChoice({ exclude, forceExclude, matchDotfiles, jobs, staged, ...options }: RunOptions): Choice {
  // A script may pass on an environment variable that is not set, or `false`.
  const since = (options.since as unknown) === false ? undefined : (options.since ?? undefined);
  if (jobs !== undefined && !(jobs >= 1))
    throw Object.assign(new RangeError(`Expected "jobs" to be 1 or more, but got ${jobs}.`), {
      code: 'INVALID_ARGUMENT',
    });
  if (since !== undefined && typeof since !== 'string') throw wrongArgument('Expected "since" to be a git ref.');
  if (since !== undefined && staged) throw wrongArgument('"since" cannot go with "staged".');
  return { exclude: [exclude ?? []].flat(), forceExclude, matchDotfiles, since, staged: Boolean(staged) };
}

function recordUnread(report: Report, { skipped, errors }: Listing, named: Set<string>): void {
  for (const [path, reason] of skipped) {
    // As with what git ignores, a folder's files that are marked binary are not among its files at all.
    const isListed = named.has(path) || (isCountedSkip(reason) && reason !== COUNTED_SKIPS.markedBinary);
    if (isListed || (isCountedSkip(reason) && !report.results.has(path)))
      report.record(skippedResult(path, reason, true), undefined, !isListed);
  }
  for (const error of errors) report.record(failedResult(error.path, error, true));
}

function recordCall(
  report: Report,
  paths: readonly string[],
  { exclude = [], forceExclude, since, staged }: Choice,
): void {
  const flags = [
    ...(since === undefined ? [] : ['--since', since]),
    ...(staged ? ['--staged'] : []),
    ...(forceExclude ? ['--force-exclude'] : []),
    ...exclude.map((pattern) => `--exclude=${pattern}`),
  ];
  for (const flag of flags) report.flags.add(flag);
  for (const path of paths) report.paths.add(path);
  report.isPartial ||= isByGit({ since, staged });
}

export async function validateFiles(
  resolver: SettingsResolver,
  report: Report,
  paths: readonly string[],
  options: RunOptions,
): Promise<RunResult> {
  const { fix, jobs, onProgress, signal } = options;
  signal?.throwIfAborted();
  const choice = toChoice(options);
  let listing!: Listing;
  let [done, isAllOnDisk] = [0, true];
  const list = (onManyFiles: Choice['onManyFiles']): Item[] => {
    listing = listItems(resolver, paths, { ...choice, onManyFiles });
    for (const [file, why] of listing.refusals) resolver.addWarning({ file, message: `${WITHOUT_GIT} ${why}` });
    recordUnread(report, listing, new Set(paths));
    recordCall(report, paths, choice);
    resolver.readConfigsFor(listing.files);
    isAllOnDisk = !readsFromGit(listing.items);
    return listing.items;
  };
  const take = (results: FileResult[]): boolean => {
    for (const result of results) {
      const { path, error, snapshot } = result;
      if (error) listing.errors.push(fileError(path, error));
      // Each thread has counted only what it kept itself.
      if (snapshot && isAllOnDisk && snapshot.size > report.room) snapshot.content = undefined;
      record(resolver, report, result);
      onProgress?.({ path, done: ++done, total: listing.files.length });
    }
    signal?.throwIfAborted();
    return true;
  };
  await run(resolver, { fix: fix ? 'write' : undefined, room: report.room }, { list, take, jobs, signal });
  return { errors: listing.errors };
}
