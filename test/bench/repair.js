// Measures `repair` on garbled comments and on sound lines.
// All garbling is made here, so real text may do worse. The sound lines are every distinct line that is not ASCII, its
// first such word alone, and that word in capitals and quotation marks.
// The manual's figures are from Debian 12's evolution-common, gimp-data, gnome-shell-common, gnome-terminal-data,
// mate-panel-common, rhythmbox-data and thunar-data. The constants were chosen on other packages and on ftfy's test cases.
// Usage: npm run bench:repair -- --catalogues FOLDER... [--sources FOLDER]... [--seed N] [--most N] [--show]
const { isUtf8 } = require('node:buffer');
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const iconv = require('iconv-lite');
const { repair } = require('../..');
const { COMMON_PAIRS, canHold, isGarbled, linesOf } = require('./guess-samples');
const { filesBelow, percent, randomIntegers, sampleOf } = require('./support');

const COMMENTS_FOR_EACH_ROW = 3000;
const folders = { type: 'string', multiple: true, default: [] };
const number = (initial) => ({ type: 'string', default: initial });
const { values } = parseArgs({
  options: {
    catalogues: folders,
    sources: folders,
    seed: number('1'),
    most: number('Infinity'),
    show: { type: 'boolean' },
  },
});
const random = randomIntegers(Number(values.seed));
const pick = (list) => list[random(list.length)];
const files = values.catalogues.flatMap((folder) => filesBelow(folder)).filter((file) => file.endsWith('.mo'));
const locales = [...new Set(files.map((file) => file.split(path.sep).at(-3)))];
const lines = new Map(locales.map((locale) => [locale, linesOf(files, locale).filter((line) => !isGarbled(line))]));
const remarks = new Map(
  [...lines].map(([locale, all]) => [locale, all.filter(({ length }) => length >= 10 && length <= 40)]),
);
const COMMON = [...new Set(COMMON_PAIRS.map(({ locale }) => locale))];
const OTHER_SCRIPTS = COMMON_PAIRS.filter(({ charset }) => !/125[0247]|8859-2/.test(charset));

/** As Windows reads: a byte that a single-byte code page lacks becomes the control code of that number. */
function readAs(charset, bytes) {
  if (charset === 'latin1') return bytes.toString('latin1');
  const text = iconv.decode(bytes, charset);
  return /gbk|jis/.test(charset) ? text : text.replace(/\uFFFD/g, (_, at) => String.fromCharCode(bytes[at]));
}

const misread = (text, ...charsets) => charsets.reduce((now, charset) => readAs(charset, Buffer.from(now)), text);
const western = () => pick(['windows-1252', 'latin1']);
const remark = (locale = pick(COMMON)) => pick(remarks.get(locale));
const remarksIn = (locale, count) => Array.from({ length: count }, () => remark(locale));
const anyCodePage = () => pick([western(), western(), 'windows-1250', 'windows-1251', 'macintosh', 'cp437']);
const garbled = (garble, text = remark()) => [text, garble(text)];

function withoutLoss(text, charset) {
  const now = misread(text, charset);
  return now.includes('\uFFFD') ? undefined : now;
}

/** One to three layers, on the whole text or one word, and in half of the texts no-break spaces become plain ones. */
function asPeopleMeetIt(text) {
  const layers = Array.from({ length: 1 + random(3) }, () =>
    pick([western(), western(), 'windows-1250', 'windows-1251', 'macintosh']),
  );
  const part = random(3) === 0 ? pick(text.split(' ').filter((word) => /[^\0-\x7f]/.test(word))) : text;
  const now = misread(part, ...layers);
  return text.replace(part, () => (random(2) === 0 ? now.replaceAll('\xa0', ' ') : now));
}

