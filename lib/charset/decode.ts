import { asBuffer } from '../bytes';
import type { DecodeOptions, Decoded } from './decode-types';
import { isPartlyWide } from './mixed/part';
import { describeReading, expectationOf, readUpload, withoutCutCharacter } from './read-upload';
import { textOf } from './reading';
import { repair } from './repair/repair';

/** `options` may be the name of a charset. A number is what `buffers.map(decode)` hands in, and means nothing. */
export function decode(bytes: Uint8Array | ArrayBufferLike, options?: DecodeOptions | string | number): Decoded {
  const given =
    Array.isArray(options) || typeof options === 'string'
      ? { encoding: options as string }
      : typeof options === 'object'
        ? (options ?? {})
        : {};
  const expectation = expectationOf(given);
  const all = asBuffer(bytes);
  const whole = given.partial ? withoutCutCharacter(all, expectation) : all;
  const reading = readUpload(whole, expectation);
  // No one charset reads any of a file that is partly UTF-16.
  const text = given.repair || isPartlyWide(reading.parts) ? textOf(reading) : reading.charset.decode(reading.body);
  const decoded = { text: given.repair ? repair(text).text : text, ...describeReading(reading) };
  // The dropped bytes were the only sign of the charset.
  const isOpen = reading.ascii && whole.length < all.length && !expectation.declaration;
  return isOpen ? { ...decoded, certain: false, confidence: 'low' } : decoded;
}
