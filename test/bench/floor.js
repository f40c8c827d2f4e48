// The least that any checker does in a repository: start Node, have git list the files, and read each.
const { spawnSync } = require('node:child_process');
const { closeSync, openSync, readSync } = require('node:fs');

const listing = spawnSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
  maxBuffer: Infinity,
});
const room = Buffer.allocUnsafe(16 * 1024 * 1024);
for (const name of listing.stdout.toString().split('\0').filter(Boolean)) {
  let descriptor;
  try {
    descriptor = openSync(name, 'r');
    readSync(descriptor, room);
  } catch {
    // Submodules and broken links have no content.
  }
  if (descriptor !== undefined) closeSync(descriptor);
}
