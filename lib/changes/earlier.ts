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

/** Reads any of these blobs, all of which git is asked for together. `undefined` for one that is missing. */
function readerOf(
  tree: WorkTree,
  wanted: string[],
): (id: string, change: Change, settings: Settings) => Buffer | undefined {
  const ids = [...new Set(wanted)];
  const places = new Map(ids.map((id, index) => [id, index]));
  const stored = new BlobReader(tree, ids);
  return (id, { path, baseBlob }, settings) => {
    const place = places.get(id) as number;
    return id === baseBlob || stored.has(place) ? stored.read(place, path, settings) : undefined;
  };
}

/** Takes the changes in the order that they will be read in. Given the `base`, the commits after it can be read too. */
export function readEarlierVersions(changes: Change[], base: string | undefined): void {
  const modified = changes.filter(({ baseBlob }) => baseBlob !== undefined);
  if (modified.length === 0) return;
  const { tree } = modified[0];
  const steps = lazy(() => (base === undefined ? undefined : stepsSince(tree, base)));
  const stepsOf = ({ name, baseName = name }: Change): string[] => steps()?.get(name) ?? steps()?.get(baseName) ?? [];
  const own = lazy(() =>
    readerOf(
      tree,
      modified.flatMap((change) => [...stepsOf(change), change.baseBlob as string]),
    ),
  );
  const merging = lazy(() => commitsBeingMerged(tree));
  // git reads one request a line.
  const mergedOf = ({ name }: Change): string[] =>
    name.includes('\n') ? [] : merging().map((commit) => `${commit}:${name}`);
  const merged = lazy(() => readerOf(tree, modified.flatMap(mergedOf)));
  const isBatched = ({ name, isReencoded, isFiltered }: Change): boolean =>
    isReencoded && !isFiltered && !name.includes('\n');
  const reencoded = lazy(() =>
    readReencoded(
      tree,
      modified.filter(isBatched).map(({ baseBlob, name }) => `${baseBlob} ${name}`),
    ),
  );
  for (const change of modified) {
    const checkedOut = (id: string, stored: Buffer | undefined, settings: Settings): Buffer | undefined => {
      if (!stored || !(change.isReencoded || change.isFiltered)) return stored;
      const batched = isBatched(change) ? reencoded().get(`${id} ${change.name}`) : undefined;
      return batched ?? readFiltered({ ...change, blob: id }, stored, settings);
    };
    change.earlier = {
      steps: () => stepsOf(change),
      read: (id, settings) => checkedOut(id, own()(id, change, settings), settings),
      readMerged: (settings) =>
        mergedOf(change).flatMap((id) => checkedOut(id, merged()(id, change, settings), settings) ?? []),
    };
  }
}
