import fc from 'fast-check';
import { PATTERNS, findIgnoredLines } from '../../lib/text/ignores';
import { measure } from '../../lib/text/columns';
import { Lines } from '../../lib/text/lines';

test('lines are those of a plain split, across blocks and pools, with and without CR', () => {
  const pieces = fc.subarray(['\n', '\r', 'a', '\x0b', '\x8a', 'Ċ', 'č', 'word '], { minLength: 1 });
  const texts = pieces.chain((units) => fc.string({ unit: fc.constantFrom(...units), size: 'medium' }));
  fc.assert(
    fc.property(texts, fc.constantFrom(1, 1, 1, 1, 700, 9000), (piece, times) => {
      const text = piece.repeat(times);
      const lines = new Lines(text);
      const contents = Array.from({ length: lines.lineCount }, (_, index) => lines.content(index + 1));
      return contents.join('|') === text.split(/\r\n|\r|\n/).join('|');
    }),
    { numRuns: 200 },
  );
});

test.each(['js-comments', 'xml-comments', 'ruby-comments', 'applescript-comments'] as const)(
  '%s ignores what its pattern does',
  (name) => {
    const unit = fc.constantFrom('\n', '/', '*', '/*', '*/', '<!--', '-->', '>', '=begin', '=end', '(*', ')');
    fc.assert(
      fc.property(fc.string({ unit, size: 'medium' }), (text) => {
        const lines = new Lines(text);
        expect(findIgnoredLines(lines, [name])).toEqual(findIgnoredLines(lines, [PATTERNS[name]]));
      }),
    );
  },
);

test('every emoji of one character takes two columns', () => {
  const all = Array.from({ length: 0x1fb00 }, (_, code) => String.fromCodePoint(code));
  const pattern = new RegExp('^\\p{RGI_Emoji}$', 'v');
  const emoji = all.filter((one) => pattern.test(one));
  expect(emoji.length).toBeGreaterThan(1000);
  expect(emoji.filter((one) => measure(new Lines(one), 0, one.length, 1).column !== 2)).toEqual([]);
});
