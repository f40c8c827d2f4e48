import { MANY_FILES } from '../../select/listing';
import { Helper } from './helper';
import { countThreads } from './threads';

/** Work on one item. Its results cross threads, so they hold plain data. It reports failures in them. */
export type Task<Item, Result> = (item: Item) => Result;

export interface PoolOptions<Item, Result> {
  /** The task as this thread runs it. */
  task: Task<Item, Result>;
  /** What a worker makes the same task from. */
  setup: unknown;
  /** Threads, this one included. */
  jobs?: number;
}

interface FileItem {
  path: string;
  maySkip: boolean;
}

const BATCH_SIZE = 64;
/** Batches that a worker holds, so that it does not idle while this thread is busy. */
const WORKER_BACKLOG = 4;
/** Batches for each thread that may be done ahead of the one that is due. It bounds the results held. */
const LOOK_AHEAD = 12;

/** Runs a task on files, on several threads where that pays. Close it after use. */
export class Pool<Item extends FileItem, Result extends { path: string }> {
  readonly #options: PoolOptions<Item, Result>;
  readonly #stop = new Int32Array(new SharedArrayBuffer(4));
  readonly #helpers: Helper<Item, Result>[] = [];
  #headStart: Promise<Result[]> | undefined;
  #failure: Error | undefined;
  #wake = (): void => undefined;

  constructor(options: PoolOptions<Item, Result>) {
    this.#options = options;
  }

  /** Has a worker start on found files while this thread is still listing. Only for a task that changes nothing. */
  startEarly(paths: string[]): void {
    if (this.#headStart || this.#hire(MANY_FILES, this.#options.jobs) === 1) return;
    this.#headStart = this.#helpers[0].attempt(paths.map((path) => ({ path, maySkip: true }) as Item));
  }

  /** Yields batches of results in the items' order. Items that cannot cross threads need `staysHere`. */
  async *run(items: Item[], signal?: AbortSignal, staysHere = false): AsyncGenerator<Result[]> {
    const early = await this.#endHeadStart();
    const threads = this.#hire(items.length, staysHere ? 1 : this.#options.jobs);
    const batchCount = Math.ceil(items.length / BATCH_SIZE);
    const earlyResult = ({ path, maySkip }: Item): Result | undefined => (maySkip ? early.get(path) : undefined);
    const itemsOf = (batch: number): Item[] => items.slice(batch * BATCH_SIZE, (batch + 1) * BATCH_SIZE);
    const workOf = (batch: number): Item[] => itemsOf(batch).filter((item) => !earlyResult(item));
    const done = new Map<number, Result[]>();
    for (let due = 0, next = 0; due < batchCount;) {
      signal?.throwIfAborted();
      if (this.#failure) throw this.#failure;
      const end = Math.min(batchCount, due + threads * LOOK_AHEAD);
      for (const helper of this.#helpers) {
        while (helper.isReady && next < end && helper.batchesHeld < WORKER_BACKLOG) {
          const batch = next++;
          helper.give(workOf(batch), (results) => {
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
    await Promise.all(this.#helpers.map((helper) => helper.finish()));
  }

  /** Gives the number of threads, this one included. */
  #hire(items: number, jobs: number | undefined): number {
    const threads = countThreads(items, jobs, items / BATCH_SIZE);
    const onError = (error: Error): void => {
      this.#failure ??= error;
      this.#wake();
    };
    while (this.#helpers.length < threads - 1)
      this.#helpers.push(new Helper({ setup: this.#options.setup, stop: this.#stop }, onError));
    return this.#helpers.length + 1;
  }

  async #endHeadStart(): Promise<Map<string, Result>> {
    Atomics.store(this.#stop, 0, 1);
    const results = (await this.#headStart) ?? [];
    Atomics.store(this.#stop, 0, 0);
    return new Map(results.map((result) => [result.path, result]));
  }
}
