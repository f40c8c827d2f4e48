// Both sides of a worker thread.
import path = require('node:path');
import type { Worker as Thread } from 'node:worker_threads';
import { workerThreads } from '../base/dependencies';
import { UserError } from '../base/errors';
import type { Item } from './list';

/** Work on one item. Its result crosses threads, so it is plain data, and holds any failure. */
export type Task<Result> = (item: Item) => Result;

interface WorkerData {
  setup: unknown;
  /** While it is 1, a worker stops after the item in hand. */
  stop: Int32Array;
}

/** The build puts it beside the library and the command. */
const WORKER_FILE = 'lintspaces-worker.js';

/** One worker thread. If it cannot start, as in a bundle, it is never ready and gives no results. */
export class Worker<Result> {
  isReady = false;
  #isFinishing = false;
  /** What to do with the results of each batch that it holds, oldest first. */
  readonly #backlog: ((results: Result[]) => void)[] = [];
  readonly #thread: Thread | undefined;
  readonly #exit: Promise<unknown> | undefined;

  constructor(workerData: WorkerData, onError: (error: Error) => void) {
    let worker: Thread;
    try {
      // The host's own flags, such as `--input-type`, may be ones that a worker refuses.
      worker = new (workerThreads().Worker)(path.join(__dirname, WORKER_FILE), {
        workerData,
        execArgv: [],
        trackUnmanagedFds: false,
      });
    } catch {
      return;
    }
    worker.on('message', (results: Result[] | 'ready') => {
      if (results === 'ready') this.isReady = true;
      else this.#backlog.shift()?.(results);
    });
    worker.on('error', (error) => this.isReady && onError(error));
    worker.on('exit', (code) => {
      if (this.isReady && !this.#isFinishing)
        onError(
          new UserError(`A worker thread stopped early, with code ${code}, so some files were not checked.`, {
            code: 'WORKER_STOPPED',
          }),
        );
    });
    this.#thread = worker;
    this.#exit = new Promise((resolve) => worker.once('exit', resolve));
  }

  get batchesHeld(): number {
    return this.#backlog.length;
  }

  give(items: Item[], onDone: (results: Result[]) => void): void {
    this.#backlog.push(onDone);
    this.#thread?.postMessage(items);
  }

  /** The results of as many items as it gets through: none if it does not run. */
  async attempt(items: Item[]): Promise<Result[]> {
    const results = new Promise<Result[]>((resolve) => this.give(items, resolve));
    return Promise.race([results, Promise.resolve(this.#exit).then(() => [])]);
  }

  /** Lets it end by itself: terminating it could cut a write short. */
  async finish(): Promise<void> {
    this.#isFinishing = true;
    this.#thread?.postMessage(null);
    await this.#exit;
  }
}

/** The worker's side of the pool: runs a task on the batches that it is sent, until it is sent `null`. */
export function serve<Setup, Result>(createTask: (setup: Setup) => Task<Result>): void {
  const { parentPort } = workerThreads();
  const { setup, stop } = workerThreads().workerData as WorkerData;
  const task = createTask(setup as Setup);
  parentPort?.postMessage('ready');
  parentPort?.on('message', (items: Item[] | null) => {
    if (items === null) return parentPort?.close();
    const results: Result[] = [];
    for (const item of items) if (Atomics.load(stop, 0) === 0) results.push(task(item));
    parentPort?.postMessage(results);
  });
}
