// Runs wasm/scan.ts on one window of whole lines after another.
import { lazy } from '../../base/lazy';
import { LF } from '../characters';
import { MAY_BE_SPACE, scanPlainly, type Regularity, type Tables } from './plain';
import { base64 } from './wasm.json';

type Address = 'WINDOW' | 'MAY_BE_SPACE' | 'INPUT' | 'STARTS' | 'TRAILING' | 'IRREGULAR' | 'COUNTS';
type Exports = Record<Address, WebAssembly.Global> & {
  memory: WebAssembly.Memory;
  scan: (length: number, offset: number, line: number, character: number, step: number) => number;
};
type Scanner = typeof scanPlainly;

/** A longer step is no use to anyone, and may not fit 32 bits. */
const LONGEST_STEP = 2 ** 31;

function createScanner(exports: Exports): Scanner {
  const { memory, scan } = exports;
  const [window, table, input] = (['WINDOW', 'MAY_BE_SPACE', 'INPUT'] as const).map((name) =>
    Number(exports[name].value),
  );
  const [starts, trailing, irregular, counts] = (['STARTS', 'TRAILING', 'IRREGULAR', 'COUNTS'] as const).map(
    (name) => Number(exports[name].value) / 4,
  );
  const [asBytes, asNumbers] = [new Uint8Array(memory.buffer), new Int32Array(memory.buffer)];
  asBytes.set(MAY_BE_SPACE, table);

  const scanWindow = (
    bytes: Buffer,
    from: number,
    to: number,
    { character, step }: Regularity,
    tables: Tables,
  ): boolean => {
    asBytes.set(to - from === bytes.length ? bytes : bytes.subarray(from, to), input);
    if (!scan(to - from, from, tables.starts.length - 1, character, Math.min(step, LONGEST_STEP))) return false;
    tables.starts.append(asNumbers, starts, asNumbers[counts]);
    tables.trailing.append(asNumbers, trailing, asNumbers[counts + 1]);
    tables.irregular.append(asNumbers, irregular, asNumbers[counts + 2]);
    tables.hasCr ||= asNumbers[counts + 3] > 0;
    return true;
  };

  return (bytes, from, to, regularity, tables) => {
    let start = from;
    while (start < to) {
      let end = Math.min(to, start + window);
      while (end > start && bytes[end - 1] !== LF) end--;
      if (end > start && scanWindow(bytes, start, end, regularity, tables)) {
        start = end;
        continue;
      }
      // A lone CR, a line longer than the window, or a last one with no ending.
      const stop = end > start ? end : bytes.indexOf(LF, start) + 1 || to;
      start = scanPlainly(bytes, start, stop, regularity, tables);
      if (stop === to) break;
    }
    return start;
  };
}

/** `undefined` where there is no WebAssembly: under `--jitless`, or a cap on address space. */
export const simdScanner = lazy((): Scanner | undefined => {
  try {
    return createScanner(
      new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(base64, 'base64'))).exports as Exports,
    );
  } catch {
    return undefined;
  }
});
