// Whether a slash divides, and whether `<` compares, depends on what stands before it.
import type { TokenRule } from '../token-rule';
import type { Lexer } from '../lexer';
import { ATTRIBUTE } from '../regions';
import { C_COMMENTS, SHORT_STRINGS, WITH_DOLLAR, between, interpolation, lineComment, long, short } from './common';

const ENDS_IN_KEYWORD =
  /(?<![\w$.#])(return|typeof|instanceof|in|of|new|delete|void|throw|case|do|else|yield|await|default)$/;
const ENDS_IN_OPERAND = /([\w$\x80-\uffff)\]"'`]!?|\d\.|\+\+|--)$/;
const LONGEST_CONDITION = 300;
const CLOSING_TAG = /<\/([\w$.:-]*)/g;

/** `if (a) /b/.test(c)`. */
function followsCondition(lexer: Lexer, offset: number): boolean {
  const end = lexer.endOfCodeBefore(offset);
  for (let index = end - 1, depth = 0; index >= Math.max(0, end - LONGEST_CONDITION); index--) {
    if (lexer.chars[index] === ')') depth++;
    else if (lexer.chars[index] === '(' && --depth === 0) {
      return /(?<![\w$.])(if|while|for)\s*$/.test(lexer.chars.slice(Math.max(0, index - 12), index));
    }
  }
  return false;
}

export function expectsOperand(lexer: Lexer, { index }: RegExpExecArray): boolean {
  const before = lexer.codeBefore(index);
  if (before.endsWith(')')) return followsCondition(lexer, index);
  if (lexer.follows(REGULAR_EXPRESSION, index)) return false;
  return !ENDS_IN_OPERAND.test(before) || ENDS_IN_KEYWORD.test(before.replace(/!$/, ''));
}

const REGULAR_EXPRESSION = short('/', '/', { inside: [short('[', ']')], when: expectsOperand });

/** `<T>(a: T) => a` and `<T extends U>` are types. */
function opensElement(lexer: Lexer, opening: RegExpExecArray): boolean {
  const [all, name = ''] = opening;
  if (lexer.chars[opening.index - 1] === '<' || name === 'const' || !expectsOperand(lexer, opening)) return false;
  const next = lexer.match(/\s{0,200}(>|[,=:]|extends\s|\w+\s?,|)/y, opening.index + all.length)?.[1];
  return next === '>' ? lexer.occursAfter(CLOSING_TAG, name, opening.index) : !next;
}

const EXPRESSION = interpolation('{');
const TYPE_ARGUMENTS: TokenRule = { open: /</, nest: /</, escape: /=>/, close: />/ };
const TAG: TokenRule = {
  open: /<(?:([A-Za-z_$][\w$.:-]{0,200})|(?=>))/,
  close: /\/?>/,
  holdsCode: true,
  inside: [...C_COMMENTS, between(ATTRIBUTE, '"', '"'), between(ATTRIBUTE, "'", "'"), EXPRESSION, TYPE_ARGUMENTS],
  then: (lexer, opening, closing) => closing === '>' && lexer.enter(CHILDREN, opening),
};
/** JSX trims each line of its text, so that is no literal. */
const CHILDREN: TokenRule = { open: />/, close: /<\/[^<>]{0,300}>/, inside: [TAG, EXPRESSION] };

export const TYPESCRIPT: TokenRule[] = [
  lineComment(/(?<![^])#!/),
  ...C_COMMENTS,
  ...SHORT_STRINGS,
  long('`', '`', WITH_DOLLAR),
  REGULAR_EXPRESSION,
];
export const WITH_JSX: TokenRule[] = [...TYPESCRIPT, { ...TAG, when: opensElement }];
