import { messageOf } from '../errors';
import { createExclusion } from '../files/exclusion';
import type { FileError } from '../files/listing';
import { runInOrder, type Task } from '../files/pool';
import { selectFiles } from '../files/select';
import { packFinding, unpackFinding, type PackedFinding } from '../report/finding';
import type { Entry } from '../report/report';
import type { ArgumentLayer } from '../settings/arguments';
import { SettingsResolver } from '../settings/resolver';
import { processFile } from './process-file';

export interface Progress {
  path: string;
  /** Files finished, this one included. */
  done: number;
  total: number;
}

export interface RunOptions {
  /** Gitignore patterns, on top of the `exclude` option. */
  exclude?: readonly string[];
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

interface Result {
  path: string;
  /** Absent for binary data and after an error. */
  findings?: PackedFinding[];
  error?: string;
}

/** @internal */
export function createTask(
  setup: Setup,
  resolver = new SettingsResolver(setup.argumentLayer).freeze(),
): Task<string, Result> {
  return (path) => {
    try {
      const outcome = processFile(path, resolver.settingsFor(path), { fix: setup.fix ? 'write' : undefined });
      return { path, findings: outcome?.findings.map(packFinding) };
    } catch (error) {
      return { path, error: messageOf(error) };
    }
  };
}

/**
 * Checks files, folders and globs, and hands each file's result to `record` in order.
 * @internal
 */
export async function validateFiles(
  resolver: SettingsResolver,
  paths: readonly string[],
  { exclude, fix = false, jobs, matchDotfiles, onProgress, signal }: RunOptions,
  record: (path: string, entry: Entry) => void,
): Promise<RunResult> {
  signal?.throwIfAborted();
  if (jobs !== undefined && !(jobs >= 1)) throw new RangeError(`Expected "jobs" to be 1 or more, but got ${jobs}.`);
  const exclusion = createExclusion(resolver.baseLayers(), [exclude ?? []].flat());
  const { files, skipped, errors } = selectFiles(paths, { exclusion, matchDotfiles });
  for (const path of paths) {
    const reason = skipped.get(path);
    if (reason) record(path, { skipped: reason });
  }
  for (const { path } of errors) record(path, undefined);
  resolver.readConfigsFor(files);
  const setup = { argumentLayer: resolver.argumentLayer, fix };
  let done = 0;
  const task = createTask(setup, resolver);
  for await (const results of runInOrder(files, { task, setup, jobs, signal })) {
    for (const { path, findings, error } of results) {
      if (error !== undefined) errors.push({ path, message: error });
      record(path, error === undefined ? (findings?.map(unpackFinding) ?? { skipped: 'binary' }) : undefined);
      onProgress?.({ path, done: ++done, total: files.length });
    }
    signal?.throwIfAborted();
  }
  return { errors };
}
