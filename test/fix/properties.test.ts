import fc from 'fast-check';
import iconv from 'iconv-lite';
import Validator from '../../lib';
import { BOM, findingsOf } from '../support';
import { CHARSETS, anyBytes, anyEncoding, whitespaceOptions } from '../support/arbitraries';

const LETTERS = { latin1: ['é,', 'ß.'], shift_jis: ['あ', '表', '日本語の'], gbk: ['中文', '们这'] };
const UNICODE_LETTERS = ['é', 'č', 'Ċ', '†', '😀'];
/** In a `.txt` file, random tabs may look like a table, which is left as it is. */
const PROSE = 'a.org';
const FIXABLE = /^(TRAILINGSPACES|NEWLINE|NEWLINE_AMOUNT|NEWLINE_MAXIMUM|END_OF_LINE|ENCODING_.*)$/;

function encode(text, charset) {
  return /bom|16/.test(charset) ? iconv.encode(BOM + text, charset.replace('-bom', '')) : iconv.encode(text, charset);
}

function textIn(charset, endings = ['\n', '\n', '\r\n']) {
  const unit = fc.constantFrom('a', 'go(', ' ', '  ', '\t', ...endings, ...(LETTERS[charset] ?? UNICODE_LETTERS));
  return fc.string({ unit, size: 'medium' });
}

const withoutWhitespace = (text) => text.replace(/[ \t\r\n]/g, '');
const files = (endings?) =>
  fc
    .constantFrom(...CHARSETS)
    .chain((charset) => fc.record({ charset: fc.constant(charset), text: textIn(charset, endings) }));

test.each([
  ['LF and CRLF', undefined],
  ['CR', ['\r']],
])('with %s endings: only whitespace changes, nothing fixable is left, and a second fix does nothing', (_, endings) => {
  fc.assert(
    fc.property(files(endings), whitespaceOptions, ({ charset, text }, options) => {
      const validator = new Validator({ ...options, encoding: charset });
      const fixed = validator.fixContent(PROSE, encode(text, charset));
      const result = Validator.decode(fixed, { encoding: charset }).text;
      expect(withoutWhitespace(result)).toBe(withoutWhitespace(text));
      expect(fixed).toEqual(encode(result, charset));
      expect(findingsOf(validator).filter(({ code }) => FIXABLE.test(code))).toEqual([]);
      expect(validator.fixContent(PROSE, fixed)).toEqual(fixed);
    }),
  );
});

test('a conversion decodes to the same text', () => {
  fc.assert(
    fc.property(
      files(),
      fc.constantFrom('utf-8', 'utf-8-bom', 'utf-16le', 'utf-16be'),
      ({ charset, text }, encoding) => {
        const validator = new Validator({ encoding, sourceEncoding: LETTERS[charset] ? charset : 'latin1' });
        const converted = validator.fixContent('a.txt', encode(text, charset));
        expect(Validator.decode(converted, { encoding }).text).toBe(text);
        expect(validator.getInvalidFiles()).toEqual({});
      },
    ),
  );
});

test('of arbitrary bytes, all but whitespace survive, and a second fix does nothing', () => {
  // Less the bytes of any whitespace that the generator can make, in any charset.
  const ink = (bytes) => bytes.toString('latin1').replace(/\x81\x40|[ \t\r\n\v\0\xa0\xc2]/g, '');
  fc.assert(
    fc.property(anyBytes, whitespaceOptions, anyEncoding, (bytes, options, encoding) => {
      const validator = new Validator({ ...options, encoding, allowsBOM: true, skip: ['ENCODING_*'] } as object);
      const fixed = validator.fixContent('a.txt', bytes);
      expect(ink(fixed)).toBe(ink(bytes));
      if (validator.getSkippedFiles()['a.txt']) expect(fixed).toEqual(bytes);
      expect(validator.fixContent('a.txt', fixed)).toEqual(fixed);
    }),
  );
});

test('no bytes make a check or a conversion throw, and what a fix leaves is what a check then finds', () => {
  const more = { suspiciousCharacters: true, maxLineLength: 5, indentationGuess: true, ignores: ['js-comments'] };
  fc.assert(
    fc.property(
      anyBytes,
      whitespaceOptions,
      anyEncoding,
      fc.constantFrom(false, 'auto', 'gbk'),
      (bytes, options, encoding, sourceEncoding) => {
        const validator = new Validator({ ...options, ...more, encoding, sourceEncoding } as object);
        const places = () => findingsOf(validator).map(({ line, column, code }) => [line, column, code]);
        validator.validateContent('a.txt', bytes);
        expect(places().filter(([line, column]) => !(Number(line) >= 1 && Number(column) >= 1))).toEqual([]);
        const fixed = validator.fixContent('a.txt', bytes);
        const left = places();
        validator.validateContent('a.txt', fixed);
        expect(places()).toEqual(left);
        expect(validator.fixContent('a.txt', fixed)).toEqual(fixed);
      },
    ),
  );
});
