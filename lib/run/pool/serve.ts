import { parentPort, workerData } from 'node:worker_threads';
import type { WorkerData } from './helper';
import type { Task } from './pool';

/** The worker's side of the pool: runs a task on the batches that it is sent, until it is sent `null`. */
export function serve<Setup, Item, Result>(createTask: (setup: Setup) => Task<Item, Result>): void {
  const { setup, stop } = workerData as WorkerData;
  const task = createTask(setup as Setup);
  parentPort?.postMessage('ready');
  parentPort?.on('message', (items: Item[] | null) => {
    if (items === null) return parentPort?.close();
    const results: Result[] = [];
    for (const item of items) if (Atomics.load(stop, 0) === 0) results.push(task(item));
    parentPort?.postMessage(results);
  });
}
