import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import Validator from '../../lib';
import { BOM, brief, check, findingsOf, read, run, utf16le, workspace } from '../support';

const { repair } = Validator;
const misread = (text, ...charsets) => charsets.reduce((now, charset) => iconv.decode(Buffer.from(now), charset), text);
const asWestern = (text, charset) => iconv.decode(iconv.encode(text, charset), 'latin1');
const fix = (content, options = {}, file = 'a.c') =>
  Buffer.from(new Validator({ repair: true, ...options }).fixContent(file, Buffer.from(content)));

test.each([
  ['café — open', 'windows-1252'],
  ['Größe ändern', 'latin1', 'latin1', 'latin1'],
  ['Привет, мир', 'windows-1251'],
  ['Zażółć gęślą', 'iso-8859-2'],
  ['un résumé détaillé', 'macintosh'],
  ['non è possibile', 'macintosh'],
  ['Überprüfung', 'cp437'],
  ['Díaz', 'latin1', 'windows-1251'],
  ['保存文件', 'gbk'],
  ['アドレス', 'gbk'],
  ['fichier créé', 'shift_jis'],
  ['नमस्ते', 'latin1'],
  ['done 🎉', 'latin1'],
])('%s is restored from %s', (text, ...charsets) => {
  expect(repair(`// ${misread(text, ...charsets)}`).text).toBe(`// ${text}`);
});

test.each([
  ['Привет, как дела', 'windows-1251'],
  ['проверка размера', 'koi8-r'],
  ['Άνοιγμα αρχείου', 'windows-1253'],
  ['中文', 'gbk'],
  ['無法開啟檔案', 'big5'],
  ['設定を読み込む', 'shift_jis'],
  ['파일을 확인한다', 'euc-kr'],
])('%s in %s is restored from windows-1252', (text, charset) => {
  expect(repair(`// ${asWestern(text, charset)}`).text).toBe(`// ${text}`);
});

test.each([
  ['Größe: cafÃ©', 'Größe: café'],
  ['“cafÃ©”', '“café”'],
  ['这是 淇濆瓨鏂囦欢 按钮', '这是 保存文件 按钮'],
  ['la cittÃ  di Roma', 'la città di Roma'],
  ['voilÃ le rÃ©sultat', 'voilà le résultat'],
  ['cafÃ© \uFFFD', 'café \uFFFD'],
  ['ï»¿id,name', 'id,name'],
])('%s becomes %s', (was, now) => {
  expect(repair(was).text).toBe(now);
});

test.each([
  ...[
    'ÅÅÅÅ-MM-DD',
    'IRMÃ”',
    'IRMÃ DE',
    'PÅ…',
    'HYVÄ\xa0PÄIVÄ',
    'groß“',
    'até´´',
    'JOSÉ¡',
    'A Ç Ã O',
    'Yo‘q',
    'Eþíópskt',
  ],
  ...['站点', '隱形', '模式', 'the 猫 sign', 'ﾃｽﾄ', 'Ні', 'РІК', 'сон', 'Programnıñ', 'l’été', '2√π', '┌─┐ ├┤ ╔═╗'],
  ...[
    'äöüÄÖÜß',
    'áéíóú',
    'àáâãäåæçèéêë',
    'ÀÁÂÃÄÅ',
    '¼½¾',
    '«»«»«»',
    'þýðið',
    'à|á|â|ã|å',
    "Ýôú δôñ'ƭ λáƲè",
    'Â Llaw',
    'Å veie',
    'the letter Ã is',
    '«ÞÁ»',
    '«讀取至\xa0!',
    '⌠■∙√≈≤≥ ⌡°²·÷═║╒ё',
    'ÐÑÒÓÔÕÖ×ØÙÚÛ',
    '螐螑螒螔螕螖螘螙螚',
    'a\uFFFD',
  ],
])('%s is sound', (text) => {
  expect(repair(text)).toEqual({ text, repairs: [] });
});

describe('the whole line and file are asked', () => {
  const VIETNAMESE = 'Tôi đã đi đến đây, có một người nói rằng họ đang chờ ở ngoài';

  test.each([
    'Sau đó, ai đó',
    'đó đó đó đó đó đó',
    'список, список, список',
    '蟹 蟹 蟹 蟹',
    'Esi eme va kɔ ƒãa be',
    'тавтай морил, тавтай тагтаа',
    'Klikńće, zo byšće barbu wubrał',
    'začińće a wočińće',
    'Импорт SVG АаБбВвГгЁёФфЩщЯя',
    'Teknisâš já áámmátlâš máttááttâs',
    'Cartuccia Mémo7, entità, unità: èòàì ÈÒÀÌ',
    `${VIETNAMESE} đó, hộp đá, đó đây. `.repeat(50),
    ['đó', 'đó ', ' đó', 'đó.', 'đó,'].join('\n'),
  ])('sound: %#', (text) => {
    expect(repair(text).repairs).toEqual([]);
  });

  test('letters that the file uses soundly speak for a word', () => {
    expect(repair('Ăşloha').text).toBe('úloha');
    expect(repair('Ăşloha\nĂsta e un ţânţar\nĂla şi aşa\nşapte').repairs).toEqual([]);
  });

  test('a long line is repaired throughout, and its sound part stays', () => {
    const [sound, text] = [`${VIETNAMESE} đó. `.repeat(20), 'Vérifie que la tâche a déjà été créée. '.repeat(99)];
    expect(repair(sound + misread(text, 'latin1')).repairs).toMatchObject([{ line: 1, now: sound + text }]);
  });
});

