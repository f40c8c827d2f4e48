// The time of `--guard` against that of `--since HEAD`, with 20 changed files among 3,000, and how it grows with a file.
// Usage: node test/bench/guard-speed.js
const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const iconv = require('iconv-lite');
const { restore } = require('../..');

const COMMAND = path.join(__dirname, '../../dist/cli/bin.js');
const ROUNDS = 15;
const lines = (count, lineAt) => Array.from({ length: count }, (_, index) => lineAt(index)).join('');
const CHINESE = '根据编号获取用户的详细信息检查参数是否有效返回结果';
const remark = (index) => CHINESE.slice(index % 11, (index % 11) + 4 + (index % 7));
const source = (note) => lines(200, (line) => `${line % 10 ? `\tcall(${line});` : `\t// ${note(line)}`}\r\n`);
const edited = (text) => text.replace('call(7)', 'call(8)');
const asUtf8 = (text) => iconv.encode(text, 'gbk').toString();

/** What a file was, and what it becomes. */
const CHANGES = {
  'an edit': [source(String), edited(source(String))],
  'a reworded Chinese comment': [source(remark), source(remark).replace(remark(0), '删除用户记录')],
  'endings flipped': [source(String), edited(source(String)).replaceAll('\r', '')],
  'GBK read as UTF-8': [iconv.encode(source(remark), 'gbk'), asUtf8(edited(source(remark)))],
};

/** Both versions of a file of so many lines. */
const SHAPES = {
  'all lines alike, in mixed endings': (count) => [
    lines(count, (at) => (at % 3 ? 'a\r\n' : 'a\n')),
    lines(count, (at) => (at % 50 ? 'a\n' : 'b\n')),
  ],
  'all lines damaged': (count) =>
    [(at) => `f(${at}); // ${remark(at)}\n`].flatMap((line) => [
      iconv.encode(lines(count, line), 'gbk'),
      asUtf8(lines(count, line)),
    ]),
  'all lines damaged and edited': (count) => [
    iconv.encode(
      lines(count, (at) => `f(${at}); // ${remark(at)}\n`),
      'gbk',
    ),
    asUtf8(lines(count, (at) => `g(${at}); // ${remark(at)}\n`)),
  ],
  'all lines damaged to the same text': (count) => [
    lines(count, (at) => `// ${remark(at).slice(0, 3)}\n`),
    '// ???\n'.repeat(count - 5),
  ],
  'all in one line': (count) => [
    iconv.encode(
      lines(count, (at) => `f(${at}, "${remark(at)}");`),
      'gbk',
    ),
    asUtf8(lines(count, (at) => `g(${at}, "${remark(at)}");`)),
  ],
};

/** In seconds of CPU, those of git included. */
function timeOf(folder, flags) {
  const { stdout } = spawnSync('bash', ['-c', '"$@" >/dev/null; times', 'bash', process.execPath, COMMAND, ...flags], {
    cwd: folder,
  });
  return [...String(stdout).matchAll(/(\d+)m([\d.]+)s/g)].reduce(
    (sum, [, minutes, seconds]) => sum + 60 * minutes + Number(seconds),
    0,
  );
}

function compareRuns() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lintspaces-guard-'));
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], { cwd: folder });
  const fill = (count, content) => lines(count, (index) => fs.writeFileSync(path.join(folder, `${index}.c`), content));
  git('init', '-q');
  fs.writeFileSync(path.join(folder, '.editorconfig'), 'root = true\n[*]\ntrim_trailing_whitespace = true\n');
  fill(3000, source(String));
  const rows = Object.entries(CHANGES).map(([name, [before, after]]) => {
    fill(20, before);
    git('add', '-A');
    git('commit', '-qm', name, '--allow-empty');
    fill(20, after);
    const times = Array.from({ length: ROUNDS }, () => [
      timeOf(folder, ['--since', 'HEAD']),
      timeOf(folder, ['--guard']),
    ]);
    const [since, guard] = [0, 1].map((at) => times.map((pair) => pair[at]).sort((a, b) => a - b)[ROUNDS >> 1]);
    return [name, { '--since HEAD': since.toFixed(2), '--guard': guard.toFixed(2), ratio: (guard / since).toFixed(2) }];
  });
  fs.rmSync(folder, { recursive: true });
  console.table(Object.fromEntries(rows));
}

function measureGrowth() {
  const secondsFor = (versions) => {
    const start = process.cpuUsage();
    restore(...versions.map((content) => Buffer.from(content)), { path: 'a.c' });
    return (process.cpuUsage(start).user / 1e6).toFixed(2);
  };
  const rows = Object.entries(SHAPES).map(([name, shape]) => [
    name,
    { '10,000 lines': secondsFor(shape(10_000)), '80,000 lines': secondsFor(shape(80_000)) },
  ]);
  console.table(Object.fromEntries(rows));
}

compareRuns();
measureGrowth();
