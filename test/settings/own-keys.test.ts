import Validator from '../../lib';
import { OPTIONS, OPTION_NAMES, editorconfigKeyOf } from '../../lib/settings/options';
import { TRIM, config, found, raw, run, workspace } from '../support';

function resolve(lines, options = {}) {
  workspace({ '.editorconfig': config(...lines) });
  const validator = new Validator({ editorconfig: true, ...options });
  return { settings: validator.getSettings('a.txt'), warnings: validator.getConfigWarnings() };
}

test.each([
  [['lintspaces_allows_long_urls = TRUE', 'lintspaces_allows_bom = auto'], { allowsLongURLs: true, allowsBOM: 'auto' }],
  [['lintspaces_skip = NEWLINE, ENCODING_*'], { skip: ['NEWLINE', 'ENCODING_*'] }],
  [
    ['lintspaces_trailing_spaces = true', 'lintspaces_ignores = js-comments'],
    { trailingspaces: true, ignores: ['js-comments'] },
  ],
  [['lintspaces_charset = gbk', '[*.txt]', 'charset = utf-8'], { encoding: 'gbk' }],
  [['lintspaces_charset = gbk', 'charset = utf-8', '[*.txt]', 'lintspaces_charset = unset'], { encoding: 'utf-8' }],
  [['lintspaces_newline_maximum = unset'], { newlineMaximum: false }],
  [['lintspaces_newline_maximum = 1', '[*.md]', 'lintspaces_newline_maximum = 2'], { newlineMaximum: 1 }],
  [[TRIM, 'lintspaces_trailingspaces = false'], { trailingspaces: false }],
  [['end_of_line = lf', 'lintspaces_end_of_line = consistent'], { endOfLine: 'consistent' }],
  [['max_line_length = 80', 'lintspaces_max_line_length = true'], { maxLineLength: 80 }],
  [['max_line_length = 80', 'lintspaces_max_line_length = 100'], { maxLineLength: 100 }],
  [['lintspaces_max_line_length = true'], { maxLineLength: false }],
])('%j', (lines, settings) => {
  expect(resolve(lines, { newlineMaximum: 5 })).toMatchObject({ settings, warnings: [] });
});

test.each([
  ['lintspaces_newline_maximum = many', { newlineMaximum: false }, '"many" for "lintspaces_newline_maximum"'],
  ['lintspaces_skip = NEWLINE, TRAILINGSPACE', { skip: ['NEWLINE'] }, 'Did you mean TRAILINGSPACES?'],
  ['lintspaces_max_newlines = 1', { newlineMaximum: 5 }, 'Did you mean "lintspaces_newline_maximum"?'],
  ['lintspaces_ignores = /(a+)+$/', { ignores: [] }, 'takes only names'],
  ['lintspaces_constructor = 1', {}, 'Unknown key'],
])('%s gets a warning', (line, settings, message) => {
  expect(resolve([line], { newlineMaximum: 5 })).toMatchObject({
    settings,
    warnings: [{ line: 3, message: expect.stringContaining(message) }],
  });
});

test.each(['unsafeFixes', 'sourceEncoding', 'repair', 'fixIndentation', 'exclude', 'fileTypes', 'rcconfig'] as const)(
  '%s writes or chooses files, and can not be set there',
  (name) => {
    const { settings, warnings } = resolve([
      `${editorconfigKeyOf(name)} = ${name === 'sourceEncoding' ? 'auto' : 'true'}`,
    ]);
    expect([settings[name], warnings.length]).toEqual([false, 1]);
  },
);

test('each other option has a key', () => {
  const names = OPTION_NAMES.filter((name) => OPTIONS[name].isPerFile);
  workspace({ '.editorconfig': config(...names.map((name) => `${editorconfigKeyOf(name)} = false`)) });
  const rows = run('--print-config a').stdout.match(/^\w+(?= +false +\.editorconfig$)/gm);
  expect(rows).toEqual(names);
});

test('a run follows them, path by path', () => {
  workspace({
    '.editorconfig': config(
      'charset = utf-8',
      '[*.c]',
      'lintspaces_charset = gbk',
      '[*.md]',
      'lintspaces_newline_maximum = 1',
    ),
    'a.c': raw('// \xd6\xd0\xce\xc4\n\n\na\n'),
    'a.md': 'a\n\n\nb\n',
  });
  expect(found()).toEqual(['a.md:2 NEWLINE_MAXIMUM']);
});
