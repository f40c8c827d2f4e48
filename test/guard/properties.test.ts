import assert from 'node:assert';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { findCharset, findDeclaration } from '../../lib/charset/names';
import { guard } from '../../lib/guard/guard';
import { findOverreach } from '../../lib/guard/verify';
import { anyBytes } from '../support/arbitraries';

const WORDS = {
  'windows-1252': 'café déjà größer fenêtre à naïve',
  'windows-1251': 'файл открыт не удалось и строка',
  gbk: '根据 编号 获取用户 的 详细信息',
  shift_jis: '表示 ソース ファイル を 開けません',
  'utf-8': 'café файл 编号 — 😀',
};
const DAMAGES: ((bytes: Buffer, charset: string) => Buffer | string)[] = [
  (bytes) => bytes,
  (bytes) => bytes.toString(),
  (bytes, charset) => iconv.decode(bytes, charset),
  (bytes, charset) => iconv.encode(iconv.decode(bytes, charset), 'utf-16le', { addBOM: true }),
  (bytes, charset) => iconv.decode(bytes, charset).replace(/[^\0-\x7f]/gu, '?'),
  (bytes) => findCharset('latin1')!.decode(bytes),
];

/** Each run tries some hundred ways of damage. */
const FEWER_RUNS = { numRuns: fc.readConfigureGlobal().numRuns! / 8 };

const edits = fc.constantFrom(...Object.keys(WORDS)).chain((charset) =>
  fc.record({
    charset: fc.constant(charset),
    lines: fc.array(
      fc.record({
        words: fc.array(fc.constantFrom(...WORDS[charset].split(' ')), { minLength: 1, maxLength: 4 }),
        fate: fc.constantFrom('kept', 'kept', 'edited', 'deleted', 'moved', 'followed'),
      }),
      { minLength: 1, maxLength: 12 },
    ),
    damage: fc.constantFrom(...DAMAGES),
    endings: fc.tuple(fc.constantFrom('\n', '\r\n'), fc.constantFrom('\n', '\r\n')),
  }),
);

test('an edited and damaged file comes out as the edit alone would have left it', () => {
  fc.assert(
    fc.property(edits, ({ charset, lines, damage, endings: [own, other] }) => {
      const all = lines.map(({ words, fate }, at) => ({ fate, text: `say(key${at}, "${words.join(' ')}", 1);` }));
      const fates = {
        kept: (text) => text,
        edited: (text) => text.replace(' 1)', ' 2)'),
        followed: (text) => [text, 'more();'],
      };
      const moved = all.filter(({ fate }) => fate === 'moved').map(({ text }) => text);
      const edited = [...moved, 'edit();', ...all.flatMap(({ fate, text }) => fates[fate]?.(text) ?? [])];
      const file = (texts, ending) => iconv.encode(texts.join(ending) + ending, charset);
      const before = file(
        all.map(({ text }) => text),
        own,
      );
      const after = Buffer.from(damage(file(edited, other), charset));
      const wanted = charset === 'utf-8' ? undefined : { charset: findDeclaration(charset) };
      assert.equal(
        guard(before, after, { path: 'a.c', wanted }).bytes.toString('latin1'),
        file(edited, own).toString('latin1'),
      );
    }),
    FEWER_RUNS,
  );
});

test('any two versions are taken, and a second fix changes nothing', () => {
  const related = fc
    .tuple(anyBytes, anyBytes, fc.constantFrom(...DAMAGES))
    .map(([before, more, damage]) => [before, Buffer.from(damage(Buffer.concat([before, more]), 'latin1'))]);
  fc.assert(
    fc.property(fc.oneof(fc.tuple(anyBytes, anyBytes), related), ([before, after]) => {
      const { bytes, damage } = guard(before, after);
      assert.ok(damage.length > 0 || bytes === after);
      assert.deepEqual(guard(before, bytes).bytes, bytes);
    }),
    FEWER_RUNS,
  );
});

describe('the check before a write', () => {
  const utf8 = (text) => Buffer.from(text).toString('latin1');
  const isRefused = (after, restored) =>
    findOverreach([utf8(after)], [utf8(restored)], {
      before: [utf8('a = "café"')],
      charsets: [],
      mishap: undefined,
    }) === 0;

  test('lets lost characters come back', () => expect(isRefused('b = "caf?" 日本', 'b = "café" 日本')).toBe(false));
  test.each([
    ['an edit that is undone', 'b = "caf?"', 'a = "café"'],
    ['a word that is dropped', 'b = "caf?" + c', 'b = "café"'],
    ['a word that is added', 'b = "caf?"', 'b = "café" + c'],
    ['a character that was never there', 'b = "caf?"', 'b = "cafè"'],
    ['a good character that is replaced', 'b = "cafè"', 'b = "café"'],
  ])('refuses %s', (_, after, restored) => expect(isRefused(after, restored)).toBe(true));
});
