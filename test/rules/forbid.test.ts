import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import Validator from '../../lib';
import { compilePattern } from '../../lib/text/patterns';
import {
  BOM,
  TRIM,
  brief,
  check,
  config,
  found,
  git,
  raw,
  read,
  repository,
  run,
  utf16le,
  workspace,
  write,
} from '../support';
import { testRule } from '../support/rule-tester';

const on = (...lines) => lines.map((line) => `${line} FORBIDDEN_CHARACTER`);
const forbidding = (forbid, file, text, ...lines) => ({ options: { forbid }, file, text, want: on(...lines) });

describe('what is found', () =>
  testRule(
    {},
    {
      'once a line, and never the BOM': {
        ...forbidding('non-ascii', 'a.txt', `${BOM}a\nb 😀 é\né\n`, 2, 3),
        first: { column: 3, payload: { character: '😀' }, message: 'Forbidden character U+1F600 (😀) found.' },
      },
      'in UTF-16': forbidding('non-ascii', 'a.txt', utf16le(`${BOM}a\né\n`), 2),
      'under a guess': {
        ...forbidding('typographic', 'a.c', raw('// caf\xe9 \x93au lait\x94\n'), 1),
        first: { message: expect.stringContaining('if the file is in windows-1252') },
      },
      'control codes, less tab, form feed and line endings': {
        ...forbidding('control', 'a.txt', 'a\t\f\r\n\x1b[0m\n\x7f\n\x85\né\n', 2, 3, 4),
        first: { message: 'Forbidden character U+001B (escape) found.' },
      },
      'a stray NUL': forbidding('control', 'a.ts', 'const a = 1;\nconst é = "\0";\n', 2),
      'not in a file of no known type': forbidding('control', 'a.zzz', 'const a = 1;\nconst b = "\0";\n'),
      'nor among many': forbidding('control', 'a.ts', `G@${'\0'.repeat(200)}`),
      'nor among bytes that are no UTF-8': forbidding('control', 'a.ts', raw('const a = "\xff\0\x01";\n')),
      'nor where other characters are forbidden': forbidding('non-ascii', 'a.ts', 'const a = 1;\nconst é = "\0";\n'),
      'no accent is typography': forbidding('typographic', 'a.md', 'café «a»\nit’s\na\u00a0b\n', 2, 3),
      'in code alone': {
        ...forbidding('non-ascii-code', 'a.py', '# é\ns = "é"\np\u0430ss_ = 1\nt = “a”\n', 3, 4),
        first: { message: 'Forbidden character U+0430 (Cyrillic \u0430) found.' },
      },
      'before a quote that never closes': forbidding('non-ascii-code', 'a.py', 't = “a"\n', 1),
      'not in the text of markup': forbidding('non-ascii-code', 'a.tsx', 'a = <b c="é">é</b>;\n'),
      'nor in prose or data': forbidding('non-ascii-code', 'a.md', '+++\na = "é"\n+++\né\n'),
      'patterns, with commas in them': forbidding('/a{2,}b/i, control,/[/,]x/', 'a.txt', 'ab\nAAB\n,x\n', 2, 3),
      'a pattern stays within a line': forbidding([/a\sb/, '/^c$/'], 'a.txt', 'a\nb\r\nc\r\na b\n', 3, 4),
      'a pattern goes by code points': forbidding('/[😀]/', 'a.txt', '😁\n😀\n', 2),
      'the first of several': {
        ...forbidding(['non-ascii', '/TODO(?!:)/'], 'a.txt', 'TODO: TODO é\n', 1),
        first: { column: 7, message: expect.stringContaining('"TODO", which matches /TODO(?!:)/') },
      },
      'a comment turns it off': forbidding('non-ascii', 'a.js', 'é // lintspaces-disable-line FORBIDDEN_CHARACTER\n'),
      'a pattern in .editorconfig keeps its case': {
        keys: ['lintspaces_forbid = /A/, control'],
        text: 'a\nA\n',
        want: on(2),
      },
    },
  ));

