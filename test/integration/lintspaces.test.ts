import fs from 'node:fs';
import fc from 'fast-check';
import Validator from '../../lib';
import { config, workspace } from '../support';

const Reference = require('lintspaces');

const indents = fc.string({ unit: fc.constantFrom(' ', '  ', '    ', '\t', '\t'), maxLength: 3 });
const rareIndents = fc.oneof(
  { arbitrary: indents, weight: 9 },
  { arbitrary: fc.constantFrom('\u00a0', '\t\v'), weight: 1 },
);
const line = (words) =>
  fc.oneof(
    fc.constant(''),
    ...Array(2).fill(
      fc
        .tuple(rareIndents, fc.constantFrom('', 'a', 'é b', ...words), fc.constantFrom('', '', ' ', '\t', '\u3000'))
        .map((parts) => parts.join('')),
    ),
  );

/** Stays clear of the corrections: no lone CR, form feed, U+2028 or BOM (1 to 3, 8), and no gap near line 1 (6). */
function texts(words, endings) {
  const ended = fc.tuple(line(words), fc.constantFrom(...endings)).map((parts) => parts.join(''));
  return fc
    .tuple(fc.array(ended, { maxLength: 14 }), line(words))
    .map(([lines, last]) => `first\nsecond\n${lines.join('')}${last}`);
}

const common = {
  newline: fc.boolean(),
  indentation: fc.constantFrom(false, 'tabs', 'spaces'),
  spaces: fc.constantFrom(undefined, 2, 3, 4),
  indentationGuess: fc.boolean(),
  trailingspaces: fc.boolean(),
  trailingspacesSkipBlanks: fc.boolean(),
  trailingspacesToIgnores: fc.boolean(),
};

function expectSameReports(text, options) {
  fs.writeFileSync('a.txt', text);
  const [ours, theirs] = [Validator, Reference].map((Class) => {
    const validator = new Class({ ...options });
    validator.validate('a.txt');
    return JSON.parse(JSON.stringify(validator.getInvalidFiles()));
  });
  // Correction 7.
  for (const findings of Object.values(theirs['a.txt'] ?? {}) as Validator.Finding[][]) {
    const extra = findings.findIndex(({ code }) => code === 'NEWLINE_AMOUNT');
    if (extra >= 0 && !text.endsWith('\n')) findings.splice(extra, 1);
  }
  expect(JSON.stringify(ours, null, 1)).toBe(JSON.stringify(theirs, null, 1));
}

beforeEach(() => workspace());

test('the same reports under options', () => {
  const more = { newlineMaximum: fc.constantFrom(false, 1, 2), endOfLine: fc.constantFrom(false, 'lf', 'CRLF', 'cr') };
  fc.assert(
    fc.property(
      texts([], ['\n', '\n', '\r\n']),
      fc.record({ ...common, ...more }, { requiredKeys: [] }),
      expectSameReports,
    ),
  );
});

// Without endOfLine and newlineMaximum (correction 4), and with no two matches alike (5).
test.each([
  ['js-comments', ['/*', '*/', '/**']],
  ['xml-comments', ['<!--', '-->']],
  ['python-comments', ["'''"]],
  [/<[^>]*>/g, ['<', '>']],
])('the same reports under ignores of %s', (ignore, words) => {
  const numbered = texts(words, ['\n']).map((text) =>
    text.replace(/\/\*+|<!--|'''|</g, (mark, offset) => mark + offset),
  );
  fc.assert(
    fc.property(numbered, fc.record(common), (text, options) =>
      expectSameReports(text, { ...options, ignores: [ignore] }),
    ),
    { numRuns: 400 },
  );
});

test('the same reports under an .editorconfig', () => {
  const choices = {
    indent_style: ['tab', 'space'],
    indent_size: ['2', '4', 'tab'],
    tab_width: ['3'],
    end_of_line: ['lf', 'CRLF'],
    insert_final_newline: ['true', 'false'],
    trim_trailing_whitespace: ['true', 'false'],
  };
  const keys = fc.tuple(
    ...Object.entries(choices).map(([key, values]) =>
      fc.constantFrom('', ...values.map((value) => `${key} = ${value}`)),
    ),
  );
  fc.assert(
    fc.property(texts([], ['\n', '\r\n']), keys, fc.record(common), (text, lines, options) => {
      fs.writeFileSync('.editorconfig', config(...lines));
      expectSameReports(text, { ...options, editorconfig: '.editorconfig' });
    }),
    { numRuns: 400 },
  );
});

test('the statics hold all that lintspaces has', () => {
  expect(Validator.APPNAME).toBe(Reference.APPNAME);
  for (const name of ['DEFAULTS', 'MESSAGES']) expect(Validator[name]).toMatchObject(Reference[name]);
  expect(Validator.PATTERNS).toEqual(Reference.PATTERNS);
});
