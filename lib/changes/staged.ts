// A change's content as git holds it, for a check that does not go by the working file.
import fs = require('node:fs');
import { admits, readFile } from '../io/read';
import type { Settings } from '../settings/settings';
import { isLfsPointer } from '../syntax/identify';
import { git } from '../git/run';
import { BlobReader } from './blobs';
import type { Change } from './changes';

/** git holds all of a filter's output in memory, so a larger file is first judged by its working copy. */
const LARGE_BYTES = 1024 * 1024;

/** `stored` is what git keeps in the file's place: for LFS, a pointer that gives its size. */
function readFiltered(
  { tree, name, path, blob }: Change,
  stored: Buffer | undefined,
  settings: Settings,
): Buffer | undefined {
  const pointer = stored?.toString('latin1', 0, LARGE_BYTES) ?? '';
  const size = isLfsPointer(pointer) ? Number(/^size (\d+)/m.exec(pointer)?.[1]) : undefined;
  const workingSize = fs.statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  if ((size ?? workingSize) > LARGE_BYTES) {
    // With no copy here, the pointer is all that there is to check.
    if (workingSize <= LARGE_BYTES) return stored;
    const working = readFile(path, settings);
    if (!working || !admits(path, size ?? workingSize, working, settings)) return undefined;
  }
  return git(tree, ['cat-file', '--filters', `--path=${name}`, blob]);
}

/** Takes the changes in the order that they will be read in. */
export function readFromIndex(changes: Change[]): void {
  if (changes.length === 0) return;
  const reader = new BlobReader(
    changes[0].tree,
    changes.map(({ blob }) => blob),
  );
  for (const [index, change] of changes.entries()) {
    const read = (settings: Settings): Buffer | undefined => {
      const stored = reader.read(index, change.path, settings);
      return change.isReencoded || change.isFiltered ? readFiltered(change, stored, settings) : stored;
    };
    change.staged = { read };
  }
}
