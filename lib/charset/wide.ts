// UTF-16 and UTF-32.
import { iconv } from '../base/dependencies';
import { REPLACEMENT, type Charset } from './charset';

const LONE_SURROGATE = /\p{Surrogate}/gu;

function wholeUnits(bytes: Buffer, unit: number): Buffer {
  return bytes.subarray(0, bytes.length - (bytes.length % unit));
}

function utf16(name: string, isBigEndian: boolean): Charset {
  const decode = (bytes: Buffer): string => {
    const units = wholeUnits(bytes, 2);
    const text = (isBigEndian ? Buffer.from(units).swap16() : units).toString('utf16le');
    return units.length < bytes.length ? text + REPLACEMENT : text;
  };
  const encode = (text: string): Buffer => {
    const bytes = Buffer.from(text, 'utf16le');
    return isBigEndian ? bytes.swap16() : bytes;
  };
  function* findDamage(bytes: Buffer): Iterable<number> {
    for (const match of decode(bytes).matchAll(LONE_SURROGATE)) yield match.index * 2;
    if (bytes.length % 2 === 1) yield bytes.length - 1;
  }
  return { name, unit: 2, bom: encode('\uFEFF'), decode, encode, findDamage };
}

function utf32(name: 'utf-32le' | 'utf-32be', bom: number[]): Charset {
  const decode = (bytes: Buffer): string => {
    const units = wholeUnits(bytes, 4);
    const text = iconv().decode(units, name, { stripBOM: false });
    return units.length < bytes.length ? text + REPLACEMENT : text;
  };
  function* findDamage(bytes: Buffer): Iterable<number> {
    let offset = 0;
    for (; offset + 4 <= bytes.length; offset += 4) {
      const value = name === 'utf-32be' ? bytes.readUInt32BE(offset) : bytes.readUInt32LE(offset);
      if (value > 0x10ffff || (value >= 0xd800 && value <= 0xdfff)) yield offset;
    }
    if (offset < bytes.length) yield offset;
  }
  return { name, unit: 4, bom: Buffer.from(bom), decode, encode: (text) => iconv().encode(text, name), findDamage };
}

export const UTF_16LE = utf16('utf-16le', false);
export const UTF_16BE = utf16('utf-16be', true);
export const UTF_32LE = utf32('utf-32le', [0xff, 0xfe, 0, 0]);
export const UTF_32BE = utf32('utf-32be', [0, 0, 0xfe, 0xff]);
