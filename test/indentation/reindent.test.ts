import assert from 'node:assert';
import fc from 'fast-check';
import YAML from 'yaml';
import Validator from '../../lib';
import { brief, check, config, findingsOf, read, repository, run, workspace, write } from '../support';

const optionsFor = (to): Validator.Options => ({
  ...(to === 'tab' ? { indentation: 'tabs', spaces: 4 } : { indentation: 'spaces', spaces: to }),
  reindent: true,
  fileTypes: true,
  allowsAlignment: true,
});

function reindent(name, to, text: string, more = {}) {
  const validator = new Validator({ ...optionsFor(to), ...more });
  return { fixed: validator.fixContent(name, text), left: findingsOf(validator, name) };
}

/** Each `>` at the start of a line is a level. */
const spell = (sample, to) =>
  sample.replace(/^>+/gm, (levels) => (to === 'tab' ? '\t' : ' '.repeat(to)).repeat(levels.length));

describe.each([
  ['blocks', 'a.js', 'if (a) {\n>if (b) {\n>>c();\n>} else {\n>>d();\n>}\n}\n'],
  ['arguments that line up', 'a.c', 'f() {\n>if (a &&\n>    b) {\n>>call(c,\n>>     d);\n>}\n}\n'],
  ['comments', 'a.c', 'f() {\n>/*\n> * a\n> */\n>b(); // c\n>     // d\n// e();\n#if F\n>g();\n#endif\n}\n'],
  ['two steps', 'A.java', 'class A {\n>void f()\n>>>throws E {\n>>int x =\n>>>>g();\n>}\n}\n'],
  ['a label', 'a.c', 'f() {\n>if (a) {\n>>goto b;\n>}\nb:\n>c();\n}\n'],
  ['a template', 'a.js', 'if (a) {\n>s = `\n    b\n\t`;\n>c();\n}\n'],
  ["a template's parameters", 'a.h', 'f {\n>template <class A,\n>          class B>\n>C d();\n}\n'],
  ['declarations', 'a.js', 'if (a) {\n>var b = 1,\n>    c = 2;\n>d();\n}\n'],
  ['text in tags', 'a.xml', '<a>\n><b>\n>>It ends.\n></b>\n</a>\n'],
  ['a chain', 'a.rs', 'fn f() {\n>self.a\n>>.b(|c| {\n>>>d\n>>})\n}\n'],
  ['tags', 'a.html', '<ul>\n><li a="b"\n>    c="d">\n>>e\n></li>\n><pre>\n  f\n</pre>\n</ul>\n'],
  ['keywords', 'a.rb', 'def a\n>b = if c then d\n>    else e\n>    end\nend\n'],
  ['a shell', 'a.sh', 'if a; then\n>b \\\n>>c\n>cat <<E\n  d\nE\nfi\n'],
  ['a docstring', 'a.py', 'def f(\n>a,\n):\n>"""B.\n\n>  c\n>"""\n>if d:\n>>e(f,\n>>  g)\n'],
  ['a doctest', 'a.py', 'def f():\n>"""\n>A\n> >>> b\n>"""\n>c = """\n    d\n    """\n'],
  ['a text block', 'A.java', 'class A {\n>String b = """\n>>c\n>>  d\n>>""";\n}\n'],
  ['a here-document that loses its indentation', 'a.rb', 'def a\n>b(<<~C)\n>  d\n>C\n>e(<<-F)\n  g\n  F\nend\n'],
])('%s', (_, name, sample) => {
  const styles = [2, 4, 'tab'];
  test.each(styles.flatMap((from) => styles.map((to) => [from, to])))('go from %s to %s', (from, to) => {
    expect(reindent(name, to, spell(sample, from))).toEqual({ fixed: spell(sample, to), left: [] });
  });
});

