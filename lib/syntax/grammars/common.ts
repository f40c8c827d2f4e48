// The words that the table of file types is written in.
import { exactly, type TokenRule, type Grammar } from '../token-rule';
import { COMMENT, DATA, STRING, VALUE, type RegionKind } from '../regions';

export const BACKSLASH = /\\[^]/;

function toPattern(mark: RegExp | string): RegExp {
  return typeof mark === 'string' ? new RegExp(exactly(mark)) : mark;
}

/** A stretch from one mark to another, in which nothing else counts. */
export function between(
  kind: RegionKind,
  open: RegExp | string,
  close: TokenRule['close'] | string,
  more?: Partial<TokenRule>,
): TokenRule {
  return { open: toPattern(open), close: typeof close === 'string' ? toPattern(close) : close, kind, ...more };
}

/** A token that would otherwise be taken for the start of something. */
export function token(open: RegExp): TokenRule {
  return { open };
}

export function lineComment(mark: RegExp | string): TokenRule {
  const { source, flags } = toPattern(mark);
  return { open: new RegExp(`(?:${source}).*`, flags), kind: COMMENT };
}

export function nestedComment(open: string, close: string): TokenRule {
  return between(COMMENT, open, close, { nest: toPattern(open) });
}

/** A string that may span lines, and has no escapes. */
export function raw(
  open: RegExp | string,
  close: TokenRule['close'] | string = open,
  more?: Partial<TokenRule>,
): TokenRule {
  return between(STRING, open, close, more);
}

/** A string that may span lines. */
export function long(
  open: RegExp | string,
  close: TokenRule['close'] | string = open,
  more?: Partial<TokenRule>,
): TokenRule {
  return raw(open, close, { escape: BACKSLASH, ...more });
}

/** A string that must close on its line, unless a backslash carries it on. */
export function short(
  open: RegExp | string,
  close: TokenRule['close'] | string = open,
  more?: Partial<TokenRule>,
): TokenRule {
  return long(open, close, { endsWith: 'strict line', ...more });
}

/** As `short`, for formats in which a lone quote is no fault. */
export function loose(mark: string): TokenRule {
  return long(mark, mark, { endsWith: 'line' });
}

/** Code inside a string, up to the bracket that matches the one which `open` ends in. */
export function interpolation(open: RegExp | string, brackets: '{}' | '()' = '{}'): TokenRule {
  return { open: toPattern(open), nest: toPattern(brackets[0]), close: toPattern(brackets[1]), inside: 'code' };
}

/** From the end of the match, the rest of the line is a value, with its trailing space. */
export function restIsValue(start: RegExp): TokenRule {
  return { open: new RegExp(`(?:${start.source}).*`, start.flags), kind: VALUE };
}

/** From a line that says so, the rest of the file is data. */
export function restIsData(open: RegExp): TokenRule {
  return between(DATA, open, /(?!)/, { endsWith: 'file' });
}

/** For markup and settings, where what stands between the tokens is text rather than code. */
export function freeText(rules: readonly TokenRule[]): Grammar {
  return (lexer) => lexer.readText(rules);
}

/** A space that is the character of a character literal, as in Erlang's `$ `. */
export function spaceAfter(mark: RegExp): TokenRule {
  return { open: new RegExp(`${mark.source}[ \\t]{1,99}$`), kind: VALUE };
}

/** Closes a token with the mark that its first group found. */
export const sameMark = (opening: RegExpExecArray): string => exactly(opening[1]);
/** Closes `r##"`. */
export const quoteAndHashes = ([, hashes, quote = '"']: RegExpExecArray): string => exactly(quote) + hashes;
/** Closes `[==[`. */
export const longBracket = ([, equals]: RegExpExecArray): string => `\\]${equals}\\]`;
/** Closes the bracket that the first group found, or any other mark with itself. */
export const closingOf = ([, mark]: RegExpExecArray): string => exactly(')]}>'['([{<'.indexOf(mark)] ?? mark);

/** A comment that takes up its whole line. */
export function wholeLineComment(marks: string): TokenRule {
  return lineComment(new RegExp(`^[ \\t]{0,99}(?:${marks})`));
}

export const SLASHES = lineComment('//');
export const HASH = lineComment('#');
export const DASHES = lineComment('--');
export const SLASH_STAR = between(COMMENT, '/*', '*/');
export const C_COMMENTS = [SLASHES, SLASH_STAR];
export const NESTED_C_COMMENTS = [SLASHES, nestedComment('/*', '*/')];
/** One character in apostrophes. Any other apostrophe is a lifetime, a prime or a digit separator. */
export const CHARACTER = token(/'(?:[^'\\\n]|[\ud800-\udbff].|\\.[\w{}]{0,10})'/);
export const BACKTICK_NAME = token(/`[^`\n]{1,500}`/);
export const SHORT_STRINGS = [short('"'), short("'")];
export const C_LIKE = [...C_COMMENTS, CHARACTER, short('"')];
/** The options of a string in which `${…}` is code. */
export const WITH_DOLLAR: Partial<TokenRule> = { inside: [interpolation('${')] };
/** The same for `#{…}`. */
export const WITH_HASH: Partial<TokenRule> = { inside: [interpolation('#{')] };
/** The same for `$(…)`. */
export const WITH_PARENTHESES: Partial<TokenRule> = { inside: [interpolation('$(', '()')] };
/** A `#` at the start of a word. */
export const WORD_COMMENT = lineComment(/(?<![^\s;&|(]|\\[ \t;&|(])#/);
