// What `decode` and its stream share: their options, their errors, and the reading of bytes under those options.
import { isAscii, isUtf8 } from 'node:buffer';
import { UserError, wrongArgument } from '../base/errors';
import { countHighBytes, isValidIn, type Charset } from './charset';
import type { DecodeOptions, DecodedCharset } from './decode-types';
import { fits, readAs, type DecodedFile } from './decoded-file';
import { detectCharset } from './detect';
import { isPlausibleUtf16 } from './guess/wide-or-narrow';
import { charsetsOf, isLegacy, nameParts } from './mixed/part';
import { findDeclaration, type Declaration } from './names';
import { charsetOfBom } from './sniff';
import { UTF_8 } from './utf8';
import { wholeCharacters } from './whole-characters';
import { UTF_16BE, UTF_16LE } from './wide';

/** The options, checked. */
export interface Expectation {
  declaration?: Declaration;
  candidates?: Charset[];
  allowsMixed?: boolean;
  isPartial?: boolean;
}

const FEWEST_HIGH_BYTES_OF_A_START = 16;

/** Turns an offset in the bytes at hand into one in the whole upload. */
type Locator = (offset: number) => number;

export function invalidBytes(name: string, offset: number, why = ''): UserError {
  const error = new UserError(`The data is not valid ${name} at byte offset ${offset}${why}.`, {
    code: 'INVALID_BYTES',
  });
  return Object.assign(error, { offset });
}

export function mixedBytes(names: string, offset: number): UserError {
  const error = new UserError(`The data is not valid in one charset: it mixes ${names}, from byte offset ${offset}.`, {
    code: 'MIXED_ENCODINGS',
  });
  return Object.assign(error, { offset });
}

function declarationOf(name: unknown): Declaration {
  if (typeof name !== 'string') throw wrongArgument('Expected the name of a charset, as a string.');
  const declaration = findDeclaration(name);
  if (!declaration) throw new UserError(`Unsupported encoding "${name}".`, { code: 'UNSUPPORTED_ENCODING' });
  return declaration;
}

/** The name of a charset is short for `{ encoding }`. A number is what `buffers.map(decode)` hands in. */
export function optionsOf(options: unknown): DecodeOptions {
  if (typeof options === 'string' || Array.isArray(options)) return { encoding: options as string };
  return typeof options === 'object' && options !== null ? options : {};
}

export function expectationOf({ encoding, candidates, repair, partial }: DecodeOptions): Expectation {
  if (Array.isArray(encoding)) throw wrongArgument('"encoding" takes one name. Give a list as "candidates".');
  if (candidates !== undefined && (!Array.isArray(candidates) || candidates.length === 0))
    throw wrongArgument('"candidates" takes a list of one or more names of charsets.');
  if (encoding !== undefined && candidates) throw wrongArgument('Give "encoding" or "candidates", not both.');
  return {
    declaration: encoding === undefined ? undefined : declarationOf(encoding),
    candidates: (candidates as unknown[] | undefined)?.flatMap((name) => declarationOf(name).charsets),
    allowsMixed: repair,
    isPartial: partial,
  };
}

function readAmong(bytes: Buffer, candidates: Charset[]): DecodedFile | undefined {
  const [legacy, wide] = [candidates.filter(isLegacy), candidates.filter(({ unit }) => unit > 1)];
  const declaration = wide.length > 0 ? { name: wide[0].name, charsets: wide, takesBom: true } : undefined;
  const decoded = detectCharset(bytes, declaration, { candidates: legacy, sources: legacy });
  if (decoded?.certain !== false || decoded.parts) return decoded;
  const unmarked = wide.find(
    (charset) => charset.unit === 2 && isValidIn(charset, bytes) && isPlausibleUtf16(bytes, charset),
  );
  return unmarked ? readAs(bytes, unmarked, { certain: false }) : decoded;
}

function readDeclared(bytes: Buffer, declaration: Declaration): DecodedFile | undefined {
  const decoded = detectCharset(bytes, declaration);
  const [charset] = declaration.charsets;
  // A few words in UTF-16 may hold no NUL, and then only the caller knows what they are.
  const mayBeWide = charset.unit === 2 && !decoded?.hasBom && !bytes.includes(0) && isValidIn(charset, bytes);
  if (mayBeWide && (decoded?.certain === false || isPlausibleUtf16(bytes, charset))) return readAs(bytes, charset);
  return decoded?.ascii && fits(decoded, declaration) ? { ...decoded, charset } : decoded;
}

function readLeniently(bytes: Buffer, { declaration, candidates }: Expectation): DecodedFile | undefined {
  return declaration
    ? readDeclared(bytes, declaration)
    : candidates
      ? readAmong(bytes, candidates)
      : detectCharset(bytes);
}

