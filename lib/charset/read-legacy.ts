// Reads 8-bit bytes that are not valid UTF-8: a legacy charset, damaged UTF-8, or lines of both.
import { lazy } from '../base/lazy';
import { REPLACEMENT, isValidIn, type Charset } from './charset';
import { readAs, type DecodedFile } from './decoded-file';
import { guessCharset } from './guess/guess';
import { guessAmong } from './guess/named';
import { readsBetterThanDamagedUtf8 } from './guess/utf8-or-legacy';
import { labelledCharset, type FormatFinder } from './labels/evidence';
import { isLegacy, joined, type Part } from './mixed/part';
import { gapsBetween, partsAround, utf8Among, validStretches, type Stretch } from './mixed/utf8-lines';
import { UTF_8, isDamagedUtf8 } from './utf8';

/** What is known of a file besides its bytes and its declared charset. */
export interface Hints {
  formatOf?: FormatFinder;
  /** The charsets that a conversion is to read. They are weighed against UTF-8, as a declared one is. */
  sources?: Charset[];
  /** The only legacy charsets that a guess or a label may name, where one of them fits. */
  candidates?: Charset[];
}

function isMostlyValid(charset: Charset, bytes: Buffer): boolean {
  let balance = 0;
  for (const character of charset.decode(bytes)) if (character > '\x7f') balance += character === REPLACEMENT ? -1 : 1;
  return balance >= 0;
}

export function isMultiByteText(charset: Charset, bytes: Buffer): boolean {
  return isValidIn(charset, bytes) && charset.decode(bytes).length < bytes.length;
}

function readInOneCharset(bytes: Buffer, declared: Charset | undefined, { formatOf, candidates }: Hints): DecodedFile {
  const legacy = declared && isLegacy(declared) ? declared : undefined;
  if (legacy && isValidIn(legacy, bytes)) return readAs(bytes, legacy);
  const guess = lazy(() => (candidates && guessAmong(bytes, candidates)) ?? guessCharset(bytes));
  const labelled = labelledCharset(bytes, guess, formatOf, candidates);
  // Damaged UTF-8 is valid in nearly every single-byte charset, so such a label says nothing against it.
  if (labelled && (isMultiByteText(labelled, bytes) || !isDamagedUtf8(bytes)))
    return readAs(bytes, labelled, { certain: false, isLabelled: true });
  if (legacy) {
    const isGuessed = guess().isDamaged && guessAmong(bytes, [legacy, guess().charset])?.charset === legacy;
    if (isGuessed || (!guess().isMultiByte && (isMostlyValid(legacy, bytes) || guess().charset.name === legacy.name)))
      return readAs(bytes, legacy, { damaged: true });
  }
  if (isDamagedUtf8(bytes) && (guess().isDamaged || !readsBetterThanDamagedUtf8(bytes, guess().charset)))
    return readAs(bytes, UTF_8, { certain: declared === UTF_8, damaged: true });
  return readAs(bytes, guess().charset, { certain: false, guess: guess(), damaged: guess().isDamaged });
}

const FEW_LINES = 10;

/** The charset of more lines. Good UTF-8 with a few legacy lines is UTF-8, so that each of those gets a finding. */
function mainCharset(bytes: Buffer, parts: Part[], legacy: Charset, declared: Charset | undefined): Charset {
  let balance = 0;
  for (const { start, end, charset } of parts) {
    const lines = bytes.toString('latin1', start, end).match(/[\x80-\xff][^\r\n]*/g)?.length ?? 0;
    balance += charset === UTF_8 ? lines : -lines;
  }
  if (declared === legacy) return balance > 0 ? UTF_8 : legacy;
  return balance >= 0 || (balance >= -FEW_LINES && isDamagedUtf8(bytes)) ? UTF_8 : legacy;
}

export function readLegacy(bytes: Buffer, declared: Charset | undefined, hints: Hints): DecodedFile {
  const whole = lazy(() => readInOneCharset(bytes, declared, hints));
  const valid = validStretches(bytes);
  if (valid.length === 0) return whole();
  const readWithout = (stretches: Stretch[]): DecodedFile =>
    readInOneCharset(joined(bytes, gapsBetween(stretches, bytes.length)), declared, hints);
  const rest = readWithout(valid);
  // A guess from the few other lines may be wrong, so the charset of the whole must be beaten too.
  const isWeak = rest.charset === UTF_8 || rest.guess?.confidence === 'low';
  const rivals = (isWeak ? [rest.charset, whole().charset] : [rest.charset]).filter(isLegacy);
  const utf8 = rivals.length > 0 ? utf8Among(bytes, valid, rivals) : valid;
  if (utf8.length === 0) {
    const isRestSure = !isWeak && whole().charset === UTF_8 && isValidIn(rest.charset, bytes);
    return isRestSure ? { ...rest, bytes, body: bytes } : whole();
  }
  const { charset, certain, guess, isLabelled } = utf8.length === valid.length ? rest : readWithout(utf8);
  if (charset === UTF_8) return readAs(bytes, UTF_8, { certain, damaged: true });
  // Stray bytes that stick to good characters are damage, unless they read well in a legacy charset.
  const isEastAsian = guess?.isMultiByte && !guess.isDamaged;
  if (isWeak && !isEastAsian && whole().charset === UTF_8 && /[^\0-\x7f\uFFFD]/.test(rest.bytes.toString()))
    return whole();
  const parts = partsAround(bytes, utf8, charset);
  const main = mainCharset(bytes, parts, charset, declared);
  return readAs(bytes, main, { certain, guess, isLabelled, damaged: true, parts });
}
