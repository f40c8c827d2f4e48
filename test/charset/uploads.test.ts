import { Readable } from 'node:stream';
import iconv from 'iconv-lite';
import Validator from '../../lib';
import { BOM, raw, utf16le } from '../support';

const { decode, createDecodeStream } = Validator;
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const withCode = (code, more = {}) => expect.objectContaining({ code, ...more });
const CHINESE = '编号,姓名,备注\n1,张伟,这是一个普通的客户记录\n';
const ROWS = '1,plain,row\n'.repeat(20_000);

describe('decode', () => {
  test('takes an ArrayBuffer, a name, and the arguments of map', () => {
    const bytes = iconv.encode('中文', 'big5');
    expect(decode(new Uint8Array(bytes).buffer, 'big5')).toEqual({
      text: '中文',
      encoding: 'big5',
      bom: false,
      certain: true,
    });
    expect([Buffer.from('a'), Buffer.from('é')].map(decode).map(({ text }) => text)).toEqual(['a', 'é']);
  });

  test('guesses among the candidates alone, after a BOM and UTF-8', () => {
    const candidates = ['windows-1250', 'gbk'];
    expect(decode(raw('\xe8'), { candidates })).toMatchObject({ text: 'č', encoding: 'windows-1250', certain: false });
    expect(decode(iconv.encode(CHINESE, 'gbk'), { candidates })).toMatchObject({ encoding: 'gbk', confidence: 'high' });
    expect(decode(Buffer.from('é'), { candidates })).toMatchObject({ encoding: 'utf-8', certain: true });
    expect(decode(utf16le(`${BOM}é`), { candidates }).text).toBe('é');
  });

  test.each([
    [raw('\0\0\0\0'), {}, 'BINARY_DATA'],
    [raw('a'), { encoding: 'klingon' }, 'UNSUPPORTED_ENCODING'],
    [raw('a'), { candidates: ['klingon'] }, 'UNSUPPORTED_ENCODING'],
    [raw('caf\xe9\n'), { encoding: 'utf-8' }, 'WRONG_ENCODING'],
    [join('déjà', raw('\xff')), { encoding: 'utf-8' }, 'INVALID_BYTES'],
    [join(iconv.encode(CHINESE, 'gbk'), '保存\n'), { encoding: 'gbk' }, 'MIXED_ENCODINGS'],
    [raw('caf\xe9\n'), { candidates: ['gbk', 'utf-8'] }, 'NO_CANDIDATE_FITS'],
    [raw('a'), { candidates: 'gbk' }, 'INVALID_ARGUMENT'],
    ['a', {}, 'INVALID_ARGUMENT'],
  ])('gives error %# its code', (bytes, options, code) => {
    expect(() => decode(bytes as Buffer, options as object)).toThrow(withCode(code));
  });

  test.each([
    ['김철수', 'cp949'],
    ['Łukasz', 'cp1250'],
    ['Müller Köln', 'cp850'],
  ])('has low confidence where %s is in %s, which is no candidate', (name, charset) => {
    const bytes = iconv.encode(`id,name\n1,${name}\n`, charset);
    expect(decode(bytes, { candidates: ['gbk', 'big5', 'windows-1252'] }).confidence).toBe('low');
  });

  test('points a list to candidates', () => {
    expect(() => decode(raw('a'), { encoding: ['gbk'] as never })).toThrow(
      expect.objectContaining({ name: 'TypeError', message: expect.stringContaining('candidates') }),
    );
  });

  test('reads a list of accented letters as what it is', () => {
    expect(decode(raw('id;size\r\n1;äöü\r\n')).encoding).toBe('windows-1252');
  });

  test.each(['gb18030', 'utf-8', 'utf-16le', 'utf-16be'])(
    'reads the start of a file in %s, wherever it is cut',
    (charset) => {
      const text = `${CHINESE}${CHINESE}😀好`;
      const bytes = iconv.encode(text, charset, { addBOM: charset === 'utf-16be' });
      for (let end = bytes.length - 24; end <= bytes.length; end++) {
        for (const encoding of [undefined, charset]) {
          const start = decode(bytes.subarray(0, end), { partial: true, encoding });
          expect([start.encoding, text.startsWith(start.text), start.text.isWellFormed()]).toEqual([
            charset,
            true,
            true,
          ]);
        }
      }
    },
  );
});

