// Dialects disagree on whether a backslash escapes a quote, and on whether `#` starts a comment.
import { exactly, type TokenRule } from '../token-rule';
import type { Lexer } from '../lexer';
import { COMMENT, DATA } from '../regions';
import { DASHES, HASH, SLASH_STAR, between, closingOf, lineComment, long, nestedComment, raw, token } from './common';

const SHARED: TokenRule[] = [
  DASHES,
  lineComment(/(?<=^|;[ \t]{0,40})#(?![\w#])/),
  // dbt's templates.
  between(COMMENT, '{#', '#}'),
  between(DATA, /^\\copy\b.{0,999}\bfrom +p?stdin\b|\bfrom\s{1,99}stdin\b[^;]{0,500};/i, /^\\\.$/),
  raw(/(?<![\w$])\$(?:[a-z_]\w{0,63})?\$/i, (opening) => exactly(opening[0])),
  raw(/\bq'([[({<!|#])/i, (opening) => `${closingOf(opening)}'`),
  long(/\be'/i, "'", { escape: /\\[^]|''/ }),
  token(/`[^`\n]{1,200}`|\[[\w ']{1,200}\]|^delimiter .*/i),
];
const STANDARD = [...SHARED, nestedComment('/*', '*/'), raw("'"), raw('"')];
const MYSQL = [...SHARED.filter((rule) => !rule.open.test('$$')), SLASH_STAR, HASH, long("'"), long('"')];

const SIGN_OF_MYSQL = /(?:table|into|from|exists) `|\bengine ?= ?\w|^delimiter /im;
const SIGN_OF_STANDARD = /\$\$\s*language|\bas \$\w{0,63}\$|\bstandard_conforming_strings = on/i;
const DISPUTED = /\\["']|#/;

export function readSql(lexer: Lexer): void {
  const { chars } = lexer;
  const isStandard = SIGN_OF_STANDARD.test(chars);
  const [likelier, other] = !isStandard && SIGN_OF_MYSQL.test(chars) ? [MYSQL, STANDARD] : [STANDARD, MYSQL];
  if (isStandard || !DISPUTED.test(chars)) return lexer.readCode(likelier);
  const first = lexer.readApart(likelier);
  if (likelier === MYSQL && first.lostAt === Infinity) return lexer.combine([first]);
  // A dialect in which some quote never closes is not the file's. Where both may be, both count.
  const readings = [first, lexer.readApart(other)];
  const sound = readings.filter(({ lostAt }) => lostAt === Infinity);
  lexer.combine(sound.length > 0 ? sound : readings);
}