test('deep in a garbled text, each line still gets its own verdict', () => {
  const before = Array.from({ length: 30 }, (_, at) => `la tâche ${at} a déjà été créée ${'é'.repeat(at % 3)}x\n`).join(
    '',
  );
  for (const [text, ...charsets] of [
    ['Größe ändern', 'latin1'],
    ['Größe ändern', 'latin1', 'latin1'],
    ['Привет, мир', 'windows-1251'],
    ['保存文件', 'gbk'],
    ['IRMÃ DE déjà'],
    ['Klikńće'],
  ]) {
    expect(repair(misread(before, 'latin1') + misread(text, ...charsets)).text).toBe(before + text);
  }
});

test('a short line is repaired where many others show the same misreading', () => {
  const text = 'Открыть файл\nСохранить изменения\nЗакрыть окно\nда\nмир\n';
  expect(repair(`${asWestern(text, 'cp1251')}café\n`).text).toBe(`${text}café\n`);
  expect(repair(asWestern('да\n', 'cp1251')).repairs).toEqual([]);
});

test('each repair has its line, whatever ends the lines', () => {
  expect(repair('a\r\ncafÃ©\ré\n\nthÃ©')).toEqual({
    text: 'a\r\ncafé\ré\n\nthé',
    repairs: [
      { line: 2, was: 'cafÃ©', now: 'café' },
      { line: 5, was: 'thÃ©', now: 'thé' },
    ],
  });
  expect(() => repair(Buffer.from('a') as never)).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }));
});

test('a word that lost a byte to a question mark is reported, and stays', () => {
  const text = 'â€œHelloâ€? and Ð¿Ñ€Ð¾Ñ?Ñ‚Ð¾\n';
  expect(brief(check(text, { repair: true }))).toEqual(['1 ENCODING_MOJIBAKE']);
  expect(String(fix(text))).toBe(text);
});

test('no text makes a repair throw or change the count of lines', () => {
  const unit = fc.constantFrom(...'aZ \n\r?\xa0ÃÂâ€™©ÐŸÑ√淇濆瓨ﾃｩ\uFFFD', '\ud83d', '😀');
  const lines = (text) => text.replace(/[^\r\n]/g, '');
  fc.assert(fc.property(fc.string({ unit, size: 'medium' }), (text) => lines(repair(text).text) === lines(text)));
});

describe('a fix', () => {
  test('repairs inside literals and in any charset, but not in exact files, nor unless asked', () => {
    expect(String(fix('s = """\ncafÃ©\n"""\n', {}, 'a.py'))).toBe('s = """\ncafé\n"""\n');
    expect(fix(utf16le(`${BOM}cafÃ©\r\n`))).toEqual(utf16le(`${BOM}café\r\n`));
    expect(String(fix('+cafÃ©\n', {}, 'a.patch'))).toBe('+cafÃ©\n');
    expect(String(fix('cafÃ©\n', { repair: false, suspiciousCharacters: true, unsafeFixes: true }))).toBe('cafÃ©\n');
  });

  test('repairs before it trims, and leaves a line that a comment exempts', () => {
    const exempt = 'thÃ© // lintspaces-disable-line\n';
    expect(String(fix(`voilÃ\xa0\n${exempt}`, { trailingspaces: true }))).toBe(`voilà\n${exempt}`);
  });

  test('does not trim half of a garbled letter', () => {
    expect(String(fix('voilÃ\xa0\nvoilà\xa0\n', { repair: false, trailingspaces: true }, 'a.txt'))).toBe(
      'voilÃ\xa0\nvoilà\n',
    );
  });

  test('leaves what the charset cannot hold', () => {
    const validator = new Validator({ repair: true, encoding: 'latin1' });
    const bytes = iconv.encode('Привет, как дела\n', 'windows-1251');
    expect(validator.fixContent('a.txt', bytes)).toEqual(bytes);
    expect(findingsOf(validator)[0].message).toBe(
      'Found "Ïðèâåò", which looks like "Привет" in windows-1251, read as windows-1252.',
    );
  });

  test('shows each change in a diff that git applies', () => {
    const text = (first, last) => `${first}\n${'a\n'.repeat(9)}${last}\n`;
    workspace({ 'a.c': text(`// ${asWestern('設定を読み込む', 'shift_jis')}`, 'cafÃ© ') });
    const { stdout } = run('--repair -t --diff');
    expect(stdout.match(/^@@/gm)).toHaveLength(2);
    execFileSync('git', ['apply'], { input: stdout, env: process.env });
    expect(read('a.c')).toBe(text('// 設定を読み込む', 'café'));
  });
});
