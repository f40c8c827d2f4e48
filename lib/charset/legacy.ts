// The charsets from before Unicode, through iconv-lite and TextDecoder.
import { isAscii } from 'node:buffer';
import { iconv } from '../base/dependencies';
import { lazy } from '../base/lazy';
import { REPLACEMENT, type Charset } from './charset';

interface StreamDecoder {
  write(bytes: Buffer): string;
  /** iconv-lite's CESU-8 gives the number 0 where nothing is left. */
  end(): string | 0 | undefined;
}

/** Damage is searched in pieces of about this size, so that the sound ones are spared the slow search. */
const PIECE_BYTES = 4096;
const LONGEST_CHARACTER = 4;
const QUICK_BYTES = 2 * PIECE_BYTES;
/** Where short texts are decoded, as making a buffer takes longer than filling it. */
const units = Buffer.allocUnsafeSlow(2 * QUICK_BYTES);
const ALL_BYTES = Buffer.from(Array.from({ length: 0x100 }, (_, byte) => byte));
const QUESTION_MARK = 0x3f;

/** Bytes 80 to 9F as windows-1252 has them; the five that it leaves undefined stay control codes. */
export const WINDOWS_80_TO_9F = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** iconv-lite has Apple's tables from before the euro. These are the bytes that Apple has changed since. */
const MAC_CHANGES: [names: RegExp, changes: Record<number, string>][] = [
  [/^(mac|(cs)?macintosh|macroman|10000|maciceland|10079)$/, { 0xbd: '\u03a9', 0xdb: '€', 0xf0: '\uf8ff' }],
  [/^(maccyrillic|macukraine|10007)$/, { 0xa2: 'Ґ', 0xb6: 'ґ', 0xff: '€' }],
  [/^maccroatian$/, { 0xbd: '\u03a9', 0xd8: '\uf8ff', 0xdb: '€' }],
  [/^macromania$/, { 0xaf: 'Ș', 0xbd: '\u03a9', 0xbf: 'ș', 0xdb: '€', 0xde: 'Ț', 0xdf: 'ț', 0xf0: '\uf8ff' }],
  [/^(macturkish|10081)$/, { 0xbd: '\u03a9', 0xf0: '\uf8ff' }],
  [/^(macgreek|10006)$/, { 0x9c: '€', 0xaf: '·', 0xff: '\xad' }],
];

function singleByte(name: string, table: string): Charset {
  const ofBytes = Buffer.from(table, 'utf16le');
  const byteOfUnit = lazy(() => {
    const bytes = new Uint8Array(0x10000).fill(QUESTION_MARK);
    for (const byte of ALL_BYTES) if (table[byte] !== REPLACEMENT) bytes[table.charCodeAt(byte)] = byte;
    return bytes;
  });
  const unmapped = [...ALL_BYTES].filter((byte) => table[byte] === REPLACEMENT);
  return {
    name,
    unit: 1,
    table,
    decode(bytes) {
      const text = bytes.length <= QUICK_BYTES ? units : Buffer.allocUnsafe(2 * bytes.length);
      for (let offset = 0; offset < bytes.length; offset++) {
        text[2 * offset] = ofBytes[2 * bytes[offset]];
        text[2 * offset + 1] = ofBytes[2 * bytes[offset] + 1];
      }
      return text.toString('utf16le', 0, 2 * bytes.length);
    },
    encode(text) {
      const [bytes, byteOf] = [Buffer.allocUnsafe(text.length), byteOfUnit()];
      for (let index = 0; index < text.length; index++) bytes[index] = byteOf[text.charCodeAt(index)];
      return bytes;
    },
    *findDamage(bytes) {
      if (!unmapped.some((byte) => bytes.includes(byte))) return;
      for (let offset = 0; offset < bytes.length; offset++) if (table[bytes[offset]] === REPLACEMENT) yield offset;
    },
  };
}

interface QuickDecoder {
  /** Decodes a short text into `units`. Gives the length, or -1 where there is damage or a longer character. */
  write(bytes: Buffer): number;
  /** How many bytes come before the first of those. */
  soundLength(bytes: Buffer): number;
}

