// From the name of a charset, in any spelling, to the charset.
import type { Charset } from './charset';
import { fromIconv, fromTextDecoder, latin1, sevenBit } from './legacy';
import { UTF_8 } from './utf8';
import { UTF_16BE, UTF_16LE, UTF_32BE, UTF_32LE } from './wide';

/** What a charset name asks of a file. */
export interface Declaration {
  name: string;
  /** Two for a name that leaves the byte order open. A conversion writes the first. */
  charsets: Charset[];
  /** Whether a file that is converted to it starts with a BOM. */
  takesBom: boolean;
  /** Whether every file must be as `takesBom` says, whatever the options allow. */
  isBomStrict?: boolean;
}

function declare(...charsets: Charset[]): Declaration {
  return { name: charsets[0].name, charsets, takesBom: charsets[0].unit > 1 };
}

const UNICODE: [RegExp, Declaration][] = [
  [/^(unicode11)?utf8$/, declare(UTF_8)],
  [/^utf8(bom|sig)$/, { ...declare(UTF_8), name: 'utf-8-bom', takesBom: true }],
  [/^(utf16le|ucs2(le)?)$/, declare(UTF_16LE)],
  [/^(utf16|ucs2)be$/, declare(UTF_16BE)],
  [/^utf16$/, { ...declare(UTF_16LE, UTF_16BE), name: 'utf-16' }],
  [/^(utf32|ucs4)le$/, declare(UTF_32LE)],
  [/^(utf32|ucs4)be$/, declare(UTF_32BE)],
  [/^(utf32|ucs4)$/, { ...declare(UTF_32LE, UTF_32BE), name: 'utf-32' }],
];
const LATIN_1 = /^(latin1|binary|iso88591(1987)?|l1|cp819|ibm819|isoir100|csisolatin1|(cp)?28591)$/;
const ASCII = /^(us)?ascii$/;
/** iconv-lite claims to know these. */
const NOT_TEXT = /^(hex|base64)$/;
const ICONV_LABELS = new Map([
  ['maccentraleurope', 'maccenteuro'],
  ['xmaccyrillic', 'maccyrillic'],
  ['xmacukrainian', 'macukraine'],
  ['uhc', 'cp949'],
]);

export function textDecoderName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** A name without its case and signs. */
export function keyOf(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

function lookUp(name: string, label: string): Declaration | undefined {
  const key = keyOf(label);
  const unicode = UNICODE.find(([pattern]) => pattern.test(key));
  if (unicode) return unicode[1];
  if (LATIN_1.test(key)) return declare(latin1(name));
  if (ASCII.test(key)) return declare(sevenBit('ascii'));
  if (NOT_TEXT.test(key) || key in Object.prototype) return undefined;
  const charset = fromIconv(name, ICONV_LABELS.get(key) ?? label);
  if (charset) return declare(charset);
  const standardName = textDecoderName(label);
  if (standardName === undefined) return undefined;
  return standardName === label ? declare(fromTextDecoder(name, label)) : lookUp(name, standardName);
}

const known = new Map<string, Declaration>();

/** `undefined` for a name that is no text charset. */
export function findDeclaration(spelling: string): Declaration | undefined {
  const name = spelling.trim().toLowerCase();
  const declaration = known.get(name) ?? lookUp(name, name);
  if (declaration) known.set(name, declaration);
  return declaration;
}

export function findCharset(name: string): Charset | undefined {
  return findDeclaration(name)?.charsets[0];
}

/**
 * The charsets of a list with commas. A word that names none, as `auto`, is left out.
 * A name that the file's `own` charset answers to stands for that.
 */
export function findCharsets(list: string, own?: Charset): Charset[] {
  if (list === 'auto') return [];
  return list.split(',').flatMap((name) => (own?.names?.test(keyOf(name)) ? own : (findCharset(name) ?? [])));
}
