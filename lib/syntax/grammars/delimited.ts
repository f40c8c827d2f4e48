// Ruby, Perl and their kin let a string choose its delimiter, and start a regular expression with the sign for division.
import { exactly, type TokenRule } from '../token-rule';
import type { Lexer } from '../lexer';
import { COMMENT, DATA, DOCSTRING, WORD_LIST } from '../regions';
import { HASH, WITH_HASH, between, long, restIsData, spaceAfter, token } from './common';
import { PERL_HERE_DOCUMENT, RUBY_HERE_DOCUMENT } from './here-documents';

const PAIRS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const ENDS_IN_OPERAND = /([\w\x80-\uffff)\]}"'`]|\w[?!]|\$\W|\+\+|--)$/;
const ENDS_IN_KEYWORD =
  /(?<![\w$@%.:])(if|elsif|is|isnt|unless|while|until|when|case|in|and|or|not|then|else|do|return|split|grep|map)$/;
const NEAR = 300;

/** A rule for each bracket, which nests, and one for all other delimiters. `start` has no groups. */
export function delimited(start: string, others: string, more: Partial<TokenRule> = {}, flags = ''): TokenRule[] {
  return [
    ...Object.entries(PAIRS).map(([open, close]) =>
      long(new RegExp(start + exactly(open)), new RegExp(exactly(close) + flags), {
        nest: new RegExp(exactly(open)),
        ...more,
      }),
    ),
    long(new RegExp(`${start}(${others})`), (opening) => exactly(opening[1]) + flags, more),
  ];
}

/** Where either could stand, as in `puts /a/`, the spacing tells. */
function isOperand(lexer: Lexer, { index, 0: mark }: RegExpExecArray, endsStatements: boolean): boolean {
  const before = lexer.codeBefore(index);
  if (!ENDS_IN_OPERAND.test(before) || ENDS_IN_KEYWORD.test(before)) return true;
  if (endsStatements && lexer.lineEnd(lexer.endOfCodeBefore(index)) < index) return true;
  const rest = lexer.chars.slice(index + 1, Math.min(index + NEAR, lexer.lineEnd(index)));
  if (!/\s/.test(lexer.chars[index - 1]) || /^[\s=]/.test(rest)) return false;
  if (mark !== '/') return /[\w?!]$/.test(before);
  const followsBareWord = /(?<![\w$@%])[a-z_]\w*[?!]?$/.test(before);
  return /[^\\]\//.test(rest) || (followsBareWord && !/^[\d(]/.test(rest));
}

/** The options of a rule that opens only where a value may start, in a language whose calls need no parentheses. */
export const AS_OPERAND: Partial<TokenRule> = { when: (lexer, opening) => isOperand(lexer, opening, true) };

export const RUBY: TokenRule[] = [
  HASH,
  between(COMMENT, /^=begin\b/, /^=end\b.*/),
  restIsData(/^__END__[ \t]*$/),
  token(/\$["'`/]|(?<![\w)\]}?"'])\?(?:\\.|["'`#/%])(?![\w"'{])|(?:\bdef |\.|(?<![\w:"']):)[/%`]|(?<![\w.])class ?<</),
  RUBY_HERE_DOCUMENT,
  long('"', '"', WITH_HASH),
  long('`', '`', WITH_HASH),
  long("'"),
  long('/', /\/[a-z]*/, { ...WITH_HASH, ...AS_OPERAND }),
  ...delimited('%[qs]', '[^\\w\\s]', AS_OPERAND),
  ...delimited('%[wi]', '[^\\w\\s]', { ...AS_OPERAND, kind: WORD_LIST }),
  ...delimited('%[QWIrx]?', '[^\\w\\s=]', { ...WITH_HASH, ...AS_OPERAND }),
];

/** Not `$s`, `->y`, `{q}`, `m =>` or `sub tr`. */
const operator = (names: string): string => `(?<![\\w$@%&*:#-]|->|sub )(?:${names})(?:\\s{1,20}(?![#,]))?`;
const PERL_DELIMITER = '[^\\w\\s;=)\\]}>]|=(?!>)(?<!\\s=)';
const FLAGS = '[a-z]*';
const REPLACEMENTS = delimited('', '[^\\w\\s]', {}, FLAGS);

/** The second half of `s/a/b/` starts at once, and that of `s{a} {b}` with a delimiter of its own. */
function readReplacement(lexer: Lexer, opening: RegExpExecArray): void {
  if (opening[1] !== undefined) return lexer.enter(REPLACEMENTS[REPLACEMENTS.length - 1], opening);
  const next = lexer.match(/\s{0,200}([^\w\s])/y, lexer.offset);
  if (!next) return lexer.lose(lexer.offset);
  lexer.offset += next[0].length;
  lexer.enter(REPLACEMENTS.find(({ open }) => open.test(next[1])) as TokenRule, next);
}

export const PERL: TokenRule[] = [
  token(/\$[#"'`/]|\*["'`](?=\s{0,9};)/),
  HASH,
  between(DOCSTRING, /^=[a-z]/, /^=cut\b.*/, { endsWith: 'file' }),
  restIsData(/^__(?:END|DATA)__\b/),
  between(DATA, /^[ \t]{0,40}format(?: {1,9}[\w:]{1,99})? {0,9}=(?=[ \t]{0,40}$)/, /^\.[ \t]*$/),
  PERL_HERE_DOCUMENT,
  long('"'),
  long("'"),
  long('`'),
  long('/', /\/[a-z]*/, { when: (lexer, opening) => isOperand(lexer, opening, false) }),
  token(/\/\//),
  ...delimited(operator('qw'), PERL_DELIMITER, { kind: WORD_LIST }),
  ...delimited(operator('q[qx]?'), PERL_DELIMITER),
  ...delimited(operator('m|qr'), PERL_DELIMITER, {}, FLAGS),
  ...delimited(operator('s|tr|y'), PERL_DELIMITER, { then: readReplacement }),
];

const sigilEnd = (opening: RegExpExecArray): string =>
  opening[1].length === 3 ? `^[ \\t]*${opening[1]}` : exactly(PAIRS[opening[1]] ?? opening[1]);

export const ELIXIR: TokenRule[] = [
  spaceAfter(/(?<!\w)\?/),
  token(/(?<!\w)\?\\?\S/),
  HASH,
  long(/~[A-Z][A-Z\d]{0,20}("""|'''|["'/|([{<])/, sigilEnd),
  long(/(?:~[a-z](?=[/|([{<"'])|(?=["']))("""|'''|[^])/, sigilEnd, WITH_HASH),
];
