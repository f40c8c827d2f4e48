import { asBuffer } from '../bytes';
import { UserError } from '../errors';
import { isValidIn } from './charset';
import { findDeclaration, type Declaration } from './names';
import { fits, normalise, textOf, type Reading } from './normalise';

export interface DecodeOptions {
  /** The charset that the bytes must be in. */
  encoding?: string;
}

export interface Decoded {
  /** Without a BOM. */
  text: string;
  encoding: string;
  bom: boolean;
  /** False where `encoding` is a guess, or the bytes are damaged. */
  certain: boolean;
  /** Only for a guess. A label that the bytes bear out counts as a strong one. */
  confidence?: 'high' | 'low';
}

function toDecoded(reading: Reading | undefined): Decoded {
  if (!reading) throw new UserError('The data is binary, not text.');
  const { charset, hasBom, certain, damaged, guess } = reading;
  const decoded = { text: textOf(reading), encoding: charset.name, bom: hasBom, certain: certain && !damaged };
  return certain || damaged ? decoded : { ...decoded, confidence: guess?.confidence ?? 'high' };
}

function decodeStrictly(bytes: Buffer, declaration: Declaration): Decoded {
  const reading = normalise(bytes, declaration);
  const [charset] = declaration.charsets;
  // A few Chinese words in UTF-16 may hold no NUL, and then only the caller knows what they are.
  if (reading?.certain === false && charset.unit === 2 && isValidIn(charset, bytes)) {
    return toDecoded({ ...reading, charset, certain: true, damaged: false });
  }
  if (reading && !fits(reading, declaration)) {
    throw new UserError(`The data is not valid ${declaration.name}: it looks like ${reading.charset.name}.`);
  }
  if (reading?.damaged) {
    const [offset] = reading.charset.findDamage(reading.body);
    const position = offset + bytes.length - reading.body.length;
    throw new UserError(`The data is not valid ${declaration.name} at byte offset ${position}.`);
  }
  return toDecoded(reading?.ascii ? { ...reading, charset } : reading);
}

export function decode(bytes: Uint8Array, { encoding }: DecodeOptions = {}): Decoded {
  if (encoding === undefined) return toDecoded(normalise(asBuffer(bytes)));
  const declaration = findDeclaration(encoding);
  if (!declaration) throw new UserError(`Unsupported encoding "${encoding}".`);
  return decodeStrictly(asBuffer(bytes), declaration);
}
