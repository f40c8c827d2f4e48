// For a file of no known type: the comments and strings that many languages share, where they seem meant.
import type { TokenRule } from '../token-rule';
import type { Lexer } from '../lexer';
import { COMMENT, DOCSTRING, type RegionKind } from '../regions';
import { between } from './common';

const LOOK_BACK = 200;
const CLOSED_STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;
const CLOSING_MARKS = /(?=(\*\/|-->|"""|'''))/g;

/** A mark inside a string or a line comment opens nothing. */
function standsInCode({ chars }: Lexer, offset: number): boolean {
  const before = chars.slice(Math.max(0, offset - LOOK_BACK), offset);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  return !/["'`]|(^|\s)(#(?![a-z])|\/\/)/.test(line.replace(CLOSED_STRING, ''));
}

function guess(kind: RegionKind, open: RegExp | string, close: string): TokenRule {
  return between(kind, open, close, {
    when: (lexer, { index, 0: mark }) =>
      standsInCode(lexer, index) && lexer.occursAfter(CLOSING_MARKS, close, index + mark.length),
  });
}

export const GUESSES: TokenRule[] = [
  guess(DOCSTRING, "'''", "'''"),
  guess(DOCSTRING, '"""', '"""'),
  // Not in a path, such as `src/*` or `/*.js`.
  guess(COMMENT, /(?<![\w*./])\/\*(?![/.])/, '*/'),
  guess(COMMENT, '<!--', '-->'),
];
