// A string is a docstring by where it stands.
import type { TokenRule } from '../token-rule';
import type { Lexer } from '../lexer';
import { DOCSTRING, STRING, type RegionKind } from '../regions';
import { HASH, SHORT_STRINGS, long, sameMark, short, token } from './common';

const STRINGS: TokenRule[] = [long('"""'), long("'''"), ...SHORT_STRINGS];

/** In a format, `#` is a flag, and a quote may be the fill character or part of a date. */
const IN_FIELD: TokenRule[] = [token(/:["'][<>^=]|:%[^{}\n]{0,99}|\s#\s.*/), ...STRINGS];
const FORMATTED: Partial<TokenRule> = {
  escape: /\\[^{]|\{\{/,
  inside: [{ open: /\{/, nest: /\{/, close: /\}/, inside: IN_FIELD }],
};
const F_STRINGS = [
  long(/\b(?:[ft]r?|r[ft])("""|''')/i, sameMark, FORMATTED),
  short(/\b(?:[ft]r?|r[ft])(["'])/i, sameMark, FORMATTED),
];
IN_FIELD.unshift(...F_STRINGS);

const BRACKETS: TokenRule = { open: /[([{]/, nest: /[([{]/, close: /[)\]}]/, inside: 'code' };
const HEADER: TokenRule = {
  open: /\b(?:def|class)[ \t]+\w/,
  close: /:/,
  inside: [BRACKETS],
  holdsCode: true,
  endsWith: 'line',
};

/** A doctest compares its output to the letter, and `"""…""".format()` is no docstring. */
function docstringOrString(lexer: Lexer, start: number): RegionKind {
  const standsAlone = lexer.match(/[ \t]*(#|$)/my, lexer.offset);
  return standsAlone && !/^(?:[ \t]*|["'r]{1,4})>>>/m.test(lexer.chars.slice(start, lexer.offset)) ? DOCSTRING : STRING;
}

const FIRST_STATEMENT = long(/(?:\b[ru])?("""|''')/i, sameMark, {
  kind: docstringOrString,
  when: (lexer, { index }) => lexer.endOfCodeBefore(index) === 0 || lexer.follows(HEADER, index),
});

export const PYTHON: TokenRule[] = [HASH, HEADER, FIRST_STATEMENT, ...F_STRINGS, ...STRINGS];
