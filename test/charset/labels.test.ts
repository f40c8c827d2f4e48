import { execFileSync, spawnSync } from 'node:child_process';
import iconv from 'iconv-lite';
import Validator from '../../lib';
import { BOM, brief, check, git, raw, read, repository, run, utf16le, workspace } from '../support';

const xml = (label, body = '') => `<?xml version="1.0" encoding="${label}"?>\n<a>${body}</a>\n`;
const fix = (file, bytes, options) => Buffer.from(new Validator(options).fixContent(file, Buffer.from(bytes)));
const AUTO = { encoding: 'utf-8', sourceEncoding: 'auto' };

// With no label, the lone byte of `ř` in these would be read as `ø`.
test.each([
  ['a.svg', "<?xml version='1.0' encoding='@'?>", 'iso-8859-2', 'UTF-8'],
  ['a.html', '<!-- <meta charset=koi8-r> --><META lang="a" CHARSET=@>', 'Latin2', 'utf-8'],
  [
    'a.php',
    '<?php "<meta charset=koi8-r>" ?><meta content="text/html; charset=@" http-equiv="Content-Type">',
    'l2',
    'utf-8',
  ],
  ['a.asp', '<% a %><html><body><meta http-equiv=content-type content="a; charset=\'@\'">', 'l2', 'utf-8'],
  ['b.py', '# -*-coding:@-*-', 'l2', 'utf-8'],
  ['.vimrc', '" vim: fenc=@', 'cp1250', 'utf-8'],
  ['a.css', '@charset "@";', 'iso-8859-2', 'utf-8'],
  ['a.py', '#!/bin/python\n# vim: set fileencoding=@ :', 'iso8859_2', 'utf-8'],
  ['a.rb', '# Encoding: @', 'Windows-1250', 'utf-8'],
  ['a.c', '/* -*- mode: c; coding: @-unix -*- */', 'iso-latin-2', 'utf-8'],
  ['a.el', 'a\n;; Local Variables:\n;; fill-column: 9\n;; coding: @\n;; End:', 'latin-2', 'utf-8'],
  ['a.txt', 'a\nb\nc\nd\ne\nf\nvim: ts=2 fenc=@', '8bit-cp1250', 'utf-8'],
  ['a.po', 'msgid ""\nmsgstr ""\n"A: b\\n"\n"Content-Type: text/plain; charset=@\\n"', 'CP1250', 'UTF-8'],
  ['a.xhtml', '<?xml version="1.0" encoding="ISO-8859-2"?><meta charset="@"/>', 'iso-8859-2', 'utf-8'],
])('%s: %j is evidence, and is rewritten', (file, template, label, rewritten) => {
  const spell = (name) => `${template.replace(/@(?!charset)/, name)}\n# ř\n`;
  const fixed = fix(file, iconv.encode(spell(label), 'iso-8859-2'), AUTO);
  expect(fixed.toString()).toBe(spell(rewritten).replace('ISO-8859-2', 'UTF-8'));
});

test.each([
  ['a.js', `a = '<meta charset="koi8-r">';`],
  ['a.js', 'a = "-*- coding: koi8-r -*-"; b(" vim: fenc=koi8-r ");'],
  ['a.html', `<script>a = '<meta charset="koi8-r">'</script><p title='<meta charset=koi8-r>'>`],
  ['a.html', '<meta name="description" content="charset=koi8-r">'],
  ['a.json', '[\n "# vim: fenc=koi8-r"]'],
  ['a.xml', ` ${xml('KOI8-R')}`],
  ['a.css', '/**/@charset "koi8-r";'],
  ['a.py', 'import a\n# coding: koi8-r'],
  ['a.rb', '\n# coding: koi8-r'],
  ['a.sh', '# coding: koi8-r'],
])('%s: %j is no label', (file, text) => {
  expect(check(`${text}\né`, { charsetLabels: true }, file)).toEqual([]);
  expect(fix(file, utf16le(`${BOM}${text}`), AUTO).toString()).toBe(text);
});

