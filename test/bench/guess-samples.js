// Makes the files on which the charset guess is measured, from translation catalogues and from source trees.
// A comment is one translated message of 10 to 40 characters in 20 to 79 lines of code, a CSV holds five of up to 25
// characters, and a document 30 of any length. Messages are drawn at random, so some come twice.
const { isAscii, isUtf8 } = require('node:buffer');
const fs = require('node:fs');
const path = require('node:path');
const iconv = require('iconv-lite');
const { filesBelow } = require('./support');

const pairs = (table) =>
  Object.entries(table).flatMap(([charset, locales]) => locales.split(' ').map((locale) => ({ locale, charset })));

const COMMON_PAIRS = pairs({
  'windows-1252': 'fr de es pt_BR it sv da fi',
  'windows-1250': 'pl cs hu hr ro',
  'iso-8859-2': 'pl cs',
  'windows-1251': 'ru uk bg',
  'koi8-r': 'ru',
  ibm866: 'ru',
  'windows-1253': 'el',
  'iso-8859-7': 'el',
  'windows-1254': 'tr',
  'windows-1255': 'he',
  'windows-1256': 'ar',
  'windows-1257': 'lt',
  'windows-874': 'th',
  gbk: 'zh_CN',
  big5: 'zh_TW',
  shift_jis: 'ja',
  'euc-jp': 'ja',
  'euc-kr': 'ko',
});
const RARE_PAIRS = pairs({
  'windows-1252': 'nl nb ca gl eu is',
  'iso-8859-15': 'fr et',
  'windows-1250': 'sk sl',
  'iso-8859-2': 'hu',
  'windows-1251': 'sr be',
  'windows-1257': 'lv et',
  'koi8-u': 'uk',
  'iso-8859-5': 'ru',
  cp850: 'de fr',
  cp852: 'pl',
  macintosh: 'fr',
});
const CODE = [
  'const total = items.length;',
  'if (value > limit) return null;',
  'for (i = 0; i < n; i++) sum += a[i];',
  'log("done");',
  '',
];
const MO_MAGIC = 0x950412de;
const NON_ASCII = /[^\0-\x7f]/g;
const MOST_STRAY_CHARACTERS = 20;

/** The translations in a compiled gettext catalogue. The first entry is its header. */
function translationsIn(file) {
  const bytes = fs.readFileSync(file);
  const word = (offset) => bytes[bytes.readUInt32LE(0) === MO_MAGIC ? 'readUInt32LE' : 'readUInt32BE'](offset);
  const [header, ...entries] = Array.from({ length: word(8) }, (_, index) => {
    const entry = word(16) + 8 * index;
    return bytes.subarray(word(entry + 4), word(entry + 4) + word(entry));
  });
  const charset = /charset=([\w-]+)/.exec(header)?.[1];
  return iconv.encodingExists(charset) ? entries.map((entry) => iconv.decode(entry, charset)) : [];
}

/** Menu accelerators and placeholders are not language. */
function withoutMarkup(message) {
  return message
    .replace(/\([_&]\w\)|<[^>]*>|%(\d\$)?[-\d.]*l*[a-zA-Z]|[_&](?=\p{L})/gu, '')
    .replace(/\s+/g, (space) => (space === '\xa0' ? space : ' '))
    .trim();
}

/** The distinct lines, not plain ASCII, of the catalogues of a locale among `files`. */
function linesOf(files, locale) {
  const messages = files
    .filter((file) => file.endsWith('.mo') && file.split(path.sep).includes(locale))
    .flatMap(translationsIn);
  const lines = messages.flatMap((message) => message.split(/[\0\n]/)).map(withoutMarkup);
  return [...new Set(lines)].filter((line) => line.match(NON_ASCII) && !/\p{Cc}/u.test(line));
}

/** Some catalogues were themselves encoded twice. Their lines are known by this, which owes nothing to `repair`. */
function isGarbled(line) {
  return /(?<![A-Z])[ÂÃ][\xa0-\xbf]|[a-z]Ã |â€[^ ]/.test(line);
}

function canHold(charset, text) {
  return !text.includes('\uFFFD') && iconv.decode(iconv.encode(text, charset), charset) === text;
}

/** Makers of the three kinds of file, from the lines that a charset can hold. `undefined` if those are too few. */
function fileMakers(allLines, charset, random) {
  // Legacy Romanian has a cedilla where Unicode has a comma below.
  const lines = allLines.map((line) =>
    line
      .normalize('NFD')
      .replace(/\u0326/g, '\u0327')
      .normalize('NFC'),
  );
  const pick = (list) => list[random(list.length)];
  const some = (list, count) => Array.from({ length: count }, () => pick(list));
  const usable = lines.filter((line) => canHold(charset, line));
  const remarks = usable.filter(({ length }) => length >= 10 && length <= 40);
  const cells = usable.filter(({ length }) => length <= 25);
  if (remarks.length < 100) return undefined;
  return {
    comment() {
      const code = some(CODE, 20 + random(60));
      const remark = pick(remarks);
      const line = pick([`// ${remark}`, `/* ${remark} */`, `${CODE[0]} // ${remark}`]);
      return `${code.with(random(code.length), line).join('\n')}\n`;
    },
    csv: () => ['id,name,price', ...some(cells, 5).map((cell, id) => `${id},${cell},${random(1000)}`), ''].join('\n'),
    document: () => `${some(usable, 30).join('\n')}\n`,
  };
}

/** The UTF-8 files below the folders that have a few characters beyond ASCII, as text. */
function textsWithStrayCharacters(folders) {
  return folders
    .flatMap((folder) => filesBelow(folder, ['.git', 'node_modules']))
    .map((file) => fs.readFileSync(file))
    .filter((bytes) => !isAscii(bytes) && isUtf8(bytes) && !bytes.includes(0))
    .map((bytes) => bytes.toString())
    .filter((text) => !text.startsWith('\uFEFF') && text.match(NON_ASCII).length <= MOST_STRAY_CHARACTERS);
}

module.exports = { COMMON_PAIRS, RARE_PAIRS, canHold, fileMakers, isGarbled, linesOf, textsWithStrayCharacters };
