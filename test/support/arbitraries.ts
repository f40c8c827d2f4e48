import fc from 'fast-check';
import { raw } from '.';

export const CHARSETS = ['utf-8', 'utf-8-bom', 'utf-16le', 'utf-16be', 'latin1', 'shift_jis', 'gbk'];

const off = <const T>(...values: T[]) => fc.constantFrom<T | false>(false, ...values);

export const whitespaceOptions = fc.record({
  newline: fc.boolean(),
  newlineMaximum: off(1, 2),
  endOfLine: off('lf', 'crlf', 'cr', 'consistent'),
  indentation: off('tabs', 'spaces'),
  spaces: off(2, 4),
  trailingspaces: fc.boolean(),
  trailingspacesSkipBlanks: fc.boolean(),
  allowsAlignment: fc.boolean(),
  fixIndentation: fc.boolean(),
});

const TELLING_BYTES = [
  '\xef\xbb\xbf',
  '\xff\xfe',
  '\xfe\xff',
  '\xff\xfe\0\0',
  '\0',
  ' \0',
  '\n\0',
  '\0\n',
  '\r',
  '\n',
  '\r\n',
  ' ',
  '\t',
  'a',
  '\\',
  '\xc3\xa9',
  '\xc2\xa0',
  '\xa0',
  '\x81',
  '\x81\x40',
  '\xd8',
  '\x1b$B$3',
  '\x1b(B',
];

/** Random bytes, and bytes built from those that decoders trip over. */
export const anyBytes = fc.oneof(
  fc.uint8Array({ size: 'medium' }).map((bytes) => Buffer.from(bytes)),
  fc.string({ unit: fc.constantFrom(...TELLING_BYTES) }).map(raw),
  fc
    .string({ unit: fc.constantFrom(...TELLING_BYTES.filter((bytes) => !bytes.includes('\0'))), size: 'medium' })
    .map(raw),
);

export const anyEncoding = off(
  ...CHARSETS,
  'ascii',
  'utf-32',
  'euc-jp',
  'iso-2022-jp',
  'utf-7',
  'windows-1252',
  'klingon',
);
