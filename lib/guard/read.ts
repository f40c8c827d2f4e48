// Finds out which charsets the two versions are in.
import { isUtf8 } from 'node:buffer';
import { isValidIn, type Charset } from '../charset/charset';
import { readAs } from '../charset/decoded-file';
import { detectCharset, type DecodedFile } from '../charset/detect';
import { plausibility } from '../charset/guess/score';
import { isPartlyWide } from '../charset/mixed/part';
import type { Declaration } from '../charset/names';
import { UTF_8 } from '../charset/utf8';
import { identify, labelFormatOf } from '../syntax/identify';
import type { Context } from './context';
import { BOM, read, REPLACEMENT_BYTES, toBuffer, versionOf, type Bytes, type Version } from './version';

/** In bytes. */
const LONGEST_ACCIDENT = 24;

function decode(bytes: Buffer, declaration: Declaration | undefined, { path = '' }: Context): DecodedFile | undefined {
  return detectCharset(bytes, declaration, { formatOf: (head) => labelFormatOf(identify(path, head), head) });
}

/** `undefined` for what is no text, or none that a version could be held against. */
export function readEarlier(bytes: Buffer, context: Context): Version | undefined {
  const decoded = decode(bytes, context.wanted?.charset, context);
  return decoded && !isPartlyWide(decoded.parts) ? versionOf(decoded) : undefined;
}

function keepsForeignLine(before: Buffer, after: Buffer): boolean {
  const foreignLines = (bytes: Buffer): Bytes[] => bytes.toString('latin1').match(/[\x80-\xff][^\r\n]*/g) ?? [];
  const known = new Set(foreignLines(before));
  return !after.includes(REPLACEMENT_BYTES, 0, 'latin1') && foreignLines(after).some((line) => known.has(line));
}

/** A word or two of GBK and the like are often valid UTF-8. */
function isUtf8ByChance(bytes: Buffer, legacy: Charset): boolean {
  const words = bytes.toString('latin1').match(/[\x80-\xff]+/g) ?? [];
  const text = words.join(' ');
  if (text === '' || text.length > LONGEST_ACCIDENT || text.includes(REPLACEMENT_BYTES) || text.includes(BOM))
    return false;
  if (legacy.unit > 1 || !isValidIn(legacy, bytes) || read(text, legacy).length >= text.length) return false;
  // Letters of Latin-1 and ideographs are what UTF-8 is meant for, or what a misreading gives.
  return (
    /[\u0100-\u07ff]/.test(read(text, UTF_8)) && plausibility(read(text, legacy)) > plausibility(read(text, UTF_8))
  );
}

/** The later version may show that the earlier one was in its charset all along. */
export function rereadEarlier(before: Version, { legacy }: Version): Version {
  const { charset, hasBom, body } = before.decoded;
  return legacy && charset === UTF_8 && !hasBom && isUtf8ByChance(body, legacy)
    ? versionOf(readAs(body, legacy))
    : before;
}

/** It is expected in the earlier charset. But what a misreading gives is often valid GBK too, and is UTF-8. */
export function readLater(bytes: Buffer, { legacy, decoded: old }: Version, context: Context): Version | undefined {
  const chars = old.charset.unit === 2 ? bytes.toString('latin1') : '';
  // Each byte of the BOM has become U+FFFD.
  if (chars.startsWith(REPLACEMENT_BYTES.repeat(2)) && chars.includes('\0')) {
    const narrow = toBuffer(chars.slice(2 * REPLACEMENT_BYTES.length).replaceAll('\0', ''));
    return { ...versionOf(readAs(narrow, UTF_8)), wasWide: true };
  }
  const expected = legacy ?? (old.charset.unit > 1 ? old.charset : undefined);
  const declaration = expected && { name: expected.name, charsets: [expected], takesBom: false };
  const isUtf8Now = legacy && isUtf8(bytes) && !keepsForeignLine(old.body, bytes) && !isUtf8ByChance(bytes, legacy);
  const decoded = decode(bytes, isUtf8Now ? undefined : (declaration ?? context.wanted?.charset), context);
  return decoded && versionOf(decoded);
}
