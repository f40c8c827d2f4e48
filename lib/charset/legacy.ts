// The charsets from before Unicode, through iconv-lite and TextDecoder.
import { iconv } from '../base/dependencies';
import { REPLACEMENT, type Charset } from './charset';

interface StreamDecoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

/** Damage is searched in pieces of about this size, so that the sound ones are spared the slow search. */
const PIECE_BYTES = 4096;
/** In these a byte's meaning depends on escapes that came before it. */
const STATEFUL = /2022|utf-?7/;

function legacy(name: string, createDecoder: () => StreamDecoder, encode: Charset['encode']): Charset {
  const decode = (bytes: Buffer): string => {
    const decoder = createDecoder();
    return decoder.write(bytes) + (decoder.end() ?? '');
  };
  // Decoders do not say where they failed, so bytes go in one at a time until U+FFFD comes out.
  function* findInPiece(bytes: Buffer): Iterable<number> {
    if (!decode(bytes).includes(REPLACEMENT)) return;
    const decoder = createDecoder();
    const realReplacement = encode(REPLACEMENT); // GB18030 can hold U+FFFD itself
    let start = 0;
    for (let end = 1; end <= bytes.length; end++) {
      const output = decoder.write(bytes.subarray(end - 1, end));
      if (output === '') continue;
      if (output.includes(REPLACEMENT) && !(end - start > 1 && realReplacement.equals(bytes.subarray(start, end))))
        yield start;
      start = end;
    }
    if (decoder.end()?.includes(REPLACEMENT)) yield Math.min(start, bytes.length - 1);
  }
  function* findDamage(bytes: Buffer): Iterable<number> {
    const size = STATEFUL.test(name) ? bytes.length : PIECE_BYTES;
    for (let start = 0, end; start < bytes.length; start = end) {
      // No character goes on after a byte below the digits.
      for (end = start + size; end < bytes.length && bytes[end - 1] >= 0x30;) end++;
      for (const offset of findInPiece(bytes.subarray(start, end))) yield start + offset;
    }
  }
  return { name, unit: 1, decode, encode, findDamage };
}

export function fromIconv(name: string, label: string): Charset | undefined {
  if (!iconv().encodingExists(label)) return undefined;
  return legacy(
    name,
    () => iconv().getDecoder(label, { stripBOM: false }),
    (text) => iconv().encode(text, label),
  );
}

function encodeAscii(text: string): Buffer {
  return Buffer.from(text.replace(/[^\0-\x7f]/g, '?'), 'latin1');
}

/** For what iconv-lite lacks. `TextDecoder` has no encoder, so only ASCII can be written. */
export function fromTextDecoder(name: string, label: string): Charset {
  const createDecoder = (): StreamDecoder => {
    const decoder = new TextDecoder(label);
    // Node throws where damaged bytes give more characters than it made room for.
    const attempt = (bytes?: Buffer): string => {
      try {
        return decoder.decode(bytes, { stream: bytes !== undefined });
      } catch {
        return REPLACEMENT;
      }
    };
    return { write: attempt, end: attempt };
  };
  return legacy(name, createDecoder, encodeAscii);
}

/** Reads 7-bit bytes as they are, for ASCII and for escape-based charsets that nothing here decodes. */
export function sevenBit(name: string): Charset {
  const write = (bytes: Buffer): string => bytes.toString('latin1').replace(/[\x80-\xff]/g, REPLACEMENT);
  return legacy(name, () => ({ write, end: () => '' }), encodeAscii);
}

/** Bytes 80 to 9F as windows-1252 has them; the five that it leaves undefined stay control codes. */
const WINDOWS_80_TO_9F = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function latin1Byte(character: string): string {
  const index = WINDOWS_80_TO_9F.indexOf(character);
  return index < 0 ? '?' : String.fromCharCode(0x80 + index);
}

/** Latin-1 as browsers read it: every byte is valid, and each maps to a character of its own. */
export function latin1(name: string): Charset {
  return {
    name,
    unit: 1,
    decode: (bytes) =>
      bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_80_TO_9F[byte.charCodeAt(0) - 0x80]),
    encode: (text) => Buffer.from(text.replace(/[^\0-\xff]/g, latin1Byte), 'latin1'),
    findDamage: () => [],
  };
}
