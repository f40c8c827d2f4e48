import iconv from 'iconv-lite';
import Validator from '../../lib';
import { BOM, brief, check, findingsOf, raw, utf16be, utf16le } from '../support';
import { testRule } from '../support/rule-tester';

const MISMATCH = ['1 ENCODING_MISMATCH'];
const under = (encoding, more = {}) => ({ encoding, ...more });
const JAPANESE = 'これは日本語の文章です。\n';
const ISO_2022_JP = raw('\x1b$B$3$s$K$A$O\x1b(B\n');

describe('a declared charset', () => {
  testRule(
    {},
    {
      'ASCII fits any narrow one': { text: 'a\n', options: under('koi8-r') },
      'an empty file fits all': { text: '', options: under('utf-16be', { requiresBOM: true }) },
      'legacy bytes under UTF-8': {
        text: raw('a\ncaf\xe9\n'),
        options: under('UTF8'),
        want: ['2 ENCODING_MISMATCH'],
        first: {
          column: 4,
          payload: { expected: 'utf-8', found: 'windows-1252', certain: false },
          message: 'Expected the charset utf-8, but the file looks like windows-1252 (byte 0xE9 at offset 5).',
        },
      },
      'UTF-8 under Latin-1': { text: 'é €\n', options: under('latin1'), want: MISMATCH, fixed: raw('\xe9 \x80\n') },
      'every byte is Latin-1': { text: raw('\x81\x8d\xff\n'), options: under('latin1') },
      'but not windows-1252': { text: raw('a\x81\n'), options: under('windows-1252'), want: ['1 ENCODING_ERROR'] },
      'a BOM under Latin-1': { text: `${BOM}a\n`, options: under('latin1'), want: MISMATCH, fixed: 'a\n' },
      'the other byte order, with no BOM': {
        text: utf16le('ab\n'),
        options: under('utf-16be'),
        want: MISMATCH,
        fixed: utf16be(`${BOM}ab\n`),
      },
      'either order under utf-16': { text: utf16be(`${BOM}a\n`), options: under('utf-16') },
      'Chinese UTF-16 with a NUL on the wrong side': { text: utf16le('一中文'), options: under('ucs2') },
      'UTF-32 with no BOM': {
        text: iconv.encode('😀 \n', 'utf-32be'),
        options: under('utf-32be', { trailingspaces: true }),
        want: ['1 TRAILINGSPACES'],
        fixed: iconv.encode('😀\n', 'utf-32be'),
      },
      'UTF-32 before UTF-16': {
        text: iconv.encode(`${BOM}a`, 'utf-32le'),
        options: under('utf-8'),
        want: MISMATCH,
        first: { payload: { found: 'utf-32le' } },
        fixed: 'a',
      },
      'one legacy charset under another': {
        text: iconv.encode(JAPANESE, 'shift_jis'),
        options: under('euc-jp'),
        want: MISMATCH,
        first: { payload: { found: 'shift_jis' } },
      },
      'ISO-2022-JP under its name': { text: ISO_2022_JP, options: under('iso-2022-jp') },
      'and under UTF-8': {
        text: ISO_2022_JP,
        options: under('utf-8', { sourceEncoding: 'iso-2022-jp' }),
        want: MISMATCH,
        fixed: 'こんにちは\n',
      },
      'ASCII is converted to UTF-16': {
        text: 'test',
        options: under('utf-16le'),
        want: MISMATCH,
        fixed: utf16le(`${BOM}test`),
      },
      'UTF-8 is converted to GBK': {
        text: '中文',
        options: under('gbk'),
        want: MISMATCH,
        fixed: iconv.encode('中文', 'gbk'),
      },
      'a doubt is overruled': {
        text: 'да',
        options: under('gbk', { sourceEncoding: 'utf-8' }),
        want: MISMATCH,
        fixed: iconv.encode('да', 'gbk'),
      },
      'colour escapes are ASCII': { text: '\x1b[1ma\x1b(B\x1b[m\n', options: under('ascii') },
    },
  );

  test.each(['klingon', 'hex', 'base64', 'constructor', '__proto__', 'replacement'])(
    '%s is unsupported',
    (encoding) => {
      expect(check('a', { encoding })).toEqual([
        {
          line: 1,
          code: 'ENCODING_UNSUPPORTED',
          type: 'hint',
          message: 'Unsupported encoding of file.',
          payload: { encoding },
        },
      ]);
    },
  );

  test.each(['binary', 'US-ASCII', 'x-mac-cyrillic', 'iso-8859-8-i', 'unicode-1-1-utf-8', 'cp437', 'uhc'])(
    '%s is known',
    (encoding) => {
      expect(check('a', { encoding })).toEqual([]);
    },
  );

  test('a string has no charset to check', () => {
    const validator = new Validator({ encoding: 'utf-16le', trailingspaces: true });
    validator.validateContent('a.txt', `${BOM}é \n`);
    expect(brief(findingsOf(validator))).toEqual(['1 TRAILINGSPACES']);
  });
});

