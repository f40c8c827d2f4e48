// HTML and XML, and the scripts and styles inside them.
import { exactly, type TokenRule, type Grammar } from '../token-rule';
import type { Lexer } from '../lexer';
import { ATTRIBUTE, COMMENT, DATA, PREFORMATTED, STRING } from '../regions';
import { C_COMMENTS, SHORT_STRINGS, SLASH_STAR, between, freeText, interpolation, raw, token } from './common';
import { TYPESCRIPT, WITH_JSX } from './javascript';

/** An address without quotes may hold `//` and `/*`. */
const BARE_URL = token(/\burl\([^"'()\n]{0,2000}\)/i);
export const CSS: TokenRule[] = [SLASH_STAR, BARE_URL, token(/\\./), ...SHORT_STRINGS];
export const CSS_DIALECT: TokenRule[] = [...C_COMMENTS, ...CSS];

const KEEPS_WHITESPACE = /^(pre|textarea|listing|xmp|xsl:text|programlisting|screen|literallayout|i18n)$/i;
const ASKS_TO_KEEP = /xml:space\s?=\s?["']preserve|white-space:\s?(pre|break-spaces)/i;
const ELEMENT_CONTENT: TokenRule = {
  open: /</i,
  close: (opening) => `</${exactly(opening[1])}(?![\\w:.-])`,
  nest: (opening) => `<${exactly(opening[1])}(?=[\\s>])(?![^<>]{0,999}/>)`,
  kind: PREFORMATTED,
};

const CLOSING_TAG = /<\/([\w:.-]{1,200})>/g;

/** An element that stands in code as a value, as in Scala. */
export const XML_LITERAL: TokenRule = {
  ...ELEMENT_CONTENT,
  open: /(?<![^\s({])<([A-Za-z_][\w:.-]{0,199})(?=[\s>])(?![^<>]{0,999}\/>)/,
  kind: STRING,
  when: (lexer, opening) => lexer.occursAfter(CLOSING_TAG, opening[1], opening.index),
};

/** The languages that a block may name in its `lang` or `type`. */
export type Languages = ReadonlyMap<string, Grammar>;

function languageOf(tag: string): string | undefined {
  return /\s(?:type|lang)\s?=\s?["']?([^\s"'>]+)/i.exec(tag)?.[1].toLowerCase();
}

/** `undefined` for a block in a language that we do not know, such as a template. */
function grammarOf(name: string, language: string | undefined, others: Languages): Grammar | undefined {
  if (language !== undefined && others.has(language)) return others.get(language);
  if (name === 'style') return language === undefined || language === 'text/css' ? CSS : CSS_DIALECT;
  if (language === 'ts' || language === 'typescript') return TYPESCRIPT;
  return /(java|ecma)script|^(module|importmap|[jt]sx?)$|json|babel|jsx/.test(language ?? 'js') ? WITH_JSX : undefined;
}

function readBlock(lexer: Lexer, name: string, grammar: Grammar | undefined): void {
  const start = lexer.offset;
  const end = lexer.match(new RegExp(`</${exactly(name)}\\b`, 'gi'), start)?.index;
  if (end === undefined) lexer.lose(start);
  else if (grammar) lexer.embed(grammar, end);
  else lexer.mark(DATA, start, end + 1);
  lexer.offset = end ?? lexer.chars.length;
}

/** In a component, `lang` on a block at the start of a line names its language, where HTML's names that of people. */
function isBlock(name: string, tag: string, startsLine: boolean, others: Languages): boolean {
  if (name === 'script' || name === 'style') return true;
  const language = others.size > 0 && /\slang\s?=/.test(tag) ? languageOf(tag) : undefined;
  if (language === undefined || language === 'html') return false;
  return name === 'template' || (startsLine && others.has(language));
}

function tagRule(languages: Languages | undefined, inside: TokenRule[]): TokenRule {
  return {
    open: /<([A-Za-z_][\w:.-]{0,200})(?=[\s/>])/,
    close: /\/?>/,
    holdsCode: true,
    inside: [between(ATTRIBUTE, /=\s{0,99}(?=")"/, '"'), between(ATTRIBUTE, /=\s{0,99}(?=')'/, "'"), ...inside],
    then(lexer, opening, closing) {
      if (closing !== '>') return;
      const name = opening[1].toLowerCase();
      const tag = lexer.chars.slice(opening.index, Math.min(lexer.offset, opening.index + LONGEST_TAG));
      if (languages && isBlock(name, tag, (lexer.chars[opening.index - 1] ?? '\n') === '\n', languages))
        readBlock(lexer, name, grammarOf(name, languageOf(tag), languages));
      else if (KEEPS_WHITESPACE.test(name) || (ASKS_TO_KEEP.test(tag) && !/^(input|img|hr|br)$/.test(name)))
        lexer.enter(ELEMENT_CONTENT, opening);
    },
  };
}

/** How much of a tag is searched for attributes. */
const LONGEST_TAG = 2000;
const SHARED = [between(COMMENT, '<!--', '-->'), between(DATA, '<![CDATA[', ']]>')];
const script = (open: RegExp, close: RegExp): TokenRule => ({
  ...interpolation(open),
  close,
  inside: WITH_JSX,
  isLanguage: true,
});
/** Svelte's `{/if}` starts no regular expression. */
const EXPRESSION = script(/\{(?!\/\w)/, /\}/);

/** Holds nothing but text that a program shows or looks up: a message of Qt, XLIFF or .NET, or a plist's string. */
const TEXT_VALUE: TokenRule = {
  open: /<(?:string|source|target|translation|numerusform|seg|value)(?:\s[^<>]{0,999})?(?<!\/)>(?=\s*[^\s<][^<]*<\/)/,
  close: /(?=<)/,
  kind: STRING,
};

export const XML = freeText([
  ...SHARED,
  TEXT_VALUE,
  { open: /<!ENTITY\b/, close: />/, inside: [raw('"'), raw("'")] },
  tagRule(undefined, []),
]);
export const HTML = freeText([...SHARED, tagRule(new Map(), [])]);

export function vue(languages: Languages): Grammar {
  return freeText([...SHARED, tagRule(languages, []), script(/\{(?=\{)/, /\}/)]);
}

export function svelte(languages: Languages, ...more: TokenRule[]): Grammar {
  return freeText([...more, ...SHARED, tagRule(languages, [EXPRESSION]), EXPRESSION]);
}

export const FRONT_MATTER_SCRIPT: TokenRule = {
  open: /(?<![^])---/,
  close: /^---/,
  inside: TYPESCRIPT,
  isLanguage: true,
};
