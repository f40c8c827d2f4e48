import path from 'node:path';
import { spawnCommand, workspace } from '../support';

test('a worker that exits early fails the run', () => {
  const files = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`f${index}`, 'a\n']));
  // Each worker reports for work and then leaves, while the main thread is slow enough to give it some.
  const preload = `const threads = require('node:worker_threads');
    const { Worker } = threads;
    const quitter = "const { parentPort: p } = require('node:worker_threads'); p.postMessage('ready'); p.on('message', () => process.exit(0));";
    threads.Worker = function () {
      const worker = new Worker(quitter, { eval: true, execArgv: [] });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
      return worker;
    };`;
  const folder = workspace({ ...files, 'preload.js': preload });
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(path.join(folder, 'preload.js'))}` };
  expect(spawnCommand('-t --jobs 2', { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('stopped early'),
  });
});
