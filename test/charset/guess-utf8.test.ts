import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { isValidIn, type Charset } from '../../lib/charset/charset';
import { isClearlyUtf8 } from '../../lib/charset/guess/utf8-or-legacy';
import { findCharset } from '../../lib/charset/names';

function verdict(bytes, name) {
  const declared = findCharset(name) as Charset;
  expect([isUtf8(bytes), isValidIn(declared, bytes)]).toEqual([true, true]);
  return isClearlyUtf8(bytes, declared);
}

test.each([
  ['gbk', '目录'],
  ['cp936', '目录'],
  ['gb2312', '模式'],
  ['gb18030', '状态'],
  ['gbk', '写'],
  ['euc-kr', '치'],
  ['euc-jp', '燃'],
])('%s that is UTF-8 by chance is not clearly so: %s', (name, comment) => {
  expect(verdict(iconv.encode(`// ${comment}\n`, name), name)).toBe(false);
});

describe.each(['gbk', 'euc-kr', 'euc-jp', 'big5', 'shift_jis'])('under %s', (name) => {
  test.each(['café', '© 2020 Example', 'turn by 90°', 'a ° sign', 'für'])('is clearly UTF-8: %s', (comment) => {
    expect(verdict(Buffer.from(`// ${comment}\n`), name)).toBe(true);
  });
});

test.each(['中文', '文件是否存在', 'проверка размера', 'done 🎉', 'ფაილის', 'ստուգում', 'a →→ b'])(
  'other scripts and symbols are clearly UTF-8: %s',
  (comment) => {
    expect(verdict(Buffer.from(`// ${comment}\n`), 'gbk')).toBe(true);
  },
);

test('a sample that ends within a character misleads neither reading', () => {
  expect(verdict(Buffer.from(`a${'中文文件'.repeat(500)}`), 'gbk')).toBe(true);
  expect(verdict(iconv.encode(`目a${'目录'.repeat(500)}`, 'gbk'), 'gbk')).toBe(false);
});
