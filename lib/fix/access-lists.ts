// Node cannot read an access control list (ACL), so the system's own `ls` and `cp` are asked.
import type fs from 'node:fs';
import path = require('node:path');
import { childProcess } from '../base/dependencies';
import { UserError } from '../base/errors';
import { findProgram } from '../paths/programs';

/** A `+` after the mode. macOS may show `@` in its place, and lists the entries below. */
const HAS_LIST = /^(?:[-d][-a-zA-Z]{9}\+| 0: )/m;
const FRESH_MILLISECONDS = 2000;
/** The times of files are coarser than the clock. */
const CLOCK_TICK = 20;

/** Files are fixed folder by folder, and one look at a folder nearly always clears them all. */
let lastLook: { folder: string; startedAt: number; endedAt: number; hasLists: boolean } | undefined;

function output(name: string, args: string[]): string | undefined {
  const program = findProgram(name, ['/usr/bin', '/bin']);
  const result = program
    ? childProcess().spawnSync(program, args, { env: { LC_ALL: 'C' }, maxBuffer: Infinity })
    : undefined;
  // `ls` fails if one entry has gone meanwhile, and still lists the others.
  return result?.status === 0 || (name === 'ls' && result?.stdout) ? result.stdout.toString('latin1') : undefined;
}

function showsList(flags: string, files: string[]): boolean {
  return HAS_LIST.test(output('ls', [process.platform === 'darwin' ? `${flags}e` : flags, '--', ...files]) ?? '');
}

function mayHaveList(file: string, { ctimeMs }: fs.Stats): boolean {
  const folder = path.dirname(file);
  const startedAt = Date.now();
  if (lastLook?.folder !== folder || startedAt > lastLook.endedAt + FRESH_MILLISECONDS) {
    const hasLists = showsList('-lan', [folder]);
    lastLook = { folder, startedAt, endedAt: Date.now(), hasLists };
    return hasLists;
  }
  return lastLook.hasLists || ctimeMs + CLOCK_TICK > lastLook.startedAt;
}

/**
 * Gives `copy` the list of `original`, or throws. Without its list, a file's group would get the rights of the list's
 * mask; and a new file takes its folder's default list, which the original may lack.
 */
export function keepAccessList(original: string, stats: fs.Stats, copy: string): void {
  if (process.platform === 'win32' || !mayHaveList(original, stats) || !showsList('-ldn', [original, copy])) return;
  if (output('cp', ['--attributes-only', '--preserve=mode', '--', original, copy]) === undefined)
    throw new UserError('it or its folder has an access control list, which replacing it would change', {
      code: 'FILE_HAS_ACL',
    });
}
