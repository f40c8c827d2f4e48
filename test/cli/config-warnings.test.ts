import Validator from '../../lib';
import { FINAL, TRIM, config, repository, run, workspace } from '../support';

describe('a flag that turns the config files off', () => {
  test('says so in one line, with flags that bring them back', () => {
    workspace({ '.editorconfig': config(FINAL), '.lintspacesrc': 'trailingspaces = true\n', a: 'a ' });
    const { status, stderr } = run('--max-newlines 2');
    expect([status, stderr]).toEqual([
      0,
      'warning: This run ignores .lintspacesrc, .editorconfig, because --max-newlines turns the config files off. To follow them, add -e true --file-types --allows-alignment --rcconfig.\n',
    ]);
    expect(run('--max-newlines 2 -e true --file-types --allows-alignment --rcconfig')).toMatchObject({
      stdout: expect.stringContaining('2 findings'),
      stderr: '',
    });
  });

  test.each([
    ['-t', {}],
    ['-t a', { 'b/.editorconfig': config(FINAL) }],
    ['-t -e false', { '.editorconfig': config(FINAL) }],
    ['--max-line-length 100', { '.editorconfig': config(FINAL) }],
  ])('%s says nothing beside %j', (flags, files) => {
    workspace({ a: 'a\n', ...files });
    expect(run(flags)).toMatchObject({ status: 0, stderr: '' });
  });
});

test('a flag that loses to a lintspaces_* key or to an extended file is named, and no other', () => {
  workspace({
    '.editorconfig': config('lintspaces_forbid = non-ascii, control'),
    '.lintspacesrc': 'extends = team\nspaces = 2\n',
    '.ecrc': '{}',
    team: 'spaces = 3\ntabWidth = 3\n',
  });
  expect(run('--forbid typographic').stderr).toMatch(/^warning: \.editorconfig:3: This setting overrides --forbid /);
  expect(run('--tab-width 2').stderr).toMatch(/^warning: team: It overrides the flags for: tabWidth\./);
  expect(run('--forbid control --spaces 2 --skip NEWLINE').stderr).toBe('');
});

test.each([
  ['indent-style = tab', /"indent_style"\?\nerror: No rule .* Correct what the warnings/],
  ['quote_type = single', /^error: No rule .* Add rules for these files to \.editorconfig/],
])('a config with only %s is not told to be added', (key, message) => {
  workspace({ '.editorconfig': config(key), a: 'a\n' });
  expect(run()).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

describe('a section that stops short of the findings', () => {
  const UNSET = 'trim_trailing_whitespace = unset';
  const warningsOn = async (header, key, file) => {
    workspace({ '.editorconfig': config(TRIM, header, key), [file]: 'a \n', 'lib/copied/x/clean': 'a\n' });
    const validator = new Validator(Validator.RECOMMENDED);
    await validator.validateFiles('.');
    const warnings = validator
      .getConfigWarnings()
      .map(({ line, message }) => `warning: .editorconfig:${line}: ${message}\n`);
    expect(run().stderr).toBe(warnings.join(''));
    return warnings;
  };

  test.each([
    ['[lib/copied/*]', UNSET, '[lib/copied/**]'],
    ['[{a/*,lib/*.*}]', 'trim_trailing_whitespace = false', '[{a/**,lib/**}]'],
    ['[lib/*]', 'generated_code = true', '[lib/**]'],
    ['[lib/copied]', UNSET, '[lib/copied/**]'],
  ])('%s with %s is told to be %s', async (header, key, meant) => {
    expect(await warningsOn(header, key, 'lib/copied/x/a')).toEqual([expect.stringContaining(`Write ${meant}.`)]);
  });

  test.each([
    ['[lib/copied/*]', UNSET, 'lib/copied/a'],
    ['[lib/copied/*]', UNSET, 'lib/a'],
    ['[lib/copied/*]', 'indent_size = unset', 'lib/copied/x/a'],
    ['[lib/copied/*]', TRIM, 'lib/copied/x/a'],
    ['[copied]', UNSET, 'lib/copied/x/a'],
  ])('%s with %s gets no warning for %s', async (header, key, file) => {
    expect(await warningsOn(header, key, file)).toEqual([]);
  });
});

test.each([
  ['*.bat eol=crlf', [], 1],
  ['*.bat eol=crlf', ['[*.bat]', 'end_of_line = crlf'], 0],
  ['*.bat eol=crlf', ['[*.bat]', 'end_of_line = unset'], 0],
  ['*.cmd eol=crlf', [], 0],
  ['*.bat eol=crlf -text', [], 0],
  ['* text=auto eol=lf', [], 0],
])('with the attribute %s and %j, end_of_line gets %i warnings', (attribute, lines, count) => {
  const files = { 'a.bat': '', 'b.bat': '', 'c.txt': 'c\n' };
  repository({ '.editorconfig': config('end_of_line = lf', ...lines), '.gitattributes': `${attribute}\n`, ...files });
  const warning =
    'warning: .editorconfig:3: This asks for lf, but some of its files have eol=crlf in .gitattributes:1.';
  const { status, stderr } = run();
  expect([status, stderr.split(warning).length - 1, stderr.split('\n').length - 1]).toEqual([0, count, count]);
});
