// Cuts bytes where a character ends, for the start of a file and for the blocks of a stream.
import { isValidIn, type Charset } from './charset';
import { UTF_8 } from './utf8';

const LONGEST_CHARACTER = 4;
/** Bytes that finish a character in one legacy charset or another, or the escape that changes ISO-2022's set. */
const ENDINGS = [[0xa1], [0x40], [0xa1, 0xa1], [0x81, 0x30], [0x30], [0xfe], [0x21], [0x42], [0x28, 0x42]];

function inUtf8(bytes: Buffer): number {
  for (let start = bytes.length - 1; start >= 0 && bytes.length - start < LONGEST_CHARACTER; start--) {
    const byte = bytes[start];
    if ((byte & 0xc0) === 0x80) continue;
    const length = byte < 0xc2 || byte > 0xf4 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
    return start + length > bytes.length ? start : bytes.length;
  }
  return bytes.length;
}

function inWide(bytes: Buffer, charset: Charset): number {
  const end = bytes.length - (bytes.length % charset.unit);
  const endsInHalfPair =
    charset.unit === 2 && /[\ud800-\udbff]/.test(charset.decode(bytes.subarray(Math.max(end - 2, 0), end)));
  return endsInHalfPair ? end - 2 : end;
}

function inLegacy(bytes: Buffer, charset: Charset): number {
  // A line ending is never part of a character.
  const start = Math.max(bytes.lastIndexOf(0x0a), bytes.lastIndexOf(0x0d)) + 1;
  const line = bytes.subarray(start);
  const [damage] = charset.findDamage(line);
  if (damage === undefined || line.length - damage >= LONGEST_CHARACTER) return bytes.length;
  const canGoOn = ENDINGS.some((ending) => isValidIn(charset, Buffer.concat([line, Buffer.from(ending)])));
  return canGoOn ? start + damage : bytes.length;
}

/** The bytes without an unfinished last character. They start where a character does. */
export function wholeCharacters(bytes: Buffer, charset: Charset): Buffer {
  const end = charset === UTF_8 ? inUtf8(bytes) : charset.unit > 1 ? inWide(bytes, charset) : inLegacy(bytes, charset);
  return bytes.subarray(0, end);
}
