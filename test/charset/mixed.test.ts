import iconv from 'iconv-lite';
import Validator from '../../lib';
import { BOM, brief, check, findingsOf, raw, run, utf16be, utf16le, workspace } from '../support';

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const gbk = (text) => iconv.encode(text, 'gbk');
const CHINESE = '// 这是一个普通的客户记录\n';
const JAPANESE = '// 初期化処理を行う。\n';
const RUSSIAN = '// проверка размера файла\n';

function fix(bytes, options, file = 'a.txt') {
  const validator = new Validator({ encoding: 'utf-8', ...options });
  const fixed = Buffer.from(validator.fixContent(file, bytes));
  return { fixed, messages: findingsOf(validator, file).map(({ message }) => message) };
}

describe('a named charset', () => {
  test.each([
    [iconv.encode(JAPANESE, 'shift_jis'), 'gb18030', /far better as shift_jis than as gb18030/],
    [iconv.encode('░▒▓█▄▀▌▐ ▄▄▓█▀░ ▒▓▌▐█▄ ▀▀▓▒░█\n╔═╦╗╠╬╣ ▓▓▒░▄▀ █▌▐░▒\n', 'cp437'), 'auto', /no text in/],
    [gbk(CHINESE), 'latin1', /far better as gb18030/],
    [iconv.encode(RUSSIAN, 'koi8-r'), ['windows-1251', 'latin1'], /far better as koi8-r/],
    [raw('a\ncaf\xe9\n'), 'gbk', /not valid gbk \(line 2, offset 5\)/],
    [gbk(CHINESE.trim()).subarray(0, -1), 'gbk', /looks like damaged gb18030.*damaged gbk \(line 1, offset 23\)/],
    [gbk(CHINESE.trim()).subarray(0, -1), 'auto', /damaged gb18030 \(line 1/],
  ])('that the text contradicts converts nothing: %#', (bytes, sourceEncoding, why) => {
    expect(fix(bytes, { sourceEncoding })).toEqual({ fixed: bytes, messages: [expect.stringMatching(why)] });
  });

  test.each([
    [CHINESE, 'gbk', 'the peripheral’s registers', 'cp1252'],
    [CHINESE, 'gbk', 'measured at 25°C', 'cp1252'],
    [JAPANESE, 'shift_jis', 'don’t call it twice', 'cp1252'],
    ['// 파일을 확인한다\n', 'euc-kr', 'waits 5 µs', 'cp1252'],
    [CHINESE, 'gbk', '設定を読み込む', 'shift_jis'],
    [RUSSIAN, 'windows-1251', 'Größe des Puffers', 'cp1252'],
    [RUSSIAN, 'windows-1251', 'сохранить', 'koi8-r'],
    ['// Vérifie que la tâche a déjà été créée\n', 'windows-1252', 'проверка', 'cp1251'],
    ['// Sprawdź wartość bieżącą\n', 'iso-8859-2', 'it’s late', 'cp1252'],
  ])('converts nothing where a line is in a second one: %s in %s, then %s', (text, charset, line, second) => {
    const [first, last] = [iconv.encode(text.repeat(900), charset), iconv.encode(`/* ${line} */\n`, second)];
    for (const sourceEncoding of [charset, 'auto'])
      expect(fix(join(first, last), { sourceEncoding }).fixed.equals(join(first, last))).toBe(true);
    expect(check(join(first, last), { encoding: charset })).toEqual([]);
  });

  test('converts lone characters whose second byte is a letter', () => {
    const text = `${JAPANESE}// 年\n// 表\n// RGB値\n`;
    expect(String(fix(iconv.encode(text, 'shift_jis'), { sourceEncoding: 'auto' }).fixed)).toBe(text);
  });

  test.each([
    [`${RUSSIAN}1,ГБ,794\n`, 'koi8-r'],
    [`${RUSSIAN}0,ТЦСХ,763\n`, 'windows-1251'],
    ['Étendre le contraste\nPoster à\xa0:\n', 'windows-1252'],
  ])('converts a short word that another charset reads well too: %j', (text, sourceEncoding) => {
    expect(String(fix(iconv.encode(text, sourceEncoding), { sourceEncoding }).fixed)).toBe(text);
  });

  test('is taken at its word under unsafeFixes', () => {
    expect(String(fix(gbk('中文文件'), { sourceEncoding: 'latin1', unsafeFixes: true }).fixed)).toBe('ÖÐÎÄÎÄ¼þ');
  });

  test.each([
    [CHINESE, 'gbk'],
    [JAPANESE, 'shift_jis'],
    [RUSSIAN, 'windows-1251'],
    ['id;size\n1;äöü\n', 'latin1'],
    ['目录\n', 'gbk'],
    ['señor ñ λ © да\n', 'utf-8'],
    ['ñ\n', 'utf-8'],
  ])('may be one of a list: %j', (text, charset) => {
    const sourceEncoding = ['latin1', 'gbk', 'shift_jis,windows-1251'];
    expect(fix(iconv.encode(text, charset), { sourceEncoding })).toEqual({ fixed: Buffer.from(text), messages: [] });
    expect(new Validator({ sourceEncoding }).getSettings('a').sourceEncoding).toBe('latin1,gbk,shift_jis,windows-1251');
  });
});

test('Chinese among many signs is not taken for Korean', () => {
  const text = '图类型→（有向图）\n顶点集→◤a，b，c◢\n';
  expect(String(fix(gbk(text), { sourceEncoding: 'gb18030,euc-kr' }).fixed)).toBe(text);
});

describe('a mixed file', () => {
  const MIXED: [Buffer, string, string][] = [
    [join(gbk(CHINESE), 's = "保存";\n', gbk(CHINESE)), 'gbk', `${CHINESE}s = "保存";\n${CHINESE}`],
    [join('s = "保存文件"; ', gbk(CHINESE)), 'gbk', `s = "保存文件"; ${CHINESE}`],
    [join(raw('d\xe9j\xe0 vu\n'), 'café\n'), 'latin1', 'déjà vu\ncafé\n'],
    [join(RUSSIAN, RUSSIAN, iconv.encode(RUSSIAN, 'cp1251')), 'auto', RUSSIAN.repeat(3)],
    [join(BOM, CHINESE, gbk(CHINESE)), 'gbk', CHINESE.repeat(2)],
    [join(gbk(CHINESE), utf16le('out/\r\n')), 'gbk', `${CHINESE}out/\r\n`],
  ];
  const PARTLY_WIDE: [Buffer, string][] = [
    [join('dist/\n', utf16le('.cache/local.json\r\n')), 'dist/\n.cache/local.json\r\n'],
    [join('build\r\n', utf16le(`${BOM}上海 x\r\n`), 'more\n', utf16le('end\r\n')), 'build\r\n上海 x\r\nmore\nend\r\n'],
    [join('a\ndist/', utf16le('out/\r\n')), 'a\ndist/out/\r\n'],
    [join(utf16le(`${BOM}echo 1\r\n`), 'echo 2\r\n'), 'echo 1\r\necho 2\r\n'],
    [join(utf16be(`${BOM}echo 1\n`), 'echo é\n'), 'echo 1\necho é\n'],
    [join(utf16le('echo 1\r\n'), 'echo 22\r\n'), 'echo 1\r\necho 22\r\n'],
  ];

  test.each(MIXED)('is converted line by line, under repair alone: %#', (bytes, sourceEncoding, text) => {
    const left = fix(bytes, { sourceEncoding, unsafeFixes: true, allowsBOM: true });
    expect(left).toMatchObject({
      fixed: bytes,
      messages: [expect.stringMatching(/mixe[sd]/), ...left.messages.slice(1)],
    });
    expect(fix(bytes, { repair: true, allowsBOM: true }).fixed).toEqual(bytes);
    expect(fix(bytes, { sourceEncoding, repair: true })).toEqual({ fixed: Buffer.from(text), messages: [] });
    expect(Validator.decode(bytes, { repair: true })).toMatchObject({ text, certain: false });
  });

  test.each(PARTLY_WIDE)('that is partly UTF-16 gets no fix but a repair: %#', (bytes, text) => {
    const left = fix(bytes, { newline: true, endOfLine: 'lf', trailingspaces: true, unsafeFixes: true });
    expect(left.fixed).toEqual(bytes);
    expect(left.messages.join()).toMatch(/utf-16.e/);
    expect(fix(bytes, { repair: true })).toEqual({ fixed: Buffer.from(text), messages: [] });
  });

  test('has one finding that names its charsets, or one on each of a few lines', () => {
    const bytes = join('a\n', gbk(CHINESE + CHINESE), 's = "保存";\n');
    expect(check(bytes, { encoding: 'utf-8' })).toMatchObject([
      {
        line: 2,
        column: 4,
        message: 'Expected the charset utf-8, but the file is mixed: gb18030 on line 2, utf-8 on line 4.',
        payload: { found: 'gb18030', certain: false, mixed: true },
      },
    ]);
    expect(check(bytes, { encoding: 'gbk' })).toMatchObject([
      { line: 4, column: 6, code: 'ENCODING_ERROR', payload: { offset: 59 } },
    ]);
    expect(fix(bytes, { encoding: 'gbk', repair: true }).fixed).toEqual(gbk(`a\n${CHINESE + CHINESE}s = "保存";\n`));
    workspace({ a: bytes });
    expect(run('--encoding gbk').stdout).toContain('s = "保存";');
    expect(run('--encoding utf-8 --from gbk --repair --diff').stdout).toBe(
      `# a: convert from gbk and utf-8 to utf-8\n#   line 2: ${CHINESE}#   line 3: ${CHINESE}#   line 4: s = "保存";\n`,
    );
  });

  test('is trimmed in its own bytes', () => {
    const file = (space) => join(gbk(`// 普通的客户记录${space}\n`), `s = "保存";${space}\n`);
    expect(fix(file(' '), { trailingspaces: true }).fixed).toEqual(file(''));
  });

  test('stays where a comment says that a line is meant so', () => {
    const bytes = join('é\né\n', raw('"\xe9t\xe9" // lintspaces-disable-line\nd\xe9j\xe0\n'));
    expect(fix(bytes, { sourceEncoding: 'latin1', repair: true }).fixed).toEqual(bytes);
  });

  test('is not one whose words are UTF-8 by chance, nor UTF-16 that holds the byte of a line ending', () => {
    expect(check(gbk(`${CHINESE}目录\n模式\n状态\n位\n`), { encoding: 'gbk' })).toEqual([]);
    expect(check(iconv.encode('無法翻譯這個檔案\n翻譯\n', 'big5'), { encoding: 'big5' })).toEqual([]);
    expect(check(utf16le(`${BOM}上海\r\n不上不下\r\n晚上好 a\r\nあいう`), { encoding: 'utf-16le' })).toEqual([]);
  });
});

test.each([
  [raw('\xff\xfea\0\r\0\r\n\0b\0\r\0\r\n\0'), 'utf-8', /as if a byte was added or lost/],
  [join(utf16le(`${BOM}first `), 'x', utf16le('and the second part'), 'y'), 'utf-8', /as if a byte/],
  [join(raw('\xff\xfe'), 'this is plain text here\n'), 'utf-8', /no text in UTF-16/],
  [utf16le('あいう'), 'utf-16le', /may be UTF-16/],
])('what may not be as we read it gets no fix: %#', (bytes, encoding, why) => {
  const { fixed, messages } = fix(bytes, { encoding, newline: true });
  expect(fixed).toEqual(bytes);
  expect(messages[0]).toMatch(why);
});

test('a stray byte makes a file damaged, and not another charset', () => {
  const bytes = join(gbk(CHINESE), raw('\xff\n'), gbk(CHINESE));
  expect(Validator.decode(bytes)).toMatchObject({ encoding: 'gb18030', certain: false });
  expect(brief(check(bytes, { encoding: 'gbk' }))).toEqual(['2 ENCODING_ERROR']);
});
