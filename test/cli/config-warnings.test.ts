import Validator from '../../lib';
import { FINAL, TRIM, config, repository, run, workspace } from '../support';

describe('a flag that turns the config files off', () => {
  test('says so in one line, with flags that bring them back', () => {
    workspace({ '.editorconfig': config(FINAL), '.lintspacesrc': 'trailingspaces = true\n', a: 'a ' });
    const { status, stderr } = run('--max-newlines 2');
    expect([status, stderr]).toEqual([
      0,
      'warning: This run ignores .lintspacesrc, .editorconfig, because --max-newlines turns the config files off. To follow them, add -e true --file-types --rcconfig.\n',
    ]);
    expect(run('--max-newlines 2 -e true --file-types --rcconfig')).toMatchObject({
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
