// Measures how often bytes with no label decode to the right text.
// A file is right if `decode` gives its text back exactly; chardet is given the whole file. --catalogues takes .mo files
// (unpack Debian's with `apt-get download` and `dpkg-deb -x`), --english any source tree, of which it takes the files with
// a few characters beyond ASCII, and --labelled files named as pl/windows-1250.txt. guess-samples.js makes the files.
// The manual's figures are from Debian 12's bash, caja-common, eog, file-roller, gnome-control-center-data, gnupg-l10n,
// inkscape, libc-l10n, libgtk-3-common, mousepad and totem-common. The constants were chosen on other packages, on the
// Linux kernel and other repositories, and on uchardet's test files. Related programs share some messages.
// Usage: npm run bench:guess -- [--catalogues FOLDER]... [--english FOLDER]... [--labelled FOLDER]... [--seed N] [--show]
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const chardet = require('chardet');
const iconv = require('iconv-lite');
const { decode } = require('../..');
const { COMMON_PAIRS, RARE_PAIRS, canHold, fileMakers, linesOf, textsWithStrayCharacters } = require('./guess-samples');
const { filesBelow, percent, randomIntegers } = require('./support');

const FILES_FOR_EACH_PAIR = { comment: 300, csv: 100, document: 30 };
/** Names of charsets that iconv-lite spells otherwise, or reads otherwise than browsers do. */
const ICONV_NAMES = { 'mac-centraleurope': 'maccenteuro', uhc: 'cp949', 'iso-8859-1': 'windows-1252' };
const NEEDS_NO_GUESS = /^(utf|ascii|iso-2022)/;

const folders = { type: 'string', multiple: true, default: [] };
const { values } = parseArgs({
  options: {
    catalogues: folders,
    english: folders,
    labelled: folders,
    seed: { type: 'string', default: '1' },
    show: { type: 'boolean' },
  },
});
const random = randomIntegers(Number(values.seed));
const bySet = new Map();
const byPair = new Map();

function readAs(charset, bytes) {
  const name = ICONV_NAMES[charset.toLowerCase()] ?? charset;
  return iconv.encodingExists(name) ? iconv.decode(bytes, name) : undefined;
}

function tally(table, key, outcome) {
  const row = table.get(key) ?? { files: 0, right: 0, chardet: 0, high: 0, highAndRight: 0 };
  for (const column of Object.keys(row)) row[column] += outcome[column];
  table.set(key, row);
}

/** `text` is `undefined` for a charset that nothing here decodes, which every guess then gets wrong. */
function measure(set, bytes, text, pair) {
  const decoded = decode(bytes);
  const right = decoded.text === text;
  const high = decoded.confidence === 'high';
  const chardetIsRight = text !== undefined && readAs(chardet.detect(bytes) ?? '', bytes) === text;
  const outcome = { files: 1, right, chardet: chardetIsRight, high, highAndRight: high && right };
  tally(bySet, set, outcome);
  if (pair) tally(byPair, pair, outcome);
  if (values.show && !right) console.log(set, pair ?? '', decoded.encoding, text?.match(/.{0,30}[^\0-\x7f].{0,30}/)[0]);
}

function measurePairs(pairs, files, suffix) {
  for (const { locale, charset } of pairs) {
    const makers = fileMakers(linesOf(files, locale), charset, random);
    if (!makers) console.log(`Too little text for ${locale} in ${charset}.`);
    for (const [kind, make] of Object.entries(makers ?? {})) {
      const pair = kind === 'comment' ? `${locale} ${charset}${suffix}` : undefined;
      for (const text of Array.from({ length: FILES_FOR_EACH_PAIR[kind] }, make)) {
        measure(kind + suffix, iconv.encode(text, charset), text, pair);
      }
    }
  }
}

/** Each file is named for its charset, as in `pl/windows-1250.txt`. */
function measureLabelled(folder) {
  for (const file of filesBelow(folder)) {
    const charset = path.parse(file).name;
    if (path.dirname(path.relative(folder, file)) === '.' || NEEDS_NO_GUESS.test(charset)) continue;
    const bytes = fs.readFileSync(file);
    measure('labelled', bytes, readAs(charset, bytes));
  }
}

function print(table) {
  const rows = [...table].map(([key, { files, right, chardet, high, highAndRight }]) => [
    key,
    {
      files,
      right: percent(right, files),
      'chardet alone': percent(chardet, files),
      'high confidence': percent(high, files),
      'high but wrong': high - highAndRight,
    },
  ]);
  if (rows.length > 0) console.table(Object.fromEntries(rows));
}

const catalogues = values.catalogues.flatMap((folder) => filesBelow(folder));
if (catalogues.length > 0) {
  measurePairs(COMMON_PAIRS, catalogues, '');
  measurePairs(RARE_PAIRS, catalogues, ' (rare)');
}
for (const text of textsWithStrayCharacters(values.english)) {
  if (canHold('windows-1252', text)) measure('english', iconv.encode(text, 'windows-1252'), text);
}
values.labelled.forEach(measureLabelled);
if (bySet.size === 0) console.log('Name folders of text with --catalogues, --english or --labelled.');
print(byPair);
print(bySet);
