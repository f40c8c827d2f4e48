import { BOM, FINAL, TRIM, raw, utf16le } from '../support';
import { testRule } from '../support/rule-tester';

describe('trailingspaces', () => {
  const T = (line) => `${line} TRAILINGSPACES`;
  testRule(
    { trailingspaces: true },
    {
      'under each ending': {
        text: 'a \nb\t\r\nc \rd ',
        want: [1, 2, 3, 4].map(T),
        first: { column: 2 },
        fixed: 'a\nb\r\nc\rd',
      },
      'columns count UTF-16 units': { text: '😀é \n', want: [T(1)], first: { column: 4 }, fixed: '😀é\n' },
      'rare spaces': { text: 'a\u00a0\nb\u3000\nc\v\nd\u2028\n', want: [1, 2, 3, 4].map(T), fixed: 'a\nb\nc\nd\n' },
      'not a form feed or a BOM': { text: `${BOM}\na \f\nb${BOM}\nvoilà\n` },
      'only space and tab under a guess': {
        text: raw('caf\xe9\xa0\nb \n'),
        want: [T(2)],
        fixed: raw('caf\xe9\xa0\nb\n'),
      },
      'blank lines on request': {
        text: ' \na \n',
        options: { trailingspacesSkipBlanks: true },
        want: [T(2)],
        fixed: ' \na\n',
      },
      'not fixed after a backslash': { text: 'a\\ \n', want: [T(1)] },
      'fixed after a letter that ends in 5C': {
        text: raw('\x95\x5c \n'),
        options: { encoding: 'shift_jis' },
        want: [T(1)],
        fixed: raw('\x95\x5c\n'),
      },
      'but not if that letter is a guess': { text: raw('\x82\xb1\x82\xea\x82\xcd\x82\xcc\x95\x5c \n'), want: [T(1)] },
      'never cuts a UTF-8 letter under Latin-1': {
        text: raw('caf\xe9\xa0\nvoil\xc3\xa0\n'),
        options: { encoding: 'latin1' },
        want: [T(1), '2 ENCODING_ERROR'],
      },
      'never joins a CR and an LF': { text: 'a\r \nb \n', want: [T(2), T(3)], fixed: 'a\r \nb\n', left: [T(2)] },
      'a wide space in a legacy charset': {
        text: raw('\x82\xa0\x81\x40\n'),
        options: { encoding: 'shift_jis' },
        want: [T(1)],
        fixed: raw('\x82\xa0\n'),
      },
      'inside ignores on request': {
        text: '/* \n a \n*/ \n',
        options: { ignores: ['c-comments'], trailingspacesToIgnores: true },
        want: [T(3)],
        fixed: '/* \n a \n*/\n',
      },
    },
  );
});

describe('newline', () => {
  testRule(
    { newline: true },
    {
      'an empty file': { text: '' },
      'a lone ending': { text: '\n' },
      missing: { text: 'a\r\nbc', want: ['2 NEWLINE'], first: { column: 3 }, fixed: 'a\r\nbc\r\n' },
      'the configured ending wins': { text: 'a', options: { endOfLine: 'CRLF' }, want: ['1 NEWLINE'], fixed: 'a\r\n' },
      'a CR that only ties is not copied': { text: 'a\rb\nc', want: ['3 NEWLINE'], fixed: 'a\rb\nc\n' },
      'too many': { text: 'a\n\n\n', want: ['4 NEWLINE_AMOUNT'], fixed: 'a\n' },
      'nothing but endings': { text: '\n\n\n', want: ['4 NEWLINE_AMOUNT'], fixed: '\n' },
      'not both': { text: 'a\n\nb', want: ['3 NEWLINE'], fixed: 'a\n\nb\n' },
      'not after half a UTF-16 unit': { text: Buffer.concat([utf16le(`${BOM}a`), raw('b')]), want: ['1 NEWLINE'] },
    },
  );
});

describe('forbidsNewline', () => {
  testRule(
    { forbidsNewline: true },
    {
      'needs the key': { text: 'a\n', keys: [TRIM] },
      'gives way to true': { text: 'a\n', keys: [FINAL] },
      'one ending': {
        text: 'a\nb\n',
        keys: ['insert_final_newline = false'],
        want: ['2 NEWLINE_UNEXPECTED'],
        fixed: 'a\nb',
      },
      'many endings': {
        text: `a${'\n'.repeat(30)}`,
        keys: ['insert_final_newline = false'],
        want: ['30 NEWLINE_UNEXPECTED'],
        fixed: 'a',
      },
    },
  );
});