const ROWS = {
  'as windows-1252 or Latin-1, once or twice': () =>
    garbled((text) => misread(text, ...Array(1 + random(2)).fill(western()))),
  'as windows-1250, -1251, Mac Roman or CP437': () =>
    garbled((text) => misread(text, pick(['windows-1250', 'windows-1251', 'macintosh', 'cp437']))),
  'as GBK or Shift_JIS, any language': () => garbled((text) => withoutLoss(text, pick(['gbk', 'shift_jis']))),
  'as GBK or Shift_JIS, Chinese and Japanese': () =>
    garbled((text) => withoutLoss(text, pick(['gbk', 'shift_jis'])), remark(pick(['zh_CN', 'zh_TW', 'ja']))),
  'another script as windows-1252'() {
    const { locale, charset } = pick(OTHER_SCRIPTS);
    return garbled(
      (text) => canHold(charset, text) && readAs('windows-1252', iconv.encode(text, charset)),
      remark(locale),
    );
  },
  'as people meet it': () => garbled(asPeopleMeetIt),
  'one line among 50 sound ones'() {
    const locale = pick(COMMON);
    const [text, was] = garbled((one) => misread(one, anyCodePage()), remark(locale));
    const sound = remarksIn(locale, 50).join('\n');
    return [`${sound}\n${text}`, `${sound}\n${was}`];
  },
  '20 comments in one line': () =>
    garbled((text) => misread(text, anyCodePage()), remarksIn(pick(COMMON), 20).join(pick([' ', '","']))),
  '20 lines': () => garbled((text) => misread(text, anyCodePage()), remarksIn(pick(COMMON), 20).join('\n')),
};

function measure(name, make) {
  let [count, right, wrong] = [0, 0, 0];
  while (count < COMMENTS_FOR_EACH_ROW / (name.startsWith('20') ? 10 : 1)) {
    const [text, was] = make();
    if (!was || was === text) continue;
    const file = (comment) => `const total = items.length;\n// ${comment}\nlog("done");\n`;
    const { text: now, repairs } = repair(file(was));
    count++;
    if (now === file(text)) right++;
    else if (repairs.length > 0) wrong++;
    if (values.show && now !== file(text)) console.log(`${name}: ${JSON.stringify([text, was, repairs[0]?.now])}`);
  }
  return [name, { count, restored: percent(right, count), 'changed to a wrong text': wrong }];
}

function inGroups(items, size) {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/**
 * Each line alone, and joined with 4, 39 and 999 others. The first of its words that is not ASCII: alone, three times
 * in a line, and in capitals and quotes.
 */
function measureSound(name, given) {
  const all = [...new Set(given)];
  const words = all.map((line) => line.split(' ').find((word) => /[^\0-\x7f]/.test(word)));
  const distinct = [
    ...new Set([
      ...all,
      ...[5, 40, 1000].flatMap((size) => inGroups(all, size).map((group) => group.join(' '))),
      ...words,
      ...words.map((word) => `a ${word}, b ${word} c ${word}`),
      ...words.map(
        (word) => `${pick(['“', '«', '„', ''])}${word.toUpperCase()}${pick(['”', '»', '“', '…', '\xa0!', ''])}`,
      ),
    ]),
  ].filter((line) => !isGarbled(line));
  const changes = distinct.flatMap((line) => repair(line).repairs);
  for (const { was, now } of changes) console.log(`changed: ${JSON.stringify([was, now])}`);
  console.log(`${name}: ${changes.length} of ${distinct.length} lines changed`);
}

if (files.length > 0) {
  console.table(Object.fromEntries(Object.entries(ROWS).map(([name, make]) => measure(name, make))));
  measureSound(
    `${locales.length} locales`,
    [...lines.values()].flatMap((all) => sampleOf(all, Number(values.most))),
  );
}
const accented = () =>
  Array.from({ length: 3 + random(8) }, () => pick([...'àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿß'])).join('');
const strings = Array.from({ length: COMMENTS_FOR_EACH_ROW }, accented);
console.log(
  `random accented letters: ${strings.filter((one) => repair(one).text !== one).length} of ${strings.length} changed`,
);
for (const folder of values.sources) {
  const texts = filesBelow(folder)
    .map((file) => fs.readFileSync(file))
    .filter((bytes) => isUtf8(bytes) && !bytes.includes(0));
  measureSound(
    folder,
    texts.flatMap((bytes) =>
      String(bytes)
        .split(/[\r\n]/)
        .filter((line) => line.length < 500 && !isGarbled(line) && /[^\0-\x7f]/.test(line)),
    ),
  );
}
