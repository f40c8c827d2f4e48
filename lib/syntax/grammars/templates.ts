// A template has the literals of its own code, and those of the file that it produces.
import type { TokenRule, Grammar } from '../token-rule';
import type { Lexer, Span } from '../lexer';
import { COMMENT, OUTPUT } from '../regions';
import { between, long, raw, token } from './common';

/** One kind of tag. */
export interface Tag {
  rule: TokenRule;
  /** Tried on its start: whether it stands for some output, rather than for a statement or a comment. */
  prints: RegExp;
}

const NEVER = /(?!)/;
const ALWAYS = /^/;
const QUOTES: TokenRule[] = [long('"'), long("'")];
const CLOSING_MARKS = /(?=(%>|%\}|\}\}|#\}|#>|!!\}))/g;

/** A tag that ends at the first closing mark, even in a string or a comment of its code. */
function tagUpTo(open: RegExp, close: string, code: Grammar): TokenRule {
  return {
    open,
    when: (lexer, { index }) => lexer.occursAfter(CLOSING_MARKS, close, index),
    then(lexer) {
      const end = lexer.chars.indexOf(close, lexer.offset);
      if (end < 0) return;
      lexer.embed(code, end);
      lexer.offset += close.length;
    },
  };
}

/** A tag whose strings may hold its closing mark. */
function tagAround(open: RegExp, close: RegExp, inside: TokenRule[] = QUOTES): TokenRule {
  return { open, close, inside };
}

const remark = (open: RegExp, close: RegExp): Tag => ({ rule: between(COMMENT, open, close), prints: NEVER });