test.each([
  [
    'a block in another step',
    'a.js',
    4,
    'a {\n    b;\n}\nc {\n    d;\n}\ne {\n  f {\n    g;\n  }\n}\n',
    'a {\n>b;\n}\nc {\n>d;\n}\ne {\n>f {\n>>g;\n>}\n}\n',
  ],
  ['a stray first line', 'a.c', 4, 'f() {\n      a();\n    b();\n}\n', 'f() {\n>a();\n>b();\n}\n'],
  [
    'a stray opener',
    'a.c',
    2,
    'f() {\n  a();\n   if (b) {\n    c();\n  }\n}\n',
    'f() {\n>a();\n>if (b) {\n>>c();\n>}\n}\n',
  ],
  ['a stray closer', 'a.rb', 2, 'def a\n  if b\n    c\n   end\nend\n', 'def a\n>if b\n>>c\n>end\nend\n'],
  ['a stray under a keyword', 'a.sh', 2, 'f() {\n  if a; then\n b\n  fi\n}\n', 'f() {\n>if a; then\n>>b\n>fi\n}\n'],
  ['a class with labels', 'a.h', 2, 'class A {\n  public:\n    b();\n};\n', 'class A {\n public:\n>b();\n};\n'],
  ['a file with no block', 'a.ts', 2, 'type A =\n    | B\n    | C;\n', 'type A =\n>| B\n>| C;\n'],
  ['tabs, where no size is set', 'a.js', false, 'a {\n\tb;\n}\n', 'a {\n    b;\n}\n'],
  [
    'a stray in the only block',
    'a.json',
    4,
    '{\n  "a": 1,\n    "b": 2,\n    "c": 3\n}\n',
    '{\n>"a": 1,\n>"b": 2,\n>"c": 3\n}\n',
  ],
  [
    'a branch that is assigned',
    'a.rb',
    4,
    'def f\n  a = if b then\n        c\n      else\n        d\n      end\nend\n',
    'def f\n>a = if b then\n>>    c\n>    else\n>>    d\n>    end\nend\n',
  ],
  [
    'half a step of Perl',
    'a.pl',
    2,
    'sub f {\n    a()\n      unless $b;\n    c();\n}\n',
    'sub f {\n>a()\n>>unless $b;\n>c();\n}\n',
  ],
  [
    'a case at half a level',
    'a.c',
    2,
    'f() {\n    if (a) {\n        if (a)\n            b();\n    }\n    switch (a) {\n      case 1:\n        g();\n    }\n}\n',
    'f() {\n>if (a) {\n>>if (a)\n>>>b();\n>}\n>switch (a) {\n>>case 1:\n>>>g();\n>}\n}\n',
  ],
  ['a block after a long header', 'a.py', 2, 'def f(a,\n      b):\n    c\n', 'def f(a,\n      b):\n>c\n'],
  [
    'a table of numbers',
    'a.js',
    'tab',
    'a = [\n      1,\n     10,\n    100,\n];\n',
    'a = [\n>  1,\n> 10,\n>100,\n];\n',
  ],
  [
    'all but a disabled first line',
    'a.js',
    2,
    'a {\n    b; // lintspaces-disable-line\n    c;\n}\n// lintspaces-disable\n',
    'a {\n    b; // lintspaces-disable-line\n>c;\n}\n// lintspaces-disable\n',
  ],
  [
    'a docstring with a tab',
    'a.py',
    2,
    'def f():\n    """\n    a\tb\n    """\n',
    'def f():\n>"""\n    a\tb\n    """\n',
  ],
  ['a far stray under a lone brace', 'a.c', 2, 'f()\n{\n     a();\n  b();\n}\n', 'f()\n{\n>a();\n>b();\n}\n'],
  ['declarations in tabs', 'a.js', 2, 'f {\n\tvar a,\n\t\tb;\n}\n', 'f {\n>var a,\n>>b;\n}\n'],
  ['a stray star', 'a.c', 4, '/*\n * a\n  * b\n */\n', '/*\n * a\n * b\n */\n'],
  [
    "Emacs's mix",
    'a.c',
    2,
    'f() {\n    if (a) {\n\tif (b)\n\t    c();\n    }\n}\n',
    'f() {\n>if (a) {\n>>if (b)\n>>>c();\n>}\n}\n',
  ],
  [
    'steps of 2 among tabs',
    'a.js',
    'tab',
    'a {\n\tb {\n\t\tc;\n    d {\n      e;\n    }\n\t}\n}\n',
    'a {\n>b {\n>>c;\n>>d {\n>>>e;\n>>}\n>}\n}\n',
  ],
  ['a mix that Python refuses', 'a.py', 4, 'if a:\n\tb\n    c\n', 'if a:\n>b\n>c\n'],
  [
    "Prettier's branches",
    'a.js',
    4,
    'a = b\n  ? c(\n      d,\n    )\n  : e;\nf {\n  g;\n}\n',
    'a = b\n>? c(\n>>  d,\n>  )\n>: e;\nf {\n>g;\n}\n',
  ],
  [
    'a list in YAML',
    'a.yml',
    4,
    'a:\n  - b:\n      c: |\n        d\n          e\n    f: 1\n',
    'a:\n>- b:\n>>  c: |\n>>>  d\n>>>    e\n>  f: 1\n',
  ],
  ['an indentation indicator', 'a.yml', 2, 'a:\n    b: |4\n          c\n        d\n', 'a:\n>b: |4\n>      c\n>    d\n'],
  ['a docstring with an escape', 'a.py', 2, 'def f():\n    """A\\nB\n    c"""\n', 'def f():\n>"""A\\nB\n    c"""\n'],
  ['CRLF', 'a.js', 2, 'a {\r\n    b; // é\r\n}\r\n', 'a {\r\n>b; // é\r\n}\r\n'],
  [
    'a disabled region',
    'a.js',
    2,
    'a {\n    b;\n    // lintspaces-disable\n     c;\n    // lintspaces-enable\n}\n',
    'a {\n>b;\n    // lintspaces-disable\n     c;\n>// lintspaces-enable\n}\n',
  ],
])('%s is put right', (_, name, to, text, sample) => {
  expect(reindent(name, to, text)).toEqual({ fixed: spell(sample, to), left: [] });
});

