// Tests a file against its declared charset.
import { firstHighByte, type Charset } from '../charset/charset';
import { fits, type DecodedFile } from '../charset/detect';
import { charsetsOf, nameParts, textOfPart, type Part } from '../charset/mixed/part';
import type { Declaration } from '../charset/names';
import { FINDINGS, worded } from '../report/messages';
import { ByteLines, damagedLines } from '../text/byte-lines';
import { fixBy, unfixable, type Report, type Rule } from './rule';
import type { SourceFile } from './source-file';

/** The first character of a line that shows its charset. */
export interface Foreign {
  charset: Charset;
  /** In the text. */
  index: number;
  /** From the start of the file, its BOM included. */
  byteOffset: number;
}

/** One for each line of each part that is in none of the charsets. ASCII is in all those of one byte. */
export function* foreignLines({ bytes, body, parts = [] }: DecodedFile, charsets: Charset[]): Iterable<Foreign> {
  let partIndex = 0;
  for (const part of parts) {
    const { start, end, charset } = part;
    const text = textOfPart(body, part);
    if (!charsets.includes(charset)) {
      const telling = charset.unit > 1 || charsets[0].unit > 1 ? /[^\r\n]+|^[^]/g : /[^\0-\x7f][^\r\n]*/g;
      // The same search finds the same lines in the bytes of an 8-bit part.
      const inBytes = charset.unit > 1 ? undefined : body.toString('latin1', start, end).matchAll(telling);
      for (const { index } of text.matchAll(telling)) {
        const offset = inBytes ? start + (inBytes.next().value?.index ?? 0) : end - 2 * (text.length - index);
        yield { charset, index: partIndex + index, byteOffset: bytes.length - body.length + offset };
      }
    }
    partIndex += text.length;
  }
}

function describeByte({ bytes }: DecodedFile, offset: number): string {
  return `byte 0x${bytes[offset].toString(16).toUpperCase().padStart(2, '0')} at offset ${offset}`;
}

/** The first byte that the declared charset cannot explain, or -1 where the file differs from its very start. */
function tellingByte(decoded: DecodedFile, { charsets: [declared] }: Declaration): number {
  if (decoded.hasBom || decoded.charset.unit > 1 || declared.unit > 1) return -1;
  const high = firstHighByte(decoded.bytes);
  if (high < 0) return decoded.bytes.indexOf('\x1b$');
  const [invalid = high] = decoded.certain ? [] : declared.findDamage(decoded.bytes);
  return invalid;
}

function reportMismatch({ text }: SourceFile, decoded: DecodedFile, declaration: Declaration, report: Report): void {
  const { charset, certain, hasBom, ascii, guess } = decoded;
  const offset = tellingByte(decoded, declaration);
  const evidence = hasBom ? ', by its byte order mark' : offset < 0 ? '' : ` (${describeByte(decoded, offset)})`;
  const verdict = `${certain ? 'is' : 'looks like'} ${guess?.isDamaged ? 'damaged ' : ''}${ascii ? 'plain ASCII' : charset.name}${evidence}`;
  let [line, start] = [1, 0];
  if (offset >= 0) {
    const lines = new ByteLines(decoded);
    line = lines.lineAt(offset);
    const before = charset.decode(decoded.body.subarray(lines.start(line), offset)).replace(/\uFFFD$/, '');
    start = text.start(line) + before.length;
  }
  const payload = { expected: declaration.name, found: charset.name, certain };
  report(worded(FINDINGS.ENCODING_MISMATCH, declaration.name, verdict), line, start, start + 1, payload);
}

/** Says where each charset starts, as "gbk on line 1, utf-8 on line 7". */
function describeMixture({ text }: SourceFile, decoded: DecodedFile, parts: Part[]): string {
  const all = charsetsOf(parts);
  const places = all.map((charset) => {
    const [first] = foreignLines(
      decoded,
      all.filter((other) => other !== charset),
    );
    return `${charset.name} on line ${text.lineAt(first?.index ?? 0)}`;
  });
  return places.join(', ');
}

/** A file that is mostly in the declared charset has a finding on each other line, and any other file has one. */
function reportMixture(
  file: SourceFile,
  decoded: DecodedFile,
  parts: Part[],
  declaration: Declaration,
  report: Report,
): void {
  const { text } = file;
  const { name: expected, charsets } = declaration;
  const names = nameParts(parts);
  let lastLine = 0;
  for (const { charset, index, byteOffset } of foreignLines(decoded, charsets)) {
    const line = text.lineAt(index);
    if (!fits(decoded, declaration)) {
      const template = worded(
        FINDINGS.ENCODING_MISMATCH,
        expected,
        `is mixed: ${describeMixture(file, decoded, parts)}`,
      );
      return report(template, line, index, index + 1, { expected, found: charset.name, certain: false, mixed: true });
    }
    if (line === lastLine) continue;
    lastLine = line;
    const template = worded(
      FINDINGS.ENCODING_ERROR,
      `text at offset ${byteOffset}`,
      `${expected}: it looks like ${charset.name}, and the file mixes ${names}`,
    );
    report(template, line, index, index + 1, { expected, offset: byteOffset });
  }
}

export const charset: Rule = {
  codes({ declaresCharset, declaration }) {
    if (!declaresCharset) return [];
    return declaration ? ['ENCODING_MISMATCH', 'ENCODING_ERROR'] : ['ENCODING_UNSUPPORTED'];
  },
  check(file, report) {
    const { decoded, text, settings } = file;
    const { declaration, encoding } = settings;
    if (!decoded) return;
    if (!declaration) return report(FINDINGS.ENCODING_UNSUPPORTED, 1, 0, 0, { encoding });
    if (decoded.parts) return reportMixture(file, decoded, decoded.parts, declaration, report);
    if (!fits(decoded, declaration)) return reportMismatch(file, decoded, declaration, report);
    for (const { line, byteOffset, index } of damagedLines(decoded)) {
      const template = worded(FINDINGS.ENCODING_ERROR, describeByte(decoded, byteOffset), declaration.name);
      const start = text.start(line) + index;
      report(template, line, start, start + 1, { expected: declaration.name, offset: byteOffset });
    }
  },
  fix({ decoded }, { code }) {
    if (code === 'ENCODING_MISMATCH' || (code === 'ENCODING_ERROR' && decoded?.parts))
      return fixBy({ kind: 'convert' });
    return unfixable(
      code === 'ENCODING_ERROR' ? 'what the damaged bytes stood for is unknown' : 'the charset is unknown',
    );
  },
};
