// Functional and logic languages, and proof assistants.
import { exactly, type TokenRule } from '../token-rule';
import {
  CHARACTER,
  DASHES,
  HASH,
  NESTED_C_COMMENTS,
  SLASH_STAR,
  WITH_DOLLAR,
  closingOf,
  lineComment,
  long,
  nestedComment,
  quoteAndHashes,
  raw,
  restIsValue,
  sameMark,
  short,
  spaceAfter,
  token,
} from '../grammars/common';
import { ELIXIR } from '../grammars/delimited';
import { RACKET_HERE_DOCUMENT } from '../grammars/here-documents';
import { SPACES_ONLY, code, type FileType } from './file-type';

/** `{id|…|id}`, with or without the `%name` of an extension. */
const OCAML_QUOTED = raw(/\{(?:%%?[\w.]{1,99} ?)?([a-z_]{0,40})\|/, ([, name]) => `\\|${name}\\}`);

/** In these comments, strings are still strings, and a closing mark in one closes nothing. */
function withMlComments(strings: TokenRule[]): TokenRule[] {
  return [{ ...nestedComment('(*', '*)'), inside: strings }, ...strings];
}

export const FUNCTIONAL: FileType[] = [
  code('Elixir', '*.ex *.exs #!elixir', () => ELIXIR, { hasBranchValues: true, bom: 'refused', keepsEndings: true }),
  code(
    'Erlang',
    '*.erl *.hrl *.escript *.app.src *.xrl *.yrl rebar.config rebar.config.script sys.config Emakefile #!escript',
    () => [
      spaceAfter(/\$/),
      token(/\$(?:\\\^?)?[^]/),
      lineComment('%'),
      raw(/(?:~[a-zA-Z]?)?("{3,99})/, ([, quotes]) => `^[ \\t]*${quotes}`),
      raw(/~[BS]([([{</|'"`#])/, closingOf),
      long(/~[bs]?([([{</|'"`#])/, closingOf),
      long('"'),
      long("'"),
    ],
    { bom: 'refused', keepsEndings: true },
  ),
  code(
    'Haskell',
    '*.hs *.hsc *.purs *.hs-boot *.chs *.idr *.curry #!runhaskell #!runghc #!runhugs',
    () => [
      lineComment(/(?<![-!#$%&*+./<=>?@\\^|~:])-{2,999}(?![-!#$%&*+./<=>?@\\^|~:])/),
      nestedComment('{-', '-}'),
      token(/\w'+/),
      CHARACTER,
      // `[x|x <- xs]` is a list.
      raw(/\[[A-Za-z_][\w.']{0,99}\|(?![^\n|]{0,80}<-[^\n|]{0,200}\])/, '|]'),
      long('"""'),
      short('"', '"', { escape: /\\\s+\\|\\[^]/ }),
    ],
    { opensBlocksMidLine: true, hasBranchValues: true, tabStop: 8, bom: 'taken', keepsEndings: true },
  ),
  code(
    'Agda, Lean',
    '*.agda *.lean',
    () => [
      lineComment(/(?<![^\s()])--/),
      nestedComment('{-', '-}'),
      nestedComment('/-', '-/'),
      token(/\w'+/),
      CHARACTER,
      raw(/\br(#{0,99})"/, quoteAndHashes),
      long('"'),
    ],
    { ...SPACES_ONLY, keepsEndings: true, hasBranchValues: true },
  ),
  code('Elm', '*.elm', () => [DASHES, nestedComment('{-', '-}'), CHARACTER, long('"""'), short('"')], {
    indentsWith: 'spaces',
    tabStop: 8,
  }),
  code(
    'OCaml',
    '*.ml *.mli *.mll *.mly *.mlt *.mlg *.ml4 *.eliom *.eliomi #!ocaml',
    () => withMlComments([CHARACTER, OCAML_QUOTED, long('"')]),
    { bom: 'refused', keepsEndings: true, hasBranchValues: true },
  ),
  code('Standard ML', '*.sml *.fun', () => [nestedComment('(*', '*)'), long('"', '"', { escape: /\\\s+\\|\\[^]/ })], {
    hasBranchValues: true,
  }),
  code('Rocq', '*.coq', () => withMlComments([raw('"')]), { keepsEndings: true, hasBranchValues: true }),
  code(
    'Reason, ReScript',
    '*.re *.rei *.res *.resi',
    () => [...NESTED_C_COMMENTS, CHARACTER, OCAML_QUOTED, long('`'), long('"')],
    { keepsEndings: true, hasBranchValues: true },
  ),
  code(
    'Lisp',
    '*.lisp *.lsp *.asd *.el *.eld *.scm *.ss *.sld *.sps *.rkt *.rktd *.rktl *.clj *.cljs *.cljc *.cljx *.boot *.edn *.fnl *.hy *.lfe *.smt2 .emacs .spacemacs .gnus _emacs Cask Eask dune dune-project dune-workspace #!sbcl #!clisp #!guile #!racket #!scheme #!csi #!bb #!fennel #!hy',
    () => [
      spaceAfter(/(?<![^\s(['`,])\?/),
      RACKET_HERE_DOCUMENT,
      token(/\\[^]|(?<![^\s(['`,])\?[";]|#;/),
      lineComment(';'),
      nestedComment('#|', '|#'),
      restIsValue(/"\\[|>]/),
      raw(/#\[([\w=-]{0,99})\[/, ([, name]) => exactly(`]${name}]`)),
      long('"'),
    ],
    { keepsEndings: true },
  ),
  code('Janet', '*.janet #!janet', () => [HASH, raw(/(`{1,99})/, sameMark), long('"')], { keepsEndings: true }),
  code(
    'Prolog',
    '*.prolog *.plt *.yap *.lgt *.logtalk #!swipl #!yap',
    () => [
      spaceAfter(/\b0'/),
      token(/\b0'(?:''|\\?[^])|\d'\w/),
      lineComment('%'),
      SLASH_STAR,
      long(/(["'`])/, sameMark, { escape: /\\(?:x[\da-fA-F]{1,9}|[0-7]{1,9})\\|\\[^]/ }),
      raw('{|', '|}'),
    ],
    { bom: 'taken' },
  ),
  code(
    'Dhall',
    '*.dhall',
    () => [
      DASHES,
      nestedComment('{-', '-}'),
      token(/https?:\/\/\S+/),
      raw("''", "''", { escape: /'{3}|''\$\{/, ...WITH_DOLLAR }),
      short('"', '"', WITH_DOLLAR),
    ],
    { hasBranchValues: true },
  ),
  code(
    'Nix',
    '*.nix',
    () => [
      HASH,
      SLASH_STAR,
      token(/\w'+/),
      raw("''", "''", { escape: /''(?:['$]|\\[^])|\$\$/, ...WITH_DOLLAR }),
      long('"', '"', { escape: /\\[^]|\$\$/, ...WITH_DOLLAR }),
    ],
    { hasBranchValues: true, bom: 'refused', keepsEndings: true },
  ),
];
