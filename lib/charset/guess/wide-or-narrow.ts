// Settles bytes with no NUL that could be UTF-16: `あいう` is also the ASCII text `B0D0F0`.
import { isUtf8 } from 'node:buffer';
import { isValidIn, type Charset } from '../charset';
import { plausibility } from './score';

const MOST_BYTES = 200;
/** Common ideographs cost about 7 each, and those that ASCII reads as by chance over 11. */
const MOST_COST_PER_CHARACTER = 9.5;
const COST_OF_ANY_TEXT = 3;
const EAST_ASIAN = /^[\u2010-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uffef\u{1f000}-\u{2ffff}]+$/u;
const WIDEST_ALPHABET = 128;
const NOT_TEXT = /[\0-\x08\x0e-\x1f\p{Co}\p{Cn}]/u;

export function isPlausibleUtf16(bytes: Buffer, charset: Charset): boolean {
  const sample = bytes.subarray(0, Math.min(MOST_BYTES, bytes.length - (bytes.length % 2)));
  const text = charset.decode(sample);
  if (
    sample.toString('latin1').trim() === '' ||
    NOT_TEXT.test(text) ||
    (bytes.length <= MOST_BYTES && !isValidIn(charset, sample))
  )
    return false;
  const [lowest, highest] = [Math.min, Math.max].map((pick) => pick(...Array.from(text, (one) => one.charCodeAt(0))));
  if (!EAST_ASIAN.test(text) && highest - lowest > WIDEST_ALPHABET) return false;
  const score = plausibility(text);
  if (score < -MOST_COST_PER_CHARACTER * text.length - COST_OF_ANY_TEXT) return false;
  return !isUtf8(sample) || score > plausibility(sample.toString());
}
