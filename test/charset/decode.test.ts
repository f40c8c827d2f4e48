import fc from 'fast-check';
import iconv from 'iconv-lite';
import Validator from '../../lib';
import { BOM, check, raw, utf16be, utf16le } from '../support';

const { decode } = Validator;

test.each([
  [Buffer.from(''), '', 'utf-8', false, true],
  [Buffer.from(`${BOM}é`), 'é', 'utf-8', true, true],
  [utf16be(`${BOM}é`), 'é', 'utf-16be', true, true],
  [utf16be('ab\n'), 'ab\n', 'utf-16be', false, true],
  [utf16le('привет мир\n'), 'привет мир\n', 'utf-16le', false, true],
  [iconv.encode(`${BOM}é`, 'utf-32le'), 'é', 'utf-32le', true, true],
  [raw('caf\xe9 \x80'), 'café €', 'windows-1252', false, false],
])('decodes %#', (bytes, text, encoding, bom, certain) => {
  expect(decode(new Uint8Array(bytes))).toEqual({
    text,
    encoding,
    bom,
    certain,
    ...(encoding === 'windows-1252' && { confidence: 'low' }),
  });
});

test.each([
  ['windows-1251', 'проверка размера'],
  ...['© 2020', '5 µs', 'für', 'Größe', 'don’t'].map((comment) => ['windows-1252', comment]),
  ['gbk', '检查文件是否存在'],
  ['shift_jis', '設定を読み込む'],
  ['euc-kr', '파일을 확인한다'],
])('guesses one %s comment in source code', (charset, comment) => {
  const text = `${'const total = items.length;\n'.repeat(40)}// ${comment}\n`;
  expect(decode(iconv.encode(text, charset))).toMatchObject({ text, certain: false });
});

test.each(['hello\0world\n', 'a.txt\0b.txt\0', '\0\0\0\0', '%PDF-1.4\n', '\xff\x01\x02\x03abc'])(
  '%j is binary',
  (bytes) => {
    expect(() => decode(raw(bytes))).toThrow(/binary/);
  },
);

test('a given encoding is tested', () => {
  expect(decode(raw('\xc4\xe0'), { encoding: 'windows-1251' })).toMatchObject({ text: 'Да', certain: true });
  expect(decode(utf16le('中文说明'), { encoding: 'utf-16le' }).text).toBe('中文说明');
  expect(() => decode(raw('caf\xe9'), { encoding: 'utf-8' })).toThrow(/not valid utf-8/);
  expect(() => decode(Buffer.concat([utf16le(`${BOM}a`), raw('b')]), { encoding: 'utf-16le' })).toThrow(/offset 4/);
  expect(() => decode(raw('a'), { encoding: 'hex' })).toThrow(/Unsupported encoding "hex"/);
});

test('one text gives the same whitespace findings in every charset', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'é ', 'ü,', ' ', '\t', '\n', '\r\n', '\r', 'a\u00a0\n'),
    size: 'medium',
  });
  const options = {
    trailingspaces: true,
    newline: true,
    newlineMaximum: 1,
    endOfLine: 'lf',
    indentationGuess: true,
    skip: ['ENCODING_*'],
  };
  fc.assert(
    fc.property(text, fc.constantFrom('tabs', 'spaces'), (body, indentation) => {
      const withColumns = (bytes, encoding) =>
        check(bytes, { ...options, indentation, encoding }).map((finding) => ({ ...finding, column: finding.column }));
      const expected = withColumns(body, 'utf-8');
      expect(withColumns(BOM + body, 'utf-8-bom')).toEqual(expected);
      expect(withColumns(raw(body), 'latin1')).toEqual(expected);
      for (const bom of ['', BOM]) {
        expect(withColumns(utf16le(bom + body), 'utf-16le')).toEqual(expected);
        expect(withColumns(utf16be(bom + body), 'utf-16be')).toEqual(expected);
      }
    }),
    { numRuns: 300 },
  );
});

test('CESU-8 gains no character at its end', () => {
  expect(decode(iconv.encode('a😀b', 'cesu8'), 'cesu8').text).toBe('a😀b');
});
