// Times the charset guess alone, on files of several shapes and sizes, beside the time that decoding them takes.
// Usage: node test/bench/guess-speed.js
const iconv = require('iconv-lite');
const { guessCharset } = require('./guess-bundle');
const { randomIntegers } = require('./support');
const { median } = require('./timing');

const SIZES = { '4 KB': 2 ** 12, '1 MB': 2 ** 20, '100 MB': 100 * 2 ** 20 };
const RUNS = 5;
const CODE = 'const total = items.length;\n';
const FRENCH = 'Vérifie que le fichier a déjà été créé avant de démarrer la tâche.\n';
const RUSSIAN = 'Если соединение потеряно, повторить попытку через минуту.\n';
const CHINESE = '检查文件是否已经存在，然后启动后台任务';

function repeated(text, charset, size) {
  const unit = iconv.encode(text, charset);
  return Buffer.alloc(size - (size % unit.length), unit);
}

const random = randomIntegers(1);
const noise = Buffer.from(Array.from({ length: 2 ** 16 }, () => 0x80 + random(0x80)));
const SHAPES = {
  'ASCII, then one GBK comment': (size) => Buffer.concat([repeated(CODE, 'ascii', size), iconv.encode(CHINESE, 'gbk')]),
  'French in windows-1252': (size) => repeated(FRENCH, 'windows-1252', size),
  'Russian in windows-1251': (size) => repeated(RUSSIAN, 'windows-1251', size),
  'GBK with no ASCII': (size) => repeated(CHINESE, 'gbk', size),
  'Random high bytes': (size) => Buffer.alloc(size, noise),
};

function milliseconds(work) {
  const start = process.hrtime.bigint();
  work();
  return Number(process.hrtime.bigint() - start) / 1e6;
}

const first = Buffer.from('// caf\xe9\n', 'latin1');
console.log(`The first guess: ${milliseconds(() => guessCharset(first)).toFixed(0)} ms`);
const rows = Object.entries(SHAPES).map(([shape, make]) => {
  const row = { shape };
  for (const [label, size] of Object.entries(SIZES)) {
    const bytes = make(size);
    const { charset } = guessCharset(bytes);
    const guessing = median(Array.from({ length: RUNS }, () => milliseconds(() => guessCharset(bytes.subarray()))));
    row[label] = Number(guessing.toFixed(1));
    if (label === '1 MB') row['decoding 1 MB'] = Number(milliseconds(() => charset.decode(bytes)).toFixed(1));
  }
  return row;
});
console.table(rows);
