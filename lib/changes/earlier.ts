// The earlier versions of the changed files, for all of which git is started the same few times.
import { nodeCrypto } from '../base/dependencies';
import { lazy } from '../base/lazy';
import { fields, git, type WorkTree } from '../git/run';
import type { Settings } from '../settings/settings';
import type { Change } from './changes';
import { commitsBeingMerged } from './diff';
import { BlobReader, readFiltered } from './stored';

/** For each file, by its last name: the blobs that each commit since the base took it from and to, the latest first. */
function stepsSince(tree: WorkTree, base: string): Map<string, string[]> {
  const log = ['rev-list', '--no-merges', '--topo-order', `${base}..HEAD`, '--'];
  const commits = git(tree, log).toString();
  const diff = ['diff-tree', '--stdin', '--no-commit-id', '-r', '--find-renames', '--diff-filter=MR', '-z'];
  const records = commits === '' ? [] : fields(git(tree, diff, { input: commits }));
  const steps = new Map<string, string[]>();
  const lastNames = new Map<string, string>();
  for (let index = 0; index < records.length; index++) {
    const [, , from, to, status] = records[index].split(' ');
    const oldName = records[++index];
    const name = status.startsWith('R') ? records[++index] : oldName;
    const last = lastNames.get(name) ?? name;
    lastNames.set(oldName, last);
    if (from !== to && !steps.get(last)?.push(from, to)) steps.set(last, [from, to]);
  }
  return steps;
}

/** Blobs in their `working-tree-encoding`. git's header gives the size before that, so a mark parts them. */
function readReencoded(tree: WorkTree, requests: string[]): Map<string, Buffer> {
  const mark = nodeCrypto().randomUUID();
  const output = git(tree, ['cat-file', `--batch=${mark}`, '--filters'], { input: `${requests.join('\n')}\n` });
  const contents = output.toString('latin1').split(`${mark}\n`).slice(1);
  return new Map(contents.map((content, index) => [requests[index], Buffer.from(content.slice(0, -1), 'latin1')]));
}

/**
 * Takes the changes in the order that they will be read in. With `since`, which is the base, the commits after that
 * are read too; and with `readsMerged`, the other sides of a merge.
 */
export function readEarlierVersions(changes: Change[], since: string | undefined, readsMerged: boolean): void {
  const modified = changes.filter(({ baseBlob }) => baseBlob !== undefined);
  if (modified.length === 0) return;
  const { tree } = modified[0];
  const blobs = lazy(() => {
    const steps = since === undefined ? undefined : stepsSince(tree, since);
    const merged = readsMerged ? commitsBeingMerged(tree) : [];
    return modified.map(({ name, baseName = name, baseBlob = '' }) => ({
      base: baseBlob,
      steps: steps?.get(name) ?? steps?.get(baseName) ?? [],
      merged: name.includes('\n') ? [] : merged.map((commit) => `${commit}:${name}`),
    }));
  });
  const idsOf = (index: number): string[] => [...blobs()[index].steps, blobs()[index].base, ...blobs()[index].merged];
  const reader = lazy(() => {
    const ids = [...new Set(modified.flatMap((_, index) => idsOf(index)))];
    return { stored: new BlobReader(tree, ids), places: new Map(ids.map((id, index) => [id, index])) };
  });
  const reencoded = lazy(() => {
    const requests = modified.flatMap(({ name, isReencoded, isFiltered }, index) =>
      isReencoded && !isFiltered && !name.includes('\n') ? `${blobs()[index].base} ${name}` : [],
    );
    return readReencoded(tree, requests);
  });
  for (const [index, change] of modified.entries()) {
    const read = (id: string, settings: Settings): Buffer | undefined => {
      const { stored, places } = reader();
      const place = places.get(id) as number;
      const bytes =
        id !== change.baseBlob && !stored.has(place) ? undefined : stored.read(place, change.path, settings);
      if (!bytes || !(change.isReencoded || change.isFiltered)) return bytes;
      return (
        (change.isFiltered ? undefined : reencoded().get(`${id} ${change.name}`)) ??
        readFiltered({ ...change, blob: id }, bytes, settings)
      );
    };
    change.earlier = { read, blobs: () => blobs()[index] };
  }
}
