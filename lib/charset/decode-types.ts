// The public types of `decode` and its stream. They must compile without Node's own.

export interface DecodeStreamOptions {
  /** The charset that the bytes must be in. */
  encoding?: string;
  /** The only charsets to guess among. A BOM and valid UTF-8 still win. */
  candidates?: readonly string[];
}

export interface DecodeOptions extends DecodeStreamOptions {
  /** The bytes are the start of a file, so an unfinished last character is dropped. */
  partial?: boolean;
  /** Reads each line of a mixed file in its own charset, and repairs garbled text. */
  repair?: boolean;
}

/** What the bytes were found to be. */
export interface DecodedCharset {
  encoding: string;
  bom: boolean;
  /** False where `encoding` is a guess, or the bytes are damaged. */
  certain: boolean;
  /** Only for a guess. A label that the bytes bear out counts as a strong one. */
  confidence?: 'high' | 'low';
  /** Only for a mixed file: its charsets, in the order that they first come in. */
  mixed?: string[];
}

export interface Decoded extends DecodedCharset {
  /** Without a BOM. */
  text: string;
}

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- it must reach the .d.ts file, and pass with and without Node's types
/** @ts-ignore: a program without Node's types gets an untyped stream. */
export type DecodeStream = import('node:stream').Transform;
