// Cuts the changed lines into pieces, each of which is new text in one charset, or has other bytes in the earlier version.
import { lazy } from '../base/lazy';
import { isPartlyWide } from '../charset/mixed/part';
import { UTF_8 } from '../charset/utf8';
import type { Recovery } from './recovery';
import { writerOf } from './mishaps';
import { isValidUtf8, isWide, NOT_ASCII, REPLACEMENT_BYTES, type Bytes, type Version } from './version';
import { wordsOf } from './words';

export interface Piece {
  bytes: Bytes;
  /** True of ASCII too. */
  isUtf8: boolean;
  was?: Bytes;
}

/** For each byte of a mixed file's body, whether it is UTF-8. */
function utf8Mask({ decoded: { body, parts } }: Version): Uint8Array | undefined {
  if (!parts || isPartlyWide(parts)) return undefined;
  const mask = new Uint8Array(body.length);
  for (const { start, end, charset } of parts) if (charset === UTF_8) mask.fill(1, start, end);
  return mask;
}

/** `mayBeUtf8` takes an offset into the text. */
function cutNewText(text: Bytes, mayBeUtf8: (offset: number, word: Bytes) => boolean): Piece[] {
  const pieces: Piece[] = [];
  let end = 0;
  for (const { start, bytes } of wordsOf(text)) {
    const firstHigh = bytes.search(NOT_ASCII);
    if (firstHigh < 0) continue;
    pieces.push(
      { bytes: text.slice(end, start), isUtf8: true },
      { bytes, isUtf8: mayBeUtf8(start + firstHigh, bytes) && isValidUtf8(bytes) },
    );
    end = start + bytes.length;
  }
  return [...pieces, { bytes: text.slice(end), isUtf8: true }];
}

/** By the index of the line. New lines of plain ASCII are left out. */
export function cutLines(before: Version, after: Version, { patches, losses, mishap }: Recovery): Map<number, Piece[]> {
  const [known, mask] = [lazy(() => new Set(before.lines)), utf8Mask(after)];
  const wroteUtf8 = mishap !== undefined && writerOf(mishap) === UTF_8;
  // A legacy word that is valid UTF-8 by chance comes through a misreading as it was.
  const legacyWords = lazy(
    () =>
      new Set(before.legacy && !before.decoded.parts ? wordsOf(before.lines.join('\n')).map(({ bytes }) => bytes) : []),
  );
  const cut = new Map<number, Piece[]>();
  let nextStart = 0;
  for (let index = 0; index < after.lines.length; index++) {
    const line = after.lines[index];
    const lineStart = nextStart;
    nextStart += line.length + after.endings[index].length;
    if (!patches.has(index) && !losses.has(index) && (!NOT_ASCII.test(line) || known().has(line))) continue;
    const isAllUtf8 = (wroteUtf8 || line.includes(REPLACEMENT_BYTES)) && isValidUtf8(line);
    const isUtf8At = (offset: number): boolean =>
      isAllUtf8 || (mask ? mask[lineStart + offset] === 1 : !after.legacy || isWide(after));
    const newText = (start: number, end?: number): Piece[] =>
      cutNewText(line.slice(start, end), (offset, word) => isUtf8At(start + offset) && !legacyWords().has(word));
    let end = 0;
    const patched = (patches.get(index) ?? []).flatMap(({ start, bytes, was }) => {
      const lead = newText(end, start);
      end = start + bytes.length;
      return [
        ...lead,
        { bytes, was, isUtf8: wroteUtf8 || !NOT_ASCII.test(bytes) || (!after.legacy && isValidUtf8(bytes)) },
      ];
    });
    cut.set(index, [...patched, ...newText(end)]);
  }
  return cut;
}
