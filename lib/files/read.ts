import { constants } from 'node:buffer';
import fs from 'node:fs';
import { startsAsBinary } from '../charset/sniff';
import { UserError, causeOf, codeOf, isMissing } from '../errors';
import { MESSAGES, fill } from '../report/messages';
import type { Settings } from '../settings/settings';

export const HEAD_BYTES = 64 * 1024;
const SHARED_BYTES = 1024 * 1024;
/** Opening a FIFO would otherwise wait for a writer. Windows has no such flag. */
const OPEN_FLAGS = fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0);

let shared: Buffer | undefined;

/** Whether content that starts with `head` is worth reading on. Throws for text above the size limit. */
export function admits(file: string, size: number, head: Buffer, { maxFileSize }: Settings): boolean {
  const limit = Math.min(Number(maxFileSize), constants.MAX_STRING_LENGTH);
  if (size <= limit && size < SHARED_BYTES) return true;
  if (startsAsBinary(head.subarray(0, HEAD_BYTES))) return false;
  if (size <= limit) return true;
  throw new UserError(`"${file}" is larger than the limit of ${limit} bytes (maxFileSize), and was not checked.`);
}

/** Reads until `buffer` is full or the file ends, and gives how much of it is filled. */
function fillBuffer(descriptor: number, buffer: Buffer, from: number, expectedSize: number): number {
  let filled = from;
  for (;;) {
    const count = fs.readSync(descriptor, buffer, filled, buffer.length - filled, null);
    filled += count;
    if (count === 0 || filled === buffer.length || filled === expectedSize) return filled;
  }
}

function readOpenFile(file: string, descriptor: number, settings: Settings): Buffer | undefined {
  const stats = fs.fstatSync(descriptor);
  if (!stats.isFile()) throw new UserError(fill(MESSAGES.PATH_ISNT_FILE, file));
  let buffer = (shared ??= Buffer.allocUnsafeSlow(SHARED_BYTES));
  let filled = fillBuffer(descriptor, buffer, 0, stats.size);
  // More than once only for a file that is growing, or that reports no size.
  while (admits(file, Math.max(stats.size, filled), buffer.subarray(0, filled), settings)) {
    if (filled < buffer.length) return buffer.subarray(0, filled);
    const larger = Buffer.allocUnsafeSlow(stats.size >= filled ? stats.size + 1 : filled * 2);
    buffer.copy(larger);
    buffer = larger;
    filled = fillBuffer(descriptor, buffer, filled, stats.size);
  }
  return undefined;
}

export function describeFailure(file: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  if (isMissing(error) && file.includes('\uFFFD')) {
    return new UserError(`Can not read "${file}": it is gone, or its name is not valid UTF-8.`);
  }
  if (isMissing(error) || codeOf(error) === 'ERR_INVALID_ARG_VALUE') {
    return new UserError(fill(MESSAGES.PATH_INVALID, file));
  }
  if (codeOf(error) === 'EISDIR' || codeOf(error) === 'ENXIO')
    return new UserError(fill(MESSAGES.PATH_ISNT_FILE, file));
  return new UserError(`Can not read "${file}": ${causeOf(error)}.`, { cause: error });
}

/** A file's bytes, which the next call may overwrite, or `undefined` for a large file whose start is binary. */
export function readFile(file: string, settings: Settings): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, OPEN_FLAGS);
    return readOpenFile(file, descriptor, settings);
  } catch (error) {
    throw describeFailure(file, error);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
