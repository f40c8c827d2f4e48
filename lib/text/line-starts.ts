import { CR, LF } from './characters';

const FOUR_LFS = 0x0a0a0a0a;
const LOW_BITS = 0x7f7f7f7f;
const BLOCK_BYTES = 16 * 1024;
const POOL_LENGTH = 256 * 1024;

/** The tables of many files share one allocation, as small Buffers do. */
let pool = new Int32Array(0);
let poolUsed = 0;

function scanBytes(units: Buffer, from: number, to: number, table: Int32Array, used: number): number {
  let next = used;
  for (let offset = from; offset < to; offset++) {
    const unit = units[offset];
    if (unit === LF || (unit === CR && units[offset + 1] !== LF)) table[next++] = offset + 1;
  }
  return next;
}

/** The top bit of each byte that is LF. */
function lfBits(word: number): number {
  const zeroed = word ^ FOUR_LFS;
  return ~(((zeroed & LOW_BITS) + LOW_BITS) | zeroed | LOW_BITS);
}

/** As `scanBytes`, for text with no CR, eight bytes at a step. */
function scanWords(words: DataView, from: number, to: number, table: Int32Array, used: number): number {
  let next = used;
  for (let offset = from; offset < to; offset += 8) {
    const low = lfBits(words.getInt32(offset, true));
    const high = lfBits(words.getInt32(offset + 4, true));
    if ((low | high) === 0) continue;
    // The multiplication gathers the eight bits into one byte, in the order of the text.
    for (let hits = Math.imul((low >>> 7) | (high >>> 3), 0x01020408) >>> 24; hits !== 0; hits &= hits - 1) {
      table[next++] = offset + 32 - Math.clz32(hits & -hits);
    }
  }
  return next;
}

/** Where each line starts, by its number from 1, and where one would start if the text had one more ending. */
export function findLineStarts(units: Buffer, hasCr: boolean): Int32Array {
  const words = new DataView(units.buffer, units.byteOffset, units.length);
  let [table, first, next] = [pool, poolUsed, poolUsed + 2];
  let from = 0;
  do {
    const to = Math.min(from + BLOCK_BYTES, units.length);
    // Room for a line at every byte, so that the scans need not check.
    if (next + to - from >= table.length) {
      const larger = new Int32Array(Math.max(POOL_LENGTH, 2 * (next - first + BLOCK_BYTES)));
      larger.set(table.subarray(first, next));
      [table, first, next] = [larger, 0, next - first];
    }
    const wordsEnd = hasCr ? from : to - ((to - from) % 8);
    next = scanBytes(units, wordsEnd, to, table, scanWords(words, from, wordsEnd, table, next));
    from = to;
  } while (from < units.length);
  table[next++] = units.length + 1;
  [pool, poolUsed] = table.length === POOL_LENGTH ? [table, next] : [new Int32Array(0), 0];
  return table.subarray(first, next);
}
