import { GitError, git, type WorkTree } from '../git/run';
import { HEAD_BYTES, admits } from '../io/read';
import type { Settings } from '../settings/settings';

const BATCH_BYTES = 16 * 1024 * 1024;

/** Reads staged content. Starting git costs more than checking a file, so each call also fetches the next few. */
export class BlobReader {
  readonly #tree: WorkTree;
  readonly #ids: string[];
  readonly #sizes: number[];
  #fetched = new Map<number, Buffer>();

  /** Takes the blobs in the order that they will be read in. */
  constructor(tree: WorkTree, ids: string[]) {
    this.#tree = tree;
    this.#ids = ids;
    const sizes = git(tree, ['cat-file', '--batch-check=%(objectsize)'], { input: toLines(ids) });
    this.#sizes = sizes.toString().split('\n').map(Number);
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

  #fetchFrom(first: number): void {
    let end = first + 1;
    for (let total = this.#sizes[first]; end < this.#ids.length && total + this.#sizes[end] <= BATCH_BYTES; end++) {
      total += this.#sizes[end];
    }
    const output = git(this.#tree, ['cat-file', '--batch'], { input: toLines(this.#ids.slice(first, end)) });
    this.#fetched = new Map();
    for (let index = first, offset = 0; index < end; index++) {
      const start = output.indexOf(0x0a, offset) + 1;
      if (Number.isNaN(this.#sizes[index]))
        throw new GitError(`git has no object ${this.#ids[index]}.`, { code: 'GIT_FAILED' });
      this.#fetched.set(index, output.subarray(start, start + this.#sizes[index]));
      offset = start + this.#sizes[index] + 1;
    }
  }
}

function toLines(ids: string[]): string {
  return ids.map((id) => `${id}\n`).join('');
}
