// One pass over a text finds its lines, and the few that the rules need to look at.
import { judgeLine, scanPlainly, type Regularity, type Tables } from './plain';
import { simdScanner } from './simd';
import { Table } from './table';

export type { Regularity };

export interface Scan {
  /** Where each line starts, by its number from 1, and where one would start if the text had one more ending. */
  starts: Int32Array;
  /** The lines that may end in whitespace. */
  trailing: Int32Array;
  /** The lines whose indentation may not be regular. */
  irregular: Int32Array;
  hasCr: boolean;
}

export const ANY_INDENTATION: Regularity = { character: 0, step: 0 };

const tables: Tables = { starts: new Table(), trailing: new Table(), irregular: new Table(), hasCr: false };

/** Takes one byte for each character; any above 7F stands for one that is not ASCII. */
export function scan(bytes: Buffer, regularity: Regularity): Scan {
  const { starts, trailing, irregular } = tables;
  tables.hasCr = false;
  starts.push(0);
  starts.push(0);
  const lastStart = (simdScanner() ?? scanPlainly)(bytes, 0, bytes.length, regularity, tables);
  judgeLine(bytes, lastStart, bytes.length, regularity, tables);
  starts.push(bytes.length + 1);
  return { starts: starts.finish(), trailing: trailing.finish(), irregular: irregular.finish(), hasCr: tables.hasCr };
}

/** Says that no earlier scan will be read again. Fresh memory costs as much as the scan that fills it. */
export function releaseScans(): void {
  tables.starts.reset();
  tables.trailing.reset();
  tables.irregular.reset();
}