describe('newlineMaximum', () => {
  const payload = { amount: 3, maximum: 1 };
  testRule(
    { newlineMaximum: 1 },
    {
      'after line 1': { text: 'a\n\n\n\nb\n', want: ['2 NEWLINE_MAXIMUM'], first: { payload }, fixed: 'a\n\nb\n' },
      'at the start': { text: '\n\n\nb\n', want: ['1 NEWLINE_MAXIMUM'], first: { payload }, fixed: '\nb\n' },
      'lines with spaces are not empty': { text: 'a\n \n \nb\n' },
      'inside ignores': { text: 'a\n\n/*\n\n\n*/\n\nb\n', options: { ignores: ['js-comments'] } },
      'uncovered by trimming': {
        text: 'a\n \n \nb\n',
        options: { trailingspaces: true },
        want: ['2 TRAILINGSPACES', '3 TRAILINGSPACES'],
        fixed: 'a\n\nb\n',
      },
      'a stray CR is not removed': { text: 'a\n\n\r\rb\nc\n', want: ['2 NEWLINE_MAXIMUM'] },
    },
  );
});

describe('endOfLine', () => {
  const E = (line) => `${line} END_OF_LINE`;
  testRule(
    {},
    {
      'to LF': {
        text: 'a\r\nb\n',
        options: { endOfLine: 'Lf' },
        want: [E(1)],
        first: { payload: { expected: 'Lf', end_of_line: 'CRLF' } },
        fixed: 'a\nb\n',
      },
      'to CRLF': { text: 'a\n\nb', options: { endOfLine: 'crlf' }, want: [E(1), E(2)], fixed: 'a\r\n\r\nb' },
      'to CR': { text: 'a\n\n\r\n', options: { endOfLine: 'cr' }, want: [E(1), E(2), E(3)], fixed: 'a\r\r\r' },
      'from CR': { text: 'a\r\r\rb\r', options: { endOfLine: 'lf' }, want: [1, 2, 3, 4].map(E), fixed: 'a\n\n\nb\n' },
      'a stray CR stays': { text: 's/\r$//\n', options: { endOfLine: 'lf' }, want: [E(1)] },
      'and is not swallowed by the next ending': {
        text: 'a\r \r\nb\r\n',
        options: { endOfLine: 'lf', trailingspaces: true },
        want: [E(1), E(2), '2 TRAILINGSPACES', E(3)],
        fixed: 'a\r \nb\n',
        left: [E(1), '2 TRAILINGSPACES'],
      },
      'or promoted by closing a gap': {
        text: 's/\r/\r/\n\n\n\n',
        options: { endOfLine: 'lf', newline: true },
        want: [E(1), E(2), '7 NEWLINE_AMOUNT'],
      },
      consistent: {
        text: 'a\nb\r\nc\r\n',
        options: { endOfLine: 'consistent' },
        want: [E(1)],
        first: { payload: { expected: 'CRLF' } },
        fixed: 'a\r\nb\r\nc\r\n',
      },
      'a tie goes to the first': {
        text: 'a\r\nb\n',
        options: { endOfLine: 'consistent' },
        want: [E(2)],
        fixed: 'a\r\nb\r\n',
      },
      'UTF-16 letters with CR and LF bytes': {
        text: utf16le(`${BOM}čĊ\r\n`),
        options: { endOfLine: 'lf' },
        want: [E(1)],
        fixed: utf16le(`${BOM}čĊ\n`),
      },
    },
  );
});

describe('indentation', () => {
  const [tabs, spaces] = [{ indentation: 'tabs' }, { indentation: 'spaces' }];
  const swap = { fixIndentation: true, tabWidth: 4 };
  testRule(
    {},
    {
      'spaces under tabs': { text: '\t\t a\n', options: tabs, want: ['1 INDENTATION_TABS'], first: { column: 3 } },
      'a rare space': { text: '\u00a0a\n', options: { ...spaces, ...swap }, want: ['1 INDENTATION_SPACES'] },
      'not a form feed or U+2028': { text: '\fa\n\u2028b\n', options: tabs },
      'the nearest multiple': {
        text: '      a\n',
        options: spaces,
        want: ['1 INDENTATION_SPACES_AMOUNT'],
        first: { payload: { expected: 8, indent: 6 } },
      },
      'tabs to spaces keep the column': {
        text: '  \ta\tb\n',
        options: { ...spaces, ...swap },
        want: ['1 INDENTATION_SPACES'],
        fixed: '    a\tb\n',
      },
      'spaces to tabs keep the column': {
        text: '    a\n      b\n',
        options: { ...tabs, ...swap },
        want: ['1 INDENTATION_TABS', '2 INDENTATION_TABS'],
        fixed: '\ta\n\t  b\n',
        left: ['2 INDENTATION_TABS'],
      },
      'a tab is 8 where no size is set': {
        text: '\ta\n',
        options: { ...spaces, fixIndentation: true },
        want: ['1 INDENTATION_SPACES'],
        fixed: '        a\n',
      },
      ...Object.fromEntries(
        ['GNUmakefile', 'x/rules.mk', 'Makefile.am', 'Make.rules', 'Makefile_linux', 'common.Makefile.inc'].map(
          (file) => [
            `never in ${file}`,
            { file, text: '\ta\n', options: { ...spaces, ...swap }, want: ['1 INDENTATION_SPACES'] },
          ],
        ),
      ),
      'never under a make shebang': {
        text: '#!/usr/bin/make -f\n\ta\n',
        options: { ...spaces, ...swap },
        want: ['2 INDENTATION_SPACES'],
      },
      'an undeclared BOM': { text: `${BOM} a\n`, options: tabs, want: ['1 INDENTATION_TABS'] },
      'which goes with fixIndentation': {
        text: `${BOM}a\n`,
        options: { ...tabs, ...swap },
        want: ['1 INDENTATION_TABS'],
        fixed: 'a\n',
      },
      'an allowed BOM hides nothing': {
        text: `${BOM} a\n`,
        options: { ...spaces, allowsBOM: 'auto' },
        want: ['1 INDENTATION_SPACES_AMOUNT'],
      },
      'a guess': {
        text: '\ta\nb\n\t\t\tc\n',
        options: { ...tabs, indentationGuess: true },
        want: ['3 NEWLINE_GUESS'],
        first: { type: 'hint', payload: { indentation: 3, expected: 2 } },
      },
      'no guess at an aligned line': {
        text: 'a_long_call(a,\n            b)\n',
        options: { ...spaces, indentationGuess: true, allowsAlignment: true },
      },
    },
  );
});

