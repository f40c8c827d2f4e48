// Finds a file that is partly UTF-16, as `>>` leaves it where two shells write to one file.
import { isUtf8 } from 'node:buffer';
import { isValidIn, type Charset } from '../charset';
import { isPlausibleUtf16 } from '../guess/wide-or-narrow';
import { CONTROL } from '../sniff';
import { UTF_8 } from '../utf8';
import { UTF_16BE, UTF_16LE } from '../wide';
import type { Part } from './part';

const LF = 0x0a;
/** Fewer bytes between UTF-16 lines may be the start of one: `上` holds the byte of a line ending. */
const SHORTEST_INNER_PART = 4;
const SHORTEST_UNENDED_PART = 3;
/** Most binary data is ruled out by its start. */
const HEAD_BYTES = 512;

function nextNul(bytes: Buffer, from: number): number {
  const offset = bytes.indexOf(0, from);
  return offset < 0 ? bytes.length : offset;
}

function isNarrowText(bytes: Buffer, wide: Charset): boolean {
  const text = bytes.toString('latin1');
  if (CONTROL.test(text) || !(isUtf8(bytes) || /[ -~]{4}|\r\n$/.test(text) || bytes.length > 16)) return false;
  return !isPlausibleUtf16(bytes, wide);
}

/** Where the 8-bit text ends that starts here, which is `start` itself if there is none. */
function narrowEnd(bytes: Buffer, start: number, wide: Charset, isFirst: boolean): number {
  const nul = nextNul(bytes, start);
  if (nul - start < 2) return start;
  const stretch = bytes.subarray(start, nul);
  if (nul === bytes.length) {
    const isLongEnough = stretch.at(-1) === LF || (stretch.length >= SHORTEST_UNENDED_PART && isUtf8(stretch));
    return isLongEnough && isNarrowText(stretch, wide) ? nul : start;
  }
  // In little-endian order, the byte before the NUL is half of its character.
  const before = wide === UTF_16LE ? stretch.subarray(0, -1) : stretch;
  const bom = before.indexOf(wide.bom as Buffer);
  const lines = before.lastIndexOf(LF) + 1;
  const rest = before.subarray(lines);
  const isRestNarrow =
    rest.length % 2 === 1 ||
    (rest.length > 2 && /^[ -~]+$/.test(rest.toString('latin1')) && !isPlausibleUtf16(rest, wide));
  const length = bom >= 0 ? bom : (isFirst || lines > 0) && isRestNarrow ? before.length : lines;
  const isLongEnough = length >= SHORTEST_INNER_PART || (isFirst && length > 1);
  return isLongEnough && isNarrowText(before.subarray(0, length), wide) ? start + length : start;
}

/** After the next line ending in UTF-16, or else where 8-bit text takes over an unended line. */
function wideLineEnd(bytes: Buffer, start: number, wide: Charset): number {
  const [low, high] = wide === UTF_16LE ? [0, 1] : [1, 0];
  let afterLatin = start;
  for (let offset = start; offset + 1 < bytes.length; offset += 2) {
    if (bytes[offset + high] !== 0) continue;
    if (bytes[offset + low] === LF) return offset + 2;
    afterLatin = offset + 2;
  }
  return afterLatin > start && bytes.at(-1) === LF ? afterLatin : bytes.length;
}

function isWideText(bytes: Buffer, charset: Charset, isMarked: boolean): boolean {
  const text = charset.decode(bytes);
  if (CONTROL.test(text) || !isValidIn(charset, bytes)) return false;
  // A stray NUL after a line ending must not pass.
  return isMarked || text.startsWith('\uFEFF') || /[^\n]\n|[ -~]{4}/.test(text);
}

function split(bytes: Buffer, wide: Charset, isMarked: boolean): Part[] | undefined {
  const parts: Part[] = [];
  for (let start = 0; start < bytes.length;) {
    const last = parts.at(-1);
    const mayBeNarrow = last ? last.charset === wide : !isMarked;
    const narrow = mayBeNarrow ? narrowEnd(bytes, start, wide, !last) : start;
    const [end, charset] = narrow > start ? [narrow, UTF_8] : [wideLineEnd(bytes, start, wide), wide];
    if (last?.charset === charset) last.end = end;
    else parts.push({ start, end, charset });
    start = end;
  }
  const isText = ({ start, end, charset }: Part): boolean =>
    charset === UTF_8 || isWideText(bytes.subarray(start, end), wide, isMarked && start === 0);
  return parts.length > 1 && parts.every(isText) ? parts : undefined;
}

/**
 * The parts of a body that is partly UTF-16, with UTF-8 standing for any 8-bit charset. `marked` is the charset of its
 * BOM.
 */
export function wideParts(body: Buffer, marked: Charset | undefined): Part[] | undefined {
  if (marked?.unit === 2) return split(body, marked, true);
  if (marked?.unit === 4 || !body.includes(0) || body.subarray(0, HEAD_BYTES).includes('\0\0\0')) return undefined;
  const nul = body.indexOf(0);
  const isBigEndian = nul === 0 || (body[nul - 2] === 0xfe && body[nul - 1] === 0xff);
  return split(body, isBigEndian ? UTF_16BE : UTF_16LE, false);
}
