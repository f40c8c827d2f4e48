// HTML and XML, and the scripts and styles inside them.
import { exactly, type Form, type Grammar } from '../form';
import type { Lexer } from '../lexer';
import { COMMENT, DATA, PREFORMATTED } from '../roles';
import { C_COMMENTS, SHORT_STRINGS, SLASH_STAR, between, interpolation, raw, token } from './common';
import { TYPESCRIPT, WITH_JSX } from './javascript';

/** An address without quotes may hold `//` and `/*`. */
const BARE_URL = token(/\burl\([^"'()\n]{0,2000}\)/i);
export const CSS: Form[] = [SLASH_STAR, BARE_URL, token(/\\./), ...SHORT_STRINGS];
export const CSS_DIALECT: Form[] = [...C_COMMENTS, ...CSS];

const KEEPS_WHITESPACE = /^(pre|textarea|listing|xmp|xsl:text|programlisting|screen|literallayout|i18n)$/i;
const ASKS_TO_KEEP = /xml:space\s?=\s?["']preserve|white-space:\s?(pre|break-spaces)/i;
const ELEMENT_CONTENT: Form = {
  open: /</i,
  close: (opening) => `</${exactly(opening[1])}(?![\\w:.-])`,
  nest: (opening) => `<${exactly(opening[1])}(?=[\\s>])(?![^<>]{0,999}/>)`,
  role: PREFORMATTED,
};

/** `undefined` for a script in a language that we do not know, such as a template. */
function grammarOf(name: string, tag: string): Grammar | undefined {
  const language = /\s(?:type|lang)\s?=\s?["']?([^\s"'>]+)/i.exec(tag)?.[1].toLowerCase();
  if (name === 'style') return language === undefined || language === 'text/css' ? CSS : CSS_DIALECT;
  if (language === 'ts' || language === 'typescript') return TYPESCRIPT;
  return /(java|ecma)script|^(module|importmap|[jt]sx?)$|json|babel|jsx/.test(language ?? 'js') ? WITH_JSX : undefined;
}

function readScript(lexer: Lexer, name: string, tag: string): void {
  const start = lexer.offset;
  const end = lexer.match(name === 'style' ? /<\/style\b/gi : /<\/script\b/gi, start)?.index;
  const grammar = grammarOf(name, tag);
  if (end === undefined) lexer.lose(start);
  else if (grammar) lexer.embed(grammar, end);
  else lexer.mark(DATA, start, end + 1);
  lexer.offset = end ?? lexer.chars.length;
}

function tagForm(hasScripts: boolean, inside: Form[]): Form {
  return {
    open: /<([A-Za-z_][\w:.-]{0,200})(?=[\s/>])/,
    close: /\/?>/,
    inside: [raw(/=\s{0,99}(?=")"/, '"'), raw(/=\s{0,99}(?=')'/, "'"), ...inside],
    then(lexer, opening, closing) {
      if (closing !== '>') return;
      const name = opening[1].toLowerCase();
      const tag = lexer.chars.slice(opening.index, Math.min(lexer.offset, opening.index + LONGEST_TAG));
      if (hasScripts && (name === 'script' || name === 'style')) readScript(lexer, name, tag);
      else if (KEEPS_WHITESPACE.test(name) || (ASKS_TO_KEEP.test(tag) && !/^(input|img|hr|br)$/.test(name)))
        lexer.enter(ELEMENT_CONTENT, opening);
    },
  };
}

/** How much of a tag is searched for attributes. */
const LONGEST_TAG = 2000;
const SHARED = [between(COMMENT, '<!--', '-->'), between(DATA, '<![CDATA[', ']]>')];
const script = (open: RegExp, close: RegExp): Form => ({
  ...interpolation(open),
  close,
  inside: WITH_JSX,
  isLanguage: true,
});
/** Svelte's `{/if}` starts no regular expression. */
const EXPRESSION = script(/\{(?!\/\w)/, /\}/);

export const XML: Form[] = [
  ...SHARED,
  { open: /<!ENTITY\b/, close: />/, inside: [raw('"'), raw("'")] },
  tagForm(false, []),
];
export const HTML: Form[] = [...SHARED, tagForm(true, [])];
export const VUE: Form[] = [...HTML, script(/\{(?=\{)/, /\}/)];
export const SVELTE: Form[] = [...SHARED, tagForm(true, [EXPRESSION]), EXPRESSION];
export const ASTRO: Form[] = [{ open: /(?<![^])---/, close: /^---/, inside: TYPESCRIPT, isLanguage: true }, ...SVELTE];
