import type { Charset } from '../charset';

/** A stretch of a mixed file's body that is in one charset. The parts of a file follow each other with no gap. */
export interface Part {
  start: number;
  end: number;
  charset: Charset;
}

/** Where two files were joined, the BOM of the second is no part of the text. */
export function textOfPart(body: Buffer, { start, end, charset }: Part): string {
  const text = charset.decode(body.subarray(start, end));
  return start > 0 ? text.replace(/^\uFEFF/, '') : text;
}

export function textOfParts(body: Buffer, parts: Part[]): string {
  return parts.map((part) => textOfPart(body, part)).join('');
}

/** In the order that they first come in. */
export function charsetsOf(parts: Part[]): Charset[] {
  return [...new Set(parts.map(({ charset }) => charset))];
}

/** "gbk and utf-8" */
export function nameParts(parts: Part[]): string {
  return charsetsOf(parts)
    .map(({ name }) => name)
    .join(' and ');
}

export function isPartlyWide(parts: Part[] | undefined): boolean {
  return parts?.some(({ charset }) => charset.unit > 1) ?? false;
}

export function isLegacy(charset: Charset): boolean {
  return charset.bom === undefined;
}

/** The bytes of some stretches, with a line ending between them. */
export function joined(body: Buffer, spans: { start: number; end: number }[]): Buffer {
  const bytes = Buffer.alloc(
    spans.reduce((size, { start, end }) => size + end - start + 1, 0),
    '\n',
  );
  spans.reduce((offset, { start, end }) => offset + body.copy(bytes, offset, start, end) + 1, 0);
  return bytes.subarray(0, -1);
}
