import fc from 'fast-check';
import iconv from 'iconv-lite';
import { isValidIn, type Charset } from '../../lib/charset/charset';
import { CANDIDATES } from '../../lib/charset/guess/candidates';
import { guessCharset } from '../../lib/charset/guess/guess';
import { survey, takeSample } from '../../lib/charset/guess/sample';
import { guessAmong } from '../../lib/charset/guess/named';
import { findCharset } from '../../lib/charset/names';
import { raw } from '../support';

const SEEDED = { seed: 1, numRuns: 200 };
const CODE = 'const total = items.length;\n'.repeat(40);
const named = (name) => findCharset(name) as Charset;
const guess = (text, charset) => guessCharset(iconv.encode(text, charset));

test.each([
  ['windows-1252', 'Größe des Puffers prüfen'],
  ['windows-1252', 'Não é possível abrir a conexão'],
  ['windows-1250', 'Sprawdź, czy plik już się zapisał'],
  ['iso-8859-2', 'Sprawdź wartość bieżącą'],
  ['windows-1254', 'Dosyanın varlığını doğrula'],
  ['windows-1257', 'Patikrinti, ar failas įrašytas į diską'],
  ['windows-1251', 'Проверка размера буфера'],
  ['windows-1251', '[ФАЙЛ] [СТРОКА]'],
  ['koi8-r', 'Проверка размера буфера'],
  ['ibm866', 'Проверка размера буфера'],
  ['windows-1253', 'Έλεγχος του μεγέθους'],
  ['windows-1255', 'בדיקת גודל הקובץ לפני השמירה'],
  ['windows-1256', 'التحقق من حجم الملف'],
  ['windows-874', 'ตรวจสอบขนาดของแฟ้ม'],
  ['gb18030', '检查文件是否存在'],
  ['big5', '檢查檔案是否存在'],
  ['shift_jis', '設定を読み込む'],
  ['shift_jis', 'ﾌｧｲﾙを開く'],
  ['euc-jp', '設定を読み込む'],
  ['euc-kr', '파일을 확인한다'],
])('is confident of %s in one comment: %s', (name, comment) => {
  const { charset, ...rest } = guess(`${CODE}// ${comment}\n${CODE}`, name);
  expect(charset.name).toBe(name);
  expect(rest).toMatchObject({ confidence: 'high', isMultiByte: /^(gb|big|shift|euc)/.test(name) });
});

test.each([
  's = "£";',
  '// © 2020 Example',
  '// waits 5 µs at 25°C',
  '// don’t “quote” this — ever…',
  '// a naïve Bézier curve',
  '// by José Muñoz, Søren Åberg and Jürgen Weiß',
  'content: "—\xa0";',
  'price = "5 €";',
])('English source is windows-1252: %s', (line) => {
  expect(guess(`${CODE}${line}\n`, 'windows-1252').charset.name).toBe('windows-1252');
});

test.each([
  ['windows-1252', 'Il nome non è stato definito'],
  ['windows-1250', 'Dodaj ali odstrani povezavo na računalnik'],
])('the plain words beside a byte tell that it is %s', (name, comment) => {
  expect(guess(`// ${comment}\n`, name).charset.name).toBe(name);
});

test.each([
  ['shift_jis', 'a\u3000= 1;\n'],
  ['gbk', '\u3000return;\n'],
  ['cp437', '┌────────┐\n│ Menu   │\n└────────┘\n'],
  ['windows-1255', 'שָׁלוֹם לְכֻלָּם\n'],
])('reads what the training text lacks, in %s', (name, text) => {
  expect(guess(text, name).charset.decode(iconv.encode(text, name))).toBe(text);
});

test('one stray byte leaves Western text windows-1252, with low confidence', () => {
  const { charset, confidence } = guessCharset(raw('La t\xe2che a d\xe9j\xe0 \xe9t\xe9 cr\xe9\xe9e\x9d\n'));
  expect([charset.name, confidence]).toEqual(['windows-1252', 'low']);
});

test.each([
  ['gb18030', '這個檔案無法開啟，請檢查權限與連結設定後再試一次'],
  ['shift_jis', 'ﾌｧｲﾙｶﾞ ﾐﾂｶﾘﾏｾﾝ ﾓｳｲﾁﾄﾞ ﾆｭｳﾘｮｸ ｼﾃｸﾀﾞｻｲ'],
  ['windows-1255', 'פלט וידאו OpenGL ל־Windows'],
  ['koi8-r', 'ПРОВЕРКА РАЗМЕРА БУФЕРА ПЕРЕД ЗАПИСЬЮ'],
  [
    'windows-1251',
    '© « ° » Проверка размера буфера перед записью в файл, который уже открыт другим процессом на чтение',
  ],
])('the shortlist does not lose %s where its bytes are unusual', (name, text) => {
  expect(guess(`// ${text}\n`, name).charset.name).toBe(name);
});

test('the shortlist has a bit for each single-byte candidate', () => {
  expect(CANDIDATES.filter(({ everyday }) => !everyday).length).toBeLessThanOrEqual(32);
});

