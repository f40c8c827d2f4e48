import iconv from 'iconv-lite';
import { findCharset, findDeclaration } from '../../lib/charset/names';
import type { Context } from '../../lib/guard/context';
import { guard } from '../../lib/guard/guard';
import { BOM, brief, raw, utf16le } from '../support';

type Content = string | Buffer;
interface Case extends Context {
  before: Content;
  after: Content;
  /** Without it, the file stays as it is. */
  restored?: Content;
  /** "1 BOM" for CHANGED_BOM on line 1. */
  found?: string[];
  /** Why a finding is not undone. */
  why?: RegExp;
}

const [west, gbk, sjis, russian] = ['windows-1252', 'gbk', 'shift_jis', 'windows-1251'].map(
  (charset) => (text: string) => iconv.encode(text, charset),
);
const readAsUtf8 = (bytes: Buffer) => bytes.toString();
const readAsWestern = (content: Content) => findCharset('latin1')!.decode(Buffer.from(content));
const join = (...parts: Content[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const CHINESE = '// 根据编号获取用户的详细信息\n';
const FRENCH = '// Le café est déjà prêt, à côté de la fenêtre.\n';

function table(cases: Record<string, Case>) {
  test.each(Object.entries(cases))('%s', (_, { before, after, restored = after, found = [], why, ...rest }) => {
    const context = { path: 'a.c', ...rest };
    const { damage, bytes } = guard(Buffer.from(before), Buffer.from(after), context);
    expect(brief(damage).map((one) => one.replace('CHANGED_', ''))).toEqual(found);
    expect(bytes.toString('latin1')).toBe(Buffer.from(restored).toString('latin1'));
    expect(damage.find(({ notUndone }) => notUndone)?.notUndone?.why ?? '').toMatch(why ?? /^$/);
    expect(guard(Buffer.from(before), bytes, context).bytes).toEqual(bytes);
  });
}

describe('line endings', () => {
  table({
    'all flipped': { before: 'a\r\nb\r\n', after: 'a\nx\n', restored: 'a\r\nx\r\n', found: ['1 END_OF_LINE'] },
    'a new line in another': {
      before: 'a\nb\n',
      after: 'a\nx\r\nb\n',
      restored: 'a\nx\nb\n',
      found: ['2 END_OF_LINE'],
    },
    'a mixed file gets each back, and new lines the commonest': {
      before: 'a\r\nb\nc\r\n',
      after: 'a\nb\nx\nc\n',
      restored: 'a\r\nb\nx\r\nc\r\n',
      found: ['1 END_OF_LINE'],
    },
    'a new line may have either ending of a mixed file': { before: 'a\r\nb\nc\r\n', after: 'a\r\nb\nx\nc\r\n' },
    'a line like its neighbour may be the new one': { before: 'a\r\n\r\nb\n', after: 'a\r\n\n\r\nb\n' },
    'CR CR LF': { before: 'a\r\nb\r\n', after: 'a\r\r\nx\r\r\n', restored: 'a\r\nx\r\n', found: ['1 END_OF_LINE'] },
    'CR CR LF, mended': { before: 'a\r\r\nb\r\r\n', after: 'a\r\nx\r\n' },
    'a lone CR in a new line': { before: 'a\n', after: 'a\nx\ry\n', found: ['2 END_OF_LINE'], why: /lone CR/ },
    'with no edit': { before: 'a\r\nb\r\n', after: 'a\nb\n' },
    'toward the config': { before: 'a\r\nb\r\n', after: 'a\nx\n', wanted: { endings: ['\n'] } },
    'toward one ending': { before: 'a\nb\r\nc\n', after: 'a\nb\nx\n', wanted: { hasOneEnding: true } },
    'toward the reader': { path: 'a.sh', before: 'a\r\nb\r\n', after: 'a\nx\n' },
    'what git converts': { before: 'a\nb\n', after: 'a\r\nx\r\n', isEndingConverted: true },
    'a file that had none': { before: 'a', after: 'a\r\nb\r\n' },
    'a new line in a string keeps its own': {
      path: 'a.cs',
      before: 's = @"a\r\nb";\r\n',
      after: 's = @"a\nx\nb";\n',
      restored: 's = @"a\r\nx\nb";\r\n',
      found: ['1 END_OF_LINE'],
    },
    'unless unsafe fixes are on': {
      path: 'a.cs',
      before: 's = @"a\r\nb";\r\n',
      after: 's = @"a\r\nx\nb";\r\n',
      restored: 's = @"a\r\nx\r\nb";\r\n',
      found: ['2 END_OF_LINE'],
      unsafeFixes: true,
    },
    'turned off on a line': {
      before: 'a\r\nb\r\n',
      after: 'a\nx\n',
      restored: 'a\nx\r\n',
      found: ['2 END_OF_LINE'],
      isOff: (_, line) => line === 1,
    },
  });
});

describe('the final newline', () => {
  table({
    lost: { before: 'a\r\n', after: 'a\r\nb', restored: 'a\r\nb\r\n', found: ['2 NEWLINE'] },
    'lost in a conversion that was meant': {
      before: 'a\r\nb\r\n',
      after: 'x\nb',
      restored: 'x\nb\n',
      found: ['2 NEWLINE'],
      wanted: { endings: ['\n'] },
    },
    gained: { before: 'a', after: 'a\nb\n' },
    'the file is empty now': { before: 'a\n', after: '' },
    'toward the config': { before: 'a\n', after: 'b', wanted: { finalNewline: false } },
    'part of a new value': { path: 'a.yml', before: 'a: 1\n', after: 'a: |\n  b', found: ['2 NEWLINE'], why: /value/ },
  });
});

describe('the BOM', () => {
  table({
    dropped: { before: `${BOM}a\n`, after: 'x\n', restored: `${BOM}x\n`, found: ['1 BOM'] },
    added: { before: 'a\n', after: `${BOM}x\n`, restored: 'x\n', found: ['1 BOM'] },
    doubled: { before: `${BOM}a\n`, after: `${BOM}${BOM}x\n`, restored: `${BOM}x\n`, found: ['1 BOM'] },
    'dropped from UTF-16': {
      before: utf16le(`${BOM}abc\n`),
      after: utf16le('xyz\n'),
      restored: utf16le(`${BOM}xyz\n`),
      found: ['1 BOM'],
    },
    'pushed down by a new line': {
      before: `${BOM}a\n`,
      after: `x\n${BOM}a\n`,
      restored: `${BOM}x\na\n`,
      found: ['1 BOM'],
    },
    garbled: {
      before: `${BOM}using a;\nb\n`,
      after: 'ï»¿using a;\nx\n',
      restored: `${BOM}using a;\nx\n`,
      found: ['1 CHARACTERS'],
    },
    'garbled before an indented line': {
      before: `${BOM}  a;\nb\n`,
      after: 'ï»¿  a;\nx\n',
      restored: `${BOM}  a;\nx\n`,
      found: ['1 CHARACTERS'],
    },
    'no longer doubled': { before: `${BOM}${BOM}a\n`, after: `${BOM}x\n` },
    'toward the config': { before: 'a\n', after: `${BOM}x\n`, wanted: { bom: true } },
    'dropped for a reader that refuses it': { path: 'a.json', before: `${BOM}1\n`, after: '2\n' },
    'added for a reader that needs it': { path: 'a.ps1', before: '"é"\n', after: `${BOM}"è"\n` },
  });
});

describe('the charset', () => {
  table({
    'saved as UTF-8': {
      before: gbk(`a\n${CHINESE}`),
      after: `${BOM}x\n${CHINESE}// 新的\n`,
      restored: gbk(`x\n${CHINESE}// 新的\n`),
      found: ['2 CHARSET'],
    },
    'saved as UTF-16': {
      before: 'a é\n',
      after: utf16le(`${BOM}a é\nè\n`),
      restored: 'a é\nè\n',
      found: ['1 CHARSET'],
    },
    'UTF-16 saved as UTF-8': {
      before: utf16le(`${BOM}a é\n`),
      after: 'a é\nè\n',
      restored: utf16le(`${BOM}a é\nè\n`),
      found: ['1 CHARSET'],
    },
    'UTF-16 read as UTF-8': {
      before: utf16le(`${BOM}a "été"\r\n`),
      after: `${readAsUtf8(utf16le(`${BOM}a "été"\r\n`))}b\r\n`,
      restored: utf16le(`${BOM}a "été"\r\nb\r\n`),
      found: ['1 CHARSET', '1 CHARACTERS'],
    },
    'the same in another script': {
      before: utf16le(`${BOM}a "файл"\n`),
      after: readAsUtf8(utf16le(`${BOM}a "файл"\n`)),
      found: ['1 CHARSET'],
      why: /fallen apart/,
    },
    'UTF-16 appended': {
      before: 'abc\n',
      after: join('abc\n', utf16le('more text\n')),
      restored: 'abc\nmore text\n',
      found: ['2 CHARSET'],
    },
    'saved in a code page': {
      before: `${BOM}${FRENCH}`,
      after: west(`${FRENCH}// où\n`),
      restored: `${BOM}${FRENCH}// où\n`,
      found: ['1 CHARSET'],
    },
    'from one code page to another': {
      before: russian('// Привет, как твои дела\n'),
      after: iconv.encode('// Привет, как твои дела\n// хорошо\n', 'koi8-r'),
      restored: russian('// Привет, как твои дела\n// хорошо\n'),
      found: ['1 CHARSET'],
    },
    'has become mixed': {
      before: west(FRENCH),
      after: join(west(FRENCH), '// été\n'),
      restored: west(`${FRENCH}// été\n`),
      found: ['2 CHARSET'],
    },
    'an unedited line gets its very bytes': {
      before: join(sjis('// 日本語の文章です'), raw('\x87\x90\n')),
      after: '// 日本語の文章です≒\nx\n',
      restored: join(sjis('// 日本語の文章です'), raw('\x87\x90\nx\n')),
      found: ['1 CHARSET'],
    },
    'another converter’s wave dash': {
      before: sjis('// 月曜日～金曜日です\n// 日本語\n'),
      after: '// 月曜日〜金曜日です\n// 日本語\nx\n',
      restored: sjis('// 月曜日～金曜日です\n// 日本語\nx\n'),
      found: ['1 CHARSET'],
    },
    'GBK lacks an emoji': {
      before: gbk(CHINESE),
      after: `${CHINESE}// 😀\n`,
      found: ['1 CHARSET'],
      why: /U\+1F600.* gbk/,
    },
    'a weak guess': {
      before: raw('a = "\xa4";\n'),
      after: join(raw('a = "\xa4";\n'), 'b = "€";\n'),
      found: ['2 CHARSET'],
      why: /--from/,
    },
    'the same, named': {
      before: raw('a = "\xa4";\n'),
      after: join(raw('a = "\xa4";\n'), 'b = "€";\n'),
      restored: raw('a = "\xa4";\nb = "\xa4";\n'),
      found: ['2 CHARSET'],
      sources: [findCharset('iso-8859-15')!],
    },
    'ASCII gains other characters': { before: 'a\n', after: west('a é\n') },
    'from DOS, with no edit': { before: iconv.encode('┌──────┐\n│ a    │\n', 'cp437'), after: '┌──────┐\n│ a    │\n' },
    'from a charset that no guess names': {
      before: iconv.encode('Yanlış oluşturulmuş seçenek\nGeçersiz anahtar\n', 'cp857'),
      after: 'Yanlış oluşturulmuş seçenek\nGeçersiz anahtar\n',
    },
    'a letter is changed': { before: russian('a = "а";\n'), after: russian('a = "Б";\n') },
    'with no edit': { before: west(FRENCH), after: FRENCH.replace('\n', '\r\n') },
    'toward the config': { before: west(FRENCH), after: `${FRENCH}x\n`, wanted: { charset: findDeclaration('utf-8') } },
    'toward its new label': {
      path: 'a.py',
      before: west(`# coding: latin1\n#${FRENCH}`),
      after: `# coding: utf-8\n#${FRENCH}`,
    },
    'toward the reader': { path: 'a.json', before: west('["café"]\n'), after: '["café", 1]\n' },
    'with a repair': { before: '// caf\uFFFD\n', after: west('// café\nx\n') },
    'with a repair of garbled text': {
      before: readAsWestern(russian('// Привет, мир\n')),
      after: russian('// Привет, мир\nx\n'),
    },
    'a mixed file made whole': { before: join(west(FRENCH), FRENCH), after: `${FRENCH}${FRENCH}x\n` },
    'kept for an agent': {
      before: west(FRENCH),
      after: `${FRENCH}x\n`,
      keepsConversions: true,
      found: ['1 CHARSET'],
      why: /asked for/,
    },
    'unless the config is against it': {
      before: west(FRENCH),
      after: `${FRENCH}x\n`,
      restored: west(`${FRENCH}x\n`),
      keepsConversions: true,
      wanted: { charset: findDeclaration('latin1') },
      found: ['1 CHARSET'],
    },
  });
});

describe('lost characters', () => {
  const [ONE, TWO] = ['1 CHARACTERS', '2 CHARACTERS'];
  table({
    'read as UTF-8': {
      before: gbk(`${CHINESE}a\n`),
      after: `${readAsUtf8(gbk(CHINESE))}// 新的\n`,
      restored: gbk(`${CHINESE}// 新的\n`),
      found: [ONE],
    },
    'even with no edit': {
      before: west(FRENCH),
      after: readAsUtf8(west(FRENCH)),
      restored: west(FRENCH),
      found: [ONE],
    },
    'on an edited line': {
      before: west('f("café noir", 1);\n'),
      after: 'g(0, "caf\uFFFDs noir");\n',
      restored: west('g(0, "cafés noir");\n'),
      found: [ONE],
    },
    'beside a word that is UTF-8 by chance': {
      before: gbk(`${CHINESE}f("目录", 1);\n`),
      after: readAsUtf8(gbk(`${CHINESE}f("目录", 2);\n`)),
      restored: gbk(`${CHINESE}f("目录", 2);\n`),
      found: [ONE],
    },
    'on a moved line': {
      before: gbk(`${CHINESE}a\nb\n`),
      after: `a\nb\n${readAsUtf8(gbk(CHINESE))}`,
      restored: gbk(`a\nb\n${CHINESE}`),
      found: ['3 CHARACTERS'],
    },
    'in a comment that was wrapped anew': {
      before: west(FRENCH),
      after: readAsUtf8(west(FRENCH.replace(', ', ',\n// '))),
      restored: west(FRENCH.replace(', ', ',\n// ')),
      found: [ONE, TWO],
    },
    'on a copy of a line': {
      before: west(FRENCH),
      after: readAsUtf8(west(FRENCH + FRENCH)),
      restored: west(FRENCH + FRENCH),
      found: [ONE, TWO],
    },
    'a second byte that was left behind': {
      before: sjis('f("表示する", 1);\n'),
      after: readAsUtf8(sjis('f("表示する", 2);\n')),
      restored: sjis('f("表示する", 2);\n'),
      found: [ONE],
    },
    'a quote that was swallowed': {
      before: 'f("中文字", 1);\n',
      after: 'f("涓\uE15F枃瀛?, 2);\n',
      restored: 'f("中文字", 2);\n',
      found: [ONE],
    },
    'a line feed that was swallowed': {
      before: '// 中文字\nint a;\n',
      after: '// 涓\uE15F枃瀛?int a;\nx\n',
      restored: '// 中文字\nint a;\nx\n',
      found: [ONE],
    },
    'a swallowed byte that is not known': {
      before: '// 中文字\nint a;\n',
      after: '// 涓\uE15F枃瀛?f();\nint a;\n',
      found: [ONE],
      why: /more than one/,
    },
    'a word that is partly lost is not half undone': {
      before: 'a = ניקוי הרשומה;\nmail = דוא״ל…\nint a;\n',
      after: 'a = ??\u6A13?? ?\u6DDA\u6F0F???;\nmail = ???\u69B4???edit();\nint a;\n',
      restored: 'a = ניקוי הרשומה;\nmail = ???\u69B4???edit();\nint a;\n',
      found: [ONE, TWO],
      why: /more than one/,
    },
    'a CR that was swallowed': {
      before: '// 中文字\r\nint a;\r\n',
      after: '// 涓\uE15F枃瀛?\nint b;\r\n',
      restored: '// 中文字\r\nint b;\r\n',
      found: [ONE],
    },
    'twice for an emoji': {
      before: 'a("😀 é");\n',
      after: 'a("?? ?");\nx\n',
      restored: 'a("😀 é");\nx\n',
      found: [ONE],
    },
    'with look-alikes': {
      before: '// café: π → 3\n',
      after: west('// café: p ? 3\nx\n'),
      restored: '// café: π → 3\nx\n',
      found: ['1 CHARSET', ONE],
    },
    'one character that was cut in two': {
      before: CHINESE,
      after: CHINESE.replace('用', '\uFFFD\uFFFD'),
      restored: CHINESE,
      found: [ONE],
    },
    'garbled with the new text': {
      before: FRENCH,
      after: readAsWestern(`${FRENCH}// où\n`),
      restored: `${FRENCH}// où\n`,
      found: [ONE, TWO],
    },
    'sound new text beside garbled': {
      before: '// 中文\n',
      after: '// 涓\uE15F枃\n// 目录\n',
      restored: '// 中文\n// 目录\n',
      found: [ONE],
    },
    'U+FFFD in code that has ?': {
      before: '// la è qui\n',
      after: '// la \uFFFD qui\na ? b : c\n',
      restored: '// la è qui\na ? b : c\n',
      found: [ONE],
    },
    'beside a new URL': {
      before: '// é noir\n',
      after: '// ? noir\nget("a.php?id=1")\n',
      restored: '// é noir\nget("a.php?id=1")\n',
      found: [ONE],
    },
    'garbled twice': {
      before: '// a — b\n',
      after: readAsWestern(readAsWestern('// a — b\n')),
      restored: '// a — b\n',
      found: [ONE],
    },
    'U+FFFD, garbled': {
      before: west('// café noir\n'),
      after: '// cafï¿½ noir\n',
      restored: west('// café noir\n'),
      found: [ONE],
    },
    'another script read as windows-1252': {
      before: russian('// Привет, как дела\n'),
      after: readAsWestern(russian('// Привет, как дела\n')),
      restored: russian('// Привет, как дела\n'),
      found: [ONE],
    },
    'bytes that were not valid before': {
      before: raw('// caf\xc3\xa9 \xff ok\n'),
      after: '// café \uFFFD ok\nx\n',
      restored: raw('// caf\xc3\xa9 \xff ok\nx\n'),
      found: [ONE],
    },
    'places decide': {
      before: 'a\n// да\nb\n// но\n',
      after: 'a\nb\n// ??\n',
      restored: 'a\nb\n// но\n',
      found: ['3 CHARACTERS'],
    },
    'places do not decide': {
      before: 'a\n// да\n// но\nb\n',
      after: 'a\n// ??\nb\n',
      found: [TWO],
      why: /more than one/,
    },
    'typed in the same edit': {
      before: west(FRENCH),
      after: readAsUtf8(west(`${FRENCH}// où\n`)),
      restored: `${FRENCH}// o\uFFFD\n`,
      found: [ONE, TWO],
      why: /type it again/,
    },
    'reworded, then lost': {
      before: gbk(`a\n${CHINESE}`),
      after: readAsUtf8(gbk('a\n// 根据名字删除一条记录\n')),
      found: [TWO],
      why: /type it again/,
    },
    'reworded with a first word as long': {
      before: russian('a\n// новый файл открыт\n'),
      after: readAsUtf8(russian('a\n// вчера было\n')),
      found: [TWO],
      why: /type it again/,
    },
    'another word with a lost letter, in the place of one': {
      before: west(`${FRENCH}state = nicht möglich\n`),
      after: readAsUtf8(west(`${FRENCH}state = nicht auswählen\n`)),
      restored: `${FRENCH}state = nicht ausw\uFFFDhlen\n`,
      found: [ONE, TWO],
      why: /type it again/,
    },
    'a lost sign at the end of a line that was typed anew': {
      before: `${FRENCH}// Fichier absent de « »\n`,
      after: `${FRENCH}// Extraire vers…\n`.replace(/[^\0-\x7f]/g, '?'),
      restored: `${FRENCH}// Extraire vers?\n`,
      found: [ONE, TWO],
      why: /type it again/,
    },
    'a letter typed over the loss stays': {
      before: west(`${FRENCH}// thé vert\n`),
      after: `${readAsUtf8(west(FRENCH))}// the vert\n`,
      restored: west(`${FRENCH}// the vert\n`),
      found: [ONE],
    },
    'toward the config, in its charset': {
      before: west(FRENCH),
      after: `${readAsUtf8(west(FRENCH))}// où\n`,
      restored: `${FRENCH}// où\n`,
      wanted: { charset: findDeclaration('utf-8') },
      found: [ONE],
    },
    'turned off': {
      before: west(FRENCH),
      after: readAsUtf8(west(FRENCH)),
      isOff: (code) => code === 'CHANGED_CHARACTERS',
    },
    reworded: { before: CHINESE, after: '// 根据名字删除一条记录\n' },
    'shortened beside a real ?': { before: '/해석례?|검색|조회/\n'.repeat(9), after: '/해석례?|검색/\n'.repeat(9) },
    'one good character for another': { before: '// a — b？\n', after: '// a - b?\n' },
    'a word with as many bytes as the old one had letters': {
      before: 'a\n# 브라우저에서 접속\n# 값\n',
      after: 'a\n# 다른 접속\nb ? c\n',
    },
    'a ? where nothing stood': { before: 'string a; // Jörg\n', after: 'string? a; // Jörg\n' },
    'an operator like a lost word': { before: 'a;\n// 你好\n', after: 'a;\nb = c ?? d;\n' },
    'an old loss on an edited line': { before: 'a = 1; // caf\uFFFD\n', after: 'a = 2; // caf\uFFFD\n' },
    'a repair of garbled text': { before: '// cafÃ©\n', after: '// café\n' },
  });

  test('are left where new text was lost as ?, though the rest is back', () => {
    const { bytes, left } = guard(Buffer.from('// файл открыт\n'), Buffer.from('// ???? ??????\n// ?????\n'));
    expect([String(bytes), brief(left)]).toEqual(['// файл открыт\n// ?????\n', ['2 CHANGED_CHARACTERS']]);
  });

  test('say what the line had and has', () => {
    const { damage } = guard(west(FRENCH), Buffer.from(readAsUtf8(west(FRENCH))));
    expect(damage).toMatchObject([{ line: 1, column: 7, was: '"café"', now: '"caf\uFFFD"' }]);
  });
});

describe('indentation', () => {
  const TABS = 'f() {\n\tif (a) {\n\t\tb();\n\t}\n}\n';
  const SPACES = TABS.replaceAll('\t', '  ');
  const edit = (text: string, line: string) => text.replace(/}\n$/, `${line}\n}\n`);
  table({
    'spaces among tabs': {
      before: TABS,
      after: edit(TABS, '    c();'),
      restored: edit(TABS, '\tc();'),
      found: ['5 INDENTATION'],
    },
    'a tab among spaces': {
      before: SPACES,
      after: edit(SPACES, '\tc();'),
      restored: edit(SPACES, '  c();'),
      found: ['5 INDENTATION'],
    },
    'the whole file': {
      before: TABS,
      after: edit(SPACES, '  c();'),
      restored: edit(TABS, '\tc();'),
      found: ['2 INDENTATION'],
    },
    'an unedited line gets its own': {
      before: edit(TABS, '\tg(a,\n\t\t\t b);'),
      after: `x;\n${edit(SPACES, '  g(a,\n       b);')}`,
      restored: `x;\n${edit(TABS, '\tg(a,\n\t\t\t b);')}`,
      found: ['3 INDENTATION'],
    },
    'in Python': {
      path: 'a.py',
      before: 'if a:\n    b\n',
      after: 'if a:\n\tif c:\n\t\tb\n',
      restored: 'if a:\n    if c:\n        b\n',
      found: ['2 INDENTATION'],
    },
    alignment: { before: TABS, after: `${TABS}g(a,\n  b);\n/*\n * c\n */\n` },
    'a literal': { path: 'a.js', before: TABS, after: `${TABS}s = \`\n    a\`;\n` },
    'a makefile': { path: 'Makefile', before: 'a = \\\n    b\n', after: 'a = \\\n    b\nc:\n\td\n' },
    prose: { path: 'a.md', before: '- a\n  b\n', after: '- a\n  b\n\tc\n' },
    'a file that had both': { before: TABS + SPACES, after: TABS + edit(SPACES, '\tc();') },
    'with no edit': { before: TABS, after: SPACES },
    'toward the config': { before: TABS, after: edit(SPACES, '  c();'), wanted: { indentation: 'spaces' } },
    'toward the language': { path: 'a.go', before: SPACES, after: edit(TABS, '\tc();') },
    'an unknown type': {
      path: 'a.xyz',
      before: TABS,
      after: edit(TABS, '    c();'),
      found: ['5 INDENTATION'],
      why: /may have a meaning/,
    },
    'kept for an agent': {
      before: TABS,
      after: edit(SPACES, '  c();'),
      keepsConversions: true,
      found: ['2 INDENTATION'],
      why: /asked for/,
    },
  });
});

describe('what only looks like damage, or like none', () => {
  const OPEN = 'if (a) {\n  show("Открыть");\n}\nb = "Файл не найден"\n';
  const lost = (text: string) => readAsUtf8(russian(text));
  table({
    'lost letters come back in the charset of a new label': {
      path: 'a.py',
      before: west('# coding: latin-1\nx = "café"\n'),
      after: '# coding: utf-8\nx = "caf\uFFFD"\n',
      restored: '# coding: utf-8\nx = "café"\n',
      found: ['2 CHARACTERS'],
    },
    'also where that is a legacy one': {
      path: 'a.py',
      before: '# coding: utf-8\nx = "café crème"\n',
      after: '# coding: latin-1\nx = "caf? cr?me"\n',
      restored: west('# coding: latin-1\nx = "café crème"\n'),
      found: ['2 CHARACTERS'],
    },
    'a ? beside the same sign': { before: 'linux ✓\nmac ✓\nwin ✓\n', after: 'linux ✓\nmac ?\nwin ?\n' },
    'a ? beside the same letter': { before: 'ls café.txt\necho é\n', after: 'ls caf?.txt\necho é\n' },
    'plain signs for icons': { before: "help: '❓',\nok: '✅',\n", after: "help: '?',\nok: 'v',\n" },
    'a ? for an ellipsis': { before: 'Really…\nb\n', after: 'Really?\nb\nc\n' },
    'a new line with a word of the same length': {
      before: russian(OPEN),
      after: lost(`${OPEN}if (z) {\n  show("Закрыть");\n}\n`),
      restored: `${OPEN}if (z) {\n${lost('  show("Закрыть");')}\n}\n`,
      found: ['2 CHARACTERS', '4 CHARACTERS', '6 CHARACTERS'],
      why: /type it again/,
    },
    'a rewritten line with a word of the same length': {
      before: russian('open = "Открыть"\nb = "Файл не найден на диске"\n'),
      after: lost('close = "Закрыть"\nb = "Файл не найден на диске"\n'),
      restored: `${lost('close = "Закрыть"')}\nb = "Файл не найден на диске"\n`,
      found: ['1 CHARACTERS', '2 CHARACTERS'],
      why: /type it again/,
    },
    'one of two lines that look alike was deleted': {
      before: russian('a\n"Вход"\n"Файл"\nb "Привет мир, как дела"\n'),
      after: lost('a\n"Файл"\nb "Привет мир, как дела"\n'),
      restored: `a\n${lost('"Файл"')}\nb "Привет мир, как дела"\n`,
      found: ['2 CHARACTERS', '3 CHARACTERS'],
      why: /more than one/,
    },
    'a loss beside a ? of the code': {
      before: 'k70 = "ошибка закрыть";\n',
      after: 'x?.y k70 = "?????? ???????";\n',
      found: ['1 CHARACTERS'],
      why: /type it again/,
    },
    'a loss with new words on both sides': {
      before: '// 이름 실패\nk = "오류 사용자";\n// 연결 삭제\n',
      after: '// ?? ??\nk = "?? ???";\n// TODO ?? ?? z\n',
      restored: '// 이름 실패\nk = "오류 사용자";\n// TODO ?? ?? z\n',
      found: ['1 CHARACTERS', '2 CHARACTERS', '3 CHARACTERS'],
      why: /type it again/,
    },
    'GBK that was UTF-8 by chance': {
      before: gbk('// 状态\nint b;\n'),
      after: gbk('// 状态\nint b;\n// 获取用户名称\n'),
    },
    'GBK that is UTF-8 by chance': { before: gbk('// 获取用户名称\nint a;\n'), after: gbk('// 状态\nint a;\n') },
    'CR CR LF is no conversion': {
      before: 'a\r\n',
      after: 'a\r\r\n',
      restored: 'a\r\n',
      found: ['1 END_OF_LINE'],
    },
    'but one line in another ending, with no edit, loses nothing': { before: 'a\r\nb\r\n', after: 'a\r\nb\n' },
    'a doubled BOM is no conversion': {
      before: '\uFEFFa\n',
      after: '\uFEFF\uFEFFa\n',
      restored: '\uFEFFa\n',
      found: ['1 BOM'],
    },
    'nor a line that left its block': {
      path: 'a.py',
      before: 'if a:\n\tif b:\n\t\tc()\n\t\td()\n',
      after: 'if a:\n    if b:\n        c()\n    d()\n',
      restored: 'if a:\n\tif b:\n\t\tc()\n\td()\n',
      found: ['2 INDENTATION'],
    },
    'a wave dash': {
      before: sjis('あ～いです、これはにほんごです\nb\n'),
      after: 'あ〜いです、これはにほんごです\nb\nc\n',
      restored: sjis('あ～いです、これはにほんごです\nb\nc\n'),
      found: ['1 CHARSET'],
    },
    'a second BOM below a new header': {
      before: '\uFEFFa\nb\n',
      after: '\uFEFF// h\n\uFEFFa\nb\n',
      restored: '\uFEFF// h\na\nb\n',
      found: ['1 BOM'],
    },
  });
});