test.each([
  ['a.py', 'if a:\n        b\n    c\n', 'line 3 is in doubt: it could end up in another block'],
  ['a.yml', 'a:\n    b:\n        {{ c | nindent 8 }}\n', 'line 3 is in doubt: a template'],
  ['a.js', 'a {\n    b = `\n}\n', 'line 2 is in doubt: a quote'],
  ['a.lua', 'a\n    b\n    b\n c\nd\nif e then\n    f\nend\n', 'line 4 is in doubt: it stands between two levels'],
])('%s, %j, is left whole, and its finding says that %s', (name, text, why) => {
  const { fixed, left } = reindent(name, 2, text);
  expect(fixed).toBe(text);
  expect(left[0].message).toContain(why);
});

test.each([
  ['a.md', 'a:\n\n    b\n'],
  ['Makefile', 'a:\n\tb\n'],
  ['a.clj', '(defn f [a]\n (g\n    1))\n'],
  ['pom.xml', '<a>\n    <b>Copyright\n        me</b>\n</a>\n'],
  ['a.hs', 'a = do\n    b\n'],
  ['a.pug', 'a:\n    b\n'],
  ['setup.cfg', 'a =\n b\n'],
  ['a.unknown', 'a {\n    b\n}\n'],
])('%s is left', (name, text) => {
  expect(reindent(name, 2, text).fixed).toBe(text);
});

test('under tabs of no given width, a label stays between its levels', () => {
  const { fixed } = reindent('a.h', 'tab', 'class A {\n public:\n  void f() {\n    g();\n  }\n};\n', { spaces: false });
  expect(fixed).toBe('class A {\n public:\n\tvoid f() {\n\t\tg();\n\t}\n};\n');
});

test('in an unknown type it is unsafe', () => {
  expect(reindent('a.unknown', 2, 'a {\n    b\n}\n', { unsafeFixes: true }).fixed).toBe('a {\n  b\n}\n');
});

test('a code that is turned off limits the fix', () => {
  const text = 'a {\n    b;\n     c;\n\td;\n}\n';
  const { fixed } = reindent('a.js', 2, text, { skip: ['INDENTATION_STEP', 'INDENTATION_SPACES'] });
  expect(fixed).toBe('a {\n    b;\n    c;\n\td;\n}\n');
});

test('other steps are found once, on request, and not in prose or data', () => {
  const text = '/*\n * a\n */\nb {\n    c {\n        d;\n    }\n}\n';
  expect(check(text, optionsFor(2), 'a.js')).toMatchObject([
    { line: 5, code: 'INDENTATION_STEP', payload: { step: 4, expected: 2 } },
  ]);
  expect(check(text, { ...optionsFor(2), reindent: false }, 'a.js')).toEqual([]);
  expect(['a.md', 'a.csv'].flatMap((name) => brief(check(text, optionsFor(2), name)))).toEqual([]);
});