describe('confidence', () => {
  test('is low for one letter, and the runner-up reads it differently', () => {
    const bytes = raw("c = '\xe8';\n");
    const { charset, confidence, runnerUp } = guessCharset(bytes);
    expect(confidence).toBe('low');
    expect(runnerUp?.decode(bytes)).toMatch(/^c = /);
    expect(runnerUp?.decode(bytes)).not.toBe(charset.decode(bytes));
  });

  test('is low for bytes that are text in no candidate', () => {
    const noise = fc.sample(fc.uint8Array({ min: 0xa1, max: 0xfe, minLength: 60, maxLength: 60 }), { seed: 1 });
    for (const bytes of noise) expect(guessCharset(Buffer.from(bytes)).confidence).toBe('low');
  });

  test.each([
    ['windows-1252', 'café €'],
    ['windows-1251', 'файл\n'],
    ['gbk', `${CODE}// 文件\n`],
    ['gbk', `${'// ???????? ????\n'.repeat(9)}// 检查文件是否存在\n`],
    ['windows-1252', `${'?? ?, ??\n'.repeat(9)}Größe des Puffers prüfen\n`],
  ])('is low for a few bytes, or among lost characters: %s %#', (charset, text) => {
    expect(guess(text, charset).confidence).toBe('low');
    expect(guessAmong(iconv.encode(text, charset), [named(charset)])?.confidence).toBe('low');
  });

  test('is low for East Asian signs with no letter', () => {
    expect(guess('// →（）◤◢※★\n', 'gbk').confidence).toBe('low');
  });

  test('stays with the likeliest charset where it is damaged past the sample', () => {
    const bytes = Buffer.concat([iconv.encode('检查文件是否存在\n'.repeat(1000), 'gbk'), raw('\xbc\n')]);
    expect(guessCharset(bytes)).toMatchObject({ charset: { name: 'gb18030' }, isDamaged: true, confidence: 'high' });
  });
});

describe('the sample', () => {
  test('finds a word after megabytes of ASCII', () => {
    expect(guess(`${CODE.repeat(2000)}// проверка`, 'windows-1251').charset.name).toBe('windows-1251');
  });

  test('takes a late word whose letter parts two sister charsets', () => {
    const text = `${'Nie udało się otworzyć pliku, ponieważ już był używany\n'.repeat(500)}bieżącą wartość\n`;
    expect(guess(text, 'iso-8859-2').charset.name).toBe('iso-8859-2');
  });

  test.each(['', 'a', 'ab', 'abc'])('may end within a character of one endless word, after %j', (start) => {
    const text = `检${start}${'查文件是否已经存在😀'.repeat(500)}`;
    expect(guess(text, 'gb18030').charset.name).toBe('gb18030');
  });

  test.each(['\xe9', '\xe9 ', 'a\xe9', `${'a'.repeat(99)}\xe9`, '\x81\x30'])(
    'stays small for a flood of %j',
    (unit) => {
      const { words, lines } = takeSample(survey(Buffer.alloc(2 ** 20, raw(unit))));
      expect(words.length + lines.length).toBeLessThan(3000);
    },
  );
});

describe('validity', () => {
  const byte = fc.oneof(fc.integer({ min: 0x80, max: 0xff }), fc.constantFrom(0x20, 0x30, 0x41, 0x5c, 0x8f, 0xb0));
  const someBytes = fc.array(byte, { maxLength: 8 }).map((bytes) => Buffer.from([...bytes]));

  test.each(CANDIDATES)('the quick paths agree with the plain decoder in $name', (candidate) => {
    const charset = named(candidate.name);
    // Past a size, the bytes go to iconv-lite whole.
    const padding = Buffer.alloc(9000, ' ');
    fc.assert(
      fc.property(someBytes, (bytes) => {
        const text = charset.decode(Buffer.concat([padding, bytes])).slice(padding.length);
        return charset.decode(bytes) === text && isValidIn(charset, bytes) === !text.includes('\uFFFD');
      }),
      SEEDED,
    );
  });

  test.each([4093, 4094, 4095, 2 ** 18 - 1])('a character may straddle two blocks, from offset %i', (offset) => {
    const bytes = iconv.encode(`${' '.repeat(offset)}😀\uFFFD文`, 'gb18030');
    expect(isValidIn(named('gb18030'), bytes)).toBe(true);
    expect(isValidIn(named('gb18030'), bytes.subarray(1, -1))).toBe(false);
  });

  test('any bytes are valid in the guess, unless it says that they are damaged, and in its runner-up', () => {
    fc.assert(
      fc.property(someBytes, someBytes, (head, tail) => {
        const bytes = Buffer.concat([head, raw('\xe9'), tail]);
        const { charset, runnerUp, isDamaged } = guessCharset(bytes);
        return isValidIn(charset, bytes) !== isDamaged && (!runnerUp || isValidIn(runnerUp, bytes));
      }),
      SEEDED,
    );
  });
});
