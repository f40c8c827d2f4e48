// V8 aborts the whole process when it runs into a cap on memory, so large steps ask first.
import fs = require('node:fs');

export const MEGABYTE = 1024 * 1024;

/** The bytes that are left under `ulimit -v` and `ulimit -d`. Only Linux tells. */
export function freeMemory(): { addresses: number; data: number } {
  try {
    const [limits, status] = ['limits', 'status'].map((name) => fs.readFileSync(`/proc/self/${name}`, 'latin1'));
    const free = (limit: RegExp, used: RegExp): number =>
      Number(limit.exec(limits)?.[1] ?? Infinity) - 1024 * Number(used.exec(status)?.[1] ?? 0);
    return {
      addresses: free(/^Max address space +(\d+)/m, /^VmSize:\s+(\d+)/m),
      data: free(/^Max data size +(\d+)/m, /^VmData:\s+(\d+)/m),
    };
  } catch {
    return { addresses: Infinity, data: Infinity };
  }
}
