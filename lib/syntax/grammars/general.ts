// For a fix in a file whose language we do not know: wherever a literal of any common language may be open.
import type { TokenRule } from '../token-rule';
import type { Lexer } from '../lexer';
import { BLOCK_SCALAR, COMMENT, PREFORMATTED } from '../regions';
import { CHARACTER, between, lineComment, long, longBracket, quoteAndHashes, raw, sameMark, token } from './common';
import { ANY_HERE_DOCUMENT } from './here-documents';

const CLOSING_MARKS = /(?=(\*\/|\*\)|-\}|-->))/g;
const LETTER = '[A-Za-z\\d\\xc0-\\u1fff]';

function blockComment(open: RegExp, close: string): TokenRule {
  return between(COMMENT, open, close, { when: (lexer, { index }) => lexer.occursAfter(CLOSING_MARKS, close, index) });
}

const TOKENS: TokenRule[] = [
  // Apart from the code before it and the text after it, so that it is no operator, colour or address.
  lineComment(/(?:^[ \t]{0,99}(?:#(?![[(<])|\/\/|;|%(?=[%\s])|--(?=[-\s]))|(?<=\s)(?:#|\/\/)(?=\s))/),
  blockComment(/(?<!\S)\/\*(?=[\s*!])/, '*/'),
  blockComment(/(?<!\S)\(\*(?=[\s*])/, '*)'),
  blockComment(/(?<!\S)\{-(?=[\s|])/, '-}'),
  blockComment(/<!--/, '-->'),
  between(PREFORMATTED, /<(pre|textarea)(?=[\s>])/i, ([, name]) => `</${name}`),
  raw('<![CDATA[', ']]>'),
  ANY_HERE_DOCUMENT,
  between(
    BLOCK_SCALAR,
    /(?<=^( {0,99})(?:- )?[\w.-]{1,99}): [|>][-+]?$/,
    ([, indent]) => `(?=\\n {0,${indent.length}}\\S)`,
    { endsWith: 'file' },
  ),
  token(/\\["'`]/),
  raw(/("{3}|'{3}|`{3})/, sameMark),
  raw(/\br(#{0,9})"/, quoteAndHashes),
  raw(/(?<=[=(,] ?)\[(={0,9})\[/, longBracket),
  raw(/(?<=[=(,] ?)%[qQ]?\{/, /\}/, { nest: /\{/ }),
  raw(/\{\|/, '|}'),
  raw(/(?<=[=(,] ?)''$/, "''"),
  // A folder's name ends in a backslash, which escapes nothing there.
  token(/"(?:[A-Za-z]:|\.{1,2})\\[^"\n]{0,200}(?<=\\)"(?![^"\n]{0,200}")/),
  CHARACTER,
  long('"'),
  // A backtick and an apostrophe are how GNU quotes a word.
  token(/`[^`'\n]{0,200}'(?![^`\n]{0,200}`)/),
  long('`'),
  long(
    new RegExp(`(?:(?<!${LETTER}|[)\\]_])|(?<=[=(,] ?[rbufe]{1,2}))'`),
    new RegExp(`(?<!${LETTER})'|'(?!${LETTER})`),
  ),
];

export function readGenerally(lexer: Lexer): void {
  const reading = lexer.readApart(TOKENS);
  lexer.combine([reading]);
  // With a quote too many, any that spans lines may be the one that opened nothing.
  if (reading.lostAt < Infinity)
    lexer.lose(reading.regions.find(({ kind }) => kind.category === 'literal')?.start ?? Infinity);
}
