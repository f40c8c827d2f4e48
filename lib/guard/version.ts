// One version of a file, cut into lines.
import { isUtf8 } from 'node:buffer';
import type { Charset } from '../charset/charset';
import { textOf, type DecodedFile } from '../charset/detect';
import { isLegacy, isPartlyWide, textOfPart } from '../charset/mixed/part';
import { UTF_8 } from '../charset/utf8';

/** Bytes as a string with one character for each, so that they can be searched, and be the key of a map. */
export type Bytes = string;

export const BOM: Bytes = '\xef\xbb\xbf';
export const REPLACEMENT_BYTES: Bytes = '\xef\xbf\xbd';
/** Escapes count, as ISO-2022 has nothing else. */
export const NOT_ASCII = /[\x1b\x80-\xff]/;
/** CR CR LF is one spoilt ending. The look-behind keeps a long run of CRs linear. */
const ENDING = /((?<!\r)\r*\n|\r)/;
const NOT_ONLY_CRLF = /\r(?!\n)|(?<!\r)\n/;

export function toBuffer(bytes: Bytes): Buffer {
  return Buffer.from(bytes, 'latin1');
}

export function read(bytes: Bytes, charset: Charset): string {
  return charset.decode(toBuffer(bytes));
}

export function write(text: string, charset: Charset): Bytes {
  return charset.encode(text).toString('latin1');
}

export function isValidUtf8(bytes: Bytes): boolean {
  return isUtf8(toBuffer(bytes));
}

export function indentOf(line: Bytes): string {
  return (/^[ \t]*/.exec(line) as RegExpExecArray)[0];
}

export interface Version {
  decoded: DecodedFile;
  /** How many BOMs it starts with. */
  boms: number;
  /** Without BOMs and endings. UTF-16 and UTF-32 are turned into UTF-8, so that ASCII is ASCII in every version. */
  lines: Bytes[];
  /** That of a last line may be empty. */
  endings: string[];
  /** The legacy charset that some or all of its text is in, as far as that can be told. */
  legacy: Charset | undefined;
  /** Whether it is UTF-16 that was read and saved as UTF-8. Then all else here is without its NULs. */
  wasWide?: boolean;
}

export const MISREAD_WIDE = 'utf-16 that was read as utf-8';

function narrowed(decoded: DecodedFile): Bytes {
  const { body, charset, parts } = decoded;
  if (!parts) return charset.unit > 1 ? write(textOf(decoded), UTF_8) : body.toString('latin1');
  return parts
    .map((part) =>
      part.charset.unit > 1 ? write(textOfPart(body, part), UTF_8) : body.toString('latin1', part.start, part.end),
    )
    .join('');
}

export function splitLines(bytes: Bytes): { lines: Bytes[]; endings: string[] } {
  // Most files have one ending, and a plain search is much quicker.
  const only = !bytes.includes('\r') ? '\n' : NOT_ONLY_CRLF.test(bytes) ? undefined : '\r\n';
  if (only) {
    const lines = bytes.split(only);
    const endings = new Array<string>(lines.length - 1).fill(only);
    if (lines.at(-1) === '') lines.pop();
    else endings.push('');
    return { lines, endings };
  }
  const pieces = bytes.split(ENDING);
  if (pieces.at(-1) === '') pieces.pop();
  else pieces.push('');
  return { lines: pieces.filter((_, at) => at % 2 === 0), endings: pieces.filter((_, at) => at % 2 === 1) };
}

export function versionOf(decoded: DecodedFile): Version {
  const { hasBom, charset, parts } = decoded;
  const bytes = narrowed(decoded);
  let more = 0;
  while (bytes.startsWith(BOM, more * BOM.length)) more++;
  const legacy = (parts?.map((part) => part.charset) ?? [charset]).find(isLegacy);
  return { decoded, boms: Number(hasBom) + more, ...splitLines(bytes.slice(more * BOM.length)), legacy };
}

export function isWide({ decoded }: Version): boolean {
  return decoded.charset.unit > 1 || isPartlyWide(decoded.parts);
}
