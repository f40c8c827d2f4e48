// Measures conversions from a named charset, of mixed files, and the reading of cut ones.
// The files are those of guess-samples.js; two thirds have only one short comment. A file is unharmed if it was converted
// rightly or not changed. repair.js names the catalogues of the manual's figures.
// Usage: npm run bench:convert -- --catalogues FOLDER... [--seed N] [--show]
const { isUtf8 } = require('node:buffer');
const { parseArgs } = require('node:util');
const iconv = require('iconv-lite');
const Validator = require('../..');
const { COMMON_PAIRS, RARE_PAIRS, canHold, fileMakers, isGarbled, linesOf } = require('./guess-samples');
const { filesBelow, percent, randomIntegers } = require('./support');

const FILES_FOR_EACH_PAIR = { comment: 60, csv: 20, document: 10 };
const { values } = parseArgs({
  options: {
    catalogues: { type: 'string', multiple: true, default: [] },
    seed: { type: 'string', default: '1' },
    show: { type: 'boolean' },
  },
});
const random = randomIntegers(Number(values.seed));
const files = values.catalogues.flatMap((folder) => filesBelow(folder));
const rows = new Map();
const made = [];
const ENGLISH = [
  'the peripheral’s registers',
  'don’t call this twice',
  'we’re done, and it’ll stop',
  'measured at 25°C',
  'waits 5 µs',
  'read–write access',
  'a naïve search',
  'by Jürgen Müller',
  'the “fast”path',
  'Copyright ©Example',
];

function tally(name, isRight, pair, text) {
  const [count, right] = rows.get(name) ?? [0, 0];
  rows.set(name, [count + 1, right + Number(isRight)]);
  if (values.show && !isRight)
    console.log(`${name}: ${pair} ${JSON.stringify(text.match(/.{0,20}[^\0-\x7f].{0,30}/g).slice(0, 3))}`);
}

function fix(bytes, sourceEncoding, repair = false) {
  return Buffer.from(new Validator({ encoding: 'utf-8', sourceEncoding, repair }).fixContent('a.c', bytes));
}

/** A line of one message, or of one of its words, as a newer editor would add it. */
function newLine(makers) {
  const [line] = makers.comment().match(/.*[^\0-\x7f].*/);
  const word = line.split(' ').find((one) => /[^\0-\x7f]/.test(one));
  return random(2) === 0
    ? `${line}\n`
    : `s = "${/[\u3000-\u9fff]/.test(word) ? word.match(/[^\0-\x7f]{1,3}/)[0] : word}";\n`;
}

function measureFile({ locale, charset }, makers, text) {
  const pair = `${locale} ${charset}`;
  const [bytes, right] = [iconv.encode(text, charset), Buffer.from(text)];
  const isUnharmed = (result, before, after) => result.equals(before) || result.equals(after);
  tally('rightly named: converted, and right', fix(bytes, charset).equals(right), pair, text);
  tally('under auto: converted, and right', fix(bytes, 'auto').equals(right), pair, text);
  tally(
    'in UTF-8 already: not changed',
    fix(right, charset === 'gbk' ? 'gbk' : `${charset},gbk`).equals(right),
    pair,
    text,
  );
  const isLatin =
    /[a-z]/.test(text.replace(/[\0-\x7f]/g, '').normalize('NFD')) || /125[0247]|8859-(2|15)|cp85|mac/.test(charset);
  for (const wrong of ['windows-1252', 'gb18030']) {
    if (wrong === 'gb18030' && charset === 'gbk') continue;
    const isSafe = isUnharmed(fix(bytes, wrong), bytes, right);
    if (!isLatin) tally(`another script named ${wrong}: unharmed`, isSafe, pair, text);
    else if (charset !== wrong) tally(`another Latin charset named ${wrong}: unharmed`, isSafe, pair, text);
  }
  const added = newLine(makers);
  const [mixed, whole] = [Buffer.concat([bytes, Buffer.from(added)]), Buffer.from(text + added)];
  tally('one UTF-8 line: unharmed', isUnharmed(fix(mixed, charset), mixed, whole), pair, added + text);
  tally('one UTF-8 line: right under repair', fix(mixed, charset, true).equals(whole), pair, added + text);
  const last = text.search(/[^\0-\x7f][\0-\x7f]*$/);
  const cut = iconv.encode(text.slice(0, last + 1), charset).subarray(0, -1);
  if (!/gbk|big5|jis|euc/.test(charset) || isUtf8(cut) || !/[^\0-\x7f]/.test(text.slice(0, last))) return;
  tally(
    'CJK, last character cut: read right',
    Validator.decode(cut).text === `${text.slice(0, last)}\uFFFD`,
    pair,
    text,
  );
  tally('the same with partial', Validator.decode(cut, { partial: true }).text === text.slice(0, last), pair, text);
}

for (const pair of [...COMMON_PAIRS, ...RARE_PAIRS]) {
  const lines = linesOf(files, pair.locale).filter((line) => !isGarbled(line));
  const makers = fileMakers(lines, pair.charset, random);
  if (!makers) continue;
  made.push([pair, makers]);
  const times = /gbk|big5|jis|euc/.test(pair.charset) ? 4 : 1;
  for (const [kind, count] of Object.entries(FILES_FOR_EACH_PAIR)) {
    for (let done = 0; done < count * times; done++) measureFile(pair, makers, makers[kind]());
  }
  // Among thousands of lines, some are valid UTF-8 by chance.
  const large = `${lines.filter((line) => canHold(pair.charset, line)).join('\n')}\n`;
  const isRight = fix(iconv.encode(large, pair.charset), pair.charset).equals(Buffer.from(large));
  tally('all messages in one file: converted, and right', isRight, `${pair.locale} ${pair.charset}`, large);
}
/** A document with one line from a second editor, where that line is valid in the first charset, and reads otherwise. */
function measureSecondCharset(name, pair, text, line, charset) {
  const second = iconv.encode(line, charset);
  const misread = iconv.decode(second, pair.charset);
  if (misread === line || misread.includes('\uFFFD')) return;
  const bytes = Buffer.concat([iconv.encode(text, pair.charset), second]);
  tally(`${name}: held back`, fix(bytes, pair.charset).equals(bytes), `${pair.charset} ${misread.trim()}`, line);
}

for (const [pair, makers] of made) {
  for (let count = 0; count < 40; count++) {
    const english = `/* ${ENGLISH[random(ENGLISH.length)]} */\n`;
    const family = /gbk|big5|jis|euc/.test(pair.charset) ? 'CJK' : 'other';
    measureSecondCharset(`English with a sign among ${family} lines`, pair, makers.document(), english, 'windows-1252');
    const [{ charset }, other] = made[random(made.length)];
    const line = `${other.comment().match(/.*[^\0-\x7f].*/)[0]}\n`;
    measureSecondCharset('a line in a second charset', pair, makers.document(), line, charset);
  }
}
if (rows.size === 0) console.log('Name folders of gettext catalogues with --catalogues.');
else
  console.table(
    Object.fromEntries([...rows].map(([name, [count, right]]) => [name, { count, right: percent(right, count, 2) }])),
  );
