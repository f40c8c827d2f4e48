import type { DecodedFile } from '../charset/detect';
import { Lines } from './lines';

/** One character for each code unit, with CR and LF in their places. */
function codeUnits({ body, charset }: DecodedFile): string | Buffer {
  if (charset.unit === 1) return body;
  if (charset.unit === 2) return charset.decode(body);
  const units = Buffer.alloc(Math.ceil(body.length / 4));
  const endings = ['\r', '\n'].map((ending) => charset.encode(ending).readUInt32BE());
  for (let index = 0; index * 4 + 4 <= body.length; index++) {
    const unit = body.readUInt32BE(index * 4);
    if (endings.includes(unit)) units.write(unit === endings[0] ? '\r' : '\n', index);
  }
  return units;
}

/** Where the lines lie in a file's body. CR and LF never occur inside another character's code units. */
export class ByteLines {
  readonly #units: Lines;
  readonly #unit: number;

  constructor(decoded: DecodedFile) {
    this.#units = new Lines(codeUnits(decoded));
    this.#unit = decoded.charset.unit;
  }

  start(line: number): number {
    return this.#units.start(line) * this.#unit;
  }

  end(line: number): number {
    return this.#units.end(line) * this.#unit;
  }

  lineAt(byteOffset: number): number {
    return this.#units.lineAt(Math.floor(byteOffset / this.#unit));
  }
}

export interface Damage {
  line: number;
  /** From the start of the file, its BOM included. */
  byteOffset: number;
  /** From the start of the line, in UTF-16 units. */
  index: number;
}

/** The first invalid sequence of each damaged line, in a file of one charset. */
export function* damagedLines(decoded: DecodedFile): Iterable<Damage> {
  if (!decoded.damaged || decoded.parts) return;
  const { bytes, body, charset } = decoded;
  const lines = new ByteLines(decoded);
  let reportedUpTo = -1;
  for (const offset of charset.findDamage(body)) {
    if (offset <= reportedUpTo) continue;
    const line = lines.lineAt(offset);
    reportedUpTo = lines.end(line);
    const index = charset.decode(body.subarray(lines.start(line), offset)).length;
    yield { line, byteOffset: offset + bytes.length - body.length, index };
  }
}
