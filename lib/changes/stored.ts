// A change's content as git holds it, for a check that does not go by the working file.
import fs = require('node:fs');
import { GitError, git, type WorkTree } from '../git/run';
import { HEAD_BYTES, admits, readFile } from '../io/read';
import type { Settings } from '../settings/settings';
import { isLfsPointer } from '../syntax/identify';
import type { Change } from './changes';

const BATCH_BYTES = 16 * 1024 * 1024;
/** Most changes are smaller, so their sizes need not be asked for first. */
const FIRST_TRY_BYTES = 2 * 1024 * 1024;

/** The blobs in the output of `cat-file --batch`, with `undefined` for one that is missing. */
function splitBatch(output: Buffer): (Buffer | undefined)[] {
  const blobs: (Buffer | undefined)[] = [];
  for (let offset = 0; offset < output.length;) {
    const start = output.indexOf(0x0a, offset) + 1;
    const size = / (\d+)\n$/.exec(output.toString('latin1', offset, start))?.[1];
    blobs.push(size ? output.subarray(start, start + Number(size)) : undefined);
    offset = size ? start + Number(size) + 1 : start;
  }
  return blobs;
}

/** Reads blobs. Starting git costs more than checking a file, so each call also fetches the next few. */
export class BlobReader {
  readonly #tree: WorkTree;
  readonly #ids: string[];
  readonly #sizes: number[];
  #fetched = new Map<number, Buffer | undefined>();

  /** Takes the blobs in the order that they will be read in. */
  constructor(tree: WorkTree, ids: string[]) {
    this.#tree = tree;
    this.#ids = ids;
    const input = toLines(ids);
    const all = git(tree, ['cat-file', '--batch'], { input, atLeast: FIRST_TRY_BYTES });
    if (all.length < FIRST_TRY_BYTES) {
      const blobs = splitBatch(all);
      this.#fetched = new Map([...blobs.entries()].filter(([, blob]) => blob));
      this.#sizes = blobs.map((blob) => blob?.length ?? NaN);
    } else {
      const sizes = git(tree, ['cat-file', '--batch-check=%(objectsize)'], { input });
      this.#sizes = sizes.toString().split('\n').map(Number);
    }
  }

  has(index: number): boolean {
    return !Number.isNaN(this.#sizes[index]);
  }

  /** `undefined` for a large blob whose start is binary. */
  read(index: number, file: string, settings: Settings): Buffer | undefined {
    const size = this.#sizes[index];
    if (size > BATCH_BYTES) {
      const head = git(this.#tree, ['cat-file', 'blob', this.#ids[index]], { atLeast: HEAD_BYTES });
      if (!admits(file, size, head, settings)) return undefined;
    }
    if (!this.#fetched.has(index)) this.#fetchFrom(index);
    return this.#fetched.get(index);
  }

  /** `undefined` for one that is larger, or missing. */
  readUpTo(index: number, size: number): Buffer | undefined {
    if (!(this.#sizes[index] <= size)) return undefined;
    if (!this.#fetched.has(index)) this.#fetchFrom(index);
    return this.#fetched.get(index);
  }

  #fetchFrom(first: number): void {
    if (!this.has(first)) throw new GitError(`git has no object ${this.#ids[first]}.`, { code: 'GIT_FAILED' });
    const batch = [first];
    for (let next = first + 1, total = this.#sizes[first]; next < this.#ids.length; next++) {
      if (!this.has(next)) continue;
      if ((total += this.#sizes[next]) > BATCH_BYTES) break;
      batch.push(next);
    }
    const output = git(this.#tree, ['cat-file', '--batch'], { input: toLines(batch.map((index) => this.#ids[index])) });
    this.#fetched = new Map(splitBatch(output).map((blob, at) => [batch[at], blob]));
  }
}

function toLines(ids: string[]): string {
  return ids.map((id) => `${id}\n`).join('');
}

/** git holds all of a filter's output in memory, so a larger file is first judged by its working copy. */
const LARGE_BYTES = 1024 * 1024;

/** `stored` is what git keeps in the file's place: for LFS, a pointer that gives its size. */
export function readFiltered(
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
