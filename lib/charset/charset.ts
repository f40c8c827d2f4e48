export const REPLACEMENT = '\uFFFD';

/** One way of storing text as bytes. None of these functions reads or writes a BOM. */
export interface Charset {
  name: string;
  /** Bytes in a code unit. Charsets with a unit of 1 store whitespace as ASCII does. */
  unit: 1 | 2 | 4;
  bom?: Buffer;
  /** Only in a single-byte charset: the character of each byte, or U+FFFD. */
  table?: string;
  /** Only where a byte's meaning depends on the escapes that came before it. */
  shifts?: 'iso-2022' | 'utf-7';
  /** Only for a label that its format reads in a way of its own: the names that stand for that reading. */
  names?: RegExp;
  /** Never throws: what is not valid becomes U+FFFD or stays a lone surrogate. */
  decode(bytes: Buffer): string;
  /** Lossy for characters that the charset lacks, so decode the result before trusting it. */
  encode(text: string): Buffer;
  /** The offset of each sequence that is not valid, in order. */
  findDamage(bytes: Buffer): Iterable<number>;
}

export function isValidIn(charset: Charset, bytes: Buffer): boolean {
  return charset.findDamage(bytes)[Symbol.iterator]().next().done === true;
}

export function firstHighByte(bytes: Buffer, from = 0): number {
  for (let offset = from; offset < bytes.length; offset++) if (bytes[offset] >= 0x80) return offset;
  return -1;
}

export function countHighBytes(bytes: Buffer): number {
  let count = 0;
  for (let offset = 0; offset < bytes.length; offset++) count += bytes[offset] >> 7;
  return count;
}
