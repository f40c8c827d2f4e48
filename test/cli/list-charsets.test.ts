import iconv from 'iconv-lite';
import { BOM, raw, run, utf16le, workspace } from '../support';

const gbk = iconv.encode('这是一个普通的客户记录\n', 'gbk');
const FILES = {
  'a.txt': 'a\r\nb\r\nc\n',
  'b.txt': utf16le(`${BOM}é`),
  'c.txt': gbk,
  'd.txt': Buffer.concat([gbk, Buffer.from('保存\n')]),
  'e.txt': gbk.subarray(0, -2),
  'f.css': raw('@charset "iso-8859-2";\n/* \xf8 */\n'),
  'g.txt': raw('"\xe8"\n'),
  'h.png': raw('\x89PNG\0\0\0\0'),
};

test('it needs no config, and lists each text file, then totals', () => {
  workspace(FILES);
  const { status, stdout } = run('--list-charsets');
  expect(status).toBe(0);
  expect(
    stdout
      .split('\n')
      .slice(0, 10)
      .map((line) => line.split(/ {2,}/).join('|')),
  ).toEqual([
    'a.txt|ascii|no BOM|CRLF+LF|certain',
    'b.txt|utf-16le|BOM|none|certain',
    'c.txt|gb18030|no BOM|LF|strong guess',
    'd.txt|gb18030+utf-8|no BOM|LF|mixed',
    'e.txt|gb18030|no BOM|none|damaged',
    'f.css|iso-8859-2|no BOM|LF|labelled',
    expect.stringMatching(/^g.txt.*weak guess$/),
    '',
    '7 files:',
    '|1|ascii, certain',
  ]);
});

test('it prints JSON, and no other format', () => {
  workspace(FILES);
  expect(JSON.parse(run('--list-charsets --json c.txt').stdout)).toEqual([
    {
      path: 'c.txt',
      encoding: 'gb18030',
      bom: false,
      certain: false,
      confidence: 'high',
      ascii: false,
      endings: ['LF'],
      status: 'strong guess',
    },
  ]);
  expect(run('--list-charsets --format sarif').status).toBe(2);
});

test.each(['', ' --json'])('it may replace its own report%s', (flag) => {
  workspace(FILES);
  expect([1, 2].map(() => run(`--list-charsets --output-file out.txt${flag}`).status)).toEqual([0, 0]);
});
