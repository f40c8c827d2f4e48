import fs from 'node:fs';
import Ajv from 'ajv';
import Validator from '../../lib';
import { rcSchema } from '../../lib/settings/rc';
import { found, onPosix, run, workspace } from '../support';

const json = JSON.stringify;
const settings = () => new Validator({ rcconfig: true }).getSettings('a');

test('own keys win, a later file beats an earlier one, and paths start at the file that has the key', () => {
  workspace({
    '.lintspacesrc': json({ newline: false, extends: ['./team/a.json', 'team/b'] }),
    'team/a.json': json({ extends: '../base', spaces: 2, newline: true, tabWidth: 2 }),
    'team/b': 'extends = ../base\nspaces = 3',
    base: 'trailingspaces = true\ntabWidth = 9',
  });
  expect(settings()).toMatchObject({ newline: false, spaces: 3, tabWidth: 2, trailingspaces: true });
  expect(run('--print-config a')).toMatchObject({ stdout: expect.stringMatching(/^spaces +3 +team.b$/m), stderr: '' });
});

test('INI takes a list, and the schema knows the key', () => {
  workspace({ '.lintspacesrc': 'extends[] = ./a\nextends[] = ./b', a: 'spaces = 2', b: 'newline = true' });
  expect(settings()).toMatchObject({ spaces: 2, newline: true });
  expect([['a'], 'a', 1].map((value) => new Ajv().validate(rcSchema(), { extends: value }))).toEqual([
    true,
    true,
    false,
  ]);
});

test.each([
  ['its main file', 'team', { 'package.json': json({ main: 'rc.json' }), 'rc.json': json({ spaces: 2 }) }],
  ['an export', 'team/strict', { 'package.json': json({ exports: { './strict': './s.ini' } }), 's.ini': 'spaces = 2' }],
  ['its .lintspacesrc', 'team', { 'index.js': 'throw 1', '.lintspacesrc': 'spaces = 2' }],
])('a package gives %s', (_, name, files) => {
  const installed = Object.entries(files).map(([file, text]) => [`node_modules/team/${file}`, text]);
  workspace({ '.lintspacesrc': json({ extends: name }), a: 'a\n', ...Object.fromEntries(installed) });
  // By the command, as Jest has a module resolver of its own.
  expect(run('--print-config a').stdout).toMatch(/^spaces +2 +node_modules.team/m);
});

test.each([
  [
    { '.lintspacesrc': 'extends = ./a', a: 'extends = ./gone' },
    'RCCONFIG_NOTFOUND',
    /a" extends "\.\/gone", which wasn't/,
  ],
  [{ '.lintspacesrc': 'extends = no-such-package' }, 'RCCONFIG_NOTFOUND', /no-such-package/],
  [{ '.lintspacesrc': 'extends = fs' }, 'RCCONFIG_NOTFOUND', /"fs"/],
  [
    { '.lintspacesrc': 'extends = ./a', a: 'extends = b', b: 'extends = a' },
    'CONFIG_INVALID',
    /a" extends .*b" extends .*a"/,
  ],
  [{ '.lintspacesrc': 'extends = .lintspacesrc' }, 'CONFIG_INVALID', /circle/],
  [{ '.lintspacesrc': 'extends = ./a.js', 'a.js': 'throw 1' }, 'CONFIG_INVALID', /is a program/],
  [{ '.lintspacesrc': '{ "extends": [1] }' }, 'CONFIG_INVALID', /extends 1, which is no path/],
  [{ '.lintspacesrc': 'extends = ./a', a: '{ "a' }, 'CONFIG_INVALID', /a" is not valid JSON/],
])('%j is an error', (files, code, message) => {
  workspace(files);
  expect(settings).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});

onPosix('a circle is seen through a symlink', () => {
  workspace({ '.lintspacesrc': 'extends = ./here/.lintspacesrc' });
  fs.symlinkSync('.', 'here');
  expect(settings).toThrow(/circle/);
});

test('the patterns of an extended file start at the project, from any folder of it', () => {
  workspace({
    '.lintspacesrc': 'extends = ./config/team',
    'config/team': 'trailingspaces = true\nexclude[] = /src/a\n',
    'src/a': 'a \n',
    'src/b': 'b \n',
  });
  process.chdir('src');
  expect(found()).toEqual(['b:1 TRAILINGSPACES']);
});

test('a warning names the extended file, and the option that was likely meant', () => {
  workspace({ '.lintspacesrc': 'extends = ./team', team: '\ntrailingspace = true' });
  expect(run('--print-config a').stderr).toBe(
    'warning: team:2: Unknown option "trailingspace". Did you mean "trailingspaces"?\n',
  );
});
