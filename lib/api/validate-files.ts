// Checks files, folders and globs into a Validator's report.
import { fileError, wrongArgument } from '../base/errors';
import { COUNTED_SKIPS, isCountedSkip } from '../origin/reasons';
import { Pool } from '../run/pool/pool';
import { WITHOUT_GIT, type Selection } from '../select/selection';
import type { SettingsResolver } from '../settings/resolver';
import { findItems, isByGit, readsFromGit, type Choice } from './items';
import type { Report } from './report';
import type { RunOptions, RunResult } from './run-options';
import { collectingTask } from './task';

function assertIsValid({ jobs, since, staged }: RunOptions): void {
  if (jobs !== undefined && !(jobs >= 1))
    throw Object.assign(new RangeError(`Expected "jobs" to be 1 or more, but got ${jobs}.`), {
      code: 'INVALID_ARGUMENT',
    });
  if (since !== undefined && typeof since !== 'string') throw wrongArgument('Expected "since" to be a git ref.');
  if (since !== undefined && staged) throw wrongArgument('"since" cannot go with "staged".');
}

function recordLeftOut({ skipped, errors }: Selection, named: Set<string>, report: Report): void {
  for (const [path, reason] of skipped) {
    // As with what git ignores, a folder's files that are marked binary are not among its files at all.
    const isListed = named.has(path) || (isCountedSkip(reason) && reason !== COUNTED_SKIPS.markedBinary);
    if (isListed || (isCountedSkip(reason) && !report.entries.has(path)))
      report.record(path, { skipped: reason, wasRead: false, isListed });
  }
  for (const error of errors) report.record(error.path, { error, wasRead: false });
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
  run: RunOptions,
): Promise<RunResult> {
  const { forceExclude, fix, jobs, matchDotfiles, onProgress, signal, staged } = run;
  signal?.throwIfAborted();
  // A script may pass on an environment variable that is not set, or `false`.
  const since = (run.since as unknown) === false ? undefined : (run.since ?? undefined);
  assertIsValid({ jobs, since, staged });
  const setup = { argumentLayer: resolver.argumentLayer, fix: fix ? ('write' as const) : undefined };
  const pool = new Pool({ task: collectingTask(setup, resolver), setup, jobs });
  try {
    const choice: Choice = {
      exclude: [run.exclude ?? []].flat(),
      forceExclude,
      matchDotfiles,
      since,
      staged: Boolean(staged),
    };
    const selection = findItems(resolver, paths, {
      ...choice,
      onManyFiles: fix ? undefined : (first) => pool.startEarly(first),
    });
    const { files, items, errors, refusals } = selection;
    for (const [file, reason] of refusals) resolver.addWarning({ file, message: `${WITHOUT_GIT} ${reason}` });
    recordLeftOut(selection, new Set(paths), report);
    recordCall(report, paths, choice);
    resolver.readConfigsFor(files);
    const staysHere = readsFromGit(items);
    let done = 0;
    for await (const results of pool.run(items, signal, staysHere)) {
      for (const { path, findings = [], look, skipped, error } of results) {
        if (skipped !== undefined) report.record(path, { skipped, wasRead: true, isListed: true });
        if (error) report.record(path, { error: errors[errors.push(fileError(path, error)) - 1], wasRead: true });
        if (look) {
          if (!staysHere && look.size > report.room) look.content = undefined;
          const settings = findings.length > 0 ? resolver.settingsFor(path) : undefined;
          report.record(path, { look, settings }, findings);
        }
        onProgress?.({ path, done: ++done, total: files.length });
      }
      signal?.throwIfAborted();
    }
    return { errors };
  } finally {
    await pool.close();
  }
}
