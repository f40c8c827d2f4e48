// Only some dialects let a backslash escape a quote, so the whole file must show which it is in.
import { exactly, type Form } from '../form';
import type { Lexer } from '../lexer';
import { DATA } from '../roles';
import { DASHES, HASH, SLASH_STAR, between, lineComment, long, nestedComment, raw, token } from './common';

const SHARED: Form[] = [
  DASHES,
  lineComment(/(?<=^|;[ \t]{0,40})#(?![\w#])/),
  between(DATA, /\bfrom stdin\b[^;\n]{0,200};/i, /^\\\.$/),
  raw(/(?<![\w$])\$(?:[a-z_]\w{0,63})?\$/i, (opening) => exactly(opening[0])),
  raw(/\bq'([[({<!|#])/i, ([, open]) => `${exactly('])}>'['[({<'.indexOf(open)] ?? open)}'`),
  long(/\be'/i, "'", { escape: /\\[^]|''/ }),
  token(/`[^`\n]{1,200}`|\[[\w ']{1,200}\]|^delimiter .*/i),
];
const STANDARD = [...SHARED, nestedComment('/*', '*/'), raw("'"), raw('"')];
const MYSQL = [...SHARED.filter((form) => !form.open.test('$$')), SLASH_STAR, HASH, long("'"), long('"')];

export function readSql(lexer: Lexer): void {
  const isMysql = /(?:table|into|from|exists) `|\bengine ?= ?\w|^delimiter |[a-z]\\'[a-z]/im.test(lexer.chars);
  lexer.readCode(isMysql && !/\$\$\s*language|\bas \$\w{0,63}\$/i.test(lexer.chars) ? MYSQL : STANDARD);
}