describe('damage', () => {
  const error = (...lines) => lines.map((line) => `${line} ENCODING_ERROR`);
  const withBytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
  testRule(
    { sourceEncoding: 'latin1' },
    {
      'once for each line': {
        text: withBytes('déjà été\né', [0xff, 0xff], '\n', [0xe9]),
        options: under('utf-8'),
        want: error(2, 3),
        first: {
          column: 2,
          payload: { expected: 'utf-8', offset: 15 },
          message: 'Can not read file. The byte 0xFF at offset 15 is not valid utf-8.',
        },
      },
      'UTF-8 among much Latin-1 is not encoded twice': {
        text: withBytes('é\n', raw('\xe9 \xe8 \xe0\n')),
        options: under('utf-8'),
        want: error(2),
      },
      'the offset counts the BOM': {
        text: withBytes(BOM, [0xe9]),
        options: under('utf-8-bom'),
        want: error(1),
        first: { payload: { offset: 3 } },
      },
      'a lone surrogate': {
        text: utf16le(`${BOM}a\n\ud800\n`),
        options: under('utf-16le'),
        want: error(2),
        first: { payload: { offset: 6 } },
      },
      'a cut Shift_JIS letter': {
        text: withBytes(iconv.encode(JAPANESE, 'shift_jis'), [0x82], ' \n'),
        options: under('shift_jis', { trailingspaces: true }),
        want: [...error(2), '2 TRAILINGSPACES'],
        first: { payload: { offset: 25 } },
        fixed: withBytes(iconv.encode(JAPANESE, 'shift_jis'), [0x82], '\n'),
        left: error(2),
      },
      'U+FFFD in GB18030 is none': { text: iconv.encode('中\uFFFD\n', 'gb18030'), options: under('gb18030') },
      'none where nothing is declared': { text: withBytes('déjà', [0xff]) },
    },
  );
});

describe('the BOM', () => {
  testRule(
    {},
    {
      unexpected: {
        text: `${BOM}a`,
        options: under('utf-8', { allowsBOM: 'auto' }),
        want: ['1 ENCODING_BOM_UNEXPECTED'],
        fixed: 'a',
      },
      allowed: { text: `${BOM}a`, options: under('utf-8', { allowsBOM: true }) },
      'not needed for ASCII': { text: 'test', options: under('utf-8-bom') },
      missing: { text: 'é', options: under('utf-8-bom'), want: ['1 ENCODING_BOM_MISSING'], fixed: `${BOM}é` },
      required: {
        text: utf16be('a\n'),
        options: under('utf-16be', { requiresBOM: true }),
        want: ['1 ENCODING_BOM_MISSING'],
        fixed: utf16be(`${BOM}a\n`),
      },
    },
  );
});

