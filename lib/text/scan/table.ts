const POOL_LENGTH = 64 * 1024;
/** So many are quicker to copy one by one than through a view. */
const FEW = 48;
const EMPTY = new Int32Array(0);

/** Builds one list of numbers after another. Many share an allocation, as small Buffers do. */
export class Table {
  #pool = EMPTY;
  #first = 0;
  #next = 0;

  get length(): number {
    return this.#next - this.#first;
  }

  push(value: number): void {
    if (this.#next === this.#pool.length) this.#makeRoom(1);
    this.#pool[this.#next++] = value;
  }

  append(source: Int32Array, from: number, count: number): void {
    if (count === 0) return;
    if (this.#next + count > this.#pool.length) this.#makeRoom(count);
    if (count > FEW) this.#pool.set(source.subarray(from, from + count), this.#next);
    else for (let index = 0; index < count; index++) this.#pool[this.#next + index] = source[from + index];
    this.#next += count;
  }

  /** Gives the list, and starts the next. */
  finish(): Int32Array {
    if (this.length === 0) return EMPTY;
    const list = this.#pool.subarray(this.#first, this.#next);
    // The room that a huge file needed must not outlive it.
    if (this.#pool.length > POOL_LENGTH) [this.#pool, this.#next] = [EMPTY, 0];
    this.#first = this.#next;
    return list;
  }

  /** Gives the room of the lists so far to the next ones. */
  reset(): void {
    this.#first = this.#next = 0;
  }

  #makeRoom(count: number): void {
    const { length } = this;
    const larger = new Int32Array(Math.max(POOL_LENGTH, 2 * (length + count)));
    larger.set(this.#pool.subarray(this.#first, this.#next));
    [this.#pool, this.#first, this.#next] = [larger, 0, length];
  }
}
