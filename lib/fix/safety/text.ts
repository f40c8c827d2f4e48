// The reasons to hold a fix back that come from a file's text and charset, and not from its type.
import { isAscii } from 'node:buffer';
import { onceFor } from '../../base/lazy';
import type { Charset } from '../../charset/charset';
import { objectionTo } from '../../charset/guess/named';
import { isPlausibleUtf16 } from '../../charset/guess/wide-or-narrow';
import { isPartlyWide, type Part } from '../../charset/mixed/part';
import type { DecodedFile } from '../../charset/decoded-file';
import { findGarbling } from '../../charset/repair/repair';
import { unfixable, type Edit, type WhitespaceEdit, type NoFix } from '../../rules/rule';
import type { SourceFile } from '../../rules/source-file';

/** Line endings, and Latin text, whose two bytes have changed places. */
const SLIPPED = /[\u0a00\u0a0d]|\u0d00[^\u0d00-\u0d7f]|(?<![\u0d00-\u0d7f])\u0d0a(?![\u0d00-\u0d7f])/;
const MAY_BE_BYTES = /[\u0a0a-\u7e7e]{6,}/g;
const SWAPPED_LATIN = /(?:\0[ -~]){6}/;
const WORDS = /(?=[ -~\r\n]{16})[a-z]{3}[ -~]{0,9}[ \r\n]/;

/** One line of Chinese, Japanese or Korean in UTF-16 may hold no NUL, and is then read as 8-bit text. */
function mayBeUnmarkedUtf16({ settings }: SourceFile, { charset, hasBom, body }: DecodedFile): boolean {
  if (charset.unit > 1 || hasBom || body.length % 2 === 1) return false;
  return settings.declaration?.charsets.some((one) => one.unit === 2 && isPlausibleUtf16(body, one)) === true;
}

/** A tool that took UTF-16 for 8-bit text has added or removed a byte, or written its own text into it. */
function hasSlipped({ text }: SourceFile, { charset }: DecodedFile): boolean {
  if (charset.unit !== 2) return false;
  if (SLIPPED.test(text.chars)) return true;
  for (const [run] of text.chars.matchAll(MAY_BE_BYTES)) {
    const swapped = SWAPPED_LATIN.exec(Buffer.from(run, 'utf16le').toString('latin1'));
    if (swapped && new Set(swapped[0]).size > 4) return true;
    const bytes = charset.encode(run);
    if (WORDS.test(bytes.toString('latin1')) && !isPlausibleUtf16(bytes, charset)) return true;
  }
  return false;
}

/** Why the file may not be what we read, which makes every fix unsafe. */
export function whyMayBeMisread(file: SourceFile): string | undefined {
  const { decoded } = file;
  if (!decoded || decoded.parts) return undefined;
  if (mayBeUnmarkedUtf16(file, decoded)) return 'the file may be UTF-16 with no BOM';
  return hasSlipped(file, decoded)
    ? 'part of the file is no text in UTF-16, as if a byte was added or lost'
    : undefined;
}

/** Why a charset that was named or guessed for these bytes is unsafe to convert from. */
export function whyUnlikelySource(source: Charset, bytes: Buffer, origin: 'named' | 'guessed'): string | undefined {
  if (source.unit === 2) return isPlausibleUtf16(bytes, source) ? undefined : `it is no text in ${source.name}`;
  const objection = isAscii(bytes) ? undefined : objectionTo(source, bytes, origin);
  if (objection === 'no text') return `it is no text in ${source.name}`;
  return objection?.why;
}

/** Each finding asks, and a file may have as many parts as findings. */
const hasWidePart = onceFor((parts: Part[]): boolean => isPartlyWide(parts));

/** Until a mixed file is converted, only what is the same in all of its charsets can be edited. */
export function noFixInMixedFile({ decoded, text }: SourceFile, edit: Edit): NoFix | undefined {
  if (!decoded?.parts) return undefined;
  if (hasWidePart(decoded.parts)) return unfixable('the file is partly UTF-16');
  const removed = edit.kind === 'whitespace' ? text.chars.slice(edit.start, edit.end) : '';
  return /[^\0-\x7f]/.test(removed) ? unfixable('the file is mixed') : undefined;
}

/** In `voilÃ `, the no-break space is half of a garbled letter, which could no longer be repaired without it. */
export function whyPartOfGarbledText({ text }: SourceFile, { line, start }: WhitespaceEdit): string | undefined {
  // Looking for garbled text loads many charsets.
  if (text.codeAt(start) !== 0xa0 || !/[^\0-\x7f\xa0]/.test(text.content(line))) return undefined;
  const column = start - text.start(line);
  const isInPiece = findGarbling(text.content(line))[0]?.proposal.pieces.some(
    (piece) => piece.start < column && column < piece.end,
  );
  return isInPiece ? 'the no-break space is part of garbled text' : undefined;
}
