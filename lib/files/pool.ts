import path from 'node:path';
import { Worker } from 'node:worker_threads';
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
  signal?: AbortSignal;
}

export interface WorkerData {
  setup: unknown;
  /** Set to 1 to make workers stop after the item in hand. */
  stop: Int32Array;
}

/** The build puts one beside the library, and one beside the command. */
const WORKER_FILE = 'lintspaces-worker.js';
const BATCH_SIZE = 64;
/** Batches that a worker holds, so that it does not idle while this thread is busy. */
const WORKER_BACKLOG = 4;
/** Batches for each thread that may be done ahead of the one that is due. It bounds the results held. */
const LOOK_AHEAD = 12;

/** A worker is given work once it says that it is ready, so one that cannot start, as in a bundle, is not missed. */
class Helper<Item, Result> {
  /** The numbers of the batches that it holds, oldest first. */
  readonly backlog: number[] = [];
  isReady = false;
  readonly #worker: Worker | undefined;
  readonly #exit: Promise<unknown> | undefined;

  constructor(
    workerData: WorkerData,
    onDone: (batch: number, results: Result[]) => void,
    onError: (error: Error) => void,
  ) {
    let worker: Worker;
    try {
      // The host's own flags, such as `--input-type`, may be ones that a worker refuses.
      worker = new Worker(path.join(__dirname, WORKER_FILE), { workerData, execArgv: [], trackUnmanagedFds: false });
    } catch {
      return;
    }
    worker.on('message', (results: Result[] | 'ready') => {
      if (results === 'ready') this.isReady = true;
      else onDone(this.backlog.shift() as number, results);
    });
    worker.on('error', (error) => this.isReady && onError(error));
    this.#worker = worker;
    this.#exit = new Promise((resolve) => worker.once('exit', resolve));
  }

  give(batch: number, items: Item[]): void {
    this.backlog.push(batch);
    this.#worker?.postMessage(items);
  }

  /** Lets it end by itself: terminating it could cut a write short. */
  async finish(): Promise<void> {
    this.#worker?.postMessage(null);
    await this.#exit;
  }
}

/** Runs a task on every item, on several threads where that pays, and yields batches of results in the items' order. */
export async function* runInOrder<Item, Result>(
  items: Item[],
  { task, setup, jobs, signal }: PoolOptions<Item, Result>,
): AsyncGenerator<Result[]> {
  const threads = countThreads(items.length, jobs, items.length / BATCH_SIZE);
  const batchCount = Math.ceil(items.length / BATCH_SIZE);
  const itemsOf = (batch: number): Item[] => items.slice(batch * BATCH_SIZE, (batch + 1) * BATCH_SIZE);
  const done = new Map<number, Result[]>();
  const stop = new Int32Array(new SharedArrayBuffer(4));
  let failure: Error | undefined;
  let wake = (): void => undefined;
  const onDone = (batch: number, results: Result[]): void => {
    done.set(batch, results);
    wake();
  };
  const onError = (error: Error): void => {
    failure = error;
    wake();
  };
  const helpers = Array.from({ length: threads - 1 }, () => new Helper<Item, Result>({ setup, stop }, onDone, onError));
  try {
    for (let due = 0, next = 0; due < batchCount;) {
      signal?.throwIfAborted();
      if (failure) throw failure;
      const end = Math.min(batchCount, due + threads * LOOK_AHEAD);
      for (const helper of helpers) {
        for (; helper.isReady && next < end && helper.backlog.length < WORKER_BACKLOG; next++)
          helper.give(next, itemsOf(next));
      }
      const results = done.get(due);
      if (results) {
        done.delete(due++);
        yield results;
      } else if (next < end) {
        done.set(next, itemsOf(next++).map(task));
        await new Promise(setImmediate);
      } else {
        await new Promise<void>((resolve) => (wake = resolve));
      }
    }
  } finally {
    Atomics.store(stop, 0, 1);
    await Promise.all(helpers.map((helper) => helper.finish()));
  }
}
