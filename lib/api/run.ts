// A run, from paths to results. The command and `validateFiles` are its two clients.
import { readsFromGit, type Item } from '../run/list';
import { Pool } from '../run/pool';
import { processFile, type FixMode } from '../run/process';
import { failedResult, resultOf, skippedResult, snapshotOf } from '../run/result';
import type { Task } from '../run/worker';
import type { ArgumentLayer } from '../settings/arguments';
import type { SettingsResolver } from '../settings/resolver';
import { print, type PrintedResult, type Style } from './print';

/** What to do with each file. */
export interface Job {
  fix: FixMode;
  /** With a style, each thread prints its own files, so that no run holds all of its findings. */
  style?: Style;
  /** Without one: how many bytes of content the results may hold. */
  room?: number;
}

export interface WorkerSetup {
  argumentLayer: ArgumentLayer;
  job: Job;
}

export interface Client {
  /** `onManyFiles` lets a second thread start while a large folder is still being listed. */
  list(onManyFiles?: (paths: string[]) => void): Item[] | Promise<Item[]>;
  /** Gets the results in the order of the items. False ends the run. */
  take(results: PrintedResult[]): boolean | Promise<boolean>;
  jobs?: number;
  signal?: AbortSignal;
}

/** Throws where the file cannot be read or written. */
export function runFile(resolver: SettingsResolver, item: Item, { fix, style, room = 0 }: Job): PrintedResult {
  const processed = processFile(resolver, item, fix);
  if ('reason' in processed) return skippedResult(item.path, processed.reason);
  const result = resultOf(item, processed, fix !== undefined);
  // What is not on disk cannot be read again.
  const isElsewhere = item.content !== undefined || item.change?.staged !== undefined;
  if ((item.content !== undefined && fix) || (!style && result.findings.length > 0))
    result.snapshot = snapshotOf(processed, isElsewhere ? Infinity : room);
  return style ? print(result, processed, style, resolver.project) : result;
}

export function createTask(resolver: SettingsResolver, { room = 0, ...job }: Job): Task<PrintedResult> {
  return (item) => {
    try {
      const result = runFile(resolver, item, { ...job, room });
      room -= result.snapshot?.content?.length ?? 0;
      return result;
    } catch (error) {
      return failedResult(item.path, error);
    }
  };
}

/** False if the client ended it. */
export async function run(resolver: SettingsResolver, job: Job, client: Client): Promise<boolean> {
  const setup: WorkerSetup = { argumentLayer: resolver.argumentLayer, job };
  const pool = new Pool({ task: createTask(resolver, job), setup, jobs: client.jobs });
  try {
    const items = await client.list(job.fix === 'write' ? undefined : (paths) => pool.startEarly(paths));
    for await (const results of pool.run(items, client.signal, readsFromGit(items))) {
      if (!(await client.take(results))) return false;
    }
    return true;
  } finally {
    await pool.close();
  }
}
