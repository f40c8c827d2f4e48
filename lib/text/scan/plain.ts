// The scan in plain code, for where WebAssembly cannot run.
import { CR, LF, SPACE, TAB, VERTICAL_TAB } from '../characters';
import type { Table } from './table';

/** Indentation that needs no second look: whole steps of one character. With a step of 0, all is. */
export interface Regularity {
  character: number;
  step: number;
}

/** What a scan adds to. */
export interface Tables {
  starts: Table;
  trailing: Table;
  irregular: Table;
  hasCr: boolean;
}

/** 1 for each byte that is whitespace, or that stands for a character which may be. */
export const MAY_BE_SPACE = new Uint8Array(256).fill(1, 0x80);
for (const space of [SPACE, TAB, VERTICAL_TAB]) MAY_BE_SPACE[space] = 1;

/** Notes the line that the latest start began, if it is suspect. */
export function judgeLine(
  bytes: Buffer,
  start: number,
  end: number,
  { character, step }: Regularity,
  tables: Tables,
): void {
  if (start === end) return;
  const line = tables.starts.length - 1;
  if (MAY_BE_SPACE[bytes[end - 1]]) tables.trailing.push(line);
  if (step === 0) return;
  let offset = start;
  while (offset < end && bytes[offset] === character) offset++;
  if ((offset < end && MAY_BE_SPACE[bytes[offset]]) || (offset - start) % step !== 0) tables.irregular.push(line);
}

/** Scans the lines that end between two offsets, and gives the start of the next. */
export function scanPlainly(bytes: Buffer, from: number, to: number, regularity: Regularity, tables: Tables): number {
  let start = from;
  for (let offset = from; offset < to; offset++) {
    const byte = bytes[offset];
    if (byte > CR || (byte !== LF && byte !== CR)) continue;
    judgeLine(bytes, start, offset, regularity, tables);
    if (byte === CR) tables.hasCr = true;
    if (byte === CR && bytes[offset + 1] === LF) offset++;
    tables.starts.push((start = offset + 1));
  }
  return start;
}