describe('ignores', () => {
  const marks = {
    'js-comments': ['/*', '*/'],
    'html-comments': ['<!--', '-->'],
    'python-comments': ['"""', '"""'],
    'ruby-comments': ['=begin', '=end'],
    'applescript-comments': ['(*', '*)'],
  };
  testRule(
    { indentation: 'tabs' },
    {
      ...Object.fromEntries(
        Object.entries(marks).map(([name, [open, close]]) => [
          name,
          {
            text: `${open}\n a\n ${close}\n b\n${open}\n c\n`,
            options: { ignores: [name] },
            want: ['4 INDENTATION_TABS', '6 INDENTATION_TABS'],
          },
        ]),
      ),
      'one kind of quotes inside the other': {
        text: `"""\n '''\n"""\n a\n'''\n`,
        options: { ignores: ['python-comments'] },
        want: ['4 INDENTATION_TABS'],
      },
      'every match, whatever the flags': { text: '<\n a>\n<\n a>\n', options: { ignores: [/<[^>]*>/y] } },
      'a spelled expression': { text: 'A\n b\n', options: { ignores: ['/a\\n b/i'] } },
      'at the place of the match': {
        text: 'a\n b\n!a\n b\n',
        options: { ignores: [/(?<=!)a\n b/g] },
        want: ['2 INDENTATION_TABS'],
      },
    },
  );
});

describe('maxLineLength', () => {
  const over = (text, length) => ({ text, want: ['1 LINE_LENGTH'], first: { payload: { length, maximum: 4 } } });
  testRule(
    { maxLineLength: 4 },
    {
      'at the limit': { text: 'abcd\r\näöüß\ne\u0301e\u0301e\u0301e\u0301\n日本\n👩‍💻🇫🇮\n' },
      'the column is the first past it': { ...over('abcdef\n', 6), first: { column: 5 } },
      'wide characters': over('日本語\n', 6),
      emoji: over('👍🏽❤️a\n', 5),
      'a tab is 8': over('a\tb\n', 9),
      'or the indentation size': { ...over('a\t\tb\n', 5), options: { spaces: 2 } },
      'the key wins over a number': { text: 'abcdef\n', keys: ['max_line_length = 6'] },
      'and can turn it off': { text: 'abcdef\n', keys: ['max_line_length = off'] },
      'a URL that alone makes it long': { text: '# ab://cdefg\n', options: { allowsLongURLs: true } },
      'a URL on a line that is long anyway': { ...over('abcd ab://c\n', 11), options: { allowsLongURLs: true } },
      'true needs the key': { text: 'abcdef\n', options: { maxLineLength: true } },
    },
  );
});

describe('only and skip', () => {
  testRule(
    { trailingspaces: true, newline: true },
    {
      only: { text: 'a ', options: { only: ['trailing*'] }, want: ['1 TRAILINGSPACES'], fixed: 'a' },
      skip: { text: 'a ', options: { skip: ['TRAILINGSPACES'] }, want: ['1 NEWLINE'], fixed: 'a \n' },
      'a code is no prefix': {
        text: 'a\n\n',
        options: { skip: ['NEWLINE'] },
        want: ['3 NEWLINE_AMOUNT'],
        fixed: 'a\n',
      },
    },
  );
});
