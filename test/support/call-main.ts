// `main` is asynchronous. It runs on a second thread while the test waits, so that a test reads as a shell script does.
import path from 'node:path';
import { MessageChannel, Worker, receiveMessageOnPort } from 'node:worker_threads';

const TIMEOUT_MS = 100_000;
let thread: ReturnType<typeof start> | undefined;

function start() {
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(path.join(__dirname, 'command-worker.js'), {
    workerData: { port: port2, done },
    transferList: [port2],
    stdout: true,
    stderr: true,
  });
  return { worker, port: port1, done };
}

async function stop() {
  const { worker } = thread ?? {};
  thread = undefined;
  await worker?.terminate();
}

afterAll(stop);

export function callMain(call: object): { status: number; stdout: Uint8Array; stderr: Uint8Array } {
  const { port, done } = (thread ??= start());
  Atomics.store(done, 0, 0);
  port.postMessage(call);
  Atomics.wait(done, 0, 0, TIMEOUT_MS);
  const reply = receiveMessageOnPort(port)?.message ?? { crash: 'It did not end.' };
  if (!reply.crash) return reply;
  void stop();
  throw new Error(`The command failed. ${reply.crash}`);
}