describe('the command', () => {
  const TWO = config('indent_style = space', 'indent_size = 2');

  test('shows a diff, fixes, and then finds nothing', () => {
    workspace({ '.editorconfig': TWO, 'a.js': 'a {\n    b;\n}\n' });
    expect(run('--reindent').stdout).toMatch(/--fix would fix 1 of them\.\nNext step: lintspaces --fix --reindent\n$/);
    expect(run('--diff --reindent').stdout).toContain('-    b;\n+  b;\n');
    expect([run('--fix --reindent').status, read('a.js')]).toEqual([0, 'a {\n  b;\n}\n']);
  });

  test('moves changed lines only, and only if the file then has one style', () => {
    repository({
      '.editorconfig': TWO,
      'a.js': 'a {\n  b;\n   c;\n}\n',
      'b.js': 'a {\n\tb;\n}\n',
      'c.js': 'a {\n    b;\n}\n',
    });
    write({
      'a.js': 'a {\n  b;\n   c;\n\td {\n\t\te;\n\t}\n}\n',
      'b.js': 'a {\n\tb;\n\tc;\n}\n',
      'c.js': 'a {\n    b;\n    c;\n}\n',
    });
    const { stdout } = run('--fix --reindent --since HEAD');
    expect(['a.js', 'b.js', 'c.js'].map(read)).toEqual([
      'a {\n  b;\n   c;\n  d {\n    e;\n  }\n}\n',
      'a {\n\tb;\n\tc;\n}\n',
      'a {\n    b;\n    c;\n}\n',
    ]);
    expect(stdout).toContain('line 2 is in doubt: it is not among the changed lines');
  });
});

describe('on any text', () => {
  const indent = fc.constantFrom('', '', ' ', '  ', '   ', '    ', '      ', '        ', '\t', '\t\t', '\t  ', ' \t');
  const textOf = (pieces) =>
    fc
      .array(fc.tuple(indent, fc.string({ unit: fc.constantFrom(...pieces), maxLength: 3 })), { maxLength: 14 })
      .map((lines) => lines.map((line) => `${line.join('')}\n`).join(''));
  const styles = fc.constantFrom<string | number>(2, 3, 4, 'tab');

  test('only indentation changes, and a second run changes nothing', () => {
    const code = textOf([
      'a',
      'go(',
      ')',
      '{',
      '}',
      ',',
      ';',
      ' + ',
      '/*',
      '* ',
      '*/',
      '// b',
      '"""',
      '? ',
      '#if',
      '#else',
      'if c:',
      'end',
      '<d ',
      '>',
      '1,',
      '10,',
      '\\',
      '<?php ',
      '?>',
    ]);
    const names = fc.constantFrom('a.c', 'a.js', 'a.py', 'a.rb', 'a.html', 'a.php', 'a.java');
    fc.assert(
      fc.property(code, names, styles, (text, name, to) => {
        const { fixed } = reindent(name, to, text);
        assert.equal(fixed.replace(/^[ \t]+/gm, ''), text.replace(/^[ \t]+/gm, ''));
        assert.equal(reindent(name, to, fixed).fixed, fixed);
      }),
    );
  });

  test('the values of YAML stay', () => {
    const valueOf = (text) => {
      const document = YAML.parseDocument(text, { uniqueKeys: false, logLevel: 'silent' });
      return document.errors.length > 0 ? undefined : JSON.stringify(document.toJS());
    };
    const layout = fc.record({
      indent: fc.integer({ min: 1, max: 5 }),
      indentSeq: fc.boolean(),
      lineWidth: fc.constant(24),
    });
    const words = fc.string({ unit: fc.constantFrom('word ', ' ', '\n', '# ', '- ', 'a: ', '\t') });
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        words,
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(fc.constantFrom('a', 'b'), tie('value')),
      ),
    }));
    fc.assert(
      fc.property(value, layout, fc.constantFrom(2, 3, 4), (data, options, to) => {
        const text = YAML.stringify(data, options);
        fc.pre(valueOf(text) !== undefined);
        assert.equal(valueOf(reindent('a.yml', to, text).fixed), valueOf(text));
      }),
    );
  });
});
