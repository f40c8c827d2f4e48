import fs from 'node:fs';
import path from 'node:path';
import { SaxesParser } from 'saxes';
import Validator from '../../lib';
import { onPosix, repository, run, workspace, write } from '../support';

const NAMES = ['-dash', '[a] "b" \'c\' <&>', 'a\nb', 'a%0A,b:c', 'esc\x1b[2J\u202e', 'é#?語'];
const hostile = () => workspace(Object.fromEntries(NAMES.map((name) => [name, '\x1b]0;x\x07\x9b \n'])));
const output = (format, flags = '-t') => run(`${flags} --format ${format}`).stdout;

test('pretty shows the spot, folds runs and sums up', () => {
  workspace({ a: `\t b\r\n語c\t\r\nd\r\n${'x'.repeat(200)} \n`, b: 'ok\n' });
  expect(output('pretty', '-t -d tabs --endofline lf').split('\n')).toEqual([
    'a',
    '    1:4  Incorrect end of line character(s) found. CRLF, not LF. (lines 1-3, 3 times)  END_OF_LINE',
    '         │      b␍␊',
    '         │       ^^',
    '    1:2  Unexpected spaces found.  INDENTATION_TABS',
    '         │ →   ·b',
    '         │     ^',
    '    2:3  Unexpected trailing spaces found.  TRAILINGSPACES',
    '         │ 語c→',
    '         │    ^',
    '  4:201  Unexpected trailing spaces found.  TRAILINGSPACES',
    `         │ …${'x'.repeat(56)}·`,
    `         │ ${' '.repeat(57)}^`,
    '',
    '2 files checked: 6 findings in 1 file.',
    '  3  END_OF_LINE',
    '  2  TRAILINGSPACES',
    '  1  INDENTATION_TABS',
    '--fix would fix 5 of them.',
    expect.stringMatching(/^Next step: lintspaces --fix /),
    '',
  ]);
});

test('pretty counts what a fix would really fix', () => {
  workspace({ a: '  \n b\\ \n' });
  expect(output('pretty', '-t -d tabs')).toContain('would fix 2 of them');
});

test('colour only on request where there is no terminal', () => {
  workspace({ a: 'a \n' });
  const hasColour = (env) => run('-t', { env }).stdout.includes('\x1b[');
  expect([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '0' }, { NO_COLOR: '1' }].map(hasColour)).toEqual([
    false,
    true,
    false,
    false,
  ]);
});

describe.each(['pretty', 'compact', 'json', 'github', 'gitlab', 'junit', 'sarif'])('%s', (format) => {
  onPosix('lets no control character through', () => {
    hostile();
    const { stdout, stderr } = run(['-t', '-v', '--format', format, '.', 'gone\x1b']);
    expect(stdout).toContain('-dash');
    expect(stdout + stderr).not.toMatch(/[\0-\x09\x0b-\x1f\x7f-\x9f\u202e]/);
  });
});

onPosix('compact has one line for each finding', () => {
  hostile();
  expect(output('compact').split('\n')).toHaveLength(NAMES.length + 1);
  expect(run('-t -f compact -- -dash').stdout).toBe(
    '-dash:1:8: warning: Unexpected trailing spaces found. [TRAILINGSPACES]\n',
  );
});

onPosix("json is the library's report", () => {
  hostile();
  write({ many: ' a \n\n\n\tb', clean: 'a\n' });
  const validator = new Validator({ trailingspaces: true, newline: true, indentation: 'spaces' });
  for (const name of fs.readdirSync('.')) validator.validate(path.resolve(name));
  expect(JSON.parse(output('json', '-t -n -d spaces -s 4'))).toEqual(validator.getInvalidFiles());
});

onPosix('github escapes properties, and names files from the top of the repository', () => {
  repository({ 'p/a%0A,b:c\n': '\t\ta \n' });
  process.chdir('p');
  expect(output('github', '-t -g -d tabs').split('\n')).toEqual([
    expect.stringMatching(/^::notice file=p\/a%250A%2Cb%3Ac%0A,line=1,col=1,title=NEWLINE_GUESS::The/),
    expect.stringMatching(/^p\/a%0A,b:c\\n:1:1: The/),
    '::warning file=p/a%250A%2Cb%3Ac%0A,line=1,col=4,title=TRAILINGSPACES::Unexpected trailing spaces found.',
    'p/a%0A,b:c\\n:1:4: Unexpected trailing spaces found. [TRAILINGSPACES]',
    '2 findings in 1 file.',
    '',
  ]);
});

