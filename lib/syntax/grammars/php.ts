// A PHP file starts as text to print, and so does each `?>`.
import type { TokenRule } from '../token-rule';
import type { Lexer } from '../lexer';
import { COMMENT, OUTPUT } from '../regions';
import { SLASH_STAR, between, interpolation, long, restIsData } from './common';
import { PHP_HERE_DOCUMENT } from './here-documents';

const PRINTED = between(OUTPUT, '?>', /<\?(?!xml)/, { endsWith: 'file' });
const WITH_VARIABLES: Partial<TokenRule> = { inside: [interpolation(/\{(?=\$)|\$\{/)] };

export const PHP_CODE: TokenRule[] = [
  between(COMMENT, /\/\/|#(?!\[)/, /(?=\?>)/, { endsWith: 'line' }),
  SLASH_STAR,
  PHP_HERE_DOCUMENT,
  long("'"),
  long('"', '"', WITH_VARIABLES),
  long('`', '`', WITH_VARIABLES),
  restIsData(/\b__halt_compiler\b/i),
];

const CODE = [PRINTED, ...PHP_CODE];

export function readPhp(lexer: Lexer): void {
  lexer.readCode(CODE, PRINTED);
}
