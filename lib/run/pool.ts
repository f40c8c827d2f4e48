// Spreads the files of a run over threads, and gives their results in order.
import { os } from '../base/dependencies';
import { MEGABYTE, freeMemory } from '../io/memory';
import { MANY_FILES } from '../select/listing';
import type { Item } from './list';
import { Worker, type Task } from './worker';

export interface PoolOptions<Result> {
  /** The task as this thread runs it. */
  task: Task<Result>;
  /** What a worker makes the same task from. */
  setup: unknown;
  /** Threads, this one included. */
  jobs?: number;
}

const BATCH_SIZE = 64;
/** Batches that a worker holds, so that it does not idle while this thread is busy. */
const WORKER_BACKLOG = 4;
/** Batches for each thread that may be done ahead of the one that is due. It bounds the results held. */
const LOOK_AHEAD = 12;

/** A worker takes about as long to start as this many files take to check. */
const FILES_FOR_A_THREAD = 4000;
const MOST_AUTOMATIC_THREADS = 8;
/** What a thread may come to need, with room to spare. It reserves far more addresses than it fills. */
const NEEDS = { addresses: 1024 * MEGABYTE, data: 256 * MEGABYTE };

/** How many threads a run may have, this one included. */
function countThreads(files: number, jobs: number | undefined, mostUseful: number): number {
  const wanted = Math.min(jobs ?? Math.min(MOST_AUTOMATIC_THREADS, files / FILES_FOR_A_THREAD), mostUseful);
  if (wanted < 2) return 1;
  const { addresses, data } = freeMemory();
  const fitting = Math.min(addresses / NEEDS.addresses, data / NEEDS.data);
  return Math.max(1, Math.floor(Math.min(wanted, jobs ?? os().availableParallelism(), fitting)));
}

/** Runs a task on files, on several threads where that pays. Close it after use. */
export class Pool<Result extends { path: string }> {
  readonly #options: PoolOptions<Result>;
  readonly #stop = new Int32Array(new SharedArrayBuffer(4));
  readonly #workers: Worker<Result>[] = [];
  #headStart: Promise<Result[]> | undefined;
  #failure: Error | undefined;
  #wake = (): void => undefined;

  constructor(options: PoolOptions<Result>) {
    this.#options = options;
  }

  /** Has a worker start on found files while this thread is still listing. Only for a task that changes nothing. */
  startEarly(paths: string[]): void {
    if (this.#headStart || this.#startWorkers(MANY_FILES, this.#options.jobs) === 1) return;
    this.#headStart = this.#workers[0].attempt(paths.map((path) => ({ path, isWanted: false })));
  }

  /** Yields batches of results in the items' order. Items that cannot cross threads need `staysHere`. */
  async *run(items: Item[], signal?: AbortSignal, staysHere = false): AsyncGenerator<Result[]> {
    const early = await this.#endHeadStart();
    const threads = this.#startWorkers(items.length, staysHere ? 1 : this.#options.jobs);
    const batchCount = Math.ceil(items.length / BATCH_SIZE);
    const earlyResult = ({ path, isWanted }: Item): Result | undefined => (isWanted ? undefined : early.get(path));
    const itemsOf = (batch: number): Item[] => items.slice(batch * BATCH_SIZE, (batch + 1) * BATCH_SIZE);
    const workOf = (batch: number): Item[] => itemsOf(batch).filter((item) => !earlyResult(item));
    const done = new Map<number, Result[]>();
    for (let due = 0, next = 0; due < batchCount;) {
      signal?.throwIfAborted();
      if (this.#failure) throw this.#failure;
      const end = Math.min(batchCount, due + threads * LOOK_AHEAD);
      for (const worker of this.#workers) {
        while (worker.isReady && next < end && worker.batchesHeld < WORKER_BACKLOG) {
          const batch = next++;
          worker.give(workOf(batch), (results) => {
            done.set(batch, results);
            this.#wake();
          });
        }
      }
      const results = done.get(due);
      if (results) {
        done.delete(due);
        yield itemsOf(due++).map((item) => earlyResult(item) ?? (results.shift() as Result));
      } else if (next < end) {
        done.set(next, workOf(next++).map(this.#options.task));
        await new Promise(setImmediate);
      } else {
        await new Promise<void>((resolve) => (this.#wake = resolve));
      }
    }
  }

  async close(): Promise<void> {
    Atomics.store(this.#stop, 0, 1);
    await Promise.all(this.#workers.map((worker) => worker.finish()));
  }

  /** Gives the number of threads, this one included. */
  #startWorkers(items: number, jobs: number | undefined): number {
    const threads = countThreads(items, jobs, items / BATCH_SIZE);
    const onError = (error: Error): void => {
      this.#failure ??= error;
      this.#wake();
    };
    while (this.#workers.length < threads - 1)
      this.#workers.push(new Worker({ setup: this.#options.setup, stop: this.#stop }, onError));
    return this.#workers.length + 1;
  }

  async #endHeadStart(): Promise<Map<string, Result>> {
    Atomics.store(this.#stop, 0, 1);
    const results = (await this.#headStart) ?? [];
    Atomics.store(this.#stop, 0, 0);
    return new Map(results.map((result) => [result.path, result]));
  }
}
