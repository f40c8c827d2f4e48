// Where a mixed file is not in the declared charset.
import type { Charset } from '../charset/charset';
import { textOfPart } from '../charset/mixed/part';
import type { DecodedFile } from '../charset/decoded-file';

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
