// Times awkward files at two sizes, ten times apart, with every rule on. Usage: npm run bench:growth [-- WORD]
const fs = require('node:fs');
const path = require('node:path');
const { SCRATCH } = require('./support');
const { COMMAND, timeOnce } = require('./timing');

const DIRECTIVE = ['lintspaces', 'disable'].join('-');

/** For each shape: the larger count, the content for a count, and the file's name. */
const SHAPES = {
  'one long line': [50e6, (n) => 'x'.repeat(n)],
  'one long line of CJK': [10e6, (n) => `${'語'.repeat(n)} \n`],
  'spaces inside a line': [20e6, (n) => `a${' '.repeat(n)}b \n`],
  'spaces before a line': [20e6, (n) => `a(\n${' '.repeat(n + 1)}b\n`],
  'unindented lines': [5e6, (n) => `${'a\n'.repeat(n)}        b\n`],
  'unclosed /*': [1e6, (n) => `${'/* a\n'.repeat(n)} b\n`],
  'unclosed <!--': [1e6, (n) => `${'<!-- a\n'.repeat(n)} b\n`],
  'unclosed (*': [1e6, (n) => `${'(* a\n'.repeat(n)} b\n`],
  'unclosed =begin': [1e6, (n) => `${'=begin\n'.repeat(n)} b\n`],
  comments: [1e6, (n) => '/*\n * a\n */\n'.repeat(n)],
  'comments on one line': [1e6, (n) => `${'/* "a" */ '.repeat(n)}\n b\n`],
  gaps: [500e3, (n) => 'a\n\n\n\n'.repeat(n)],
  'one gap': [10e6, (n) => `a\n${'\n'.repeat(n)} b\n`],
  'aligned lines': [1e6, (n) => `go(a,\n${'   b,\n'.repeat(n)}`],
  'aligned calls': [1e6, (n) => 'go(a,\n   b)\n'.repeat(n)],
  'lines under one long line': [300e3, (n) => `${'(a, '.repeat(n)}\n${'   b,\n  c,\n'.repeat(n)}`],
  'a staircase': [
    25e6,
    (n) =>
      Array.from({ length: 2 * Math.sqrt(n) }, (_, i) => `${' '.repeat(Math.min(i, 2 * Math.sqrt(n) - i))}(a,\n`).join(
        '',
      ),
  ],
  'disabling comments': [500e3, (n) => `# ${DIRECTIVE}-next-line TRAILINGSPACES\na \n`.repeat(n)],
  'disabled blocks': [500e3, (n) => `# ${DIRECTIVE}\na \n# lintspaces-enable\n`.repeat(n)],
  'a finding on every line': [1e6, (n) => 'a \n'.repeat(n)],
  'three findings on every line': [500e3, (n) => '\té \r\n'.repeat(n)],
  'damage on every line': [500e3, (n) => Buffer.from('\xc3\xa9\xc3\xa9 \xff \n'.repeat(n), 'latin1')],
  'Latin-1 on every line': [1e6, (n) => Buffer.from('caf\xe9 \n'.repeat(n), 'latin1')],
  'near-mojibake on one line': [1e6, (n) => `${'groß“ '.repeat(n)}\n`],
  'unclosed quotes': [1e6, (n) => `${'a = "b\n'.repeat(n)} c \n`, 'a.py'],
  'unclosed raw strings': [1e6, (n) => `${'R"a(\n'.repeat(n)} b \n`, 'a.cpp'],
  'nested templates': [1e6, (n) => `${'`${'.repeat(n)}\n a \n${'}`'.repeat(n)}`, 'a.js'],
  'unclosed elements': [1e6, (n) => `a = ${'<b>\n'.repeat(n)} c \n`, 'a.jsx'],
  'unclosed regular expressions': [1e6, (n) => `${'a = /['.repeat(n)}\n b \n`, 'a.js'],
  'nested comments': [1e6, (n) => `${'/* '.repeat(n)}\n a \n${'*/ '.repeat(n)}`, 'a.rs'],
  'here-documents': [500e3, (n) => 'cat <<A\n b \nA\n'.repeat(n), 'a.sh'],
  'here-documents on one line': [500e3, (n) => `${'a <<~B '.repeat(n)}\n${' B\n'.repeat(n)}`, 'a.rb'],
  'block scalars': [500e3, (n) => 'a: |\n b \n'.repeat(n), 'a.yml'],
  'nested lists': [1e6, (n) => `${'- > '.repeat(n)}a  \n${'b  \n'.repeat(n)}`, 'a.md'],
  'unclosed <pre>': [1e6, (n) => `${'<pre><script>\n'.repeat(n)} a \n`, 'a.html'],
};

const EVERY_RULE = [
  ...'-n -t -g -l 1 -d spaces -s 4 --endofline lf --encoding utf-8 --max-line-length 100'.split(' '),
  ...'--allows-alignment --file-types --suspicious-characters --fix-indentation --trailingspacestoignores'.split(' '),
];
const IGNORES = ['-i', 'js-comments,xml-comments,applescript-comments,ruby-comments,python-comments'];
const MODES = { check: IGNORES, 'no ignores': [], '--fix': ['--fix', ...IGNORES], '--diff': ['--diff'] };

const folder = path.join(SCRATCH, 'growth');
fs.mkdirSync(folder, { recursive: true });

function secondsFor(file, content, flags) {
  fs.writeFileSync(path.join(folder, file), content);
  const { seconds, status } = timeOnce([process.execPath, COMMAND, ...EVERY_RULE, ...flags, file], folder);
  if (status !== 0 && status !== 1) throw new Error(`The command ended with status ${status}.`);
  return seconds;
}

console.log(
  `${'Seconds for a tenth and for the whole'.padEnd(40)}${Object.keys(MODES)
    .map((mode) => mode.padEnd(22))
    .join('')}`,
);
for (const [name, [count, make, file = 'a.zzz']] of Object.entries(SHAPES)) {
  if (!name.includes(process.argv[2] ?? '')) continue;
  const cells = Object.values(MODES).map((flags) => {
    const [small, large] = [count / 10, count].map((n) => secondsFor(file, make(n), flags));
    return `${small.toFixed(2)} ${large.toFixed(2)} (x${(large / small).toFixed(1)})`.padEnd(22);
  });
  console.log(`${name.padEnd(40)}${cells.join('')}`);
}
fs.rmSync(folder, { recursive: true });
