// Each format has names of its own for charsets.
import type { Charset } from '../charset';
import { findCharset, findDeclaration, textDecoderName, type Declaration } from '../names';
import type { Label } from './find';

/** Emacs adds the line ending to a name, and Python and Ruby let that pass. */
export const ENDING_SUFFIX = /-(unix|dos|mac)$/i;
/** These say that the bytes are no text in any charset. */
const RAW_BYTES = /^(binary|ascii-8bit|raw-text|no-conversion)$/;

/** The names of Python, Ruby, Emacs and Vim that the usual look-up lacks. */
const ALIASES: [RegExp, string][] = [
  [/^(utf-8-.+|(mule|prefer)-utf-8|u8|utf|cp65001)$/, 'utf-8'],
  [/^(utf-16(?:le|be)?)-with-signature$/, '$1'],
  [/^(?:iso-)?latin(-1-.+)?$/, 'iso-8859-1'],
  [/^(?:iso-)?latin-?(\d+)$/, 'latin$1'],
  [/^(?:8bit|2byte)-(.+)$/, '$1'],
  [/^(japanese-(shift-jis|cp932)|ms-?kanji|s-jis)$/, 'shift_jis'],
  [/^(japanese-iso-8bit|euc-japan|u-?jis|eucjp-ms|cp51932)$/, 'euc-jp'],
  [/^(chinese-(iso-8bit|gbk)|euc-(china|cn)|cn-gb(-2312)?|prc)$/, 'gbk'],
  [/^(chinese-big5|big5-tw|taiwan)$/, 'big5'],
  [/^(korean-iso-8bit|euc-korea|korea)$/, 'euc-kr'],
  [/^(cyrillic-koi8|koi8)$/, 'koi8-r'],
  [/^cyrillic-iso-8bit$/, 'iso-8859-5'],
  [/^greek-iso-8bit$/, 'iso-8859-7'],
  [/^hebrew-iso-8bit$/, 'iso-8859-8'],
  [/^mac-(latin2|centeuro)$/, 'maccenteuro'],
];

export function respell(name: string, spellings: [RegExp, string][]): string | undefined {
  const found = spellings.find(([pattern]) => pattern.test(name));
  return found && name.replace(...found);
}

export function baseOf({ name }: Label): string {
  return name.toLowerCase().replace(ENDING_SUFFIX, '');
}

export function meansRawBytes(label: Label): boolean {
  return RAW_BYTES.test(baseOf(label));
}

/** What the readers of its format take a label for. `undefined` if it names no charset that we know. */
export function meaningOf(label: Label): Declaration | undefined {
  const name = baseOf(label);
  if (label.isComputed) return undefined;
  if (label.format === 'rc')
    return findDeclaration(name === '65001' ? 'utf-8' : /^125\d$/.test(name) ? `windows-${name}` : `cp${name}`);
  if (label.format === 'html' || label.format === 'css') {
    // Browsers read iso-8859-1 and us-ascii as windows-1252, and cannot have found a label in real UTF-16.
    const standard = textDecoderName(name) ?? name;
    if (!standard.startsWith('utf-16')) return findDeclaration(standard);
    return {
      name,
      takesBom: false,
      charsets: ['utf-8', 'utf-16le', 'utf-16be'].map((one) => findCharset(one) as Charset),
    };
  }
  return meansRawBytes(label) ? undefined : findDeclaration(respell(name.replaceAll('_', '-'), ALIASES) ?? name);
}