test('a label counts only where the bytes bear it out', () => {
  const decoded = (label, body, charset) => Validator.decode(iconv.encode(xml(label, body), charset));
  const russian = 'Это обычный текст на русском языке';
  expect(decoded('ISO-8859-2', 'ř', 'iso-8859-2')).toMatchObject({
    encoding: 'iso-8859-2',
    certain: false,
    confidence: 'high',
  });
  for (const label of ['ISO-8859-1', 'UTF-8', 'US-ASCII', 'Klingon'])
    expect(decoded(label, russian, 'windows-1251').encoding).toBe('windows-1251');
  expect(decoded('ISO-8859-2', russian, 'utf-8')).toEqual({
    text: expect.any(String),
    encoding: 'utf-8',
    bom: false,
    certain: true,
  });
});

test.each<[string, string | Buffer, string[], string?]>([
  ['a.xml', xml('UTF-16'), ['1 ENCODING_LABEL'], xml('UTF-8')],
  ['a.xml', xml('KOI8-R'), []],
  ['a.xml', `${BOM}${xml('KOI8-R')}`, ['1 ENCODING_LABEL'], `${BOM}${xml('UTF-8')}`],
  ['a.xml', utf16le(`${BOM}${xml('UTF-16')}`), []],
  ['a.xml', raw(xml('UTF-8', 'caf\xe9')), ['1 ENCODING_LABEL']],
  ['a.py', '\n# coding: latin-1\n"é"\n', ['2 ENCODING_LABEL'], '\n# coding: utf-8\n"é"\n'],
  ['a.html', raw('<meta charset=us-ascii>caf\xe9 \x80'), []],
  ['a.pot', 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=CHARSET\\n"\né', []],
])('charsetLabels on %s: %j', (...[file, content, want, fixed]) => {
  expect(brief(check(content, { charsetLabels: true }, file))).toEqual(want);
  expect(fix(file, content, { charsetLabels: true })).toEqual(Buffer.from(fixed ?? content));
  expect(check(content, { trailingspaces: true }, file)).toEqual([]);
});

test('a conversion that no label could name, or against the label, is not made', () => {
  const labelled = raw(xml('ISO-8859-2', '\xf8'));
  const against = { encoding: 'utf-8', sourceEncoding: 'latin1' };
  expect(fix('a.xml', labelled, against)).toEqual(labelled);
  expect(fix('a.xml', labelled, { ...against, unsafeFixes: true }).toString()).toBe(xml('UTF-8', 'ø'));
  expect(fix('a.py', '# coding: utf-8\n', { encoding: 'utf-16le' }).toString()).toBe('# coding: utf-8\n');
  expect(fix('a.rb', raw('# coding: binary\n"\xe9"'), AUTO)).toEqual(raw('# coding: binary\n"\xe9"'));
});

(spawnSync('python3', ['--version']).status === 0 ? test : test.skip).each([
  ['iso-8859-2', 'utf-8', 'řž'],
  ['cp932', 'utf-8-bom', '日本語'],
  ['utf-8', 'latin1', 'é'],
  ['utf-8', 'latin1', '€'],
  ['utf-8', 'windows-1251', 'текст'],
  ['utf-8', 'utf-16be', 'é'],
])('from %s to %s, Python and its XML parser read the same text', (from, encoding, text) => {
  workspace({
    'a.py': iconv.encode(`# coding: ${from}\nprint("${text}")\n`, from),
    'a.xml': iconv.encode(xml(from, text), from),
  });
  run(`--fix --encoding ${encoding} --from auto a.py a.xml`);
  const python = (...args) =>
    execFileSync('python3', ['-X', 'utf8', ...args])
      .toString()
      .trim();
  expect(run(`--encoding ${encoding} a.xml`).status).toBe(0);
  expect([
    python('a.py'),
    python('-c', 'from xml.etree import ElementTree as t; print(t.parse("a.xml").getroot().text)'),
  ]).toEqual([text, text]);
});

test("git takes the diff of a label's fix", () => {
  repository({ 'a.xml': `${xml('ISO-8859-1', 'é')}${'<!---->\n'.repeat(9)}` });
  const { stdout } = run('--diff --charset-labels');
  expect(stdout).toContain('@@ -1,4 +1,4 @@');
  workspace({ 'a.xml': read('a.xml'), patch: stdout });
  git('apply', 'patch');
  expect(read('a.xml')).toContain(xml('UTF-8', 'é'));
});

test('weak guesses are listed apart, with a line as the runner-up reads it', () => {
  workspace({ strong: iconv.encode('Это обычный текст на русском языке\n', 'koi8-r'), weak: raw('a\nb = "\xf8"\n') });
  for (const flag of ['--diff', '--fix']) {
    expect(run(`${flag} --encoding utf-8 --from auto`).stderr).toMatch(
      /^strong: guessed koi8-r.*\n1 file with a weak guess.*\nweak: guessed .* Line 2 reads:\n {2}\S+ +b = "(.)"\n {2}\S+ +b = "(?!\1)."\n$/,
    );
  }
});

test('a last letter and the mark after it do not make windows-1252 into damaged UTF-8', () => {
  const text = 'Le «\xa0café\xa0» est à côté.';
  expect(Validator.decode(raw(text)).text).toBe(text);
});

test('a byte that a single-byte charset lacks is damage', () => {
  expect(() => Validator.decode(raw('\xe0\x98'), { encoding: 'windows-1251' })).toThrow('not valid');
});

test.each([
  ['shift_jis', '日', 'shift_jis'],
  ['shift_jis', '①', 'cp932'],
  ['euc-kr', '똠', 'cp949'],
  ['gb2312', '镕', 'gbk'],
])('under %s, a label for %s says %s', (encoding, text, label) => {
  expect(fix('a.py', `# coding: utf-8\n"${text}日本"`, { encoding }).toString('latin1')).toContain(
    `# coding: ${label}\n`,
  );
});

test.each([
  [
    'a.jsp',
    '<%-- <%@ page pageEncoding="koi8-r" %> --%><%@ page contentType="text/html; charset=§" pageEncoding="§" %>',
    'ISO-8859-2',
    'utf-8',
  ],
  ['a.jspf', '<jsp:directive.page contentType="text/html;charset=§"/>', 'ISO-8859-2', 'utf-8'],
  ['a.rc2', '#include "resource.h"\nLANGUAGE 5, 1\n#pragma code_page(§)', '1250', '65001'],
  ['a.tpl', '{* head *}\n{include file="a.tpl"}<meta charset="§">', 'iso-8859-2', 'utf-8'],
  ['a.shtml', 'Hello\n<meta th:charset="koi8-r" data-charset="koi8-r" charset="§">', 'iso-8859-2', 'utf-8'],
])('%s: %j is a label too', (file, template, label, rewritten) => {
  const spell = (name) => `${template.replaceAll('§', name)}\n// ř\n`;
  expect(fix(file, iconv.encode(spell(label), 'iso-8859-2'), AUTO).toString()).toBe(spell(rewritten));
});

test.each([
  ['a.php', raw('<meta charset="iso-8859-<?= $n ?>">caf\xe9'), 'utf-8'],
  ['a.rc2', raw('#pragma code_page(1252)\n"caf\xe9"\n#pragma code_page(1250)\n'), 'utf-8'],
  ['a.py', Buffer.from('# coding: utf-8\n"价格 €"'), 'gbk'],
  ['a.py', Buffer.from('# coding: utf-8\n"日本①"'), 'euc-jp'],
  ['a.xml', Buffer.from(xml('UTF-8', '똠방각하')), 'euc-kr'],
])('%s is not converted where no label would be right: %#', (file, bytes, encoding) => {
  expect(fix(file, bytes, { ...AUTO, encoding, unsafeFixes: true })).toEqual(bytes);
});

test.each(['①', '～'])('XML with %s gets the name that Java knows', (text) => {
  expect(fix('a.xml', xml('UTF-8', text), { encoding: 'shift_jis' }).toString('latin1')).toContain('"WINDOWS-31J"');
});

test('each of many labels is judged by its own name, and rewritten in its place', () => {
  const page = (names) => names.map((name, index) => `<meta charset="${name}">příliš žluťoučký ${index}\n`).join('');
  const fixed = fix('a.html', page(['gbk', 'UTF-8', 'l2', 'gbk', 'UTF-8', 'windows-1250']), { charsetLabels: true });
  expect(fixed.toString()).toBe(page(['utf-8', 'UTF-8', 'utf-8', 'utf-8', 'UTF-8', 'utf-8']));
});

describe("a labelled file is read as its format's readers read it", () => {
  const SIGNS = '日本語の記号 ～∥－￠￡￢―';
  const source = (label, text, charset = label) => iconv.encode(`# coding: ${label}\nprint("${text}")\n`, charset);

  test.each([
    ['a.xml', '<?xml version="1.0" encoding="Shift_JIS"?>', '', '〜'],
    ['a.jsp', '<%@ page pageEncoding="Shift_JIS" %>', '', '〜'],
    ['a.rb', '# coding: shift_jis', '', '〜'],
    ['a.rb', '# coding: sjis', '', '～'],
    ['a.py', '# coding: cp932', '', '～'],
    ['a.html', '<meta charset="shift_jis">', '', '～'],
    ['a.xml', '<?xml version="1.0" encoding="Shift_JIS"?>', '①', '～'],
  ])('%s: %s %s', (file, label, more, want) => {
    const bytes = iconv.encode(`${label}\n${more}あ～ん\n`, 'shift_jis');
    for (const sourceEncoding of ['auto', 'shift_jis'])
      expect(String(fix(file, bytes, { encoding: 'utf-8', sourceEncoding }))).toContain(`あ${want}ん`);
  });

  test.each([
    ['the Windows table for a label of the standard', source('shift_jis', SIGNS), 'cp932'],
    ['the quotes of windows-1252 in a Latin-1 program', source('latin-1', 'it’s', 'cp1252'), 'auto'],
  ])('holds back %s', (_, bytes, sourceEncoding) => {
    expect(fix('a.py', bytes, { encoding: 'utf-8', sourceEncoding })).toEqual(bytes);
  });

  const SAMPLES = [
    ['shift_jis', SIGNS],
    ['euc-jp', SIGNS.replace('～', '')],
    ['gb2312', '约翰·史密斯——作者'],
    ['big5', '約翰‧史密斯～作者￥'],
    ['big5-hkscs', '約翰‧史密斯～作者￥'],
  ];
  for (const [file, program, ...args] of [
    ['a.py', 'python3', '-X', 'utf8'],
    ['a.rb', 'ruby', '-E', 'utf-8:utf-8'],
  ]) {
    (spawnSync(program, ['--version']).status === 0 ? test : test.skip).each(SAMPLES)(
      `${program} prints the same after a conversion from %s`,
      (label, text) => {
        const [before, after] = [source(label, text), fix(file, source(label, text), AUTO)];
        workspace({ before, after });
        expect(String(after)).toContain('coding: utf-8');
        expect(execFileSync(program, [...args, 'after'])).toEqual(execFileSync(program, [...args, 'before']));
      },
    );
  }
});

test.each([
  ['日本語', 'SHIFT_JIS'],
  ['日本語 ~', 'WINDOWS-31J'],
  ['日本語 C:\\', 'WINDOWS-31J'],
])('XML with %s is labelled %s', (text, label) => {
  const fixed = fix('a.xml', xml('UTF-8', text), { encoding: 'shift_jis' });
  expect(iconv.decode(fixed, 'shift_jis')).toBe(xml(label, text));
});