onPosix('no name makes a plain line of github into a command', () => {
  workspace({ ' ::error::a': 'a ', '##[error]b': 'a ' });
  expect(output('github').match(/^\s*::\w+|^[^:].*##\[/gm)).toEqual(['::warning', '::warning']);
});

test('gitlab fingerprints are unique, and survive lines added above', () => {
  workspace({ a: 'x \nx \ny \n', b: 'x \n' });
  const before = JSON.parse(output('gitlab'));
  expect(before[0]).toEqual({
    description: 'Unexpected trailing spaces found.',
    check_name: 'TRAILINGSPACES',
    severity: 'minor',
    fingerprint: expect.any(String),
    location: { path: 'a', lines: { begin: 1 } },
  });
  write({ a: 'new\nx \nx \ny \n' });
  const fingerprints = (issues) => issues.map(({ fingerprint }) => fingerprint);
  expect(fingerprints(JSON.parse(output('gitlab')))).toEqual(fingerprints(before));
  expect(new Set(fingerprints(before)).size).toBe(4);
  expect(JSON.parse(output('gitlab', '-n'))).toEqual([]);
});

onPosix('junit is well-formed, with a suite for each file', () => {
  hostile();
  write({ clean: '', 'not\uffff': 'a \n' });
  const tags: { name: string; attributes: Record<string, string> }[] = [];
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => tags.push(tag));
  parser.write(output('junit', '-t . gone')).close();
  const suites = tags.filter(({ name }) => name === 'testsuite').map(({ attributes }) => attributes);
  expect(suites.map(({ name }) => name)).toEqual(
    expect.arrayContaining(NAMES.filter((name) => !name.startsWith('esc'))),
  );
  expect(suites).toContainEqual({ name: 'clean', tests: '1', failures: '0', errors: '0' });
  expect(suites).toContainEqual({ name: 'gone', tests: '1', failures: '0', errors: '1' });
  expect(tags.filter(({ name }) => name === 'failure')).toHaveLength(NAMES.length + 1);
});

onPosix('sarif has URIs that lead back to the files', () => {
  hostile();
  const { version, runs } = JSON.parse(output('sarif', '-t . gone'));
  const [{ results, tool, invocations, originalUriBaseIds }] = runs;
  const uris = results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri);
  expect(uris.map(decodeURIComponent).sort()).toEqual(NAMES.toSorted());
  expect(uris.join('')).toMatch(/^[\w%'.-]+$/);
  expect(originalUriBaseIds.SRCROOT.uri).toMatch(/^file:.*\/$/);
  const described = { text: expect.stringMatching(/^[A-Z].{10}/) };
  expect([version, tool.driver.rules, invocations[0].executionSuccessful]).toEqual([
    '2.1.0',
    [{ id: 'TRAILINGSPACES', shortDescription: described, fullDescription: described, help: described }],
    false,
  ]);
});

test('sarif doubles the braces in a message', () => {
  workspace();
  const [{ invocations }] = JSON.parse(run('-t -f sarif a{0}').stdout).runs;
  expect(invocations[0].toolExecutionNotifications[0].message.text).toBe('"a{{0}}" does not exists.');
});

test('output that is too long to keep in memory comes whole, and in order', () => {
  workspace({ a: 'a \n', b: 'b \n'.repeat(40_000), c: 'c \n' });
  const issues = JSON.parse(output('gitlab'));
  expect([issues.length, issues[0].location.path, issues.at(-1).location.path]).toEqual([40_002, 'a', 'c']);
});

onPosix.each(['-f pretty', '-f compact', '-f github', '--list-files', '--list-charsets', '-v'])(
  'under %s, no file name starts a line as a command to a CI runner',
  (flag) => {
    workspace({ '::error::x': 'a \n', ' ::stop-commands::x': 'a \n', '##vso[task.complete]': 'a \n' });
    const { stdout, stderr } = run(`-t ${flag}`);
    const lines = (stdout + stderr).split('\n').filter((line) => !line.startsWith('::warning file='));
    expect(lines.filter((line) => /^\s*::|##vso\[/.test(line))).toEqual([]);
    expect(stdout).toContain('./::error::x');
  },
);

test('a no-break space in the indentation is named, but for the shapes that lintspaces has', () => {
  workspace({ 'a.js': '\u00a0a\n' });
  const validator = new Validator({ indentation: 'spaces' });
  validator.validate('a.js');
  for (const text of [run('-d spaces').stdout, run('-d spaces -f compact').stdout, validator.format('github')])
    expect(text).toContain('Unexpected U+00A0 found in the indentation.');
  for (const text of [run('-d spaces --json').stdout, validator.getInvalidLines('a.js')[1][0].message])
    expect(text).toContain('Unexpected tabs found.');
});
