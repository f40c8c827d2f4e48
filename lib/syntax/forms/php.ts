// A PHP file starts as text to print, and so does each `?>`.
import type { Form } from '../form';
import type { Lexer } from '../lexer';
import { COMMENT, OUTPUT } from '../roles';
import { SLASH_STAR, between, interpolation, long, restIsData } from './common';
import { PHP_HERE_DOCUMENT } from './here-documents';

const PRINTED = between(OUTPUT, '?>', /<\?(?!xml)/, { endsWith: 'file' });
const WITH_VARIABLES: Partial<Form> = { inside: [interpolation(/\{(?=\$)|\$\{/)] };

export const PHP_CODE: Form[] = [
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
