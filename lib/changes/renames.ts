// Finds the old name of a file that is too damaged for git to see it as renamed.
import fs = require('node:fs');
import path = require('node:path');
import { countBy } from '../base/counts';
import type { WorkTree } from '../git/run';
import type { DiffEntry } from './changes';
import { deletedSince } from './diff';
import { BlobReader } from './stored';

const LARGEST_BYTES = 4 * 1024 * 1024;
/** So many lines, and such a share of the longer version's, must be alike. */
const ENOUGH = { lines: 3, share: 0.75 };

/** What no damage changes of each line: its ASCII, less blanks and `?`. */
function outlineOf(bytes: Buffer | undefined): Set<string> {
  const ascii = bytes?.toString('latin1').replace(/[\0\t ?\x80-\xff]+/g, '');
  return new Set(ascii?.match(/[^\r\n]+/g));
}

function readWorkingCopy({ top }: WorkTree, { name }: DiffEntry): Buffer | undefined {
  const file = path.join(top, name);
  try {
    return fs.statSync(file).size <= LARGEST_BYTES ? fs.readFileSync(file) : undefined;
  } catch {
    // The run reads it too, and says what is wrong.
    return undefined;
  }
}

/** Gives each of the `added` files that is much like a deleted one that file as its base. */
export function findRenamed(tree: WorkTree, target: string[], added: DiffEntry[]): void {
  const extensions = new Set(added.map(({ name }) => path.extname(name)));
  const deleted = added.length === 0 ? [] : deletedSince(tree, target);
  const candidates = deleted.filter(({ name }) => extensions.has(path.extname(name)));
  if (candidates.length === 0) return;
  const reader = new BlobReader(
    tree,
    candidates.map(({ blob }) => blob),
  );
  const outlines = candidates.map((_, index) => outlineOf(reader.readUpTo(index, LARGEST_BYTES)));
  const owners = new Map(outlines.flatMap((lines, index) => Array.from(lines, (line) => [line, index] as const)));
  for (const entry of added) {
    const lines = [...outlineOf(readWorkingCopy(tree, entry))];
    const votes = countBy(
      lines.flatMap((line) => owners.get(line) ?? []),
      String,
    );
    const best = Number([...votes].sort((a, b) => b[1] - a[1])[0]?.[0]);
    if (!(best in outlines)) continue;
    const alike = lines.filter((line) => outlines[best].has(line)).length;
    if (alike < Math.max(ENOUGH.lines, ENOUGH.share * Math.max(lines.length, outlines[best].size))) continue;
    [entry.baseBlob, entry.baseName, entry.hunks] = [candidates[best].blob, candidates[best].name, [[1, Infinity]]];
  }
}
