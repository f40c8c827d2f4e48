// Times the reading and repairing of charsets, in CPU seconds less Node's own start.
// Usage: node test/bench/charset-speed.js --catalogues FOLDER... [--beside OTHER_BUILD] [--runs N] [--only TEXT]
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const iconv = require('iconv-lite');
const { COMMON_PAIRS, canHold, isGarbled, linesOf } = require('./guess-samples');
const { SCRATCH, filesBelow, randomIntegers } = require('./support');
const { COMMAND, median } = require('./timing');

const MEGABYTE = 2 ** 20;
const INPUTS = path.join(SCRATCH, 'charsets');
const WORK = path.join(SCRATCH, 'charsets-work');
const { values } = parseArgs({
  options: {
    catalogues: { type: 'string', multiple: true, default: [] },
    beside: { type: 'string' },
    runs: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
  },
});

function makeInputs() {
  const random = randomIntegers(1);
  const files = values.catalogues.flatMap((folder) => filesBelow(folder));
  const messages = (locale, charset = 'utf-8') =>
    linesOf(files, locale).filter((line) => !isGarbled(line) && canHold(charset, line));
  /** From a random place on, so that no line comes twice before all have come. */
  function take(lines, size) {
    const taken = [];
    for (let at = random(lines.length), left = size; left > 0; left -= Buffer.byteLength(taken.at(-1)) + 1)
      taken.push(lines[at++ % lines.length]);
    return taken;
  }
  function write(folder, name, content) {
    fs.mkdirSync(path.join(INPUTS, folder), { recursive: true });
    fs.writeFileSync(path.join(INPUTS, folder, '.editorconfig'), 'root = true\n\n[*]\ncharset = utf-8\n');
    fs.writeFileSync(path.join(INPUTS, folder, name), content);
  }
  const byPair = COMMON_PAIRS.map(({ locale, charset }) => [messages(locale, charset), charset]);
  const writeLegacy = (folder, index) => {
    const [lines, charset] = byPair[index % byPair.length];
    const text = take(lines, 20 + random(1400)).map((line) => `// ${line}\nsum += a[i];\n`);
    write(folder, `${index}.c`, iconv.encode(text.join(''), charset));
  };
  for (let index = 0; index < 1000; index++) writeLegacy('legacy', index);
  const garble = (text) => iconv.decode(Buffer.from(text), 'latin1');
  const french = take(messages('fr').map(garble), MEGABYTE);
  const inTurn = take(messages('zh_CN', 'gbk'), 1.2 * MEGABYTE).map((line, at) =>
    iconv.encode(`${line}\n`, at % 2 ? 'gbk' : 'utf-8'),
  );
  write('chinese', 'a.txt', `${take(messages('zh_CN'), MEGABYTE).join('\n')}\n`);
  write('russian', 'a.json', `${JSON.stringify(take(messages('ru'), 3 * MEGABYTE))}\n`);
  write('french', 'a.txt', `${french.join('\n')}\n`);
  write('french-line', 'a.txt', `${french.join(' ')}\n`);
  write('mixed', 'a.txt', Buffer.concat(inTurn));
  for (let index = 0; index < 10_000; index++) writeLegacy('many', index);
}

const WORKLOADS = [
  ['legacy', '--list-charsets'],
  ['legacy', '--suggest'],
  ['legacy', '--fix --from auto'],
  ['chinese', '--suspicious-characters'],
  ['russian', '--suspicious-characters'],
  ['french', '--suspicious-characters'],
  ['french', '--fix --repair'],
  ['french-line', '--fix --repair'],
  ['mixed', '--fix --repair --from gbk'],
];

/** User and system time of all threads, and the peak memory, by GNU time. */
function measure(folder, args) {
  const runs = Array.from({ length: Number(values.runs) }, () => {
    fs.rmSync(WORK, { recursive: true, force: true });
    fs.cpSync(path.join(INPUTS, folder), WORK, { recursive: true });
    const { stderr } = spawnSync('/usr/bin/time', ['-q', '-f', '\n%U %S %M', process.execPath, ...args], {
      cwd: WORK,
      stdio: ['ignore', 'ignore', 'pipe'],
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    });
    const [user, system, kilobytes] = String(stderr).trim().split('\n').at(-1).split(' ').map(Number);
    return { seconds: user + system, megabytes: Math.round(kilobytes / 1024) };
  });
  return { seconds: median(runs.map((run) => run.seconds)), megabytes: median(runs.map((run) => run.megabytes)) };
}

if (values.catalogues.length > 0) makeInputs();
if (!fs.existsSync(INPUTS)) throw new Error('Name folders of gettext catalogues with --catalogues.');
const start = measure('chinese', ['-e', '0']).seconds;
const round = (number) => Number(number.toFixed(2));
const rows = {};
for (const [folder, flags] of WORKLOADS.filter((workload) => workload.join(' ').includes(values.only))) {
  const { seconds, megabytes } = measure(folder, [COMMAND, ...flags.split(' ')]);
  const other = values.beside && measure(folder, [path.resolve(values.beside, 'cli/bin.js'), ...flags.split(' ')]);
  rows[`${folder} ${flags}`] = {
    seconds: round(seconds - start),
    megabytes,
    ...(other && {
      'other seconds': round(other.seconds - start),
      'other megabytes': other.megabytes,
      times: round((other.seconds - start) / (seconds - start)),
    }),
  };
}
const CALLS = {
  'decode()': `require(${JSON.stringify(path.join(__dirname, '../../dist/charset.js'))}).decode`,
  'chardet.detect()': `require(${JSON.stringify(require.resolve('chardet'))}).detect`,
};
for (const folder of ['legacy', 'many']) {
  for (const [name, call] of Object.entries(CALLS).filter(([name]) => `${folder} ${name}`.includes(values.only))) {
    const script = `const call = ${call}; for (const file of fs.readdirSync('.')) call(fs.readFileSync(file));`;
    const { seconds, megabytes } = measure(folder, ['-e', script]);
    rows[`${folder} ${name}`] = { seconds: round(seconds - start), megabytes };
  }
}
console.log(`Node ${process.version} starts in ${round(start)} seconds.`);
console.table(rows);