describe('patterns', () => {
  test.each(['/(a+)+$/', '/(a|a)*b/', '/a*a*a*a*a*a*b/', `/${'a?'.repeat(40)}${'a'.repeat(40)}b/`, '/\\s*a+b/'])(
    '%s does not hang',
    (pattern) => expect(check(`${'a'.repeat(20_000)}!\n`, { forbid: pattern })).toEqual([]),
  );

  test.each(['/(a+)\\1/', '/a+(?!b)/', '/a*/', '/(/', '/a/x', 'curly'])('%s gets a warning', (pattern) => {
    const validator = new Validator({ forbid: [pattern, 'control'] });
    expect([validator.getSettings('a').forbid, validator.getConfigWarnings().length]).toEqual([['control'], 1]);
  });

  test('each matches as in JavaScript', () => {
    const atom = fc.constantFrom(
      ...String.raw`a b é 😀 . \s \S \w \d [\sa] [^a] \p{sc=Greek} \p{L} \u00e9 \ud83d\ude00 (a|b) \/`.split(' '),
    );
    const term = fc.tuple(atom, fc.constantFrom('', '', '+', '*', '?', '{2}', '+?')).map((parts) => parts.join(''));
    const source = fc.tuple(
      fc.constantFrom('', '^', '\\b'),
      atom,
      fc.array(term, { maxLength: 3 }),
      fc.constantFrom('', '$'),
    );
    const line = fc.string({ unit: fc.constantFrom(...'aabAÉé😀α1 \u00a0/') });
    fc.assert(
      fc.property(source, fc.constantFrom('', 'i'), line, (parts, flags, text) => {
        const match = new RegExp(parts.flat().join(''), `${flags}u`).exec(text);
        expect(compilePattern(`/${parts.flat().join('')}/${flags}`)!.find(text)).toEqual(
          match ? [match.index, match.index + match[0].length] : undefined,
        );
      }),
      { numRuns: 400 },
    );
  });
});

const fix = (file, text, options = {}) =>
  new Validator({ forbid: ['typographic'], suspiciousCharacters: true, ...options })
    .fixContent(file, Buffer.from(text))
    .toString();

