/** A view of the caller's bytes, not a copy. */
export function asBuffer(bytes: Uint8Array): Buffer {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError('Expected the bytes in a Uint8Array or a Buffer.');
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
