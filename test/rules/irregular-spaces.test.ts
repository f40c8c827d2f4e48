import { testRule } from '../support/rule-tester';

const spell = (marked) => marked.replaceAll('°', '\u00a0');
const at = (file, marked, ...lines) => ({
  file,
  text: spell(marked),
  want: lines.map((line) => `${line} IRREGULAR_SPACE`),
});

testRule(
  { irregularSpaces: true },
  {
    'front matter is YAML': {
      file: 'a.md',
      text: '---\nk:\n\u00a0\u00a0j: a\u00a0b\n---\n\u00a0\u00a0j: a\n',
      want: ['3 IRREGULAR_SPACE'],
    },
    'once a line': at('a.c', 'int°a°=\u30001;\r\nb\u2003c;\r\n', 1, 2),
    'strings, characters and comments': at('a.c', 'a("°", \'°\'); // °\n/* °\n° */\n'),
    'regular expressions, templates and JSX text': at(
      'a.jsx',
      'a = /°/ + `°`;\nb = <p c="°">°</p>;\nd = <p°e>{f}</p>;\n',
      3,
    ),
    "markup's text": at('a.html', '<p>a°b</p>\n<p°c="°">\n<script>\nd°= "°";\n</script>\n', 2, 4),
    "YAML's values": at('a.yml', 'a: b°c\nd:°e\nf: |\n  °g\nh:\n°°i: j\n', 2, 6),
    "a template's code": at('a.erb', '<p>°<%= "°" %>\n<%°a %>\n', 2),
    "Python's header and docstring": at('a.py', 'def a(b,°c):\n    """°"""\n', 1),
    'what PHP prints': at('a.php', '°<?php a(°);\n?>°\n', 1),
    prose: at('a.md', 'a°b\n'),
    data: at('a.csv', 'a°b\n'),
    settings: at('a.ini', 'a = b°c\n'),
    'an unknown type': at('a.zzz', 'a°b\n'),
    'an unsafe fix': {
      ...at('a.c', 'int°a°= f("°");\n', 1),
      options: { unsafeFixes: true },
      fixed: spell('int a = f("°");\n'),
    },
  },
);
