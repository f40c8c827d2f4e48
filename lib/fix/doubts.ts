import { isValidIn, type Charset } from '../charset/charset';
import type { Reading } from '../charset/normalise';
import type { Subject } from '../rules/subject';

const EAST_ASIAN = /^[\u3000-\u30ff\u4e00-\u9fff\uac00-\ud7af\uff00-\uffef]+$/;

const verdicts = new WeakMap<Reading, boolean>();

/** One line of Chinese, Japanese or Korean in UTF-16 may hold no NUL, and is then read as 8-bit text. */
export function mayBeUnmarkedUtf16({ reading, settings }: Subject): boolean {
  const declared = settings.declaration?.charsets[0];
  if (!reading || declared?.unit !== 2 || reading.charset.unit > 1 || reading.hasBom) return false;
  if (!verdicts.has(reading)) {
    const isOdd = !reading.certain || /[\0-\x08\x0e-\x1f]/.test(reading.body.toString('latin1'));
    verdicts.set(reading, isOdd && reading.body.at(-1) !== 0x0a && EAST_ASIAN.test(declared.decode(reading.body)));
  }
  return verdicts.get(reading) === true;
}

/** A word or two of GBK or EUC-KR can be valid UTF-8 by chance, and then reads as two-byte letters alone. */
export function mayBeInTargetAlready({ body, charset, hasBom }: Reading, target: Charset): boolean {
  if (hasBom || charset.unit > 1 || target.bom || /[^\0-\u07ff]/.test(charset.decode(body))) return false;
  return isValidIn(target, body) && target.decode(body).length < body.length;
}
