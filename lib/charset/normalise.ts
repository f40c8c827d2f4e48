import { isAscii, isUtf8 } from 'node:buffer';
import { lazy } from '../lazy';
import { REPLACEMENT, isValidIn, type Charset } from './charset';
import { escapeBasedCharset } from './escaped';
import { guessCharset, isClearlyUtf8, type Guess } from './guess/guess';
import { labelledCharset, type FormatFinder } from './labels/evidence';
import type { Declaration } from './names';
import { charsetOfBom, isPdf, isRichInControls, unmarkedWideCharset } from './sniff';
import { UTF_8, isDamagedUtf8 } from './utf8';

/** What a file's bytes really are. */
export interface Reading {
  bytes: Buffer;
  /** The bytes after the BOM. */
  body: Buffer;
  hasBom: boolean;
  charset: Charset;
  /** False where the charset is a guess, or rests on a label. */
  certain: boolean;
  guess?: Guess;
  isLabelled?: boolean;
  damaged: boolean;
  /** Plain ASCII with no BOM, which is valid in every charset with a unit of one byte. */
  ascii: boolean;
}

function readAs(bytes: Buffer, charset: Charset, facts?: Partial<Reading>): Reading {
  const reading = {
    bytes,
    body: bytes,
    hasBom: false,
    charset,
    certain: true,
    damaged: false,
    ascii: false,
    guess: undefined,
    isLabelled: false,
  };
  return Object.assign(reading, facts);
}

function isMostlyValid(charset: Charset, bytes: Buffer): boolean {
  let balance = 0;
  for (const character of charset.decode(bytes)) if (character > '\x7f') balance += character === REPLACEMENT ? -1 : 1;
  return balance >= 0;
}

function readSevenBit(bytes: Buffer, declared: Charset | undefined): Reading {
  if (declared?.name.includes('2022') && bytes.includes('\x1b$')) {
    return readAs(bytes, declared, { damaged: !isValidIn(declared, bytes) });
  }
  const escaped = escapeBasedCharset(bytes);
  return escaped ? readAs(bytes, escaped, { certain: false }) : readAs(bytes, UTF_8, { ascii: true });
}

/** A few characters of GBK or EUC are valid UTF-8 by chance. Takes bytes that are. */
export function mayBeUtf8ByChance(bytes: Buffer, legacy: Charset): boolean {
  return legacy.unit === 1 && legacy !== UTF_8 && isMultiByteText(legacy, bytes) && !isClearlyUtf8(bytes, legacy);
}

function isMultiByteText(charset: Charset, bytes: Buffer): boolean {
  return isValidIn(charset, bytes) && charset.decode(bytes).length < bytes.length;
}

function readLegacy(bytes: Buffer, declared: Charset | undefined, formatOf: FormatFinder | undefined): Reading {
  const legacy = declared?.unit === 1 && declared !== UTF_8 ? declared : undefined;
  if (legacy && isValidIn(legacy, bytes)) return readAs(bytes, legacy);
  const guess = lazy(() => guessCharset(bytes));
  const labelled = labelledCharset(bytes, guess, formatOf);
  // Damaged UTF-8 is valid in nearly every single-byte charset, so such a label says nothing against it.
  if (labelled && (isMultiByteText(labelled, bytes) || !isDamagedUtf8(bytes)))
    return readAs(bytes, labelled, { certain: false, isLabelled: true });
  if (legacy && !guess().isMultiByte && (isMostlyValid(legacy, bytes) || guess().charset.name === legacy.name)) {
    return readAs(bytes, legacy, { damaged: true });
  }
  if (isDamagedUtf8(bytes)) return readAs(bytes, UTF_8, { certain: declared === UTF_8, damaged: true });
  return readAs(bytes, guess().charset, { certain: false, guess: guess() });
}

/** Runs the certain tests first and guesses last. `undefined` means binary data. */
export function normalise(bytes: Buffer, declaration?: Declaration, formatOf?: FormatFinder): Reading | undefined {
  const marked = charsetOfBom(bytes);
  if (marked) {
    const body = bytes.subarray(marked.bom?.length);
    return readAs(bytes, marked, { body, hasBom: true, damaged: !isValidIn(marked, body) });
  }
  if (isPdf(bytes)) return undefined;
  const declared = declaration?.charsets ?? [];
  if (bytes.includes(0)) {
    const wide = unmarkedWideCharset(bytes, declared);
    return wide && readAs(bytes, wide);
  }
  if (isAscii(bytes)) return readSevenBit(bytes, declared[0]);
  if (isUtf8(bytes)) return readAs(bytes, declared[0] && mayBeUtf8ByChance(bytes, declared[0]) ? declared[0] : UTF_8);
  return isRichInControls(bytes) ? undefined : readLegacy(bytes, declared[0], formatOf);
}

export function textOf({ body, charset }: Reading): string {
  return charset.decode(body);
}

/** Whether the file is in the declared charset, damaged or not. */
export function fits(reading: Reading, { charsets }: Declaration): boolean {
  if (reading.ascii) return charsets[0].unit === 1 || reading.bytes.length === 0;
  return charsets.includes(reading.charset);
}