describe('a fix', () => {
  test.each([
    ['a.c', 's(); // it’s “a”… b\u00a0–\u00a0c — é\n', `s(); // it's "a"... b - c -- é\n`],
    ['a.c', '/* ’a */ s = "’"; /* b’ */\n', `/* 'a */ s = "’"; /* b' */\n`],
    ['a.js', '/**\r\n * @param a – it’s\r\n */\r\n', "/**\r\n * @param a - it's\r\n */\r\n"],
    ['a.yml', 'a: b # it’s\n', "a: b # it's\n"],
    ['a.xml', '<!-- it’s a – b -->\n<a/>\n', "<!-- it's a - b -->\n<a/>\n"],
    ['a.js', `${'/* a’ */'.repeat(20)}\n`, `${"/* a' */".repeat(20)}\n`],
    ['a.js', '// a\u200bb \u202ec 👩\u200d💻\n', '// ab c 👩\u200d💻\n'],
    ['a.py', '# a\u{e0061}\u{e0062}\u200b’\n', "# a'\n"],
    ['a.txt', `${BOM}${BOM}a\n`, `${BOM}a\n`],
  ])('in %s makes of %j %j', (file, text, fixed) => expect(fix(file, text, { allowsBOM: true })).toBe(fixed));

  test.each([
    ['a.c', 's = "—";\n'],
    ['a.md', 'it’s\n'],
    ['a.zzz', '# it’s\n'],
    ['a.py', 'def a():\n    """It’s\n    b."""\n'],
    ['a.xml', '<!-- a — b -->\n<a/>\n'],
    ['a.xml', '<!-- a –– b -->\n<a/>\n'],
    ['a.xml', '<!-- a –-->\n<a/>\n'],
    ['a.hs', '{- a –} b -}\n'],
    ['a.hs', '--… a\n'],
    ['a.r', '#’ a\n'],
    ['a.ml', '(* 5” *)\n'],
    ['a.sh', '#!/bin/sh –e\n'],
    ['a.c', '// a \\\u00a0\nb;\n'],
    ['a.js', '// Turns "—" into `–`.\n'],
    ['a.js', '// U+2019 is ’\n'],
    ['a.php', '<?php\n/** @Route(“/a”) */\n'],
    ['a.go', 'package a\n//go:generate b –c\n'],
    ['a.go', 'package a\n// Output:\n// it’s\n'],
    ['a.rb', '# frozen_string_literal\u2060: true\n'],
    ['a.ts', '// @ts–ignore\n'],
    ['a.js', '// eslint-disable-line a — b\n'],
    ['a.sql', 'select /*! ‘a’ */ 1;\n'],
    ['a.js', '/* *\u200b/ */\n'],
    ['a.js', '/** @\u200bb */\n'],
    ['a.html', '<script>\n// <\u200b/script>\n</script>\n'],
    ['a.php', '<?php // ?\u200b\u200b> a\n'],
    ['a.java', '// \\\u200bu\n'],
    ['a.js', 'a = "\u200b";\n'],
    ['a.js', 'a\u3164 = 1;\n'],
  ])('in %s is unsafe for %j', (file, text) => {
    expect(fix(file, text)).toBe(text);
    expect(fix(file, text, { unsafeFixes: true })).toMatch(/^[\0-\x7f]*$/);
  });

  test('leaves garbled text to a repair', () => {
    expect(fix('a.js', '// a â€” b\n')).toBe('// a â€” b\n');
    expect(fix('a.js', '// a â€” b\n', { repair: true })).toBe('// a -- b\n');
  });

  test('never ends a string, and changes only what is forbidden', () => {
    const unsafeFixes = true;
    expect(fix('a.js', `a = 'it’s';\nb = "it’s";\nc = “d”;\n`, { unsafeFixes })).toBe(
      `a = 'it’s';\nb = "it's";\nc = "d";\n`,
    );
    expect(fix('a.py', 'a = “b” # it’s\n', { forbid: 'non-ascii-code', unsafeFixes })).toBe('a = "b" # it’s\n');
    expect(fix('a.py', '# a—b—c’s\n', { forbid: '/—/' })).toBe('# a--b--c’s\n');
  });

  test('keeps the charset', () => {
    const validator = new Validator({ forbid: ['typographic'], encoding: 'windows-1252' });
    expect(validator.fixContent('a.c', raw('// caf\xe9\x92s\n'))).toEqual(raw("// caf\xe9's\n"));
  });

  test('is what --diff shows, line for line', () => {
    const lines = ['// a — b’s c\u200bd ', 's = `', '// a — b’s c\u200bd ', '`;', ...'12345678', '// …'];
    workspace({ '.editorconfig': config(TRIM), 'a.js': `${lines.join('\n')}\n` });
    const { stdout, stderr } = run('--forbid typographic --suspicious-characters --diff');
    expect(stdout.match(/^\+.*/gm)).toEqual(['+++ b/a.js', "+// a -- b's cd", '+// ...']);
    execFileSync('git', ['apply'], { input: stdout, env: process.env });
    const patched = read('a.js');
    write({ 'a.js': `${lines.join('\n')}\n` });
    expect(stderr + run('--forbid typographic --suspicious-characters --fix').stderr).not.toContain('repaired');
    expect(read('a.js')).toBe(patched);
  });
});

describe('the command', () => {
  test('turns no config off, and spells out what can not be seen', () => {
    workspace({ '.editorconfig': config(TRIM), 'a.txt': 'a\u00ad \nb\u{e0061}\nc—\n' });
    const { stdout, stderr } = run('--forbid control --forbid non-ascii');
    expect(stdout).toMatch(/TRAILINGSPACES[^]*a\\u00ad[^]*b\\u\{e0061\}[^]*c—/);
    expect(stderr).toBe('');
  });

  test('finds what a change adds, a NUL too', () => {
    repository({ 'a.ts': '// é\nconst a = 1;\n' });
    write({ 'a.ts': '// é\nconst a = "\0";\n// è\n' });
    git('add', '-A');
    for (const flag of ['--staged', '--since HEAD'])
      expect(found(`${flag} --forbid control,non-ascii`)).toEqual(on('a.ts:2', 'a.ts:3'));
  });

  test('finds a NUL at the start of a large file', () => {
    const text = `a = "\0";\n${'const b = 1;\n'.repeat(90_000)}`;
    expect(brief(check(text, { forbid: 'control' }, 'a.ts'))).toEqual(on(1));
  });
});
