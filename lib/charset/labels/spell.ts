// Where the readers of a format differ from us: in their names for charsets, and in how they read a few codes.
import { memoise } from '../../base/lazy';
import type { Charset } from '../charset';
import { WINDOWS_80_TO_9F } from '../legacy';
import { keyOf, textDecoderName } from '../names';
import type { Label, LabelFormat } from './find';
import { baseOf, respell } from './names';

/** The names that nearly every format knows. */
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

/** No name of this charset is known to the format's readers. */
const NONE = '';
const JAVA: [RegExp, string][] = [
  [/^cp932$/, 'windows-31j'],
  [/^cp(949|950)$/, 'ms$1'],
  [/^cp/, 'ibm'],
];
/** What each format calls a charset, where that is not the portable name. */
const OWN_SPELLINGS: Partial<Record<LabelFormat, [RegExp, string][]>> = {
  gettext: [
    [/^(windows-1258|cp(437|852|855)|iso-8859-(10|11|16))$/, NONE],
    [/^windows-/, 'cp'],
    [/^us-/, ''],
  ],
  vim: [
    [/^windows-/, 'cp'],
    [/^shift_jis$/, 'sjis'],
    [/^gbk$/, 'cp936'],
  ],
  // Java takes CP949 and CP950 for IBM's charsets, and iconv knows no other name for Microsoft's.
  xml: [[/^(cp(949|950)|iso-8859-(10|14))$/, NONE], ...JAVA],
  jsp: [[/^iso-8859-(10|14)$/, NONE], ...JAVA],
  rc: [
    [/^utf-8$/, '65001'],
    [/^(?:windows-|cp)(\d+)$/, '$1'],
    [/^(iso-8859-1|us-ascii)$/, '1252'],
    [/^shift_jis$/, '932'],
    [/^(gbk|gb2312)$/, '936'],
    [/^euc-kr$/, '949'],
    [/^big5$/, '950'],
    [/.+/, NONE],
  ],
};

/**
 * We write these charsets as browsers read them. Python, Java or Ruby reads the codes listed here otherwise or not at
 * all, so text that holds one needs the wider name, where there is one.
 */
const DISPUTED: Record<string, { codes: string; wider?: string }> = {
  shift_jis: { codes: '80 815c 8160-8161 817c 8191-8192 81ca 8740-879c ed40-fc4b', wider: 'cp932' },
  cp932: { codes: '80' },
  'euc-jp': { codes: 'a1bd a1c2 a1dd a1f1-a1f2 a2cc ada1-adfc f9a1-fcfe 8fa2b7' },
  gb2312: { codes: '80-a0fe a1a4 a1aa a2a1-a2aa a6e0-a6f5 a8bb-a8c0 aaa1-affe f8a1-fefe', wider: 'gbk' },
  gbk: { codes: '80 a2e3 a892 a8bc a8bf a989-a995 aaa1-aafe fe50-fefe' },
  gb18030: { codes: 'a8bc 82359037-82359134 84318236-84318335' },
  big5: {
    codes:
      '8740-a0fe a145 a14e a15a a1c2-a1c3 a1c5 a1e3 a1f2-a1f3 a1fe-a242 a244 a246-a247 a3c0-a3e1 c6a1-c8fe f9d6-fefe',
    wider: 'cp950',
  },
  cp950: { codes: '8740-a0fe a3c0-a3e0 c6a1-c8fe f9fe-fefe' },
  'euc-kr': { codes: '8141-a0fe a4d4', wider: 'cp949' },
  'windows-1255': { codes: 'ca' },
};
/** iconv reads Shift_JIS's 5C and 7E as `¥` and `‾`. gettext undoes a catalogue's escapes before that. */
const MOVED_IN_SHIFT_JIS: Partial<Record<LabelFormat, RegExp>> = { xml: /[~\\]/, vim: /[~\\]/, gettext: /~|\\\\/ };
/** Under these names, a second byte is never below A1. */
const STRICT_EUC = ['gb2312', 'euc-kr'];

function holdsDisputed(name: string, charset: Charset, text: string): boolean {
  const ranges = DISPUTED[name].codes.split(' ').map((range) => range.split('-').map((code) => parseInt(code, 16)));
  return [...new Set(text)].some((character) => {
    if (character < '\x80') return false;
    const bytes = charset.encode(character);
    const code = bytes.readUIntBE(0, bytes.length);
    if (/\p{Co}/u.test(character) || (STRICT_EUC.includes(name) && bytes[1] < 0xa1)) return true;
    return ranges.some(([first, last = first]) => code >= first && code <= last);
  });
}

function widened(name: string | undefined, charset: Charset, text: string): string | undefined {
  if (name === undefined || !(name in DISPUTED) || !holdsDisputed(name, charset, text)) return name;
  return widened(DISPUTED[name].wider, charset, text);
}

function wideName(format: LabelFormat, { name }: Charset): string | undefined {
  if (format === 'xml') return name.slice(0, -2);
  if (!name.startsWith('utf-16')) return undefined;
  const names: Partial<Record<LabelFormat, string>> = {
    html: 'utf-16',
    css: 'utf-16',
    jsp: name,
    emacs: `${name}-with-signature`,
    vim: name.replace(/be$/, ''),
  };
  return names[format];
}

