import { asBuffer } from '../base/bytes';
import type { DecodeOptions, Decoded } from './decode-types';
import { isPartlyWide } from './mixed/part';
import { describeCharset, expectationOf, optionsOf, readUpload } from './read-upload';
import { textOf } from './decoded-file';
import { repair } from './repair/repair';

export function decode(bytes: Uint8Array | ArrayBufferLike, options?: DecodeOptions | string | number): Decoded {
  const given = optionsOf(options);
  const expectation = expectationOf(given);
  const all = asBuffer(bytes);
  const decoded = readUpload(all, expectation);
  // No one charset reads any of a file that is partly UTF-16.
  const text = given.repair || isPartlyWide(decoded.parts) ? textOf(decoded) : decoded.charset.decode(decoded.body);
  const result = { text: given.repair ? repair(text).text : text, ...describeCharset(decoded) };
  // The dropped bytes were the only sign of the charset.
  const isOpen = decoded.ascii && decoded.bytes.length < all.length && !expectation.declaration;
  return isOpen ? { ...result, certain: false, confidence: 'low' } : result;
}
