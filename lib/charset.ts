// `lintspaces-ts/charset`: decoding and repair, for a program that needs no linter.
export { decode } from './charset/decode';
export { createDecodeStream } from './charset/decode-stream';
export type { DecodeOptions, DecodeStream, DecodeStreamOptions, Decoded, DecodedCharset } from './charset/decode-types';
export { repair, type Repair, type Repaired } from './charset/repair/repair';
