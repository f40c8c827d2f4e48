import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { parse } from 'jsonc-parser';
import Validator from '../../lib';
import { rcSchema } from '../../lib/settings/rc';
import { BOM, ROOT, config, read, utf16le, workspace, write } from '../support';

function resolve(content, options = {}) {
  workspace({ '.lintspacesrc': content });
  const validator = new Validator({ rcconfig: true, ...options });
  return { settings: validator.getSettings('a.txt'), warnings: validator.getConfigWarnings() };
}

const EXPECTED = { newline: true, spaces: 2, indentation: 'tabs', ignores: ['js-comments', /a,b/i] };
const JSON_RC = '{"newline": true, "spaces": "2", "indentation": "TABS", "ignores": ["js-comments", "/a,b/i"]}';
const INI_RC =
  '; note\nNewline = TRUE\nspaces = 2 ; note\nindentation = "tabs"\nignores[] = js-comments\nignores[] = /a,b/i\n';

test.each([
  JSON_RC,
  BOM + JSON_RC,
  `/* a */ // b\n${JSON_RC}`,
  utf16le(BOM + JSON_RC),
  INI_RC,
  utf16le(INI_RC),
  INI_RC.replaceAll('\n', '\r'),
])('form %#', (content) => {
  expect(resolve(content)).toMatchObject({ settings: EXPECTED, warnings: [] });
});

test.each([
  ['{\n"trailingspace": true}', /Unknown option "trailingspace"/],
  ['{\n"indentation": "both"}', /Unusable value "both"/],
  ['{\n"ignores": ["js-comments", "/(/"]}', /Unusable value "\/\(\/"/],
  ['{\n"skip": ["NOPE"]}', /Unusable value "NOPE"/],
  ['{"spaces": 2,\n"spaces": 3}', /set twice/],
  ['{\n"__proto__": {"newline": true}}', /Unknown option/],
  ['\nnewline: true', /not YAML/],
  ['[constructor]\nnewline = true', /Unknown option "\[constructor\] newline"/],
])('%j warns', (content, message) => {
  expect(resolve(content)).toMatchObject({
    settings: { newline: false },
    warnings: [{ file: expect.stringContaining('.lintspacesrc'), line: 2, message }].map((warning) => ({
      ...warning,
      message: expect.stringMatching(message),
    })),
  });
  expect('newline' in Object).toBe(false);
});

test('broken JSON names the file and line', () => {
  expect(() => resolve('{\n"newline": tru')).toThrow(/\.lintspacesrc" is not valid JSON: .* on line 2/);
});

test('later wins: options, home, project, environment, named file, .editorconfig', () => {
  const home = path.join(process.env.HOME as string, '.config/lintspaces/config');
  workspace();
  const spaces = () => new Validator({ spaces: 1, rcconfig: 'my.rc', editorconfig: true }).getSettings('a').spaces;
  const steps = [
    () => write({ 'my.rc': '' }),
    () => write({ [home]: 'spaces = 2' }),
    () => write({ '.lintspacesrc': 'spaces = 3' }),
    () => (process.env.LINTSPACES_SPACES = '4'),
    () => write({ 'my.rc': 'spaces = 5' }),
    () => write({ '.editorconfig': config('indent_size = 6') }),
  ];
  const seen = steps.map((step) => (step(), spaces()));
  delete process.env.LINTSPACES_SPACES;
  fs.rmSync(home);
  expect(seen).toEqual([1, 2, 3, 4, 5, 6]);
});

test("the host's arguments and the caller's options are left alone", () => {
  process.argv.push('--newline', '--config', 'other.rc');
  const options = Object.freeze({ ignores: Object.freeze(['js-comments']), junit: 'report.xml' });
  expect(resolve('spaces = 2', options)).toMatchObject({ settings: { newline: false }, warnings: [] });
  process.argv.splice(-3);
});

test('an unusable option that lintspaces ignores is a warning', () => {
  expect(resolve('', { spaces: 'wide' })).toMatchObject({
    settings: { spaces: false },
    warnings: [{ file: '<options>' }],
  });
});

test('the example loads with no warning, and fits the schema', () => {
  const example = read(path.join(ROOT, '.lintspacesrc.example'));
  expect(resolve(example)).toMatchObject({ settings: { trailingspaces: true }, warnings: [] });
  const isValid = new Ajv().compile(rcSchema());
  expect(isValid(parse(example))).toBe(true);
  for (const wrong of [{ trailingspace: true }, { spaces: 0 }, { indentation: 'both' }])
    expect(isValid(wrong)).toBe(false);
});