/** Reads the start of a file. The reading's bytes lack an unfinished last character. */
function readStart(bytes: Buffer, expectation: Expectation): DecodedFile | undefined {
  const readCut = (charset: Charset): DecodedFile | undefined =>
    readLeniently(wholeCharacters(bytes, charset), expectation);
  const known = charsetOfBom(bytes) ?? expectation.declaration?.charsets[0];
  if (known) return readCut(known);
  if (bytes.includes(0))
    return (
      [UTF_16LE, UTF_16BE].map(readCut).find((decoded) => decoded && !decoded.damaged) ??
      readLeniently(bytes, expectation)
    );
  if (isUtf8(wholeCharacters(bytes, UTF_8))) return readCut(UTF_8);
  const decoded = readLeniently(bytes, expectation);
  if (!decoded?.damaged) return decoded;
  if (decoded.parts) return readCut(decoded.parts[decoded.parts.length - 1].charset);
  // The cut character is a sign of the charset, so the guess stands.
  const cut = wholeCharacters(bytes, decoded.charset);
  return { ...decoded, bytes: cut, body: cut, damaged: !isValidIn(decoded.charset, cut) };
}

/** What follows may be any text, so the start of a file must show more than a whole one. */
function asStart(decoded: DecodedFile | undefined): DecodedFile | undefined {
  if (!decoded?.guess || countHighBytes(decoded.body) >= FEWEST_HIGH_BYTES_OF_A_START) return decoded;
  return { ...decoded, guess: { ...decoded.guess, confidence: 'low' } };
}

/** Throws for the first bytes that are not in the charset of the reading. */
export function assertSound(
  { bytes, body, charset, parts, damaged }: DecodedFile,
  name: string,
  locate: Locator,
): void {
  const bomLength = bytes.length - body.length;
  if (parts) {
    const { start, end } =
      parts.find((part) => part.charset !== charset && !isAscii(body.subarray(part.start, part.end))) ?? parts[1];
    const high = parts.every((part) => part.charset.unit === 1)
      ? body.subarray(start, end).findIndex((byte) => byte >= 0x80)
      : 0;
    throw mixedBytes(nameParts(parts), locate(bomLength + start + Math.max(high, 0)));
  }
  const [offset] = damaged ? charset.findDamage(body) : [];
  if (offset !== undefined) throw invalidBytes(name, locate(bomLength + offset));
}

function assertDeclared(decoded: DecodedFile, declaration: Declaration, allowsMixed: boolean, locate: Locator): void {
  const { parts, charset, bytes, hasBom } = decoded;
  const { name, charsets } = declaration;
  if (parts && allowsMixed) {
    const legacy = charsetsOf(parts).find(isLegacy);
    if (!legacy || !isLegacy(charsets[0]) || legacy === charsets[0]) return;
  }
  if (parts || fits(decoded, declaration)) return assertSound(decoded, name, locate);
  const error = new UserError(`The data is not valid ${name}: it looks like ${charset.name}.`, {
    code: 'WRONG_ENCODING',
  });
  const [
    offset = Math.max(
      bytes.findIndex((byte) => byte >= 0x80),
      0,
    ),
  ] = hasBom ? [0] : charsets[0].findDamage(bytes);
  error.message += ` See byte offset ${locate(offset)}.`;
  throw Object.assign(error, { offset: locate(offset) });
}

/** Throws where the bytes are binary, or not what the caller expects. */
export function readUpload(bytes: Buffer, expectation: Expectation, locate: Locator = (offset) => offset): DecodedFile {
  const { declaration, candidates, allowsMixed = false } = expectation;
  const decoded = expectation.isPartial ? asStart(readStart(bytes, expectation)) : readLeniently(bytes, expectation);
  if (!decoded) throw new UserError('The data is binary, not text.', { code: 'BINARY_DATA' });
  if (declaration) assertDeclared(decoded, declaration, allowsMixed, locate);
  const { parts, charset, hasBom, damaged } = decoded;
  const guessed = parts
    ? charsetsOf(parts).filter(isLegacy)
    : hasBom || (charset === UTF_8 && !damaged)
      ? []
      : [charset];
  if (
    candidates &&
    !guessed.every((one) => candidates.some(({ name }) => name === one.name) && !(one === UTF_8 && damaged))
  ) {
    const names = candidates.map(({ name }) => name).join(', ');
    throw new UserError(
      `The data is in none of the candidates (${names}): it looks like ${damaged ? 'damaged ' : ''}${charset.name}.`,
      { code: 'NO_CANDIDATE_FITS' },
    );
  }
  return decoded;
}

export function describeCharset({ charset, hasBom, certain, damaged, guess, parts }: DecodedFile): DecodedCharset {
  const described: DecodedCharset = { encoding: charset.name, bom: hasBom, certain: certain && !damaged };
  if (!certain && (guess || !damaged)) described.confidence = guess?.confidence ?? 'high';
  if (parts) described.mixed = charsetsOf(parts).map(({ name }) => name);
  return described;
}
