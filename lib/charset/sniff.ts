// The tests that need no guess: a BOM, UTF-16 without one, the escapes of ISO-2022, binary data.
import { isValidIn, type Charset } from './charset';
import { sevenBit } from './legacy';
import { findCharset } from './names';
import { UTF_8 } from './utf8';
import { UTF_16BE, UTF_16LE, UTF_32BE, UTF_32LE } from './wide';

/** UTF-32 comes first, as its little-endian BOM starts with that of UTF-16. */
const MARKED = [UTF_8, UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE];
const PDF = Buffer.from('%PDF-');
/** C0 codes other than whitespace and escape. */
export const CONTROL = /[\0-\x08\x0e-\x1a\x1c-\x1f]/;
/** Random bytes hold about 10% of them. */
const BINARY_CONTROL_SHARE = 0.05;
const SAMPLE_BYTES = 65_536;

function startsWith(bytes: Buffer, prefix: Buffer): boolean {
  for (let index = 0; index < prefix.length; index++) if (bytes[index] !== prefix[index]) return false;
  return true;
}

function count(text: string, pattern: RegExp): number {
  return text.match(new RegExp(pattern, 'g'))?.length ?? 0;
}

export function charsetOfBom(bytes: Buffer): Charset | undefined {
  return bytes[0] > 0 && bytes[0] < 0xef ? undefined : MARKED.find(({ bom }) => bom && startsWith(bytes, bom));
}

export function isPdf(bytes: Buffer): boolean {
  return startsWith(bytes, PDF);
}

export function isRichInControls(bytes: Buffer): boolean {
  const sample = bytes.toString('latin1', 0, SAMPLE_BYTES);
  const controls = count(sample, CONTROL);
  return controls > 1 && controls > sample.length * BINARY_CONTROL_SHARE;
}

function isMostlyLatin(text: string): boolean {
  return count(text, /[\0-\xff]/) * 2 > text.length;
}

/** Read in the wrong byte order, spaces and line endings turn into rare characters, and Latin letters into CJK. */
function likelierByteOrder(sample: Buffer, preferred: Charset): Charset {
  const other = preferred === UTF_16LE ? UTF_16BE : UTF_16LE;
  const otherText = other.decode(sample);
  const lead = count(otherText, /[ \r\n]/) - count(preferred.decode(sample), /[ \r\n]/);
  return lead > 0 || (lead === 0 && otherText.length > 1 && isMostlyLatin(otherText)) ? other : preferred;
}

/** Text in other scripts has few NULs: those of its spaces and line endings. ASCII with a stray NUL must not pass. */
function hasUtf16Pattern(sample: Buffer, text: string): boolean {
  if (isMostlyLatin(text)) return true;
  return /[ \r\n]/.test(text) && !/[\p{Co}\p{Cn}]/u.test(text) && /[^\0\n\r -~]/.test(sample.toString('latin1'));
}

/** UTF-16, or UTF-32 where it is declared, for bytes with no BOM that hold a NUL. */
export function unmarkedWideCharset(bytes: Buffer, declared: Charset[]): Charset | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const isText = (charset: Charset): boolean =>
    !CONTROL.test(charset.decode(sample)) && !CONTROL.test(charset.decode(bytes)) && isValidIn(charset, bytes);
  const utf32 = declared[0]?.unit === 4 ? [UTF_32LE, UTF_32BE].find(isText) : undefined;
  if (utf32) return utf32;
  // In UTF-16 two of these would make the character NUL. It spares decoding most binary files.
  if (sample.includes('\0\0\0')) return undefined;
  const isDeclared = declared[0]?.unit === 2;
  const charset = likelierByteOrder(sample, isDeclared ? declared[0] : UTF_16LE);
  return isText(charset) && (isDeclared || hasUtf16Pattern(sample, charset.decode(sample))) ? charset : undefined;
}

/** Whether a file that starts with `head` is binary, whatever follows and whatever is declared. */
export function startsAsBinary(head: Buffer): boolean {
  if (charsetOfBom(head)) return false;
  if (isPdf(head)) return true;
  if (!head.includes(0)) return false;
  return (
    [UTF_16LE, UTF_16BE].every((charset) => CONTROL.test(charset.decode(head))) &&
    [UTF_32LE, UTF_32BE].every((charset) => !isValidIn(charset, head) || CONTROL.test(charset.decode(head)))
  );
}

const ESCAPE = 0x1b;

const ISO_2022_KR = sevenBit('iso-2022-kr');

/**
 * ISO-2022 text is 7-bit, so it passes for ASCII. Terminal output has escapes too, `ESC ( B` among them,
 * but never switches to a two-byte character set and then uses it.
 */
export function escapeBasedCharset(asciiBytes: Buffer): Charset | undefined {
  if (!asciiBytes.includes(ESCAPE)) return undefined;
  const text = asciiBytes.toString('latin1');
  if (text.includes('\x1b$)C') && /\x0e[!-~]{2}/.test(text)) return ISO_2022_KR;
  const japanese = /\x1b\$[@B][!-~]{2}/.test(text) ? findCharset('iso-2022-jp') : undefined;
  return japanese && isValidIn(japanese, asciiBytes) ? japanese : undefined;
}
