// Finds out what a file's bytes are. docs/charsets.md lists the steps.
import { isAscii, isUtf8 } from 'node:buffer';
import { isValidIn, type Charset } from './charset';
import { readAs, type DecodedFile } from './decoded-file';
import { guessAmong } from './guess/named';
import { isClearlyLegacy, isClearlyUtf8 } from './guess/utf8-or-legacy';
import { joined, type Part } from './mixed/part';
import { partsAround, utf8Among, validStretches } from './mixed/utf8-lines';
import { wideParts } from './mixed/wide-parts';
import type { Declaration } from './names';
import { isMultiByteText, readLegacy, type Hints } from './read-legacy';
import { charsetOfBom, escapeBasedCharset, isPdf, isRichInControls, unmarkedWideCharset } from './sniff';
import { UTF_8 } from './utf8';

export { fits, textOf, type DecodedFile } from './decoded-file';

function readSevenBit(bytes: Buffer, declared: Charset | undefined): DecodedFile {
  if (declared?.shifts === 'iso-2022' && bytes.includes('\x1b$')) {
    return readAs(bytes, declared, { damaged: !isValidIn(declared, bytes) });
  }
  const escaped = escapeBasedCharset(bytes);
  return escaped ? readAs(bytes, escaped, { certain: false }) : readAs(bytes, UTF_8, { ascii: true });
}

/** A few characters of GBK or EUC are valid UTF-8 by chance. Takes bytes that are. */
export function mayBeUtf8ByChance(bytes: Buffer, legacy: Charset): boolean {
  return legacy.unit === 1 && legacy !== UTF_8 && isMultiByteText(legacy, bytes) && !isClearlyUtf8(bytes, legacy);
}

function readValidUtf8(bytes: Buffer, declared: Charset | undefined, { sources = [] }: Hints): DecodedFile {
  if (declared && mayBeUtf8ByChance(bytes, declared)) return readAs(bytes, declared);
  const likelier = sources.filter(
    (source) => !source.bom && isClearlyLegacy(bytes, source) && isMultiByteText(source, bytes),
  );
  const guess = likelier.length > 0 ? guessAmong(bytes, likelier) : undefined;
  return guess ? readAs(bytes, guess.charset, { certain: false, guess }) : readAs(bytes, UTF_8);
}

/** Gives the 8-bit parts their own charsets. */
function readPartlyWide(
  bytes: Buffer,
  body: Buffer,
  found: Part[],
  declared: Charset | undefined,
  hints: Hints,
): DecodedFile {
  const isLegacyPart = ({ start, end, charset }: Part): boolean =>
    charset === UTF_8 && !isUtf8(body.subarray(start, end));
  const legacyParts = found.filter(isLegacyPart);
  const narrow = legacyParts.length > 0 ? readLegacy(joined(body, legacyParts), declared, hints) : undefined;
  const legacy = narrow?.parts?.find(({ charset }) => charset !== UTF_8)?.charset ?? narrow?.charset;
  const parts = found.flatMap((part) => {
    if (!legacy || legacy === UTF_8 || !isLegacyPart(part)) return [part];
    const own = body.subarray(part.start, part.end);
    const within = partsAround(own, utf8Among(own, validStretches(own), [legacy]), legacy);
    return within.map(({ start, end, charset }) => ({ start: part.start + start, end: part.start + end, charset }));
  });
  const { certain = true, guess, isLabelled } = narrow ?? {};
  const hasBom = body.length < bytes.length;
  return readAs(bytes, parts[0].charset, { body, hasBom, certain, guess, isLabelled, damaged: true, parts });
}

function readMarked(bytes: Buffer, body: Buffer, marked: Charset, hints: Hints): DecodedFile {
  const damaged = !isValidIn(marked, body);
  const unmarked = damaged && marked === UTF_8 && !isRichInControls(body) ? readLegacy(body, UTF_8, hints) : undefined;
  if (unmarked?.parts) return { ...unmarked, bytes, charset: marked, hasBom: true };
  return readAs(bytes, marked, { body, hasBom: true, damaged });
}

/** Runs the certain tests first and guesses last. `undefined` means binary data. */
export function detectCharset(bytes: Buffer, declaration?: Declaration, hints: Hints = {}): DecodedFile | undefined {
  const marked = charsetOfBom(bytes);
  if (!marked && isPdf(bytes)) return undefined;
  const declared = declaration?.charsets ?? [];
  if (marked || bytes.includes(0)) {
    const body = bytes.subarray(marked?.bom?.length);
    const parts = wideParts(body, marked);
    if (parts) return readPartlyWide(bytes, body, parts, declared[0], hints);
    if (marked) return readMarked(bytes, body, marked, hints);
    const wide = unmarkedWideCharset(bytes, declared);
    return wide && readAs(bytes, wide);
  }
  if (isAscii(bytes)) return readSevenBit(bytes, declared[0]);
  if (isUtf8(bytes)) return readValidUtf8(bytes, declared[0], hints);
  return isRichInControls(bytes) ? undefined : readLegacy(bytes, declared[0], hints);
}
