import { messageOf, type FileError } from '../base/errors';
import { packFinding, unpackFinding, type PackedFinding } from '../report/finding';
import type { Entry } from '../report/report';
import { createExclusion } from '../select/exclusion';
import { PASSED_OVER, isPassedOver } from '../select/reasons';
import { Screen } from '../select/screen';
import { selectFiles } from '../select/select';
import { WITHOUT_GIT, type Selection } from '../select/selection';
import type { ArgumentLayer } from '../settings/arguments';
import { SettingsResolver } from '../settings/resolver';
import { Pool, type Task } from './pool/pool';
import { processPath } from './process-path';

export interface Progress {
  path: string;
  /** Files finished, this one included. */
  done: number;
  total: number;
}

export interface RunOptions {
  /** Gitignore patterns, on top of the `exclude` option. */
  exclude?: readonly string[];
  /** Whether a file that is named outright is left out wherever a folder's would be. */
  forceExclude?: boolean;
  fix?: boolean;
  /** Threads. By default one, and more for thousands of files. */
  jobs?: number;
  /** Whether the wildcards of a glob match names that start with a dot. */
  matchDotfiles?: boolean;
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
}

export interface RunResult {
  errors: FileError[];
}

interface Setup {
  argumentLayer: ArgumentLayer;
  fix: boolean;
}

interface Item {
  path: string;
  mayPassOver: boolean;
}

interface Result {
  path: string;
  findings?: PackedFinding[];
  skipped?: string;
  error?: string;
}

/** @internal */
export function createTask(
  setup: Setup,
  resolver = new SettingsResolver(setup.argumentLayer).freeze(),
): Task<Item, Result> {
  return ({ path, mayPassOver }) => {
    try {
      const outcome = processPath(resolver, path, {
        isScreened: true,
        fix: setup.fix ? 'write' : undefined,
        mayPassOver,
      });
      return 'skipped' in outcome ? { path, ...outcome } : { path, findings: outcome.findings.map(packFinding) };
    } catch (error) {
      return { path, error: messageOf(error) };
    }
  };
}

type Recorder = (path: string, entry: Entry) => void;

function recordLeftOut({ skipped, errors }: Selection, named: Set<string>, record: Recorder): void {
  // As with what git ignores, a folder's files that are marked binary are not among its files at all.
  const isListed = (reason: string): boolean => isPassedOver(reason) && reason !== PASSED_OVER.markedBinary;
  for (const [path, reason] of skipped) if (named.has(path) || isListed(reason)) record(path, { skipped: reason });
  for (const { path } of errors) record(path, undefined);
}

/**
 * Checks files, folders and globs, and hands each file's result to `record` in order.
 * @internal
 */
export async function validateFiles(
  resolver: SettingsResolver,
  paths: readonly string[],
  { exclude, forceExclude, fix = false, jobs, matchDotfiles, onProgress, signal }: RunOptions,
  record: Recorder,
): Promise<RunResult> {
  signal?.throwIfAborted();
  if (jobs !== undefined && !(jobs >= 1))
    throw Object.assign(new RangeError(`Expected "jobs" to be 1 or more, but got ${jobs}.`), {
      code: 'INVALID_ARGUMENT',
    });
  const screen = new Screen(resolver, createExclusion(resolver, [exclude ?? []].flat()));
  const setup = { argumentLayer: resolver.argumentLayer, fix };
  const pool = new Pool({ task: createTask(setup, resolver), setup, jobs });
  try {
    const onManyFiles = fix ? undefined : (first: string[]): void => pool.startEarly(first);
    const selection = selectFiles(paths, { screen, forceExclude, matchDotfiles, onManyFiles });
    const { files, wanted, errors, refusals } = selection;
    for (const [file, reason] of refusals) resolver.addWarning({ file, message: `${WITHOUT_GIT} ${reason}` });
    recordLeftOut(selection, new Set(paths), record);
    resolver.readConfigsFor(files);
    const items = files.map((path) => ({ path, mayPassOver: !wanted.has(path) }));
    let done = 0;
    for await (const results of pool.run(items, signal)) {
      for (const { path, findings, skipped, error } of results) {
        if (error !== undefined) errors.push({ path, message: error });
        record(path, skipped === undefined ? findings?.map(unpackFinding) : { skipped });
        onProgress?.({ path, done: ++done, total: files.length });
      }
      signal?.throwIfAborted();
    }
    return { errors };
  } finally {
    await pool.close();
  }
}
