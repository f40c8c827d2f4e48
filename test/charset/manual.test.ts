// Follows the page on converting, word for word.
import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { BOM, ROOT, read, run, utf16le, workspace, write } from '../support';

const fenced = (page, language) =>
  Array.from(
    read(path.join(ROOT, 'docs', page)).matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g')),
    (match) => match[1],
  );

/** Text as it was meant, and as a file holds it. */
type Piece = [meant: string, stored: Buffer];
const saved = (charset, text): Piece => [text, iconv.encode(text, charset)];
const garbled = (text, written, readAs): Piece => [
  text,
  Buffer.from(iconv.decode(iconv.encode(text, written), readAs)),
];
const label = (meant, stored): Piece => [meant, Buffer.from(stored)];

const PROJECT: Record<string, Piece[]> = {
  'docs/readme.txt': [saved('cp1251', 'Программа учёта заказов\r\n\r\nПеред запуском проверьте настройки.\r\n')],
  'docs/notes.md': [
    saved('utf8', '# Notes — Größe, 日本語, «да»\n'),
    garbled('Привет, как дела\n', 'cp1251', 'latin1'),
  ],
  'src/order.c': [saved('gbk', '// 订单处理模块\n// 检查库存是否足够\nint a;\n'), saved('utf8', 'char *s = "保存";\n')],
  'src/path.c': [saved('gbk', '// 目录\nint b;\n')],
  'src/short.c': [saved('gbk', 'int c; // 失败\n')],
  'src/plain.c': [saved('ascii', 'int d; \n')],
  'src/Init.java': [saved('sjis', '// 初期化処理を行う。\nclass Init { String s = "表示"; }\n')],
  'src/Save.java': [
    saved('utf8', '// 文件操作\n'),
    garbled('// 保存文件\n', 'utf8', 'gbk'),
    saved('utf8', 'class Save {}\n'),
  ],
  'src/report.py': [label('# coding: utf-8\n', '# coding: cp1251\n'), saved('cp1251', 'print("Отчёт готов")\n')],
  'src/util.js': [saved('utf8', '// загрузка данных\n// проверка прав\n'), saved('cp1251', '// старый комментарий\n')],
  'src/menu.js': [
    garbled('const title = "Café — crème";\n', 'utf8', 'cp1252'),
    garbled('// Меню дня\n', 'utf8', 'cp1251'),
  ],
  'web/index.html': [
    label('<meta charset="utf-8">\n', '<meta charset="Shift_JIS">\n'),
    saved('sjis', '<p>ようこそ</p>\n'),
  ],
  'web/list.jsp': [
    label('<%@ page pageEncoding="utf-8" %>\n', '<%@ page pageEncoding="GBK" %>\n'),
    saved('gbk', '<h1>客户列表</h1>\n'),
  ],
  'web/feed.xml': [
    label('<?xml version="1.0" encoding="UTF-8"?>\n', '<?xml version="1.0" encoding="windows-1251"?>\n'),
    saved('utf8', '<a>Новости</a>\n'),
  ],
  'build/log.txt': [['сборка готова\r\n', utf16le(`${BOM}сборка готова\r\n`)]],
  'build/list.txt': [saved('ascii', 'dist/\n'), saved('utf16le', 'out/local.json\r\n')],
};

test('the steps of converting a project give each file its known text', () => {
  const entries = Object.entries(PROJECT);
  workspace(
    Object.fromEntries(entries.map(([name, pieces]) => [name, Buffer.concat(pieces.map(([, stored]) => stored))])),
  );
  const [list, ...steps] = fenced('converting.md', 'sh').flatMap((block) => block.trim().split('\n'));
  const follow = (command) => run(command.replaceAll('"', '').split(' ').slice(2));
  const squeezed = (text) => text.replaceAll(path.sep, '/').replace(/ +/g, ' ').trim().split('\n');
  expect(squeezed(follow(list).stdout)).toEqual(expect.arrayContaining(squeezed(fenced('converting.md', 'text')[0])));
  write({ '.editorconfig': fenced('converting.md', 'ini')[0] });
  expect(steps.map((step) => follow(step).status)).toEqual([1, 1, 1, 0, 0]);
  for (const [name, pieces] of entries)
    expect([name, fs.readFileSync(name, 'utf8')]).toEqual([name, pieces.map(([meant]) => meant).join('')]);
});
