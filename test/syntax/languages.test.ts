import assert from 'node:assert/strict';
import { extname } from 'node:path';
import fc from 'fast-check';
import Validator from '../../lib';
import { FILE_TYPES, UNKNOWN } from '../../lib/syntax/file-types';
import { identify } from '../../lib/syntax/identify';
import { DEEPEST, Lexer } from '../../lib/syntax/lexer';
import { Syntax } from '../../lib/syntax/syntax';
import { SHARED_NAMES } from '../../lib/syntax/types/shared-names';
import { Lines } from '../../lib/text/lines';
import { SAMPLES } from './samples';

const CASES = Object.entries(SAMPLES).flatMap(([type, files]) =>
  Object.entries(files).map(([file, marked]) => [type, file, marked]),
);
const spell = (marked) => marked.replace(/[¬·]/g, ' ');
const validator = new Validator({ trailingspaces: true });
const fix = (file, text) => validator.fixContent(file, Buffer.from(text)).toString();

test('every type has a sample', () => {
  expect(FILE_TYPES.map(({ name }) => name).filter((name) => !(name in SAMPLES))).toEqual([]);
});

test('no name belongs to two types', () => {
  const words = FILE_TYPES.flatMap(({ files }) => files.toLowerCase().match(/\S+/g) ?? []);
  expect(words.filter((word, index) => words.indexOf(word) < index)).toEqual([]);
});

describe.each(CASES)('%s: %s', (type, file, marked) => {
  test('is trimmed outside its literals alone, with any line ending', () => {
    expect(identify(`src/${file}`, marked).name).toBe(file === 'build' ? 'Shell' : type);
    for (const ending of ['\n', '\r\n']) {
      const text = marked.replaceAll('\n', ending);
      expect(fix(file, spell(text))).toBe(spell(text.replaceAll('·', '')));
    }
  });
});

test.each(FILE_TYPES.filter(({ kind }) => kind !== 'exact').map((type) => [type.name, type] as const))(
  '%s: on any mix of its marks, regions are in order, and a fix leaves them as they were',
  (name, { grammar, files }) => {
    const samples = Object.entries(SAMPLES[name]);
    const pieces = samples.flatMap(([, marked]) => spell(marked).match(/\w+|([^\w])\1*/g) as string[]);
    const file =
      files
        .match(/\S+/g)
        ?.map((word) => word.replace('*', 'a'))
        .find((one) => !SHARED_NAMES.has(extname(one))) ?? Object.keys(SAMPLES[name])[0];
    const literalsOf = (text) => {
      const { regions } = new Lexer(text, grammar()).readPast(Infinity);
      assert.ok(regions.every(({ start }, index) => start >= (regions[index - 1]?.end ?? 0)));
      return regions.filter(({ kind }) => kind.category === 'literal').map(({ start, end }) => text.slice(start, end));
    };
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 40, size: 'max' }), (text) => {
        if (identify(file, text).name !== name) return;
        // `expect` would take most of the time.
        assert.deepEqual(literalsOf(fix(file, text)), literalsOf(text));
      }),
      { numRuns: Number(process.env.RUNS ?? 1000) / 5 },
    );
  },
);

test.each(FILE_TYPES.filter((type) => type.longStringMark !== undefined).map((type) => [type.name, type] as const))(
  '%s: the shortcut agrees with the lexer',
  (_, type) => {
    const unit = fc.constantFrom(
      '/*',
      '*/',
      '/',
      '*',
      '\n',
      '\n',
      '\r\n',
      '\\\n',
      '"',
      "'",
      'a',
      '`',
      'R"(',
      ')"',
      '"""',
    );
    fc.assert(
      fc.property(fc.string({ unit, size: 'medium' }), (chars) => {
        const text = new Lines(chars);
        const [quick, full] = [type, { ...type, longStringMark: undefined }].map((one) =>
          Array.from({ length: text.lineCount }, (_, index) => new Syntax(one, text).kindAtStart(index + 1)),
        );
        const inOrder = new Syntax(type, text);
        assert.deepEqual([quick, full.map((_, index) => inOrder.kindAtStart(index + 1))], [full, full]);
      }),
    );
  },
);

test('past the deepest nesting, we have lost track', () => {
  const nested = `a = ${'`${'.repeat(DEEPEST / 2)}b${'}`'.repeat(DEEPEST / 2)}`;
  expect(fix('a.js', `b; \n${nested}; \n`)).toBe(`b;\n${nested}; \n`);
});

test('each type that a shared extension may stand for exists', () => {
  const names = [UNKNOWN, ...FILE_TYPES].map(({ name }) => name);
  expect([...SHARED_NAMES.values()].flat().filter(([, name]) => !names.includes(name))).toEqual([]);
});

test('nesting needs no stack', () => {
  const nested = `a = ${'`${'.repeat(50_000)}b${'} \n`'.repeat(50_000)}`;
  expect(fix('a.js', `${nested}; \n`)).toBe(`${nested};\n`);
});
