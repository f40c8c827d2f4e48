import { BOM, found, raw, repository, run, workspace, write } from '../support';

const several = (count, extension, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}.${extension}`, text]));
const GENERAL = 'root = true\n\n[*]\ncharset = utf-8\nend_of_line = lf\n';
const TIDY = 'insert_final_newline = true\ntrim_trailing_whitespace = true\n';

test('types that differ get sections, and the count is what a check then finds', () => {
  workspace({
    ...several(40, 'js', '/**\n * a\n */\nf {\n  a\n  g {\n    b\n  }\n}\n'),
    ...several(3, 'md', 'a  \nb\n'),
    'a.py': 'if a:\n    b\n',
    'a.bat': 'a\r\n',
    'b.cmd': 'a\r\n',
    'slip.txt': 'a ',
    Makefile: 'a:\n\tb\n',
  });
  const { stdout, stderr, status } = run('--infer');
  expect(stdout).toBe(
    [
      `${GENERAL}indent_style = space\nindent_size = 2\n${TIDY}`,
      '[*.{bat,cmd}]\nend_of_line = crlf\n',
      '[*.py]\nindent_size = 4\n',
      '[Makefile]\nindent_style = tab\nindent_size = tab\n',
    ].join('\n'),
  );
  expect([status, stderr]).toEqual([0, 'With this .editorconfig, 2 findings would remain, in 1 of 48 files.\n']);
  write({ '.editorconfig': stdout });
  expect(found()).toEqual(['slip.txt:1 NEWLINE', 'slip.txt:1 TRAILINGSPACES']);
});

test('a key with no clear agreement is left out', () => {
  workspace({ 'a.c': 'a\n\tb\n', 'b.c': 'a\n\tb\n', 'c.c': 'a\n  b\n', 'd.c': 'a\n  b\n' });
  expect(run('--infer').stdout).toBe(GENERAL + TIDY);
});

test('a BOM is a habit too', () => {
  workspace({ ...several(5, 'cs', `${BOM}a\n`), ...several(5, 'md', 'é\n') });
  expect(run('--infer').stdout).toMatch(
    /\[\*\]\nend_of_line[^]*\[\*\.cs\]\ncharset = utf-8-bom\n\n\[\*\.md\]\ncharset = utf-8\n/,
  );
});

test('a size that many lines miss is left out, and an ignored folder is read when named', () => {
  repository({ '.gitignore': 'd\n', 'd/a.xml': 'a\n   b\n  c\n     d\n    e\n' });
  expect(run('--infer d').stdout).toBe(`${GENERAL}indent_style = space\n${TIDY}`);
});

test('nothing to go by is an error', () => {
  workspace();
  expect(run('--infer')).toMatchObject({ status: 2, stdout: '' });
});

test("a makefile keeps its tabs where its extension's section has spaces", () => {
  workspace({ ...several(10, 'c', 'a\n\tb\n'), 'Makefile.in': 'a:\n\tb\n', 'config.h.in': 'a\n  b\n' });
  write({ '.editorconfig': run('--infer').stdout });
  expect(found()).toEqual([]);
});

test('it goes by hand-written code alone', () => {
  workspace({
    ...several(5, 'js', 'f {\n\ta = `\n  b\n  c\n  d`\n}\n'),
    LICENSE: '1.\n   a\n   b\n',
    'a.rst': '.. a::\n\n   b\n   c\n',
    'a.cfg': 'a\nb\n  c\nd\n',
    'vendor/a.c': 'a {\r\n  b\r\n}',
  });
  expect(run('--infer').stdout).toBe(`${GENERAL}indent_style = tab\n${TIDY}`);
});

test('files with no BOM vote against one', () => {
  workspace({ ...several(5, 'cs', 'a\n'), 'b.cs': `${BOM}a\n` });
  expect(run('--infer').stdout).toBe(GENERAL + TIDY);
});

test('it says so when it replaces a file', () => {
  workspace({ 'a.js': 'a\n' });
  const told = () => run('--infer --output-file .editorconfig').stderr.includes('was replaced');
  expect([told(), told()]).toEqual([false, true]);
});

test('it names files in a legacy charset, and damaged ones', () => {
  workspace({
    'a.c': raw('// caf\xe9\n'),
    'b.c': Buffer.concat([Buffer.from('déjà écrit, très sûr\n'), raw('caf\xe9\n')]),
    'c.c': 'é\n',
  });
  expect(run('--infer').stderr).toMatch(/1 file is in a legacy charset: a\.c\..*\n.*1 file is damaged.*: b\.c\./);
});

test('a step is known from one level, if most lines miss the commonest', () => {
  workspace({ 'meson.build': `if a\n${'  b(\n      c,\n  )\n'.repeat(5)}endif\n` });
  expect(run('--infer').stdout).toContain('indent_size = 2');
});

test('lines that carry on with a double step do not hide the step', () => {
  workspace({ 'A.java': 'a {\n  b =\n      c;\n  d =\n      e;\n  f {\n    g =\n        h;\n  }\n}\n' });
  expect(run('--infer').stdout).toContain('indent_size = 2');
});

test('it says so where its config checks no indentation', () => {
  workspace({ 'a.js': 'a\n\tb\n'.repeat(9), 'b.js': 'a\n  b\n'.repeat(9) });
  expect(run('--infer').stderr).toContain('does not check indentation');
  workspace({ 'a.js': 'a\n\tb\n'.repeat(9) });
  expect(run('--infer').stderr).not.toContain('indentation');
});

test('--write makes a config that passes its own rules, and replaces none', () => {
  workspace(several(3, 'cs', 'a\r\n'));
  expect([run('--infer --write').status, found()]).toEqual([0, []]);
  expect(run('--infer --write')).toMatchObject({ status: 2, stderr: expect.stringContaining('exists already') });
});
