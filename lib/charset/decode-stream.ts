// Decodes bytes that come in chunks. What it gives depends on the bytes alone, and not on where the chunks end.
import { isAscii } from 'node:buffer';
import { streams } from '../base/dependencies';
import { wrongArgument } from '../base/errors';
import { countHighBytes, type Charset } from './charset';
import type { DecodeStream, DecodeStreamOptions, DecodedCharset } from './decode-types';
import type { DecodedFile } from './decoded-file';
import { LABEL_REACH } from './labels/find';
import { isLegacy } from './mixed/part';
import { isSurelyUtf8, validStretches } from './mixed/utf8-lines';
import {
  assertSound,
  describeCharset,
  expectationOf,
  invalidBytes,
  mixedBytes,
  optionsOf,
  readUpload,
  type Expectation,
} from './read-upload';
import { wholeCharacters } from './whole-characters';

/** The charset is settled from the first of these stretches that shows it clearly, or else from the last. */
const STRETCHES = [4 * 1024, 64 * 1024, 1024 * 1024];
const TELLING_HIGH_BYTES = 64;
/** So much of the ASCII before a stretch is read with it, for the words of its line. */
const CONTEXT_BYTES = 256;
/** UTF-16 with no BOM shows itself within its first line, or so many bytes. */
const HEAD_BYTES = 64;
const SHORTEST_HEAD = 5;
/** Kana in UTF-16 are ASCII bytes, so only the byte after this line can tell. */
const KANA_LINE = /^(?:[\x01-\x7f]{2})*(?:[\x01-~]0){2}\n$/;
/** A longer line is decoded in pieces. */
const LONGEST_LINE = 64 * 1024;
const [LF, CR, ESCAPE] = [0x0a, 0x0d, 0x1b];

const NUL = ': a NUL byte starts UTF-16 or binary data there';

interface Sink {
  text(utf8: Buffer): void;
  charset(found: DecodedCharset): void;
}

/** How many of the bytes are the same text in every charset of one byte a unit. An escape may start ISO-2022. */
function plainLength(bytes: Buffer): number {
  if (isAscii(bytes) && !bytes.includes(0) && !bytes.includes(ESCAPE)) return bytes.length;
  return bytes.findIndex((byte) => byte >= 0x80 || byte === 0 || byte === ESCAPE);
}

/** UTF-16 and UTF-7 do not, nor do a few code pages: ISO 646-JP has `¥` for the backslash. */
function keepsAscii({ unit, shifts, table }: Charset): boolean {
  const isMoved = (character: string, byte: number): boolean => character.charCodeAt(0) !== byte;
  return unit === 1 && shifts !== 'utf-7' && ![...(table?.slice(0, 0x80) ?? '')].some(isMoved);
}

/** Where a long line can be cut, so that the rest reads the same alone. */
function cutOf(bytes: Buffer, charset: Charset): number {
  if (charset.shifts === 'iso-2022') return Math.max(bytes.lastIndexOf(ESCAPE), 0);
  if (charset.shifts !== 'utf-7') return wholeCharacters(bytes, charset).length;
  return bytes.findLastIndex((byte) => !/[a-zA-Z\d+&/,]/.test(String.fromCharCode(byte))) + 1;
}

function showsCharset({ hasBom, charset, certain, guess, body }: DecodedFile, stretch: number): boolean {
  if (hasBom || charset.unit > 1) return true;
  const isAmple = countHighBytes(body) >= TELLING_HIGH_BYTES;
  // One late letter may part two sister charsets.
  return isAmple && (certain || (stretch > 0 && guess?.confidence !== 'low'));
}

class StreamDecoder {
  readonly #expectation: Expectation;
  readonly #sink: Sink;
  readonly #passesAscii: boolean;
  /** What has come in and is not yet decoded, and how many bytes came before it. */
  #pending: Buffer[] = [];
  #pendingLength = 0;
  #offset = 0;
  /** Of the ASCII that has gone through: its start, which may hold a label, and its end. */
  #head = Buffer.alloc(0);
  #recent = Buffer.alloc(0);
  /** The index of the stretch that is being filled, once a byte has come that is not plain. */
  #stretch: number | undefined;
  #charset: Charset | undefined;

