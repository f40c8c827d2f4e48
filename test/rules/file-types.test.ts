import { brief, check } from '../support';

const SPACES = { indentation: 'spaces', spaces: 2, indentationGuess: true };
const TABS = { indentation: 'tabs' };
const ALIGNED = { ...SPACES, allowsAlignment: true };

test.each<[string, object, string, string[]]>([
  ['a.js', SPACES, 'a = `\n b\n\t\t\n        c`;\n d\n', ['5 INDENTATION_SPACES_AMOUNT']],
  ['a.js', { newlineMaximum: 1 }, 'a = `\n\n\n`;\n\n\nb\n', ['5 NEWLINE_MAXIMUM']],
  ['a.py', SPACES, 'def a():\n  """\n     b\n\tc\n  """\n', ['4 INDENTATION_SPACES']],
  ['a.js', SPACES, 'a = `\n      b`;\nc(\n        d);\n', ['4 NEWLINE_GUESS']],
  ['a.html', ALIGNED, '<a class="b"\n   href="c"\n   id="d">\n e\n</a>\n', ['4 INDENTATION_SPACES_AMOUNT']],
  ['a.xml', ALIGNED, '<a b="c">\n   d\n   e\n</a>\n', ['2 INDENTATION_SPACES_AMOUNT', '3 INDENTATION_SPACES_AMOUNT']],
  ['a.sh', ALIGNED, 'case a in\n*) b\n   c ;;\n?) e ;;\n   f) g\nesac\n', ['5 INDENTATION_SPACES_AMOUNT']],
  [
    'a.cs',
    ALIGNED,
    'return from a in b\n       where c\n       select a;\nreturn ab;\n       select();\n',
    ['5 INDENTATION_SPACES_AMOUNT'],
  ],
  [
    'a.cs',
    ALIGNED,
    'var ab = new C\n           {\n             D\n           };\nif (a)\n   {\n',
    ['6 INDENTATION_SPACES_AMOUNT'],
  ],
  ['a.c', ALIGNED, 'ab = cd\n       ? e\n       : f;\nab = cd\n           ? e : f;\n', []],
  ['a.lua', ALIGNED, 'if a\n   and b then\n  c()\n   d()\nend\n', ['4 INDENTATION_SPACES_AMOUNT']],
  ['a.c', ALIGNED, 'ab = c ? d :\n     e ? f : g;\ncase (h):\n     i;\n', ['4 INDENTATION_SPACES_AMOUNT']],
  ['a.c', ALIGNED, 'return\n     a\n  && b;\nreturn\n   a\n  && b;\n', ['5 INDENTATION_SPACES_AMOUNT']],
  ['a.php', ALIGNED, '<?php\na(\n)->b()\n ->c();\n', []],
  [
    'a.ts',
    { ...ALIGNED, spaces: 4 },
    'a = b\n    ? c(() => {\n          d\n      })\n    : e({\n         f\n',
    ['6 INDENTATION_SPACES_AMOUNT'],
  ],
  ['a.html', ALIGNED, '<p><input>\n   <label></p>\n<p>\n   <a>\n', ['4 INDENTATION_SPACES_AMOUNT']],
  [
    'Makefile',
    { ...TABS, allowsAlignment: true },
    'ifdef A\n  B := c\nelse\n  B=c make\nendif\nd:\n  e = f\n',
    ['4 INDENTATION_TABS', '7 INDENTATION_TABS'],
  ],
  [
    'a.h',
    ALIGNED,
    'class A {\n public:\n  b();\n   c();\n private:\n d();\n};\n',
    ['4 INDENTATION_SPACES_AMOUNT', '6 INDENTATION_SPACES_AMOUNT'],
  ],
  ['a.m', ALIGNED, '[abc de:f\n   ghij:k\n     lm:n];\n[abc de:f\n   ghi:k];\n', ['5 INDENTATION_SPACES_AMOUNT']],
  ['a.sql', ALIGNED, 'SELECT a\n  FROM b\n WHERE c\n   AND d;\nSELECT a\n FROM b;\n', ['6 INDENTATION_SPACES_AMOUNT']],
  ['a.rs', ALIGNED, 'let a = |b: B,\n         c: C|\n -> D {\n  e();\n   f();\n};\n', ['5 INDENTATION_SPACES_AMOUNT']],
  [
    'a.ex',
    ALIGNED,
    'defp a(b)\n     when c do\n  assert d ==\n           e\n   f\nend\n',
    ['5 INDENTATION_SPACES_AMOUNT'],
  ],
  ['a.proj', ALIGNED, '<Project a="b"\n         c="d">\n', []],
  ['a.1.scd', TABS, 'a(1)\n\n# NAME\n  b\n', []],
  [
    'a.sql',
    ALIGNED,
    'BEGIN\n   ON a;\nSELECT 1;\n   SET b = 1;\n',
    ['2 INDENTATION_SPACES_AMOUNT', '4 INDENTATION_SPACES_AMOUNT'],
  ],
  ['a.scss', ALIGNED, 'p, a {\n  b {}\n   .c {}\n}\n', ['3 INDENTATION_SPACES_AMOUNT']],
  ['a.sh', { ...ALIGNED, spaces: 4 }, 'a \\\n    | while b; do\n      c\n    done\n', ['3 INDENTATION_SPACES_AMOUNT']],
  ['a.html', { ...TABS, tabWidth: 4, allowsAlignment: true }, '<li><a>b</a>\n    <ul>\n', ['2 INDENTATION_TABS']],
  ['a.1', SPACES, '.TH A 1\n a\n', []],
  ['control', SPACES, 'Source: ab\nDescription: c\n d\n', []],
  ['control', SPACES, 'a\n d\n', ['2 INDENTATION_SPACES_AMOUNT']],
  ['a.php', SPACES, ' <p>\n<?php\n a();\n', ['3 INDENTATION_SPACES_AMOUNT']],
  ['a.html', TABS, '<pre>\n  a\n</pre>\n  <p>\n', ['4 INDENTATION_TABS']],
  ['Makefile', SPACES, 'a:\n\tb \\\n\t   c\n d = e\n', ['4 INDENTATION_SPACES_AMOUNT']],
  ['go.mod', SPACES, 'require (\n\ta\n \tb\n)\n', ['3 INDENTATION_SPACES']],
  ['a.yml', TABS, 'a:\n  b:\n  \tc\n', ['3 INDENTATION_TABS']],
  ['a.md', TABS, '- a\n   b\n', []],
  ['README', SPACES, ' a\n\tb\n', ['2 INDENTATION_SPACES']],
  ['a.md', { trailingspaces: true }, 'a  \nb  \n\n```\nc  \n```\n', ['2 TRAILINGSPACES', '5 TRAILINGSPACES']],
  ['a.csv', { ...SPACES, trailingspaces: true }, ' a, \n', []],
  ['a.rb', ALIGNED, 'ab = case c\n     when d\n       e\n     end\n f\n', ['5 INDENTATION_SPACES_AMOUNT']],
  ['a.rb', ALIGNED, 'if a &&\n   b\n  c\nend\nexpect(d\n         .e)\n', []],
  ['a.rb', ALIGNED, 'if a\n   b\nend\n', ['2 INDENTATION_SPACES_AMOUNT']],
  ['a.sh', ALIGNED, 'rm /*\n a\nls */\n', ['2 INDENTATION_SPACES_AMOUNT']],
  ['a.hs', ALIGNED, '{-\n   a\n-}\n', []],
])('%s under %j: %j', (file, options, text, want) => {
  expect(brief(check(text, { ...options, fileTypes: true }, file))).toEqual(want);
});

test('without it, every file is of no known type', () => {
  expect(check('rm /*\n a\nls */\n', ALIGNED, 'a.sh')).toEqual([]);
  expect(brief(check('a = `\n b`\n', ALIGNED, 'a.js'))).toEqual(['2 INDENTATION_SPACES_AMOUNT']);
});
