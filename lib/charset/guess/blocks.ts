// Skips ASCII at the speed of memory.
import { isAscii } from 'node:buffer';

const BLOCK_BYTES = 4096;
/** One native call costs as much as testing a block, so long runs of ASCII are skipped in strides. */
const STRIDE_BYTES = 64 * BLOCK_BYTES;

export type Span = [start: number, end: number];

/** A file with a map of its high bytes, so that its ASCII is read only once. */
export interface Surveyed {
  bytes: Buffer;
  /** Each holds a high byte, and none lies outside them. */
  strides: Span[];
}

function* withHighBytes(bytes: Buffer, [first, last]: Span, size: number): Iterable<Span> {
  for (let start = first; start < last; start += size) {
    const end = Math.min(start + size, last);
    if (!isAscii(bytes.subarray(start, end))) yield [start, end];
  }
}

export function survey(bytes: Buffer): Surveyed {
  return { bytes, strides: [...withHighBytes(bytes, [0, bytes.length], STRIDE_BYTES)] };
}

export function* blocksWithHighBytes({ bytes, strides }: Surveyed): Iterable<Span> {
  for (const stride of strides) yield* withHighBytes(bytes, stride, BLOCK_BYTES);
}