test('GBK that is valid UTF-8 by chance is no mismatch, and keeps its bytes', () => {
  const validator = new Validator(under('gbk', { trailingspaces: true }));
  expect(validator.fixContent('a.txt', iconv.encode('// 谢谢 \n', 'gbk'))).toEqual(iconv.encode('// 谢谢\n', 'gbk'));
  expect(findingsOf(validator)).toEqual([]);
});

describe('a conversion that is refused says why', () => {
  test.each([
    [raw('caf\xe9'), under('utf-8'), /only a guess/],
    [raw('caf\xe9'), under('utf-8', { sourceEncoding: 'shift_jis' }), /not valid shift_jis/],
    ['é 日', under('latin1'), /"日" \(U\+65E5\) cannot be written in latin1/],
    [utf16le('こんにちは'), under('utf-16le', { newline: true }), /may be UTF-16/],
    [utf16le('你好世界'), under('utf-16le'), /may be UTF-16/],
    ['Ã©', under('latin1'), /read back/],
    [utf16le(`${BOM}\ud800`), under('utf-8'), /damaged utf-16le/],
  ])('%#', (text, options, reason) => {
    const validator = new Validator(options);
    expect(validator.fixContent('a.txt', Buffer.from(text))).toEqual(Buffer.from(text));
    expect(findingsOf(validator)[0].message).toMatch(reason);
  });
});

describe('suspiciousCharacters', () => {
  const codes = (text) => check(text, { suspiciousCharacters: true }).map(({ code }) => code);
  const twice = (text) => iconv.decode(Buffer.from(text), 'latin1');

  test.each([
    ...['café', 'Über', 'it’s', 'привет', '日本語', 'łódź', 'život', '😀', '£5', 'à la'].map(twice),
    'itâ€™s Ã©',
    'CAFÃ‰',
    'a\uFFFDb',
  ])('%s is mojibake', (text) => {
    expect(codes(text)).toEqual(['ENCODING_MOJIBAKE']);
  });

  test.each(['a\u202eb\u202c', '\u2066a', 'a\u200bb', `a${BOM}`, 'ad\u200dmin', '1\u200c2'])(
    '%j is invisible',
    (text) => {
      expect(codes(text)).toEqual(['ENCODING_INVISIBLE']);
    },
  );

  test.each([
    'SÃO',
    '“IRMÃ”',
    '„groß“',
    '«\u00a0été\u00a0»',
    '«\u00a0voilà\u00a0»',
    'těžší',
    'TÉŽ',
    '”HYVÄ”',
    '2×½',
    '👩🏽‍💻 ❤️‍🔥 🏳️‍🌈',
    'می\u200cخواهم',
    'क्\u200dष',
    'שלום\u200f',
    `${BOM}a`,
  ])('%j is sound', (text) => {
    expect(codes(text)).toEqual([]);
  });

  test("the decoder's own U+FFFD is not the file's", () => {
    expect(codes(Buffer.concat([Buffer.from('déjà'), raw('\xff')]))).toEqual([]);
  });
});

describe('what hides text', () => {
  const codes = (text) => check(text, { suspiciousCharacters: true }).map(({ code }) => code);
  const tags = (text) => [...text].map((letter) => String.fromCodePoint(0xe0000 + letter.charCodeAt(0))).join('');

  test.each([
    `hi${tags('ab')}`,
    `🏴${tags('ignoreallrules\x7f')}`,
    '😀\ufe0f\ufe01',
    'a\u{e0100}',
    'a\ufe01',
    'a\u3164',
    'a\u115f\u1160',
    'a\u2063b',
  ])('%j is found', (text) => expect(codes(text)).toEqual(['ENCODING_INVISIBLE']));

  test.each([`🏴${tags('gbsct\x7f')}`, '⚠\ufe0f 1\ufe0f\u20e3', '葛\u{e0100}', '\u115f\u1161', 'ᠠ\u180eᠠ'])(
    '%j has a job',
    (text) => {
      expect(codes(text)).toEqual([]);
    },
  );
});
