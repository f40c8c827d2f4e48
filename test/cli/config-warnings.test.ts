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
