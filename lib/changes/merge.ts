import type { DiffEntry } from './changes';
import type { Hunk } from './patch';

function overlap(ours: Hunk[], theirs: Hunk[]): Hunk[] {
  const shared: Hunk[] = [];
  for (let a = 0, b = 0; a < ours.length && b < theirs.length;) {
    const first = Math.max(ours[a][0], theirs[b][0]);
    const [endA, endB] = [ours[a][0] + ours[a][1], theirs[b][0] + theirs[b][1]];
    if (first < Math.min(endA, endB)) shared.push([first, Math.min(endA, endB) - first]);
    if (endA < endB) a++;
    else b++;
  }
  return shared;
}

/** A merge answers only for what neither side had. Takes the diffs against its two parents. */
export function newToBoth(ours: DiffEntry[], theirs: DiffEntry[]): DiffEntry[] {
  const byName = new Map(theirs.map((entry) => [entry.name, entry]));
  return ours.flatMap((entry) => {
    const other = byName.get(entry.name);
    if (!other) return [];
    if (entry.baseBlob === undefined) return [other];
    return [other.baseBlob === undefined ? entry : { ...entry, hunks: overlap(entry.hunks, other.hunks) }];
  });
}
