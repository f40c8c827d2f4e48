// The charsets that switch between character sets by escape codes: ISO-2022.
import { isValidIn, type Charset } from './charset';
import { sevenBit } from './legacy';
import { findCharset } from './names';

const ESCAPE = 0x1b;

const ISO_2022_KR = sevenBit('iso-2022-kr');

/**
 * ISO-2022 text is 7-bit, so it passes for ASCII. Terminal output has escapes too, `ESC ( B` among them,
 * but never switches to a two-byte character set and then uses it.
 */
export function escapeBasedCharset(asciiBytes: Buffer): Charset | undefined {
  if (!asciiBytes.includes(ESCAPE)) return undefined;
  const text = asciiBytes.toString('latin1');
  if (text.includes('\x1b$)C') && /\x0e[!-~]{2}/.test(text)) return ISO_2022_KR;
  const japanese = /\x1b\$[@B][!-~]{2}/.test(text) ? findCharset('iso-2022-jp') : undefined;
  return japanese && isValidIn(japanese, asciiBytes) ? japanese : undefined;
}
