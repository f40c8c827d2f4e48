import { wrongArgument } from './errors';

/** A view of the caller's bytes, not a copy. */
export function asBuffer(bytes: Uint8Array | ArrayBufferLike): Buffer {
  if (ArrayBuffer.isView(bytes)) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  // `instanceof` would miss one from another realm, such as a test runner's.
  if (/ArrayBuffer\]$/.test(Object.prototype.toString.call(bytes))) return Buffer.from(bytes);
  throw wrongArgument('Expected the bytes in a Uint8Array or a Buffer, or in an ArrayBuffer.');
}
