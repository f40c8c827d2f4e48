import fc from 'fast-check';
import { check } from '../support';

const linesFound = (text, indentation, spaces = 4) =>
  check(text, { indentation, spaces, allowsAlignment: true }).map(({ line }) => line);

test.each([
  ['tabs', 'f {\n\t/**\n\t * a\n\t *\n\t */\n}\n'],
  ['tabs', 'x = 1; /* a\n        * b\n        */\n'],
  ['tabs', '\tif (a &&\n#ifdef B\n\t    b &&\n#endif\n\t    c)\n'],
  ['tabs', '\tsend_it_all(a,\n\t\t\t\tb, go(c,\n\t\t\t\t      d));\n'],
  ['spaces', '/**\n  * Scala style\n  */\n'],
  ['spaces', '/*\n   free text\n */\n<!--\n  more\n-->\n'],
  ['spaces', '/* old:\n       g()\n\n       */\n'],
  ['spaces', '/*\n   Terms:\n\n   * one\n   * two\n*/\n'],
  ['spaces', 'x = go(a,\n#pragma warning disable 1\n       b)\n'],
  ['spaces', '$sql = "a"\n     . "b";\n'],
  ['spaces', 'x = go(a, [1,\n           2],\n       b)\n'],
  ['spaces', 'total = a + \\\n        b\nab = a\n   + b\n'],
  ['spaces', "go(help='a '\n        'b', x='c '\n               'd')\n"],
  ['spaces', 'with a() as b, \\\n     c() as d:\n    pass\n'],
  ['spaces', '日本(a,\n     b)\n'],
  ['spaces', 'x = 12 # a\n       # b\n'],
  ['spaces', 'go(function () {\n    a;\n   })\n'],
  ['spaces', '- a:\n  b\n\n  c\n      d\n10. e\n'],
  ['spaces', 'def f():\n    """\n      odd\n """\n'],
  ['spaces', '(let ((a 1)\n      (b 2)))\n'],
])('under %s, %j passes', (indentation, text) => {
  expect(check(text, { indentation }).length).toBeGreaterThan(0);
  expect(linesFound(text, indentation)).toEqual([]);
});

test.each([
  ['tabs', 'f {\n \ta;\n}\n', 2],
  ['tabs', 'int main(void) {\n    a;\n}\n', 2],
  ['tabs', '\tgo(a,\n       b);\n', 2],
  ['tabs', '\t/*\n     * a\n\t */\n', 2],
  ['spaces', 'go(a,\n\tb)\n', 2],
  ['spaces', 'go(a,\n   b,\n     c)\n', 3],
  ['spaces', 'go(a,\n   b)\n   c\n', 3],
  ['spaces', 'if x:\n   a\n    b\n', 2],
  ['spaces', 'it("a", () => {\n   b;\n});\n', 2],
  ['spaces', '/**\n * a\n  * b\n */\n', 3],
  ['spaces', '/*\n * a\n */\n b;\n', 4],
  ['spaces', '/*\n * a\n * b\n  */\n', 4],
  ['spaces', 'x = \'"""\'\n y\nz = """\n"""\n', 2],
  ['spaces', 'ls src/*\n a\nls */\n', 2],
  ['spaces', '"""never closed\n a\n', 2],
])('under %s, %j is found on line %i', (indentation, text, line) => {
  expect(linesFound(text, indentation)).toEqual([line]);
});

test('the forms of one property may end in one column', () => {
  const options = { indentation: 'spaces', spaces: 2, allowsAlignment: true, fileTypes: true };
  const text = 'a {\n  -webkit-flex: 1;\n     -moz-flex: 1;\n       -o-flex: 1;\n   color: red;\n}\n';
  expect(check(text, options, 'a.css').map(({ line }) => line)).toEqual([5]);
});

