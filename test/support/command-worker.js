// The other side of call-main.ts: calls `main` with a test's arguments, environment and stdin, and keeps what it prints.
const { Console } = require('node:console');
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { Readable, Writable } = require('node:stream');
const { compileFunction } = require('node:vm');
const { workerData } = require('node:worker_threads');

const { port, done } = workerData;
const file = path.join(__dirname, '../../dist/command.js');
const bundle = compileFunction(fs.readFileSync(file, 'utf8'), ['module', 'require', '__dirname'], { filename: file });
const { writeSync } = fs;

/** Compiled once but run anew, so that no call finds the caches of another. */
function loadCommand() {
  const loaded = {};
  bundle(loaded, createRequire(file), path.dirname(file));
  return loaded.exports;
}

function collector(chunks) {
  return new Writable({
    write(chunk, _encoding, next) {
      chunks.push(chunk);
      next();
    },
  });
}

async function call({ args, env, input = '' }) {
  const [stdout, stderr] = [[], []];
  const streams = { stdin: Readable.from([Buffer.from(input)]), stdout: collector(stdout), stderr: collector(stderr) };
  for (const [name, value] of Object.entries(streams))
    Object.defineProperty(process, name, { value, configurable: true });
  globalThis.console = new Console(streams);
  fs.writeSync = (descriptor, data, ...rest) => {
    if (descriptor !== 1) return writeSync(descriptor, data, ...rest);
    stdout.push(Buffer.from(data));
    return data.length;
  };
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const [name, value] of Object.entries(env)) if (value !== undefined) process.env[name] = value;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']) process.removeAllListeners(signal);

  const status = await loadCommand().main(args);
  return { status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr) };
}

function reply(message) {
  port.postMessage(message);
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
}

process.on('uncaughtException', (error) => reply({ crash: error?.stack ?? String(error) }));
port.on('message', (message) => call(message).then(reply));
