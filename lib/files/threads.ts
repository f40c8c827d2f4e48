// How many threads a run may start. V8 aborts the whole process when one does not fit under a cap on memory.
import fs from 'node:fs';
import { availableParallelism } from 'node:os';

const MEGABYTE = 1024 * 1024;
/** A worker takes about as long to start as this many files take to check. */
const FILES_FOR_A_THREAD = 4000;
const MOST_AUTOMATIC_THREADS = 8;
/** What a worker may come to need, with room to spare. It reserves far more addresses than it fills. */
const CAPS = [
  { limit: /^Max address space +(\d+)/m, used: /^VmSize:\s+(\d+)/m, forThread: 1024 * MEGABYTE },
  { limit: /^Max data size +(\d+)/m, used: /^VmData:\s+(\d+)/m, forThread: 256 * MEGABYTE },
];

/** Only Linux tells its caps. */
function threadsThatFit(): number {
  try {
    const [limits, status] = ['limits', 'status'].map((name) => fs.readFileSync(`/proc/self/${name}`, 'latin1'));
    const rooms = CAPS.map(({ limit, used, forThread }) => {
      const free = Number(limit.exec(limits)?.[1] ?? Infinity) - 1024 * Number(used.exec(status)?.[1] ?? 0);
      return free / forThread;
    });
    return Math.min(...rooms);
  } catch {
    return Infinity;
  }
}

/** This one included. */
export function countThreads(files: number, jobs: number | undefined, mostUseful: number): number {
  const wanted = Math.min(jobs ?? Math.min(MOST_AUTOMATIC_THREADS, files / FILES_FOR_A_THREAD), mostUseful);
  if (wanted < 2) return 1;
  return Math.max(1, Math.floor(Math.min(wanted, jobs ?? availableParallelism(), threadsThatFit())));
}