test.each([
  ['a.c', 'tabs', 8, '\ta =\n\t    b(\n\t        c);\n', []],
  ['a.c', 'tabs', 8, '\tstruct a b = {\n\t    .c = 1,\n\t    .d = 2,\n\t};\n', []],
  ['a.c', 'tabs', 8, '\treturn (point){\n\t    1, 2};\n', []],
  ['a.h', 'tabs', 8, 'int a(void)\n    __attribute__((pure));\n', []],
  ['a.c', 'tabs', 8, '\tif (a)\n\t    b();\n\tif(a){\n\t    b();\n\t}\n\t{\n\t    b();\n\t}\n', [2, 4, 7]],
  ['a.c', 'tabs', 8, '\ta =\n\t     b;\n\t    c;\n', [3]],
  ['a.c', 'tabs', 4, '\ta =\n\t    b;\n', [2]],
  ['a.js', 'tabs', 8, '\ta =\n\t    b;\n', [2]],
  ['a.cpp', 'spaces', 2, 'ab = is_ready()\n         ? c\n         : d;\n', []],
  ['a.cpp', 'spaces', 2, 'ab = max(1L, static_cast<long>(\n                   c));\n', []],
  ['a.c', 'tabs', 8, '\tgo(a, (point){\n\t          .x = 1,\n\t      });\n', []],
  ['a.c', 'tabs', 8, '\tgo(a, B |\n\t          C);\n', []],
  ['a.cpp', 'spaces', 2, 'ab = max(1L, static_cast<long>(\n                 c));\n', []],
  ['a.h', 'tabs', 4, '\tclass A {\n\t  public:\n\t\tb();\n\t    private:\n\t  c();\n\t};\n', [4, 5]],
  ['a.h', 'tabs', 4, '#define A \\\n\ta; \\\n        \\\n        b\n', [4]],
  ['a.c', 'tabs', 8, '\tsend_it(a,\n\t\t\tb, go(c,\n\t\t\t\t  d));\n', []],
  ['a.c', 'tabs', 4, '\tsend_them(a,\n\t\t  b);\n\tsend_them(a,\n\t\t    b);\n', []],
  ['a.cs', 'spaces', 4, 'if (a\n || b)\n c();\nif (a\n  || b)\n', [3]],
  ['a.cpp', 'spaces', 4, 'ab = cd\n       ? e\n       : f;\n', []],
  ['a.cpp', 'spaces', 4, 'erase(begin()\n          + b);\nerase(begin()\n       + b);\n', [4]],
  ['a.cs', 'spaces', 4, 'ab = Equals(c,\n         d) &&\n     e;\nab = Equals(c,\n          d);\n', []],
  ['a.c', 'tabs', 4, '\tif (a) {\n\t        b();\n\t}\n', [2]],
  ['a.kt', 'spaces', 2, '(1..2).map {\n   a()\n}\nfun b() =\n   c(\n    d)\n', [2, 5]],
  ['a.rs', 'spaces', 4, 'if a\n    && (b || c)\n     && d\n', [3]],
  ['CMakeLists.txt', 'spaces', 2, 'a(\n  PROPERTIES B c\n             D e\n   F g)\n', [4]],
  ['a.xml', 'spaces', 4, '<!DOCTYPE a PUBLIC\n          "b">\n', []],
  ['a.unknown', 'spaces', 2, '<div a="b" <% c %>\n     d="e">\n   f\n', [3]],
  ['Makefile', 'tabs', 4, 'ifeq (a,b)\n  CC=gcc make\nelse\n  PLAT=linux\nendif\n', [2]],
  ['a.linq', 'tabs', 4, '<Query Kind="Program">\n  <Namespace>A</Namespace>\n</Query>\n\n  b();\n', [5]],
  ['a.py', 'tabs', 4, 'def f():\n\t"""Doc.\n\n    More.\n\n    """\n    # c\n    b()\n', [7, 8]],
  ['a.py', 'tabs', 4, 'def f():\n    # Do it.\n    b()\n    c(d,\n      e)\n', [2, 3, 4, 5]],
  ['a.py', 'tabs', 4, 'a = b(c,  # (\n      d)  # e\n          # f\ng = h + \\\n    i\n', []],
  ['a.gd', 'spaces', 4, 'func f():\n    # Do it.\n     b()\n', [3]],
  ['a.csproj', 'spaces', 2, '<_Ab Include="a"\n     Condition="b" />\n', []],
])('in %s under %s of %i, %j has findings on %j', (name, indentation, spaces, text, lines) => {
  const options = { indentation, spaces, allowsAlignment: true, fileTypes: true };
  expect(check(text, options, name).map(({ line }) => line)).toEqual(lines);
});

test.each([
  ['f() {\n    if (a) {\n\tg();\n\tif (b)\n\t    h(c,\n\t      d);\n    }\n    /*\n     * e\n     */\n}\n', []],
  ['f() {\n    if (a) {\n        g();\n\t  h();\n    \ti();\n    }\n}\n', [3, 4, 5]],
])('under tabs of 8 and levels of 4, %j has findings on %j', (text, lines) => {
  const options = { indentation: 'tabs', spaces: 4, tabWidth: 8, allowsAlignment: true };
  expect(check(text, options).map(({ line }) => line)).toEqual(lines);
});

test.each([
  ['a.js', 'go(`a\n`, b,\n   c);\n', []],
  ['a.c', 'go(a,\n#if B\n   b);\n#else\n   c);\n#endif\nd();\n   e();\n', [8]],
  ['a.java', 'boolean a = b\n      && c\n      && d\n       && e;\n', [4]],
  ['a.vim', 'call a(b)\n      \\ . c\n      \\ . d\n', []],
  ['a.php', '<?php\nreturn (\n   a\n|| b\n);\n', []],
  ['a.rb', 'ab = begin\n         c\n     rescue D\n         e\n     end\n', []],
  ['a.rb', 'abcdefgh = [\n            1,\n           ]\n', []],
  ['a.sh', 'curl a \\\n  -b \\\n  -c\n  d\n', [4]],
  ['a.xml', '<a\n  b="c"\n  d="e">\n  <f/>\n</a>\n', [4]],
  ['a.c', 'int a[] = {\n      1,\n     10,\n    100,\n};\n', []],
  ['a.json', '{\n    "a": {\n        "b": 1,\n          "c": 2\n    }\n}\n', [4]],
  ['a.js', 'if (a) {\n    // b\n      // c\n    d();\n}\n', [3]],
])('the rest of a statement stands where its writer likes: in %s, %j has findings on %j', (name, text, lines) => {
  const options = { indentation: 'spaces', allowsAlignment: true, fileTypes: true };
  expect(check(text, options, name).map(({ line }) => line)).toEqual(lines);
});

test('the default size makes no level narrower than a tab', () => {
  expect(check('f {\n    a;\n}\n', { indentation: 'tabs', tabWidth: 8, allowsAlignment: true })).toHaveLength(1);
});

test('it only ever takes findings away', () => {
  const piece = fc.constantFrom(
    '\n',
    '\n',
    '\r\n',
    ' ',
    '  ',
    '\t',
    'a',
    'go(',
    ')',
    ',',
    '/*',
    ' *',
    '*/',
    '"""',
    '- ',
    '{',
    '#if',
    '語',
    '\u0301',
  );
  fc.assert(
    fc.property(fc.string({ unit: piece, size: 'medium' }), fc.constantFrom('tabs', 'spaces'), (text, indentation) => {
      const options = { indentation, indentationGuess: true };
      expect(check(text, options)).toEqual(expect.arrayContaining(check(text, { ...options, allowsAlignment: true })));
    }),
  );
});
