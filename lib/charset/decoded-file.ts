// What we have found a file to be, and its text.
import type { Charset } from './charset';
import type { Guess } from './guess/guess';
import { isLegacy, textOfParts, type Part } from './mixed/part';
import type { Declaration } from './names';

/** What a file's bytes really are. */
export interface DecodedFile {
  bytes: Buffer;
  /** The bytes after the BOM. */
  body: Buffer;
  hasBom: boolean;
  /** In a mixed file, that of its BOM, or else of most of its text. */
  charset: Charset;
  /** False where the charset is a guess, or rests on a label. */
  certain: boolean;
  guess?: Guess;
  isLabelled?: boolean;
  /** A mixed file counts as damaged. */
  damaged: boolean;
  /** Only in a mixed file, where they are in at least two charsets. */
  parts?: Part[];
  /** Plain ASCII with no BOM, which is valid in every charset with a unit of one byte. */
  ascii: boolean;
}

export function readAs(bytes: Buffer, charset: Charset, facts?: Partial<DecodedFile>): DecodedFile {
  const decoded = {
    bytes,
    body: bytes,
    hasBom: false,
    charset,
    certain: true,
    damaged: false,
    ascii: false,
    guess: undefined,
    isLabelled: false,
    parts: undefined,
  };
  return Object.assign(decoded, facts);
}

export function textOf({ body, charset, parts }: DecodedFile): string {
  return parts ? textOfParts(body, parts) : charset.decode(body);
}

/** Whether the file is in the declared charset, damaged or not. */
export function fits(decoded: DecodedFile, { charsets }: Declaration): boolean {
  if (decoded.ascii) return charsets[0].unit === 1 || decoded.bytes.length === 0;
  return charsets.includes(decoded.charset);
}

/** Whether every character beyond ASCII rests on a guess or a label. */
export function isReadByGuess({ certain, charset, parts }: DecodedFile): boolean {
  return !certain && !parts && isLegacy(charset);
}
