import { isAscii, isUtf8 } from 'node:buffer';
import type { Charset } from './charset';

/** The length of the well-formed multi-byte sequence at `offset`, or 0. */
export function sequenceLength(bytes: Buffer, offset: number): number {
  const lead = bytes[offset];
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[offset + 1] >= lowest && bytes[offset + 1] <= highest)) return 0;
  for (let index = 2; index < length; index++) if ((bytes[offset + index] & 0xc0) !== 0x80) return 0;
  return length;
}

export const UTF_8: Charset = {
  name: 'utf-8',
  unit: 1,
  bom: Buffer.from([0xef, 0xbb, 0xbf]),
  decode: (bytes) => bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8'),
  encode: (text) => Buffer.from(text),
  *findDamage(bytes) {
    if (isUtf8(bytes)) return;
    for (let offset = 0; offset < bytes.length;) {
      const length = bytes[offset] < 0x80 ? 1 : sequenceLength(bytes, offset);
      if (length === 0) yield offset;
      offset += length || 1;
    }
  },
};

/** A run of high bytes this long is not well-formed by chance. */
const CONVINCING_RUN = 12;

/** In windows-1252 a last letter and the marks after it, as in `café »` or `groß“`, are well-formed by chance. */
const WORD_END = /^[A-Za-z](?:[\xc7-\xcb\xdf]|[\xe0\xe7-\xed][\x85\x92-\x94\xa0\xab\xbb])[\x85\x92-\x94\xa0\xab\xbb]$/;

/**
 * Tells UTF-8 with stray bytes from a legacy charset, for bytes that are not valid UTF-8. It weighs runs of high bytes,
 * because about one pair in five of GBK or EUC-KR is a well-formed sequence by chance.
 */
export function isDamagedUtf8(bytes: Buffer): boolean {
  let balance = 0;
  let soundRuns = 0;
  let longBrokenRuns = 0;
  for (let offset = 0; offset < bytes.length; offset++) {
    if (bytes[offset] < 0x80) continue;
    const start = offset;
    let strays = 0;
    let weight = 0;
    while (bytes[offset] >= 0x80) {
      const length = sequenceLength(bytes, offset);
      if (length === 0) strays++;
      else weight += length === 2 ? 0.4 : 1;
      offset += length || 1;
    }
    if (strays === 0 && WORD_END.test(bytes.toString('latin1', Math.max(start - 1, 0), Math.min(offset, start + 4))))
      continue;
    if (strays === 0 && offset - start >= CONVINCING_RUN) return true;
    if (strays === 0) soundRuns++;
    else if (offset - start > 1) longBrokenRuns++;
    balance += (strays === 0 ? Math.max(weight, 1) : weight) - strays;
  }
  return balance >= 0 || soundRuns > longBrokenRuns;
}