  constructor(expectation: Expectation, sink: Sink) {
    this.#expectation = expectation;
    this.#sink = sink;
    const [declared] = expectation.declaration?.charsets ?? [];
    this.#passesAscii = !declared || keepsAscii(declared);
    if (!this.#passesAscii) this.#stretch = 0;
  }

  write(chunk: Buffer): void {
    for (let start = 0; start < chunk.length; start += LONGEST_LINE) {
      const piece = chunk.subarray(start, start + LONGEST_LINE);
      // The writer may use its buffer again.
      this.#pending.push(Buffer.from(piece));
      this.#pendingLength += piece.length;
      while (!this.#charset && this.#advance());
      const mayEndLine = piece.includes(LF) || piece.includes(CR) || this.#pendingLength > LONGEST_LINE;
      if (this.#charset && mayEndLine) this.#decodeLines(this.#charset);
    }
  }

  end(): void {
    if (!this.#charset) this.#settle(this.#read(this.#peek(), false));
    this.#decode(this.#charset as Charset, this.#pendingLength);
  }

  #peek(): Buffer {
    if (this.#pending.length !== 1) this.#pending = [Buffer.concat(this.#pending)];
    return this.#pending[0];
  }

  #take(length: number): Buffer {
    const bytes = this.#peek();
    this.#pending = length < bytes.length ? [bytes.subarray(length)] : [];
    this.#pendingLength -= length;
    this.#offset += length;
    return bytes.subarray(0, length);
  }

  #passOn(length: number): void {
    const bytes = this.#take(length);
    if (this.#head.length < LABEL_REACH)
      this.#head = Buffer.concat([this.#head, bytes.subarray(0, LABEL_REACH - this.#head.length)]);
    this.#recent = Buffer.concat([this.#recent, bytes.subarray(-CONTEXT_BYTES)]).subarray(-CONTEXT_BYTES);
    if (length > 0) this.#sink.text(bytes);
  }

  /** How much of the start must be plain before any of it is. `undefined` while more is needed to tell. */
  #headLength(bytes: Buffer): number | undefined {
    const line = bytes.subarray(0, HEAD_BYTES).indexOf(LF, SHORTEST_HEAD - 2) + 1;
    const mayBeWide = KANA_LINE.test(bytes.toString('latin1', 0, line));
    const length = line > 0 && !mayBeWide ? line : HEAD_BYTES;
    return bytes.length >= length ? length : undefined;
  }

  /** One step towards the charset. False when it needs more bytes. */
  #advance(): boolean {
    if (this.#stretch === undefined) {
      const bytes = this.#peek();
      const [plain, head] = [plainLength(bytes), this.#offset > 0 ? 0 : this.#headLength(bytes)];
      if (head !== undefined && plain >= head) this.#passOn(plain);
      if (plain === bytes.length) return false;
      this.#stretch = 0;
    }
    const size = STRETCHES[this.#stretch];
    if (this.#pendingLength < size) return false;
    const decoded = this.#read(this.#peek().subarray(0, size), true);
    if (decoded.ascii && !this.#passesAscii) this.#settle(decoded);
    else if (decoded.ascii) {
      // The escapes were those of a terminal. What is at the very end may be cut, and is read again.
      const escape = this.#peek()
        .subarray(0, size)
        .indexOf(ESCAPE, size - CONTEXT_BYTES);
      this.#passOn(escape < 0 ? size - CONTEXT_BYTES : escape);
      this.#stretch = undefined;
    } else if (showsCharset(decoded, this.#stretch) || ++this.#stretch === STRETCHES.length) this.#settle(decoded);
    return true;
  }

  /** Reads a stretch together with what is kept of the ASCII before it. */
  #read(stretch: Buffer, goesOn: boolean): DecodedFile {
    const context = this.#offset > this.#head.length ? [this.#head, Buffer.from([LF]), this.#recent] : [this.#head];
    const bytes = Buffer.concat([...context, stretch]);
    const locate = (offset: number): number => this.#offset + offset - (bytes.length - stretch.length);
    const nul = this.#offset > 0 ? stretch.indexOf(0) : -1;
    if (nul >= 0) throw invalidBytes('8-bit text', this.#offset + nul, NUL);
    const decoded = readUpload(bytes, { ...this.#expectation, isPartial: goesOn }, locate);
    assertSound(decoded, decoded.charset.name, locate);
    return decoded;
  }

  #settle(decoded: DecodedFile): void {
    this.#charset = decoded.charset;
    this.#take(decoded.bytes.length - decoded.body.length);
    this.#sink.charset(describeCharset(decoded));
  }

  #decodeLines(charset: Charset): void {
    const bytes = this.#peek();
    const lines = charset.unit > 1 ? 0 : Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1;
    if (lines > 0) this.#decode(charset, lines);
    else if (charset.unit > 1 || bytes.length > LONGEST_LINE) this.#decode(charset, cutOf(bytes, charset));
  }

  #decode(charset: Charset, length: number): void {
    const offset = this.#offset;
    const bytes = this.#take(length);
    const nul = charset.unit === 1 ? bytes.indexOf(0) : -1;
    const [damage] = charset.findDamage(nul < 0 ? bytes : bytes.subarray(0, nul));
    // Nearly any bytes are valid in a legacy charset, those of UTF-8 too.
    const [utf8] = isLegacy(charset) ? validStretches(bytes).filter((one) => isSurelyUtf8(bytes, one, charset)) : [];
    if (utf8 && utf8.start <= (damage ?? Infinity)) {
      const high = bytes.subarray(utf8.start).findIndex((byte) => byte >= 0x80);
      throw mixedBytes(`${charset.name} and utf-8`, offset + utf8.start + high);
    }
    if (damage !== undefined) throw invalidBytes(charset.name, offset + damage);
    if (nul >= 0) throw invalidBytes(charset.name, offset + nul, NUL);
    if (length > 0) this.#sink.text(Buffer.from(charset.decode(bytes)));
  }
}

function attempt(step: () => void, done: (error?: Error) => void): void {
  try {
    step();
  } catch (error) {
    return done(error as Error);
  }
  done();
}

/** A stream from bytes to UTF-8 text. It emits `'charset'` once, before any text that is not ASCII. */
export function createDecodeStream(options: DecodeStreamOptions | string = {}): DecodeStream {
  if (typeof options !== 'string' && typeof options !== 'object')
    throw wrongArgument('Expected options, or the name of a charset.');
  const given = optionsOf(options);
  if (given.repair) throw wrongArgument('A stream does not repair. Use decode(), or repair() on its text.');
  const { Transform } = streams();
  const decoder = new StreamDecoder(expectationOf(given), {
    text: (utf8) => stream.push(utf8),
    charset: (found) => stream.emit('charset', found),
  });
  const stream: DecodeStream = new Transform({
    transform: (chunk: Buffer, _, done) => attempt(() => decoder.write(chunk), done),
    flush: (done) => attempt(() => decoder.end(), done),
  });
  return stream;
}
