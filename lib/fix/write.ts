import fs = require('node:fs');
import path = require('node:path');
import { UserError, causeOf, codeOf } from '../base/errors';
import { keepAccessList } from './access-lists';

const ANY_WRITE_BIT = 0o222;
const MODE_BITS = 0o7777;
const RETRY_MILLISECONDS = [10, 30, 60, 100, 200, 300, 500, 800];

function assertReplaceable(target: string, stats: fs.Stats): void {
  // The superuser may write anything, and a rename needs no right to the file at all, so both are asked.
  if ((stats.mode & ANY_WRITE_BIT) === 0) throw new UserError('it is read-only', { code: 'FILE_READ_ONLY' });
  fs.accessSync(target, fs.constants.W_OK);
  if (stats.nlink > 1)
    throw new UserError('it has other hard links, which replacing it would cut off', { code: 'FILE_HARD_LINKED' });
}

function writeLike(descriptor: number, bytes: Buffer, model: fs.Stats, keepList: () => void): void {
  try {
    fs.writeFileSync(descriptor, bytes);
    const { uid, gid } = fs.fstatSync(descriptor);
    if (uid !== model.uid || gid !== model.gid) fs.fchownSync(descriptor, model.uid, model.gid);
    // Before the mode, which would open the file to those in a list that it has inherited.
    keepList();
    // After the owner, as changing that clears the set-ID bits.
    fs.fchmodSync(descriptor, model.mode & MODE_BITS);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Windows replaces no file that another process has open, as a virus scanner or an indexer has for a moment. */
function whileBusy(attempt: () => void): void {
  for (const wait of [...RETRY_MILLISECONDS, undefined]) {
    try {
      return attempt();
    } catch (error) {
      if (process.platform !== 'win32' || !/^E(PERM|BUSY|ACCES)$/.test(codeOf(error) ?? '')) throw error;
      if (wait === undefined)
        throw new UserError('another program has it open; close that, and run the fix again', {
          code: 'FILE_BUSY',
          cause: error,
        });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
}

function replace(target: string, original: Buffer, bytes: Buffer): void {
  const stats = fs.statSync(target);
  assertReplaceable(target, stats);
  const temporary = path.join(path.dirname(target), `.lintspaces-${crypto.randomUUID()}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx', 0o600);
  try {
    writeLike(descriptor, bytes, stats, () => keepAccessList(target, stats, temporary));
    whileBusy(() => {
      if (!fs.readFileSync(target).equals(original))
        throw new UserError('it changed after it was read', { code: 'FILE_CHANGED' });
      fs.renameSync(temporary, target);
    });
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Replaces a file that still holds `original`, wholly or not at all, through any symlink. */
export function replaceFile(file: string, original: Buffer, bytes: Buffer): void {
  try {
    replace(fs.realpathSync.native(file), original, bytes);
  } catch (error) {
    throw new UserError(`"${file}" was not fixed: ${causeOf(error)}.`, {
      code: error instanceof UserError ? error.code : 'FILE_UNWRITABLE',
      cause: error,
    });
  }
}
