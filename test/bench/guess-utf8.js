// Measures both errors in telling UTF-8 from a declared multi-byte charset, on bytes that are valid in both.
// Usage: node test/bench/guess-utf8.js --catalogues FOLDER... [--english FOLDER]...
const { isAscii, isUtf8 } = require('node:buffer');
const { parseArgs } = require('node:util');
const { findCharset, isClearlyUtf8, isValidIn } = require('./guess-bundle');
const { COMMON_PAIRS, canHold, linesOf, textsWithStrayCharacters } = require('./guess-samples');
const { filesBelow, percent, randomIntegers } = require('./support');

const DECLARED = { gbk: 'zh_CN', 'euc-kr': 'ko', 'euc-jp': 'ja', big5: 'zh_TW', shift_jis: 'ja' };
const SCRIPTS_THE_MODEL_LACKS = ['hi', 'ta', 'ka', 'hy'];
const LINES_FOR_EACH_LOCALE = 100;
const LONGEST_STRETCH = 6;

const folders = { type: 'string', multiple: true, default: [] };
const { values } = parseArgs({ options: { catalogues: folders, english: folders } });
const random = randomIntegers(1);
const files = values.catalogues.flatMap((folder) => filesBelow(folder));
const locales = [...new Set(COMMON_PAIRS.map(({ locale }) => locale)), ...SCRIPTS_THE_MODEL_LACKS];
const linesByLocale = new Map(locales.map((locale) => [locale, linesOf(files, locale)]));
const asComment = (text) => `// ${text}\n`;

/** Whole lines are hardly ever UTF-8 by chance, so legacy text is every distinct short stretch of its letters. */
function stretchesOf(lines) {
  const stretches = new Set();
  for (const run of lines.flatMap((line) => line.match(/(?:(?![\0-\x7f])\p{L})+/gu) ?? [])) {
    for (let start = 0; start < run.length; start++) {
      for (let length = 1; length <= LONGEST_STRETCH; length++) stretches.add(run.slice(start, start + length));
    }
  }
  return [...stretches];
}

const utf8Lines = [...linesByLocale.values()]
  .filter((lines) => lines.length > 0)
  .flatMap((lines) => Array.from({ length: LINES_FOR_EACH_LOCALE }, () => lines[random(lines.length)]));
const english = textsWithStrayCharacters(values.english);

const rows = Object.entries(DECLARED).map(([name, locale]) => {
  const declared = findCharset(name);
  const errors = (samples, isRightAsUtf8) => {
    const inBoth = samples.filter((bytes) => !isAscii(bytes) && isUtf8(bytes) && isValidIn(declared, bytes));
    const wrong = inBoth.filter((bytes) => isClearlyUtf8(bytes, declared) !== isRightAsUtf8);
    return `${wrong.length} of ${inBoth.length} (${percent(wrong.length, inBoth.length)})`;
  };
  const legacyErrors = (texts) => errors(texts.map(asComment).map(declared.encode), false);
  const utf8Errors = (texts) =>
    errors(
      texts.map((text) => Buffer.from(text)),
      true,
    );
  const stretches = stretchesOf(linesByLocale.get(locale).filter((line) => canHold(name, line)));
  return {
    declared: name,
    'one legacy character': legacyErrors(stretches.filter(({ length }) => length === 1)),
    'two to six': legacyErrors(stretches.filter(({ length }) => length > 1)),
    'UTF-8 comments': utf8Errors(utf8Lines.map((line) => asComment(line.slice(0, 40)))),
    'UTF-8 English files': utf8Errors(english),
  };
});
console.table(rows);
