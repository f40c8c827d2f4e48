import fc from 'fast-check';
import { RE2JS } from 're2js';
import { compileExclude } from '../../lib/settings/checker-config';
import { FINAL, TRIM, config, found, repository, run, workspace } from '../support';

const CONFIG = config(TRIM, FINAL, 'indent_style = space', 'indent_size = 2', 'end_of_line = lf', 'charset = utf-8');
const FAULTS = '\uFEFFa \r\n b\n\tc';
const codes = () => found('a').map((finding) => finding.split(' ')[1]);

test.each([
  ['IndentSize', ['INDENTATION_SPACES_AMOUNT']],
  ['indentation', ['INDENTATION_SPACES_AMOUNT', 'INDENTATION_SPACES']],
  ['EndOfLine', ['END_OF_LINE']],
  ['InsertFinalNewline', ['NEWLINE']],
  ['TrimTrailingWhitespace', ['TRAILINGSPACES']],
  ['Charset', ['ENCODING_BOM_UNEXPECTED']],
])('Disable %s turns off %j', (key, gone) => {
  workspace({ '.editorconfig': CONFIG, a: FAULTS });
  const all = codes();
  workspace({
    '.editorconfig': CONFIG,
    a: FAULTS,
    '.ecrc': `{ // ours\n"DISABLE": { "${key}": true, "Other": 1 }, "Verbose": 1 }`,
  });
  const left = codes();
  expect(all.filter((code) => !left.includes(code))).toEqual(gone);
});

test("Exclude takes Go's expressions, on the path from the top", () => {
  const dirty = Object.fromEntries(['d/a.X', 'd/b1', 'd/c', 'd/e/f'].map((name) => [name, 'a \n']));
  const exclude = ['(?i)\\.x\\z', 'b[[:digit:]]', '^c', '^d/e/', '(?<=a)', 1];
  repository({
    '.editorconfig': CONFIG,
    '.editorconfig-checker.json': JSON.stringify({ exclude }),
    '.ecrc': '{',
    ...dirty,
  });
  process.chdir('d');
  expect(found()).toEqual(['c:1 TRAILINGSPACES']);
  expect(run().stderr.match(/is ignored/g)).toHaveLength(2);
  expect(found('b1')).toHaveLength(1);
  expect(found('--no-checker-config')).toHaveLength(4);
});

test('where there is such a file, empty lines at the end pass; one that does not parse is a warning', () => {
  workspace({ '.editorconfig': CONFIG, a: 'a\n\n', '.ecrc': '{\n' });
  expect(run('a')).toMatchObject({ status: 0, stderr: expect.stringMatching(/^warning: \.ecrc: .*not valid JSON/) });
  expect(found('--no-checker-config a')).toEqual(['a:3 NEWLINE_AMOUNT']);
});

test('with no repository, one above counts only beside an .editorconfig', () => {
  workspace({ '.ecrc': '{ "Exclude": ["a"] }', 'p/.editorconfig': CONFIG, 'p/a': 'a \n' });
  process.chdir('p');
  expect(found()).toHaveLength(1);
});

test('a pattern means what it does in Go, whichever engine runs it', () => {
  const pieces = fc.constantFrom(
    'a',
    'b',
    '/',
    '.',
    '\\.',
    '\\/',
    '\\-',
    '-',
    '.*',
    '.+',
    '*',
    '^',
    '$',
    '|',
    '(a|b)',
    '(^|/)',
    '?',
  );
  const paths = fc.string({ unit: fc.constantFrom('a', 'b', '/', '.', '-', '\n', '\r', '😀'), maxLength: 5 });
  const outcome = (compile, files) => {
    try {
      const pattern = compile();
      return files.map((file) => pattern.test(file));
    } catch {
      return 'refused';
    }
  };
  fc.assert(
    fc.property(
      fc.string({ unit: pieces, minLength: 1, maxLength: 5 }),
      fc.array(paths, { minLength: 10 }),
      (pattern, files) => {
        expect(outcome(() => compileExclude(pattern), files)).toEqual(outcome(() => RE2JS.compile(pattern), files));
      },
    ),
  );
});
