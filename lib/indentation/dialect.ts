// What the model of indentation needs to know of a language.
import { onceFor } from '../base/lazy';
import type { FileType } from '../syntax/file-types';
import { COMMENT } from '../syntax/regions';

export interface Dialect {
  isKnown: boolean;
  /** What starts a comment that runs to the end of its line. */
  commentMarks: string[];
  /** How its blocks go by indentation, for those that can be re-indented. */
  layout: 'python' | 'yaml' | undefined;
  /** It has labels between the levels, and styles that carry a statement on by half a level. */
  isC: boolean;
  /** Prettier counts the levels of a branch from the text after its `?`, `:` or `|`. */
  hasBranchMarks: boolean;
  /** A dot at the start of a line starts a rule, and carries nothing on. */
  hasClassSelectors: boolean;
  /** A statement goes on up to its semicolon. */
  needsSemicolons: boolean;
  /** Tried on the line that opens a literal: whether the language takes the literal's indentation off its value. */
  dedents: RegExp | undefined;
  /** The first words of two lines that may end in one column. */
  rightAligned: RegExp;
}

const COMMENT_MARKS = ['//', '#', '--', ';', '%'];
/** For a grammar that cannot be asked. */
const LIKELY_MARKS = ['//', '# ', '-- '];
const DEDENTS: [names: RegExp, opening: RegExp][] = [
  [/^(Java|Swift|C#|Elixir)$/, /(?<![@"])"{3}$/],
  [/^(Ruby|Perl)$/, /^[^<]*<<~[^<]*$/],
  [/^PHP$/, /^[^<]*<<<[^<]*$/],
];
const NUMBER = /^[-+]?\d[\d.]*(?=\s*[,:=])/;
const SQL_CLAUSE =
  /^(?:select|insert|update|delete|from|where|and|or|on|set|into|values|join|inner|left|right|group|order|having|limit|union)\b/i;
/** The group must be the same in both. */
const PREFIXED_PROPERTY = /^(?:-[a-z]+-)?([a-z-]+):/;
const LIKE_PYTHON = /^(Python|Starlark|GDScript)$/;
const LIKE_JAVASCRIPT = /^(JavaScript|TypeScript|TSX|Vue|Svelte|Astro)$/;

function commentMarksOf({ name, kind, grammar }: FileType): string[] {
  const rules = grammar();
  if (typeof rules === 'function' || kind !== 'code') return name === 'YAML' ? ['#'] : LIKELY_MARKS;
  const comments = rules.filter((rule) => rule.kind === COMMENT);
  return COMMENT_MARKS.filter((mark) => comments.some(({ open }) => open.exec(`${mark}a`)?.index === 0));
}

export const dialectOf = onceFor((type: FileType): Dialect => ({
  isKnown: type.kind !== 'unknown',
  commentMarks: commentMarksOf(type),
  layout: LIKE_PYTHON.test(type.name) ? 'python' : type.name === 'YAML' ? 'yaml' : undefined,
  isC: type.name === 'C, C++, Objective-C',
  hasBranchMarks: LIKE_JAVASCRIPT.test(type.name),
  hasClassSelectors: type.label === 'css',
  needsSemicolons: /^(C, C\+\+, Objective-C|C#|Java|Perl|PHP|SQL)$/.test(type.name),
  dedents: DEDENTS.find(([names]) => names.test(type.name))?.[1],
  rightAligned: type.name === 'SQL' ? SQL_CLAUSE : type.label === 'css' ? PREFIXED_PROPERTY : NUMBER,
}));
