// AssemblyScript. The same scan as lib/text/scan/plain.ts, 64 bytes at a step. `npm run build:wasm` compiles it.

export const WINDOW: u32 = 128 * 1024;
/** 256 bytes: 1 for each that may be whitespace. */
export const MAY_BE_SPACE: u32 = 0;
/** An LF goes before it, and zeros after. */
export const INPUT: u32 = 320;
export const STARTS: u32 = INPUT + WINDOW + 128;
export const TRAILING: u32 = STARTS + 4 * WINDOW + 64;
export const IRREGULAR: u32 = TRAILING + 4 * WINDOW + 64;
/** The lengths of those three tables, and the number of CRs. */
export const COUNTS: u32 = IRREGULAR + 4 * WINDOW + 64;

const LF: u8 = 0x0a;
const CR: u8 = 0x0d;

function bitsOf(address: u32, byte: v128): u64 {
  return <u64>i8x16.bitmask(i8x16.eq(v128.load(address), byte));
}

function bitsOf64(address: u32, byte: v128): u64 {
  return (
    bitsOf(address, byte) |
    (bitsOf(address + 16, byte) << 16) |
    (bitsOf(address + 32, byte) << 32) |
    (bitsOf(address + 48, byte) << 48)
  );
}

function hasAny(address: u32, byte: v128): bool {
  const low = v128.or(i8x16.eq(v128.load(address), byte), i8x16.eq(v128.load(address, 16), byte));
  return v128.any_true(
    v128.or(low, v128.or(i8x16.eq(v128.load(address, 32), byte), i8x16.eq(v128.load(address, 48), byte))),
  );
}

function runLength(address: u32, byte: v128): u32 {
  let length: u32 = 0;
  let run: u32;
  do {
    run = <u32>ctz(~bitsOf(address + length, byte));
    length += run;
  } while (run == 16);
  return length;
}

/** Takes whole lines, which stand at `offset` in the text and start with number `line`. False if they hold a lone CR. */
export function scan(length: u32, offset: u32, line: u32, character: u8, step: u32): bool {
  const lfs = i8x16.splat(LF);
  const crs = i8x16.splat(CR);
  const indent = i8x16.splat(character);
  let starts: u32 = STARTS;
  let trailing: u32 = TRAILING;
  let irregular: u32 = IRREGULAR;
  let start: u32 = INPUT;
  let crCount: u64 = 0;
  let crlfCount: u64 = 0;
  store<u8>(INPUT - 1, LF);
  memory.fill(INPUT + length, 0, 64);
  for (let block: u32 = INPUT; block < INPUT + length; block += 64) {
    if (hasAny(block, crs)) crCount += popcnt(bitsOf64(block, crs));
    for (let hits = bitsOf64(block, lfs); hits != 0; hits &= hits - 1) {
      const end = block + <u32>ctz(hits);
      const isCrlf = <u32>(load<u8>(end - 1) == CR);
      crlfCount += isCrlf;
      // Each line is stored, and kept by moving on: a branch here would often be mispredicted.
      store<u32>(trailing, line);
      trailing += (<u32>load<u8>(MAY_BE_SPACE + <u32>load<u8>(end - 1 - isCrlf))) << 2;
      if (step != 0) {
        const run = runLength(start, indent);
        const isOffStep = <u32>(step > 1 && run % step != 0);
        store<u32>(irregular, line);
        irregular += (<u32>(load<u8>(MAY_BE_SPACE + <u32>load<u8>(start + run)) | isOffStep)) << 2;
      }
      start = end + 1;
      store<u32>(starts, start - INPUT + offset);
      starts += 4;
      line++;
    }
  }
  store<u32>(COUNTS, (starts - STARTS) >> 2);
  store<u32>(COUNTS + 4, (trailing - TRAILING) >> 2);
  store<u32>(COUNTS + 8, (irregular - IRREGULAR) >> 2);
  store<u32>(COUNTS + 12, <u32>crCount);
  return crCount == crlfCount;
}
