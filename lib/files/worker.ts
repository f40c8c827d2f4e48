import { parentPort, workerData } from 'node:worker_threads';
import type { Task, WorkerData } from './pool';

const { module: taskModule, setup, stop } = workerData as WorkerData;
const task = (require(taskModule) as { createTask: (setup: unknown) => Task<unknown, unknown> }).createTask(setup);

parentPort?.on('message', (items: unknown[] | null) => {
  if (items === null) return parentPort?.close();
  const results: unknown[] = [];
  for (const item of items) if (Atomics.load(stop, 0) === 0) results.push(task(item));
  parentPort?.postMessage(results);
});
