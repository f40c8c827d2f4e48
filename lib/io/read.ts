import { constants } from 'node:buffer';
import fs = require('node:fs');
import { UserError, causeOf, codeOf, isMissing } from '../base/errors';
import { startsAsBinary } from '../charset/sniff';
import { MESSAGES, fill } from '../report/messages';

interface Limits {
  maxFileSize: number | false;
  forbid?: readonly string[] | false;
}

export const HEAD_BYTES = 64 * 1024;
/** A larger file is first judged by its start. */
const FIRST_READ_BYTES = 1024 * 1024;
/** Its pages take memory only once a file has filled them. */
const SHARED_BYTES = 32 * 1024 * 1024;
/** A file system that gives less than was asked, short of the end, gives whole sectors. That spares most files a read. */
const SECTOR_BYTES = 512;
/** Opening a FIFO would otherwise wait for a writer. Windows has no such flag. */
const OPEN_FLAGS = fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0);

const FEW_NULS = 8;
const BYTES_FOR_A_NUL = 100;

let shared: Buffer | undefined;

/** Where control codes are forbidden, a stray NUL is a finding and no sign of binary data. */
export function hasOnlyStrayNuls(bytes: Buffer, { forbid }: Limits): boolean {
  if (!forbid || !forbid.includes('control')) return false;
  let left = Math.max(FEW_NULS, bytes.length / BYTES_FOR_A_NUL);
  for (let at = bytes.indexOf(0); at >= 0 && left >= 0; at = bytes.indexOf(0, at + 1)) left--;
  return left >= 0 && bytes.includes(0);
}

/** Whether content that starts with `head` is worth reading on. Throws for text above the size limit. */
export function admits(file: string, size: number, head: Buffer, limits: Limits): boolean {
  const limit = Math.min(Number(limits.maxFileSize), constants.MAX_STRING_LENGTH);
  if (size <= limit && size < FIRST_READ_BYTES) return true;
  const start = head.subarray(0, HEAD_BYTES);
  if (startsAsBinary(start) && !(size <= limit && hasOnlyStrayNuls(start, limits))) return false;
  if (size <= limit) return true;
  throw new UserError(`"${file}" is larger than the limit of ${limit} bytes (maxFileSize), and was not checked.`, {
    code: 'FILE_TOO_LARGE',
  });
}

/** Reads until `buffer` is full or the file ends. Reading at a position fails on a pipe, and so takes nothing from it. */
function fillBuffer(descriptor: number, buffer: Buffer, from: number): number {
  let filled = from;
  for (let mayGoOn = true; mayGoOn && filled < buffer.length;) {
    const count = fs.readSync(descriptor, buffer, filled, buffer.length - filled, filled);
    filled += count;
    mayGoOn = count > 0 && count % SECTOR_BYTES === 0;
  }
  return filled;
}

function sizeOf(file: string, descriptor: number): number {
  const stats = fs.fstatSync(descriptor);
  if (!stats.isFile()) throw new UserError(fill(MESSAGES.PATH_ISNT_FILE, file), { code: 'PATH_ISNT_FILE' });
  return stats.size;
}

function readOpenFile(file: string, descriptor: number, limits: Limits): Buffer | undefined {
  shared ??= Buffer.allocUnsafeSlow(SHARED_BYTES);
  let buffer = shared.subarray(0, FIRST_READ_BYTES);
  let filled = fillBuffer(descriptor, buffer, 0);
  for (;;) {
    const bytes = buffer.subarray(0, filled);
    // A device gives nothing or never ends, so the many files in between are spared the question.
    const size = filled > 0 && filled < buffer.length ? filled : Math.max(filled, sizeOf(file, descriptor));
    if (!admits(file, size, bytes, limits)) return undefined;
    if (filled < buffer.length) return bytes;
    const room = size > filled ? size + 1 : 2 * filled;
    buffer = room <= SHARED_BYTES ? shared.subarray(0, room) : Buffer.concat([bytes], room);
    filled = fillBuffer(descriptor, buffer, filled);
  }
}

export function describeFailure(file: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  if (isMissing(error) && file.includes('\uFFFD')) {
    return new UserError(`Can not read "${file}": it is gone, or its name is not valid UTF-8.`, {
      code: 'FILE_UNREADABLE',
    });
  }
  if (isMissing(error) || codeOf(error) === 'ERR_INVALID_ARG_VALUE') {
    return new UserError(fill(MESSAGES.PATH_INVALID, file), { code: 'PATH_INVALID' });
  }
  if (/^E(ISDIR|NXIO|SPIPE)$/.test(codeOf(error) ?? ''))
    return new UserError(fill(MESSAGES.PATH_ISNT_FILE, file), { code: 'PATH_ISNT_FILE' });
  return new UserError(`Can not read "${file}": ${causeOf(error)}.`, { code: 'FILE_UNREADABLE', cause: error });
}

/** A file's bytes, which the next call may overwrite, or `undefined` for a large file whose start is binary. */
export function readFile(file: string, limits: Limits): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, OPEN_FLAGS);
    return readOpenFile(file, descriptor, limits);
  } catch (error) {
    throw describeFailure(file, error);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
