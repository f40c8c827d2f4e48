// Times awkward files at two sizes, ten times apart, with every rule on. Usage: npm run bench:growth [-- WORD]
const fs = require('node:fs');
const path = require('node:path');
const { SCRATCH } = require('./support');
const { COMMAND, timeOnce } = require('./timing');

const DIRECTIVE = ['lintspaces', 'disable'].join('-');
const latin1 = (text) => Buffer.from(text, 'latin1');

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
  'stray lines': [200e3, (n) => `f() {\n${'    a();\n     b();\n'.repeat(n / 4)}}\n`, 'a.c'],
  'blocks in other steps': [200e3, (n) => 'if a\n   b\n  c do\n\td\n'.repeat(n / 8), 'a.rb'],
  'open brackets': [200e3, (n) => ' (a <b {\n'.repeat(n / 2), 'a.js'],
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
  'damage on every line': [500e3, (n) => latin1('\xc3\xa9\xc3\xa9 \xff \n'.repeat(n))],
  'Latin-1 on every line': [1e6, (n) => latin1('caf\xe9 \n'.repeat(n))],
  'UTF-8 and Latin-1 lines in turn': [200e3, (n) => latin1('un caf\xc3\xa9 \nun caf\xe9 \n'.repeat(n))],
  'UTF-8 and Latin-1 on one line': [200e3, (n) => latin1(`${'\xe4\xbf\x9d\xe5\xad\x98 caf\xe9 '.repeat(n)}\n`)],
  'UTF-16 and ASCII lines in turn': [200e3, (n) => latin1('plain line \nw\0i\0d\0e\0 \0\n\0'.repeat(n))],
  'UTF-16 after many ASCII lines': [500e3, (n) => latin1(`${'plain line \n'.repeat(n)}w\0i\0d\0e\0 \0\n\0`)],
  'mojibake on every line': [30e3, (n) => 'un cafÃ©, voilÃ\u00a0\n'.repeat(n)],
  'mojibake on one line': [30e3, (n) => `${'un cafÃ©,\u00a0voilÃ\u00a0 '.repeat(n)}\n`],
  'irregular spaces on one line': [200e3, (n) => `${'é\u00a0a\u2003'.repeat(n)}\n`],
  'hidden characters on every line': [200e3, (n) => 'a\u200b\u202eb\u00a0c \n'.repeat(n)],
  'labels on every line': [200e3, (n) => latin1('<meta charset="latin1">caf\xe9 \n'.repeat(n)), 'a.html'],
  'wrong labels on every line': [200e3, (n) => '<meta charset="gbk">café \n'.repeat(n), 'a.html'],
  'code pages on every line': [200e3, (n) => latin1('#pragma code_page(1252)\n"caf\xe9" \n'.repeat(n)), 'a.rc2'],
  'wrong code pages on every line': [200e3, (n) => '#pragma code_page(1252)\n"café" \n'.repeat(n), 'a.rc2'],
  'mixed lines after much ASCII': [
    100e3,
    (n) => latin1('plain\n'.repeat(10 * n) + 'un caf\xc3\xa9 \nun caf\xc3\xa9 \nun caf\xe9 \n'.repeat(n)),
  ],
  'long URLs': [200e3, (n) => `# https://example.com/${'a/'.repeat(45)} \n`.repeat(n)],
  'quotes in an unknown type': [300e3, (n) => 'a = "b \n\'c \n`d \n'.repeat(n)],
  'here-documents in an unknown type': [300e3, (n) => 'a <<B \n c \n'.repeat(n)],
  'strings in a template': [300e3, (n) => 'a: | \n  <%= "b \n" %> \n'.repeat(n), 'a.yml.erb'],
  'unclosed tags in a template': [300e3, (n) => '{% a \n{{ b \n'.repeat(n), 'a.py.j2'],
  'Vim mappings': [300e3, (n) => 'silent! imap a b \n  \\ c \n'.repeat(n), 'a.vim'],
  'SQL with COPY': [300e3, (n) => "COPY a \n# 'b\\' \n".repeat(n), 'a.sql'],
  'endings in raw strings': [300e3, (n) => 'a = @"b\r\nc";\r\n'.repeat(n), 'a.cs'],
  'tabs where blocks count': [300e3, (n) => 'def a =\n\tif b then\n\t  c\n'.repeat(n), 'a.scala'],
  'near-mojibake on one line': [300e3, (n) => `${'groß“ '.repeat(n)}\n`],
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
  ...'--allows-alignment --file-types --suspicious-characters --reindent --fix-indentation --trailingspacestoignores'.split(
    ' ',
  ),
  ...'--irregular-spaces --charset-labels --allows-long-urls'.split(' '),
];
const IGNORES = ['-i', 'js-comments,xml-comments,applescript-comments,ruby-comments,python-comments'];
const MODES = {
  check: IGNORES,
  'no ignores': [],
  '--fix': ['--fix', ...IGNORES],
  '--diff': ['--diff'],
  '--repair': ['--fix', '--repair', '--from', 'auto'],
};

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
