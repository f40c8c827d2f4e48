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