describe('the stream', () => {
  async function pass(bytes, size, options = {}) {
    const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
      bytes.subarray(at * size, (at + 1) * size),
    );
    const stream = createDecodeStream(options);
    const found: object[] = [];
    stream.on('charset', (charset) => found.push(charset));
    return { text: String(Buffer.concat(await Readable.from(chunks).pipe(stream).toArray())), found };
  }

  test.each([
    ['nothing', raw('')],
    ['ASCII', raw('a,b\n')],
    ['UTF-8 with a BOM', join(BOM, CHINESE.repeat(200))],
    ['GBK', iconv.encode(CHINESE.repeat(3000), 'gbk')],
    ['one endless line', iconv.encode('这是普通的客户记录'.repeat(9000), 'gbk')],
    ['UTF-16', utf16le(`${BOM}${'a😀\r\n'.repeat(2000)}`)],
    ['UTF-16 with no BOM', utf16le('id,name\r\n'.repeat(600))],
    ['kana in UTF-16', utf16le('あいう\nかきく é\n')],
    ['a late letter', join(ROWS, raw('2,caf\xe9 cr\xe8me\n'))],
    ['a label, and a late letter', join('<?xml version="1.0" encoding="ISO-8859-2"?>\n', ROWS, raw('\xf8\n'))],
    ['colours, and then UTF-8', join('\x1b[1mbold\x1b[m\n'.repeat(900), 'é\n')],
    ['ISO-2022-JP', raw('a\n\x1b$B$3$s$K$A$O\x1b(B\n'.repeat(400))],
  ])('gives for %s what decode gives, however the chunks fall', async (_, bytes) => {
    const { text, ...found } = decode(bytes);
    for (const size of [bytes.length > 20_000 ? 61 : 1, 4097, 1e6])
      expect(await pass(bytes, size)).toEqual({ text, found: [found] });
  });

  test.each([
    ['utf-7', 'café 1+1 中文\n'],
    ['utf-7', 'café 1+1 中文 '],
    ['utf-7-imap', 'café & 中文,'],
    ['iso646-jp', 'costs ¥5\n'],
    ['cp864', '5٪\n'],
    ['viscii', 'Ẳ and Ẵ\n'],
  ])('decodes %s, where not all of ASCII is itself: %j', async (encoding, unit) => {
    for (const text of [unit, unit.repeat(9000)]) {
      for (const size of [610, 1e6]) {
        const { text: got, found } = await pass(iconv.encode(text, encoding), size, { encoding });
        expect([got === text, found]).toEqual([true, [{ encoding, bom: false, certain: true }]]);
      }
    }
  });

  test('does not hold back an endless line of ISO-2022-JP', () => {
    const stream = createDecodeStream('iso-2022-jp');
    stream.write(raw('a \x1b$B$3$s$K$A$O\x1b(B'.repeat(80_000)));
    expect(String(stream.read()).startsWith('a こんにちは'.repeat(70_000))).toBe(true);
  });

  test('takes null for no options, and gives a code for other things', () => {
    expect(createDecodeStream(null as never).writable).toBe(true);
    for (const options of [5, true, ['gbk'], { encoding: null }, () => 'gbk'])
      expect(() => createDecodeStream(options as never)).toThrow(withCode('INVALID_ARGUMENT'));
  });

  test('is not confident of one sign before a megabyte of ASCII', async () => {
    const bytes = join(raw('1,the oven is heated to 200\xb0C\n'), ROWS.repeat(5));
    expect((await pass(bytes, 1e5)).found).toMatchObject([{ encoding: 'windows-1252', confidence: 'low' }]);
    expect(decode(bytes.subarray(0, 999), { partial: true }).confidence).toBe('low');
  });

  test('lets ASCII through at once', () => {
    const stream = createDecodeStream();
    stream.write('id,name\n1,');
    expect(String(stream.read())).toBe('id,name\n1,');
  });

  test('takes an encoding or candidates', async () => {
    expect((await pass(raw('\xe8\n'), 1, { encoding: 'windows-1250' })).text).toBe('č\n');
    expect((await pass(raw('\xe8\n'), 1, { candidates: ['windows-1250'] })).text).toBe('č\n');
    expect(() => createDecodeStream({ encoding: 'klingon' })).toThrow(withCode('UNSUPPORTED_ENCODING'));
  });

  test.each([
    [Buffer.from(CHINESE.repeat(200)), raw('\xff\n'), 'INVALID_BYTES'],
    [Buffer.from(CHINESE.repeat(200)), raw('\xe4\xb8'), 'INVALID_BYTES'],
    [iconv.encode(CHINESE.repeat(3000), 'gbk'), Buffer.from('保存文件\n'), 'MIXED_ENCODINGS'],
    [raw(ROWS), raw('\0\0'), 'INVALID_BYTES'],
    [join(ROWS, 'déjà'), raw('\xff'), 'INVALID_BYTES'],
  ])('fails at the offset of bytes that contradict the charset: %#', async (head, tail, code) => {
    for (const size of [333, 1e6])
      await expect(pass(join(head, tail), size)).rejects.toEqual(withCode(code, { offset: head.length }));
  });
});
