// One file's output may be more than memory holds, and must wait for its turn.
import fs = require('node:fs');
import path = require('node:path');
import { os } from '../base/dependencies';

/** The text itself, or the descriptor of a nameless temporary file, which any thread of the process can read. */
export type Spooled = string | number;

const LONGEST_IN_MEMORY = 4 * 1024 * 1024;
const READ_BYTES = 1024 * 1024;

function openNameless(): number {
  const file = path.join(os().tmpdir(), `lintspaces-${crypto.randomUUID()}`);
  const descriptor = fs.openSync(file, 'wx+', 0o600);
  fs.unlinkSync(file);
  return descriptor;
}

export function spool(pieces: Iterable<string>): Spooled {
  let descriptor: number | undefined;
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length < LONGEST_IN_MEMORY) continue;
    fs.writeFileSync((descriptor ??= openNameless()), text);
    text = '';
  }
  if (descriptor !== undefined) fs.writeFileSync(descriptor, text);
  return descriptor ?? text;
}

export function* unspool(descriptor: number): Iterable<Buffer> {
  try {
    for (let position = 0, count = 1; count > 0; position += count) {
      const chunk = Buffer.allocUnsafe(READ_BYTES);
      count = fs.readSync(descriptor, chunk, 0, READ_BYTES, position);
      yield chunk.subarray(0, count);
    }
  } finally {
    fs.closeSync(descriptor);
  }
}