/** ERB, EJS, EEx, JSP and ASP. */
export function percentTags(code: Grammar): Tag[] {
  return [
    remark(/<%!?--/, /--%>/),
    remark(/<%#/, /%>/),
    { rule: tagUpTo(/<%(?!%)[-=_:@!]{0,2}/, '%>', code), prints: /^<%[=:]/ },
  ];
}

const END_OF_MESSAGE = /\{%-? {0,9}end(?:block)?(trans)/g;
/** The text of a message to translate is its key. */
const MESSAGE = between(
  OUTPUT,
  /\{%-? {0,9}(?:blocktrans(?:late)?|trans(?![ \t]{1,9}["']))\b(?![^%]{0,200}trimmed)[^%]{0,200}%\}/,
  /\{%-? {0,9}end(?:block)?trans/,
  {
    when: (lexer, { index }) => lexer.occursAfter(END_OF_MESSAGE, 'trans', index),
  },
);
const VERBATIM = token(/\{%-? {0,9}(?:raw|verbatim|comment) {0,9}-?%\}(?:(?!\{%-? {0,9}end)[^]){0,5000}/);

/** Jinja, Django, Twig, Liquid and Nunjucks. */
export const JINJA_TAGS: Tag[] = [
  { rule: VERBATIM, prints: NEVER },
  { rule: MESSAGE, prints: ALWAYS },
  { rule: tagUpTo(/(?<!\$)\{#/, '#}', []), prints: NEVER },
  { rule: tagUpTo(/\{%/, '%}', [token(/^[ \t]{0,99}#.*/), ...QUOTES]), prints: NEVER },
  { rule: tagUpTo(/\{\{/, '}}', [token(/["'](?=[^"'\n]{0,99}(?![^]))/), ...QUOTES]), prints: ALWAYS },
];

/** Handlebars, Mustache and Go's templates. */
export const MUSTACHE_TAGS: Tag[] = [
  remark(/\{\{~?!--/, /--~?\}\}/),
  remark(/\{\{~?!/, /\}\}/),
  remark(/\{\{-? ?\/\*/, /\*\/ ?-?\}\}/),
  {
    rule: tagAround(/\{\{/, /\}\}/, [...QUOTES, raw('`')]),
    prints: /^\{\{(?![-~ ]*(?:[#/^]|\$\w+ :?=|(?:if|else|end|range|with|define|block)\b))/,
  },
];

/** Markup and C# alternate in Razor with no mark between them, but only these strings can span lines. */
export const RAZOR_TAGS: Tag[] = [
  remark(/@\*/, /\*@/),
  { rule: raw(/(?<=[\s=(,+?:[]\$?)@\$?"/, '"', { escape: /""/ }), prints: ALWAYS },
  { rule: raw(/(?<=[\s(,$]|\s=)("{3,9})/, ([, quotes]) => quotes), prints: ALWAYS },
];

export function heexTags(elixir: readonly TokenRule[]): Tag[] {
  const rule: TokenRule = {
    open: /(?<==)\{|\{(?=[@~]|[\w.]{1,99}\()/,
    nest: /\{/,
    close: /\}/,
    inside: elixir,
    isLanguage: true,
  };
  return [...percentTags(elixir), { rule, prints: ALWAYS }];
}

/** Blade has the tags of Handlebars, and blocks of PHP. */
export function bladeTags(php: readonly TokenRule[]): Tag[] {
  const block: TokenRule = { open: /@php\b(?! ?\()/, close: /@endphp/, inside: php, isLanguage: true };
  return [
    remark(/\{\{--/, /--\}\}/),
    { rule: block, prints: NEVER },
    { rule: { ...block, open: /<\?(?:php\b|=)/, close: /\?>/, endsWith: 'file' }, prints: /^<\?=/ },
    { rule: tagUpTo(/\{\{/, '}}', php), prints: ALWAYS },
    { rule: tagUpTo(/\{!!/, '!!}', php), prints: ALWAYS },
    { rule: { open: /\B@\w{2,40} ?\(/, nest: /\(/, close: /\)/, inside: QUOTES }, prints: NEVER },
  ];
}

export function t4Tags(cSharp: Grammar): Tag[] {
  return [{ rule: tagUpTo(/<#[@=+]?/, '#>', cSharp), prints: /^<#=/ }];
}

export const FREEMARKER_TAGS: Tag[] = [
  remark(/<#--/, /-->/),
  { rule: tagAround(/<\/?[#@]/, />/), prints: NEVER },
  { rule: tagAround(/\$\{/, /\}/), prints: ALWAYS },
];

export const SMARTY_TAGS: Tag[] = [
  remark(/\{\*/, /\*\}/),
  { rule: tagAround(/\{(?=[$/]?[a-z]\w{0,40}[ }|.[-])/, /\}/), prints: /^\{\$/ },
];

/** A word in the place of a tag that prints, and a gap in that of any other. Lines and offsets stay as they are. */
function masked(chars: string, tags: (Span & { prints: boolean })[]): string {
  let [result, read] = ['', 0];
  for (const { start, end, prints } of tags) {
    const isAlone = (start === 0 || chars[start - 1] === '\n') && /^\s?$/.test(chars.charAt(end));
    const opensWord = !prints && /\w/.test(chars.charAt(end));
    result +=
      chars.slice(read, start) + chars.slice(start, end).replace(/\S/g, (prints && !isAlone) || opensWord ? 'x' : ' ');
    read = end;
  }
  return result + chars.slice(read);
}

export function template(tags: Tag[], product: Grammar): Grammar {
  // Lexers keep what they compile by the list of rules, so one list serves all files.
  let found: Parameters<typeof masked>[1] = [];
  const rules = tags.map(({ rule, prints }): TokenRule => ({
    ...rule,
    then(lexer, opening, closing) {
      rule.then?.(lexer, opening, closing);
      const start = opening.index;
      if (rule !== VERBATIM)
        found.push({ start, end: lexer.offset, prints: prints.test(lexer.chars.slice(start, start + 40)) });
    },
  }));
  return (lexer: Lexer) => {
    found = [];
    const own = lexer.readApart((inner) => inner.readText(rules));
    lexer.combine([own, lexer.readApart(product, masked(lexer.chars, found))]);
  };
}
