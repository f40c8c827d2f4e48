// Measures the guard on real text: a file is edited, then damaged, and must come out as the edit alone would have left it.
// Usage: node test/bench/guard.js --catalogues FOLDER... [--part tuning|held-out] [--files N] [--seed N] [--only TEXT] [--show]
// The catalogues are split in two parts by their names. The guard was tuned on the first alone.
const { createHash } = require('node:crypto');
const path = require('node:path');
const { parseArgs } = require('node:util');
const iconv = require('iconv-lite');
const { loadSource } = require('../../scripts/load-source');
const { COMMON_PAIRS, canHold, isGarbled, linesOf } = require('./guess-samples');
const { filesBelow, percent, randomIntegers } = require('./support');

const { guard } = loadSource('lib/guard/guard.ts');
const { values } = parseArgs({
  options: {
    catalogues: { type: 'string', multiple: true, default: [] },
    part: { type: 'string', default: 'held-out' },
    files: { type: 'string', default: '20' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
    show: { type: 'boolean' },
  },
});
const random = randomIntegers(Number(values.seed));
const pick = (list) => list[random(list.length)];
const NAMES = 'count total index value result buffer name items limit offset reader state'.split(' ');
const LAST_LINE = '// end';
const MULTI_BYTE = /gbk|big5|jis|euc/;

/** Each makes a line around a message. Many lines of code look alike, and a comment often has no ASCII to tell it by. */
const LAYOUTS = {
  'a.c': (text) =>
    pick([
      `  // ${text}`,
      `  // ${text}`,
      `  /* ${text} */`,
      `  ${pick(NAMES)} = ${random(100)}; // ${text}`,
      `  report(${pick(NAMES)}, "${text}", ${random(10)});`,
    ]),
  'a.ini': (text) => `${pick(NAMES)}.${pick(NAMES)}${random(100)} = ${text}`,
  'a.txt': (text) => text,
};
const plainLine = () => pick(['', '}', '  return 0;', `  ${pick(NAMES)} += ${random(100)};`, `if (${pick(NAMES)}) {`]);

/** A line is a list of `{ text, isTyped }`, so that a tool can harm what it read and spare what it typed. */
function edited(lines, newLine, newWord) {
  const result = lines.map((text) => [{ text }]);
  const typed = (text) => ({ text, isTyped: true });
  const change = (at) => {
    const [first, ...rest] = result[at];
    const gaps = [...first.text.matchAll(/ |$/g)].map(({ index }) => index);
    const [number, gap] = [/(?<=[ -/:->])\d+(?=[ -/:->]|$)/.exec(first.text), pick(gaps)];
    const [start, end, text] =
      number && random(2) ? [number.index, number.index + number[0].length, '777'] : [gap, gap, ` ${newWord()}`];
    const parts = [
      { ...first, text: first.text.slice(0, start) },
      typed(text),
      { ...first, text: first.text.slice(end) },
    ];
    result[at] = [...parts, ...rest];
  };
  const edits = [
    (at) => result.splice(at, 0, ...Array.from({ length: 1 + random(3) }, () => [typed(newLine())])),
    (at) => result.splice(at, 1, [typed(newLine())]),
    change,
    (at) => result.splice(at, 1 + random(2)),
    (at) => ((block) => result.splice(random(result.length), 0, ...block))(result.splice(at, 1 + random(4))),
  ];
  for (let count = random(5); count > 0; count--) pick(edits)(random(result.length));
  result.splice(random(result.length), 0, [typed(`edit(${random(1000)});`)]);
  return [...result, [{ text: LAST_LINE }]];
}

/** As .NET reads a multi-byte charset: any byte after a lead byte is taken for its second half. */
function readAsWindows(bytes, charset) {
  const decode = (unit) => iconv.decode(Buffer.from(unit, 'latin1'), charset).replace(/.*\uFFFD.*/s, '?');
  return bytes.toString('latin1').replace(/[\x81-\xfe][^]?|[\x80\xff]/g, decode);
}

const readAs = (charset) => (bytes) => iconv.decode(bytes, charset);
const readAsWestern = (bytes) =>
  [...iconv.decode(bytes, 'windows-1252')]
    .map((one, at) => (one === '\uFFFD' ? String.fromCharCode(bytes[at]) : one))
    .join('');
const isLegacy = (charset) => charset !== 'utf-8';
const isUtf8 = (charset) => charset === 'utf-8';
const lost = (pattern) => (bytes, charset) => iconv.decode(bytes, charset).replace(pattern, '?');

/** `reads` and `writes` are what the tool does to the text. Text that was typed before a loss cannot come back. */
const DAMAGES = {
  'endings flipped': { flips: true },
  'mixed endings made one': { flips: true, isMixed: true },
  'new lines in another ending': { flipsTyped: true },
  'BOM dropped': { when: isUtf8, boms: [1, 0] },
  'BOM added': { when: isUtf8, boms: [0, 1] },
  'BOM doubled': { when: isUtf8, boms: [1, 2] },
  'final newline lost': { cuts: true },
  'saved as UTF-8': { when: isLegacy, writes: 'utf-8' },
  'saved as UTF-16': { writes: 'utf-16le', boms: [0, 1] },
  'saved in the local code page': { when: isUtf8, writes: 'local' },
  'new text in UTF-8': { when: isLegacy, keepsBytes: true, sparesTyped: true },
  'read as UTF-8': { when: isLegacy, reads: readAs('utf-8'), loses: true },
  'read as UTF-8, with sound new text': { when: isLegacy, reads: readAs('utf-8'), sparesTyped: true },
  'read as UTF-8, LF, no final newline': {
    when: isLegacy,
    reads: readAs('utf-8'),
    loses: true,
    flips: true,
    cuts: true,
  },
  'read as UTF-8, then garbled': {
    when: isLegacy,
    reads: (bytes) => readAsWestern(Buffer.from(bytes.toString())),
    loses: true,
  },
  'a third of the lines read as UTF-8': { when: isLegacy, reads: readAs('utf-8'), loses: true, isLocal: true },
  '? for each character': { reads: lost(/[^\0-\x7f]/gu), loses: true },
  '? for each byte': { reads: (bytes) => bytes.toString('latin1').replace(/[\x80-\xff]/g, '?'), loses: true },
  'UTF-8 read as windows-1252': { when: isUtf8, reads: readAsWestern },
  'UTF-8 read as windows-1252, with a BOM': { when: isUtf8, reads: readAsWestern, boms: [1, 0], garblesBom: true },
  'UTF-8 read as cp437': { when: isUtf8, reads: readAs('cp437') },
  'UTF-8 read as GBK by Windows': { when: isUtf8, reads: (bytes) => readAsWindows(bytes, 'gb18030'), loses: true },
  'UTF-8 read as CP949 by Windows': { when: isUtf8, reads: (bytes) => readAsWindows(bytes, 'cp949'), loses: true },
  'another script read as windows-1252': {
    when: (charset) => /125[1356]|koi|866|874|-7|gbk|big5|jis|euc/.test(charset),
    reads: readAsWestern,
  },
};

function makeCase(damage, { charset, local }, messages, losesTyped) {
  const file = pick(Object.keys(LAYOUTS));
  const [size, share] = pick([
    [30, 8],
    [60, 30],
    [200, 50],
  ]);
  const foreignLine = () => LAYOUTS[file](pick(messages));
  const lines = Array.from({ length: size }, () => (random(100) < share ? foreignLine() : plainLine()));
  lines[random(size)] = foreignLine();
  const typesAscii = damage.loses && !losesTyped;
  const newLine = () => (typesAscii || random(2) ? plainLine() : foreignLine());
  const newWord = () => (typesAscii || random(2) ? pick(NAMES) : pick(pick(messages).split(' ')));
  const after = edited(lines, newLine, newWord);
  const [usual, other] = random(2) ? ['\r\n', '\n'] : ['\n', '\r\n'];
  // In a mixed file, the ending goes by the text, so that it is beyond doubt for lines that look alike.
  const rare = new Set(damage.isMixed ? lines.filter((line) => line.length > 25 && random(4) === 0) : []);
  const endingOf = (text) => (rare.has(text) ? other : usual);
  const [oldBoms, newBoms] = damage.boms ?? [0, 0];
  const whole = (texts) =>
    iconv.encode('\uFEFF'.repeat(oldBoms) + texts.map((text) => text + endingOf(text)).join(''), charset);
  const texts = after.map((parts) => parts.map(({ text }) => text).join(''));
  const writes = damage.writes === 'local' ? local : (damage.writes ?? (damage.reads ? 'utf-8' : charset));
  const harm = (text) => iconv.encode(damage.reads?.(iconv.encode(text, charset), charset) ?? text, writes);
  const damaged = after.map((parts, at) => {
    const flips = damage.flips || (damage.flipsTyped && parts[0].isTyped);
    const ending = damage.cuts && at === after.length - 1 ? '' : flips ? other : usual;
    if (damage.isLocal && Math.floor((3 * at) / after.length) !== 1) return iconv.encode(texts[at] + ending, charset);
    if (!damage.sparesTyped) return harm((damage.garblesBom && at === 0 ? '\uFEFF' : '') + texts[at] + ending);
    return Buffer.concat([
      ...parts.map(({ text, isTyped }) => (isTyped ? Buffer.from(text) : harm(text))),
      harm(ending),
    ]);
  });
  const bom = iconv.encode('\uFEFF'.repeat(newBoms), writes);
  return {
    file,
    before: whole([...lines, LAST_LINE]),
    after: Buffer.concat([bom, ...damaged]),
    right: whole(texts),
    texts,
    writes,
  };
}

const wordsIn = (text) => text.replace(/^\uFEFF+/, '').match(/[^\s!-/:-?]+/g) ?? [];

/** Whether a line lost a word of the edit, or has a character that neither the edit nor the damage put there. */
function findHarm(result, { after, texts, writes }, charset) {
  if (result.equals(after)) return undefined;
  const linesIn = (bytes) => bytes.toString('latin1').split(/\r?\n/);
  const readings = (line) => [charset, 'utf-8', writes].map((one) => iconv.decode(Buffer.from(line, 'latin1'), one));
  const damagedLines = new Set(linesIn(after));
  const damagedWords = new Set([...damagedLines].flatMap(readings).flatMap(wordsIn));
  const lines = linesIn(result);
  const isAligned = lines.length === texts.length + 1;
  const everyWord = new Set(texts.flatMap(wordsIn));
  return lines.find((line, at) => {
    if (damagedLines.has(line)) return false;
    const right = isAligned ? new Set(wordsIn(texts[at] ?? '')) : everyWord;
    const plain = isAligned ? [...right].filter((word) => /^\w+$/.test(word)) : [];
    const isSound = (text) =>
      wordsIn(text).every((word) => right.has(word) || damagedWords.has(word)) &&
      plain.every((word) => text.includes(word));
    return !readings(line).some(isSound);
  });
}

const isHeldOut = (file) => createHash('md5').update(path.basename(file)).digest()[0] % 2 === 1;
const catalogues = values.catalogues
  .flatMap((folder) => filesBelow(folder))
  .filter((file) => isHeldOut(file) === (values.part === 'held-out'));
const rows = new Map();
const charsets = new Set();

function measure(name, pair, messages, losesTyped) {
  const test = makeCase(DAMAGES[name], pair, messages, losesTyped);
  const { bytes, damage } = guard(test.before, test.after, { path: test.file });
  const [isRight, harm] = [bytes.equals(test.right), !bytes.equals(test.right) && findHarm(bytes, test, pair.charset)];
  const isSettled = guard(test.before, bytes, { path: test.file }).bytes.equals(bytes);
  for (const key of losesTyped ? ['apart: typed text was lost too'] : [name, 'all']) {
    const row = rows.get(key) ?? { files: 0, right: 0, harmed: 0, 'changed again': 0 };
    rows.set(key, row);
    row.files++;
    row.right += Number(isRight);
    row.harmed += Number(Boolean(harm));
    row['changed again'] += Number(!isSettled);
  }
  if (!values.show || (!harm && isSettled && (isRight || losesTyped))) return;
  const [got, right] = [bytes, test.right].map((one) => one.toString('latin1').split('\n'));
  const at = harm
    ? got.findIndex((line) => line.replace('\r', '') === harm)
    : got.findIndex((line, index) => line !== right[index]);
  const why = damage.find(({ notUndone }) => notUndone);
  console.log(
    harm ? 'HARM' : isSettled ? 'MISS' : 'AGAIN',
    name,
    pair.locale,
    pair.charset,
    why?.line,
    why?.notUndone.why ?? '',
  );
  const line = why && !harm ? why.line - 1 : at;
  console.log(
    `  ${JSON.stringify(test.texts[line])}\n  ${JSON.stringify(Buffer.from(got[line] ?? '', 'latin1').toString())}`,
  );
}

for (const { locale, charset: local } of COMMON_PAIRS) {
  const messages = linesOf(catalogues, locale).filter(
    (line) => line.length < 90 && !isGarbled(line) && canHold(local, line),
  );
  if (messages.length < 100) continue;
  for (const charset of [local, 'utf-8']) {
    charsets.add(charset);
    const files = Number(values.files) * (MULTI_BYTE.test(local) ? 2 : 1);
    for (const [name, { when = () => true, loses }] of Object.entries(DAMAGES)) {
      for (let count = 0; when(charset) && name.includes(values.only) && count < files; count++) {
        measure(name, { locale, charset, local }, messages, false);
        if (loses && count % 2 === 0) measure(name, { locale, charset, local }, messages, true);
      }
    }
  }
}
if (rows.size === 0) console.log('Name folders of gettext catalogues with --catalogues, such as /usr/share/locale.');
else
  console.table(
    Object.fromEntries([...rows].map(([name, row]) => [name, { ...row, right: percent(row.right, row.files, 2) }])),
  );
console.log(`${charsets.size} charsets, ${values.part} catalogues`);