/** Goes by a table of the characters of one or two bytes that it has met. */
function quickDecoder(decode: Charset['decode']): QuickDecoder {
  // For two bytes: the first character, and above it the count of its bytes.
  const known = new Int32Array(0x10000);
  const learn = (pair: number): number => {
    for (const bytes of [[pair >> 8, pair & 0xff], [pair >> 8]]) {
      const text = decode(Buffer.from(bytes));
      if (text.length === 1 && text !== REPLACEMENT) return (bytes.length << 16) | text.charCodeAt(0);
    }
    return -1;
  };
  const characterAt = (bytes: Buffer, offset: number): number => {
    if (bytes[offset] < 0x80) return bytes[offset] | (1 << 16);
    const pair = (bytes[offset] << 8) | (offset + 1 < bytes.length ? bytes[offset + 1] : 0);
    return (known[pair] ||= learn(pair));
  };
  return {
    write(bytes) {
      let length = 0;
      for (let offset = 0; offset < bytes.length; length += 2) {
        const found = characterAt(bytes, offset);
        if (found < 0) return -1;
        units[length] = found;
        units[length + 1] = found >> 8;
        offset += found >> 16;
      }
      return length;
    },
    soundLength(bytes) {
      let offset = isAscii(bytes) ? bytes.length : 0;
      while (offset < bytes.length) {
        // With a fixed step, the processor need not wait for one character to find the next.
        while (offset + 1 < bytes.length && known[(bytes[offset] << 8) | bytes[offset + 1]] >> 16 === 2) offset += 2;
        const found = offset < bytes.length ? characterAt(bytes, offset) : -1;
        if (found < 0) break;
        offset += found >> 16;
      }
      return offset;
    },
  };
}

function multiByte(
  name: string,
  createDecoder: () => StreamDecoder,
  encode: Charset['encode'],
  label: string,
): Charset {
  const shifts = /2022/.test(label) ? 'iso-2022' : /utf\W?7/.test(label) ? 'utf-7' : undefined;
  const decodeSlowly = (bytes: Buffer): string => {
    const decoder = createDecoder();
    return decoder.write(bytes) + (decoder.end() || '');
  };
  const quick = shifts ? undefined : quickDecoder(decodeSlowly);
  const decode = (bytes: Buffer): string => {
    const length = quick && bytes.length <= QUICK_BYTES ? quick.write(bytes) : -1;
    return length < 0 ? decodeSlowly(bytes) : units.toString('utf16le', 0, length);
  };
  // Decoders do not say where they failed, so bytes go in one at a time until U+FFFD comes out.
  function* findInPiece(bytes: Buffer): Iterable<number> {
    let start = quick?.soundLength(bytes) ?? 0;
    const isDamaged = (end?: number): boolean => decodeSlowly(bytes.subarray(start, end)).includes(REPLACEMENT);
    // Damage right there spares decoding the rest of an endless line.
    if (start === bytes.length || !(isDamaged(start + LONGEST_CHARACTER) || isDamaged())) return;
    const decoder = createDecoder();
    const realReplacement = encode(REPLACEMENT); // GB18030 can hold U+FFFD itself
    for (let end = start + 1; end <= bytes.length; end++) {
      const output = decoder.write(bytes.subarray(end - 1, end));
      if (output === '') continue;
      if (output.includes(REPLACEMENT) && !(end - start > 1 && realReplacement.equals(bytes.subarray(start, end))))
        yield start;
      start = end;
    }
    if ((decoder.end() || '').includes(REPLACEMENT)) yield Math.min(start, bytes.length - 1);
  }
  function* findDamage(bytes: Buffer): Iterable<number> {
    const size = shifts ? bytes.length : PIECE_BYTES;
    for (let start = 0, end; start < bytes.length; start = end) {
      // No character goes on after a byte below the digits.
      for (end = start + size; end < bytes.length && bytes[end - 1] >= 0x30;) end++;
      for (const offset of findInPiece(bytes.subarray(start, end))) yield start + offset;
    }
  }
  return { name, unit: 1, shifts, decode, encode, findDamage };
}

export function fromIconv(name: string, label: string): Charset | undefined {
  if (!iconv().encodingExists(label)) return undefined;
  const createDecoder = (): StreamDecoder => iconv().getDecoder(label, { stripBOM: false });
  // In CESU-8 only the last two bytes make a character.
  const probe = Buffer.concat([ALL_BYTES, Buffer.from('é')]);
  const table = createDecoder().write(probe);
  if (table.length !== probe.length)
    return multiByte(name, createDecoder, (text) => iconv().encode(text, label), label);
  const changes = MAC_CHANGES.find(([names]) => names.test(label.replace(/[^a-z\d]/g, '')))?.[1];
  return singleByte(name, Array.from(ALL_BYTES, (byte) => changes?.[byte] ?? table[byte]).join(''));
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
  return multiByte(name, createDecoder, encodeAscii, label);
}

/** Reads 7-bit bytes as they are, for ASCII and for escape-based charsets that nothing here decodes. */
export function sevenBit(name: string): Charset {
  return singleByte(name, ALL_BYTES.toString('latin1', 0, 0x80).padEnd(0x100, REPLACEMENT));
}

function withoutC1(text: string): string {
  return text.replace(/[\x80-\x9f]/g, (code) => WINDOWS_80_TO_9F[code.charCodeAt(0) - 0x80]);
}

/** Latin-1 as browsers read it: every byte is valid, and each maps to a character of its own. */
export function latin1(name: string): Charset {
  // Most such text then takes one byte a character in memory.
  const decode = (bytes: Buffer): string => withoutC1(bytes.toString('latin1'));
  const charset = singleByte(name, decode(ALL_BYTES));
  return { ...charset, decode, encode: (text) => charset.encode(withoutC1(text)) };
}
