import fs = require('node:fs');

/** What tells a regular file from every other, by whatever name or link it is reached. Takes a path or a descriptor. */
export function identityOf(file: string | number): string | undefined {
  try {
    const stats = typeof file === 'number' ? fs.fstatSync(file, { bigint: true }) : fs.statSync(file, { bigint: true });
    if (!stats.isFile()) return undefined;
    // Some network drives give no numbers.
    return stats.ino === 0n && typeof file === 'string' ? fs.realpathSync.native(file) : `${stats.dev}:${stats.ino}`;
  } catch {
    return undefined;
  }
}