/** How a format names the charset that a text is stored in. `undefined` where it cannot. */
export function spell(format: LabelFormat, charset: Charset, hasBom: boolean, text: string): string | undefined {
  let name = charset.unit > 1 ? wideName(format, charset) : respell(keyOf(charset.name), PORTABLE);
  // Our latin1 has the euro sign and curly quotes, and other readers' has not.
  if (name === 'iso-8859-1' && /[^\0-\xff]/.test(text)) name = 'windows-1252';
  if (name === 'utf-8' && hasBom && format === 'emacs') name = 'utf-8-with-signature';
  if (format === 'html' || format === 'css') return name && textDecoderName(name) && name;
  if (name === 'shift_jis' && MOVED_IN_SHIFT_JIS[format]?.test(text)) name = 'cp932';
  // Windows reads a resource script by the same tables as we do.
  if (format !== 'rc') name = widened(name, charset, text);
  if (name === undefined) return undefined;
  name = respell(name, OWN_SPELLINGS[format] ?? []) ?? name;
  if (name === NONE) return undefined;
  return format === 'xml' || format === 'gettext' ? name.toUpperCase() : name;
}

interface Variant {
  names: RegExp;
  formats: LabelFormat[];
  /** Our characters, and what those formats' readers have in their places. */
  ours: string;
  theirs: string;
}

const JIS_NAMES = /^((cs|japanese)?shiftjis|sjis|eucjp|eucjapan|ujis|japaneseiso8bit)$/;
const JIS = { ours: '\uff5e\u2225\uff0d\uffe0\uffe1\uffe2', theirs: '\u301c\u2016\u2212\xa2\xa3\xac' };
const JIS_WITH_DASH = { ours: `${JIS.ours}\u2015`, theirs: `${JIS.theirs}\u2014` };
const BIG5 = {
  ours: '\u2027\ufe51\xaf\uff5e\u2295\u2299\u2215\ufe68\uffe5\uffe0\uffe1',
  theirs: '\u2022\uff64\u203e\u223c\u2641\u2609\uff0f\uff3c\xa5\xa2\xa3',
};
const BIG5_IN_JAVA = { ours: `${BIG5.ours}\u2574\uff0f\uff3c`, theirs: `${BIG5.theirs}\uff3f\u2571\u2572` };
const C1 = String.fromCharCode(...Array.from({ length: 32 }, (_, index) => 0x80 + index));

/** Python, Ruby, Java and iconv keep to the national standards. For XML, this is what Java and iconv agree on. */
const VARIANTS: Variant[] = [
  { names: JIS_NAMES, formats: ['python', 'xml', 'gettext', 'emacs', 'vim'], ...JIS },
  { names: JIS_NAMES, formats: ['jsp'], ...JIS_WITH_DASH },
  // For Ruby, `sjis` is the Windows code page.
  { names: /^(shiftjis|eucjp)$/, formats: ['ruby'], ...JIS_WITH_DASH },
  {
    names: /^(gb2312|euccn)$/,
    formats: ['python', 'xml', 'gettext', 'jsp'],
    ours: '\xb7\u2014',
    theirs: '\u30fb\u2015',
  },
  { names: /^big5(tw|hkscs)?$/, formats: ['python'], ...BIG5 },
  { names: /^big5hkscs$/, formats: ['ruby', 'xml', 'gettext'], ...BIG5 },
  { names: /^big5(hkscs)?$/, formats: ['jsp'], ...BIG5_IN_JAVA },
  // In a program these bytes may be data. In a document they are the quotes and dashes of windows-1252.
  { names: /^(iso88591|(iso)?latin1?|l1)$/, formats: ['python', 'ruby', 'jsp'], ours: WINDOWS_80_TO_9F, theirs: C1 },
];

function swap(text: string, from: string, to: string): string {
  return text.replace(new RegExp(`[${from}]`, 'g'), (character) => to[from.indexOf(character)]);
}

const variantOf = memoise(({ names, ours, theirs }: Variant) =>
  memoise((charset: Charset): Charset => ({
    ...charset,
    names,
    table: charset.table && swap(charset.table, ours, theirs),
    decode: (bytes) => swap(charset.decode(bytes), ours, theirs),
    encode: (text) => charset.encode(swap(text, theirs, ours)),
  })),
);

/** The charset of a label, as the readers of its format have it. */
export function asItsReadersHaveIt(label: Label, charset: Charset, bytes: Buffer): Charset {
  const variant = VARIANTS.find(
    ({ names, formats }) => formats.includes(label.format) && names.test(keyOf(baseOf(label))),
  );
  if (!variant) return charset;
  // A code that only Windows has, such as `①`, shows that the file is not read by the standard.
  const name = respell(keyOf(charset.name), PORTABLE) ?? '';
  const isForWindows =
    name in DISPUTED &&
    holdsDisputed(name, charset, charset.decode(bytes).replace(new RegExp(`[${variant.ours}\u2015]`, 'g'), ''));
  return isForWindows ? charset : variantOf(variant)(charset);
}
