// Each format has names of its own for charsets.
import type { Charset } from '../charset';
import { findCharset, findDeclaration, textDecoderName, type Declaration } from '../names';
import type { Label, LabelFormat } from './find';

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

/** The names that every format knows. */
const PORTABLE: [RegExp, string][] = [
  [/^utf8$/, 'utf-8'],
  [/^(us)?ascii$/, 'us-ascii'],
  [/^(latin1|l1|binary)$/, 'iso-8859-1'],
  [/^latin([234])$/, 'iso-8859-$1'],
  [/^latin9$/, 'iso-8859-15'],
  [/^iso8859(\d{1,2})$/, 'iso-8859-$1'],
  [/^(?:windows|win|cp)(125\d)$/, 'windows-$1'],
  [/^(?:cp|ibm)(437|85[025]|866)$/, 'cp$1'],
  [/^koi8([ru])$/, 'koi8-$1'],
  [/^(shiftjis|sjis|cp932|windows31j)$/, 'shift_jis'],
  [/^(cp949|uhc)$/, 'euc-kr'],
  [/^euc(jp|kr)$/, 'euc-$1'],
  [/^(gbk|cp936)$/, 'gbk'],
  [/^(gb2312|gb18030|big5)$/, '$1'],
];
const OWN_SPELLINGS: Partial<Record<LabelFormat, [RegExp, string][]>> = {
  gettext: [
    [/^windows-/, 'cp'],
    [/^us-/, ''],
  ],
  vim: [
    [/^windows-/, 'cp'],
    [/^shift_jis$/, 'sjis'],
    [/^gbk$/, 'cp936'],
  ],
  xml: [[/^cp/, 'ibm']],
};

/** We write Microsoft's supersets under these names, as browsers read them. Other readers need the wider name. */
const SUPERSETS = new Map([
  ['shift_jis', { wider: 'cp932', extra: /^[\x87\xed-\xfc]./s }],
  ['euc-kr', { wider: 'cp949', extra: /[^\xa1-\xfe]/ }],
  ['gb2312', { wider: 'gbk', extra: /[^\xa1-\xfe]/ }],
]);

function widened(name: string, charset: Charset, text: string): string {
  const superset = SUPERSETS.get(name);
  const isExtra = (character: string): boolean =>
    character > '\x7f' && superset?.extra.test(charset.encode(character).toString('latin1')) === true;
  return superset && [...new Set(text)].some(isExtra) ? superset.wider : name;
}

function respell(name: string, spellings: [RegExp, string][]): string | undefined {
  const found = spellings.find(([pattern]) => pattern.test(name));
  return found && name.replace(...found);
}

function baseOf({ name }: Label): string {
  return name.toLowerCase().replace(ENDING_SUFFIX, '');
}

export function meansRawBytes(label: Label): boolean {
  return RAW_BYTES.test(baseOf(label));
}

/** What the readers of its format take a label for. `undefined` if it names no charset that we know. */
export function meaningOf(label: Label): Declaration | undefined {
  const name = baseOf(label);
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

function wideName(format: LabelFormat, { name }: Charset): string | undefined {
  if (format === 'xml') return name.slice(0, -2);
  if (!name.startsWith('utf-16')) return undefined;
  return (
    { html: 'utf-16', css: 'utf-16', emacs: `${name}-with-signature`, vim: name.replace(/be$/, '') } as Partial<
      Record<LabelFormat, string>
    >
  )[format];
}

/** How a format names the charset that a text is stored in. `undefined` where it cannot. */
export function spell(format: LabelFormat, charset: Charset, hasBom: boolean, text: string): string | undefined {
  let name = charset.unit > 1 ? wideName(format, charset) : respell(charset.name.replace(/[^a-z\d]/g, ''), PORTABLE);
  if (name === undefined) return undefined;
  // Our latin1 has the euro sign and curly quotes, and other readers' has not.
  if (name === 'iso-8859-1' && /[^\0-\xff]/.test(text)) name = 'windows-1252';
  if (name === 'utf-8' && hasBom && format === 'emacs') name = 'utf-8-with-signature';
  if (format === 'html' || format === 'css') return textDecoderName(name) && name;
  name = widened(name, charset, text);
  name = respell(name, OWN_SPELLINGS[format] ?? []) ?? name;
  return format === 'xml' || format === 'gettext' ? name.toUpperCase() : name;
}
