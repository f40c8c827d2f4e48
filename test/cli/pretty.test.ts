import { BOM, TRIM, config, run, workspace } from '../support';

const many = (count, extension, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}.${extension}`, text]));

test('a file shows ten runs, and counts the rest', () => {
  workspace({ a: 'a \nb\n'.repeat(25) });
  expect(run('-t').stdout.match(/^ +\d+:2 /gm)).toHaveLength(10);
  expect(run('-t').stdout).toContain('  and 15 more');
  expect(run('-t --show-all').stdout.match(/^ +\d+:2 /gm)).toHaveLength(25);
});

test('a long report goes over to counts, and names the worst files', () => {
  workspace({ ...many(200, 'txt', 'a\\ \nb\n'.repeat(12)), 'worst.txt': 'a\\ \n'.repeat(99) });
  for (const flags of ['-t', '-t --fix']) {
    const { stdout } = run(flags);
    expect(stdout.split('\n').length).toBeLessThan(400);
    expect(stdout).toMatch(/^f1\d+\.txt: 12 findings\nand 1\d\d more files, with [\d,]+ findings\n--show-all/m);
    expect(stdout).toMatch(/2,499 findings.* in 201 files[^]*Most are in:\n +99 {2}worst\.txt\n/);
  }
  expect(run('-t -f compact').stdout.split('\n')).toHaveLength(2500);
});

test.each([
  [
    ['indent_style = space', 'indent_size = 4'],
    'yml',
    'a:\n  b: c\n',
    'all 3 YAML files are indented in steps of 2, but .editorconfig:4 asks for 4;',
  ],
  [
    ['indent_style = space'],
    'js',
    'a\n\tb\n',
    'JavaScript files are indented with tabs, but .editorconfig:3 asks for spaces;',
  ],
  [
    ['end_of_line = crlf'],
    'txt',
    'a\n',
    "all 3 files end in LF, but CRLF is asked for; git's `text` attribute can convert them",
  ],
  [['charset = utf-8'], 'cs', `${BOM}a\n`, 'files start with a BOM, but .editorconfig:3 asks for none;'],
])('one cause under %j is said once', (keys, extension, text, sentence) => {
  workspace({ '.editorconfig': config(...keys), ...many(3, extension, text) });
  expect(run(`*.${extension}`).stdout.split(sentence)).toHaveLength(2);
});

test('scattered slips have no one cause', () => {
  workspace({
    '.editorconfig': config(TRIM, 'indent_style = space', 'indent_size = 2'),
    ...many(3, 'js', 'a\n  b\n  c\n  d\n e\n'),
  });
  expect(run().stdout).not.toContain('note:');
});
