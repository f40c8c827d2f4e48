import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import Validator from '../lib';
import { ROOT, brief, findingsOf, onPosix, raw, workspace, write } from './support';

const trimmer = (more = {}) => new Validator({ trailingspaces: true, ...more });

test('a finding enumerates only the documented keys', () => {
  const validator = trimmer({ indentation: 'spaces' });
  validator.validateContent('a.txt', ' a \n');
  const [amount, trailing] = findingsOf(validator);
  expect(Object.keys(amount)).toEqual(['line', 'code', 'type', 'message', 'payload']);
  expect(Object.keys(trailing)).toEqual(['line', 'code', 'type', 'message']);
  expect(trailing.column).toBe(3);
});

test('a second check replaces the first, even when it fails', () => {
  workspace({ 'a.txt': 'a \n' });
  const validator = trimmer();
  validator.validate('a.txt');
  validator.validate('a.txt');
  expect([brief(findingsOf(validator)), validator.getProcessedFiles()]).toEqual([['1 TRAILINGSPACES'], 1]);
  write({ 'a.txt': raw('\0\0') });
  validator.validate('a.txt');
  expect([validator.getInvalidFiles(), validator.getSkippedFiles()]).toEqual([{}, { 'a.txt': 'binary' }]);
  write({ 'a.txt': 'a \n' });
  validator.validate('a.txt');
  fs.rmSync('a.txt');
  expect(() => validator.validate('a.txt')).toThrow('"a.txt" does not exists.');
  expect([validator.getInvalidFiles(), validator.getSkippedFiles()]).toEqual([{}, {}]);
});

test('_invalid is the live report', () => {
  const validator = trimmer();
  validator.validateContent('a.txt', 'a ');
  expect(validator.getInvalidFiles()).toBe(validator._invalid);
  delete validator._invalid['a.txt'];
  expect(validator.getInvalidLines('a.txt')).toEqual({});
});

test.each(['__proto__', 'constructor'])('a file may be named %s', (name) => {
  const validator = trimmer();
  expect(validator.getInvalidLines(name)).toEqual({});
  validator.validateContent(name, 'a ');
  expect(Object.keys(validator.getInvalidFiles())).toEqual([name]);
});

test.each([
  [{ indentation: 'both' }, 'Unsupported "indentation" setting value.'],
  [{ endOfLine: 'dos' }, 'Unsupported "endOfLine" setting value.'],
  [{ rcconfig: 1 }, 'Unsupported "rcconfig" setting type.'],
  [{ newlineMaximum: 0 }, 'The value "0" for the maximum of newlines is invalid.'],
  [{ editorconfig: '$&{b}' }, 'The editorconfig file "$&{b}" wasn\'t found.'],
  [{ rcconfig: 'none' }, 'The rcconfig file "none" wasn\'t found.'],
  [{ editorconfig: '.' }, '"." is not a file.'],
])('%j throws on each check, and not before', (options, message) => {
  workspace({ 'a.txt': '' });
  const validator = new Validator(options as object);
  expect(() => validator.validate('a.txt')).toThrow(message);
  expect(() => validator.validate('a.txt')).toThrow(message);
});

onPosix('folders, FIFOs and devices are not files', () => {
  workspace();
  execFileSync('mkfifo', ['pipe']);
  for (const name of ['.', 'pipe', '/dev/null', '/dev/zero'])
    expect(() => trimmer().validate(name)).toThrow(`"${name}" is not a file.`);
});

test('large text is refused, and large binary data skipped', () => {
  workspace({ small: 'a'.repeat(11), text: 'a\n'.repeat(1e6), data: '' });
  fs.truncateSync('data', 2 ** 32);
  const validator = trimmer({ maxFileSize: 10 });
  for (const name of ['small', 'text'])
    expect(() => validator.validate(name)).toThrow(`"${name}" is larger than the limit of 10 bytes`);
  validator.validate('data');
  expect(validator.getSkippedFiles()).toEqual({ data: 'binary' });
});

test.each([2 ** 20 - 1, 2 ** 20, 2 ** 20 + 1, 2 ** 25, 2 ** 25 + 1])(
  'a file of %i bytes is read to its end',
  (size) => {
    workspace({ 'a.txt': `b \n${'a'.repeat(size - 4)} ` });
    const validator = trimmer();
    validator.validate('a.txt');
    expect(findingsOf(validator).map(({ column }) => column)).toEqual([2, size - 3]);
  },
);

test('require() loads no dependency and nothing of the command', () => {
  const script = 'require("./"); console.log(Object.keys(require.cache).join("\\n"))';
  const loaded = execFileSync(process.execPath, ['-e', script], { cwd: ROOT, encoding: 'utf8' }).replaceAll(ROOT, '');
  expect(loaded).toMatch(/index\.js/);
  expect(loaded).not.toMatch(/node_modules|engine|[\\/]cli[\\/]/);
});

test('the build keeps the class names that snapshots print', () => {
  const Built = require(ROOT);
  const validator = new Built({ newline: true });
  validator.validateContent('a.txt', 'a');
  expect([Built.name, findingsOf(validator)[0].constructor.name]).toEqual(['Validator', 'ValidationError']);
});
