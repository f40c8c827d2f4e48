import { os } from '../../base/dependencies';
import { MEGABYTE, freeMemory } from '../../io/memory';

/** A worker takes about as long to start as this many files take to check. */
const FILES_FOR_A_THREAD = 4000;
const MOST_AUTOMATIC_THREADS = 8;
/** What a thread may come to need, with room to spare. It reserves far more addresses than it fills. */
const NEEDS = { addresses: 1024 * MEGABYTE, data: 256 * MEGABYTE };

/** How many threads a run may have, this one included. */
export function countThreads(files: number, jobs: number | undefined, mostUseful: number): number {
  const wanted = Math.min(jobs ?? Math.min(MOST_AUTOMATIC_THREADS, files / FILES_FOR_A_THREAD), mostUseful);
  if (wanted < 2) return 1;
  const { addresses, data } = freeMemory();
  const fitting = Math.min(addresses / NEEDS.addresses, data / NEEDS.data);
  return Math.max(1, Math.floor(Math.min(wanted, jobs ?? os().availableParallelism(), fitting)));
}
