// Every type of file that we know. An ordinary language is one row here, and one case in test/syntax/.
import type { TypedFormat } from '../charset/labels/find';
import { lazy } from '../lazy';
import { exactly, type Form, type Grammar } from './form';
import {
  BACKSLASH,
  BACKTICK_NAME,
  CHARACTER,
  C_COMMENTS,
  C_LIKE,
  DASHES,
  HASH,
  NESTED_C_COMMENTS,
  SHORT_STRINGS,
  SLASHES,
  SLASH_STAR,
  WITH_DOLLAR,
  WITH_HASH,
  between,
  interpolation,
  lineComment,
  long,
  loose,
  nestedComment,
  raw,
  restIsValue,
  short,
  token,
} from './forms/common';
import { ELIXIR, PERL, RUBY } from './forms/delimited';
import { GUESSES } from './forms/guesses';
import { DOCKER_HERE_DOCUMENT, HCL_HERE_DOCUMENT, LIKELY_HERE_DOCUMENT } from './forms/here-documents';
import { TYPESCRIPT, WITH_JSX, expectsOperand } from './forms/javascript';
import { readMakefile } from './forms/make';
import { readMarkdown } from './forms/markdown';
import { ASTRO, CSS, CSS_DIALECT, HTML, SVELTE, VUE, XML } from './forms/markup';
import { readPhp } from './forms/php';
import { ASCIIDOC, ORG, TEX, readRestructuredText } from './forms/prose';
import { PYTHON } from './forms/python';
import { SHELL, WORD_COMMENT } from './forms/shell';
import { readSql } from './forms/sql';
import { readYaml } from './forms/yaml';
import { COMMENT, DOCSTRING, VALUE } from './roles';

export interface FileType {
  name: string;
  kind: 'code' | 'prose' | 'data' | 'exact' | 'unknown';
  /** Separated by spaces: `*.extension`, `name`, `name.*` and `#!interpreter`. */
  files: string;
  /** Makes the grammar. Most runs lex few types or none, and need not pay for the rest. */
  grammar: () => Grammar;
  /** The indentation that the language demands, whatever the config says. */
  indentsWith?: 'tabs' | 'spaces';
  /** Where indentation makes the structure: the columns that the language gives a tab. */
  tabStop?: number;
  /** Whether a block may start in the middle of a line, so that columns count and not only their order. */
  opensBlocksMidLine?: boolean;
  /** Whether its readers refuse a BOM, or need one to know UTF-8. */
  bom?: 'refused' | 'needed';
  /** Whether it is read as plain bytes and LF lines, with or without a `#!` line. */
  isShell?: boolean;
  /** What joins a line to the next, besides a backslash. */
  continuation?: string;
  /** How it may name its own charset, besides an XML declaration and an editor's mode line. */
  label?: TypedFormat;
  /** Only with C's comments: the text without which no string spans lines but by a backslash; `null` if none does. */
  longStringMark?: string | null;
  /** Whether `if` and `case` give values, and so may stand in the middle of a line. */
  hasBranchValues?: boolean;
}

type Traits = Omit<FileType, 'name' | 'kind' | 'files' | 'grammar'>;
const row =
  (kind: FileType['kind']) =>
  (name: string, files: string, grammar: () => Grammar = () => [], traits?: Traits): FileType => ({
    name,
    kind,
    files,
    grammar: lazy(grammar),
    ...traits,
  });
const [code, prose, data, exact] = [row('code'), row('prose'), row('data'), row('exact')];

const sameMark = (opening: RegExpExecArray): string => exactly(opening[1]);
const quoteAndHashes = ([, hashes, quote = '"']: RegExpExecArray): string => exactly(quote) + hashes;
const longBracket = ([, equals]: RegExpExecArray): string => `\\]${equals}\\]`;
const WITH_BRACES: Partial<Form> = { inside: [token(/\{\{/), { ...interpolation('{'), escape: /:[\w/]{0,20}\/\// }] };
const WITH_PARENTHESES: Partial<Form> = { inside: [interpolation('$(', '()')] };
const dotnetStrings = (): Form[] => [
  raw(/\$?("{3,99})/, ([, quotes]) => `${quotes}"*`),
  raw(/\$@"|@\$"/, '"', { escape: /""/, ...WITH_BRACES }),
  raw('@"', '"', { escape: /""/ }),
];

export const UNKNOWN = row('unknown')('Unknown', '', () => GUESSES);
export const LFS_POINTER = exact('Git LFS pointer', '');

export const FILE_TYPES: readonly FileType[] = [
  code('JavaScript', '*.js *.mjs *.cjs *.jsx *.es6 *.gs #!node #!nodejs #!zx', () => WITH_JSX),
  code('TypeScript', '*.ts *.mts *.cts #!deno #!bun #!tsx #!ts-node', () => TYPESCRIPT),
  code('TSX', '*.tsx', () => WITH_JSX),
  code('Vue', '*.vue', () => VUE),
  code('Svelte', '*.svelte', () => SVELTE),
  code('Astro', '*.astro', () => ASTRO),
  code(
    'CoffeeScript',
    '*.coffee',
    () => [
      between(COMMENT, /###(?!#)/, '###'),
      HASH,
      long('"""', '"""', WITH_HASH),
      long("'''"),
      long('///'),
      long('"', '"', WITH_HASH),
      long("'"),
      short('/', '/', { when: expectsOperand }),
    ],
    { hasBranchValues: true, tabStop: 1 },
  ),
  code(
    'Python',
    '*.py *.pyi *.pyw *.pyx *.pxd *.pxi *.gyp *.gypi *.wsgi SConstruct SConscript #!python #!pypy #!uv',
    () => PYTHON,
    { label: 'python', tabStop: 8 },
  ),
  code('Starlark', '*.bzl *.bazel *.star BUILD WORKSPACE BUCK Tiltfile', () => PYTHON, { tabStop: 8 }),
  code('Go', '*.go', () => [...C_LIKE, raw('`')], { longStringMark: '`', indentsWith: 'tabs' }),
  code('Go module', 'go.mod go.work', () => [SLASHES], { indentsWith: 'tabs' }),
  code(
    'Rust',
    '*.rs *.ron',
    () => [...NESTED_C_COMMENTS, CHARACTER, raw(/\b[bc]?r(#{0,255})"/, quoteAndHashes), long('"')],
    { hasBranchValues: true },
  ),
  code(
    'C, C++, Objective-C',
    '*.c *.h *.cc *.cpp *.cxx *.c++ *.hh *.hpp *.hxx *.h++ *.inl *.ipp *.tpp *.cppm *.ixx *.m *.mm *.cu *.cuh *.ino',
    () => [
      raw(/"(?<=\b(?:u8|[uUL])?R")([^\s()\\]{0,16})\(/, ([, name]) => exactly(`)${name}"`)),
      token(/#[ \t]{0,9}(?:error|warning|pragma mark)\b(?:(?!\/\*).){0,999}/),
      ...C_LIKE,
    ],
    { longStringMark: 'R"' },
  ),
  code('C#', '*.cs *.csx *.cake', () => [
    lineComment(/#(?:region|endregion|error|warning)\b/),
    ...dotnetStrings(),
    short('$"', '"', WITH_BRACES),
    ...C_LIKE,
  ]),
  code(
    'F#',
    '*.fs *.fsi *.fsx',
    () => [
      SLASHES,
      token(/\(\*\)/),
      { ...nestedComment('(*', '*)'), escape: /\(\*\)/ },
      token(/``[^`\n]{1,500}``/),
      CHARACTER,
      ...dotnetStrings(),
      long('"'),
    ],
    { opensBlocksMidLine: true, hasBranchValues: true, indentsWith: 'spaces', tabStop: 8 },
  ),
  code('Visual Basic', '*.vb *.vbs', () => [lineComment(/'|\brem\b/i), raw('"')]),
  code('Java', '*.java *.aidl', () => [long('"""'), ...C_LIKE], { longStringMark: '"""' }),
  code(
    'Kotlin',
    '*.kt *.kts',
    () => [
      ...NESTED_C_COMMENTS,
      CHARACTER,
      BACKTICK_NAME,
      raw('$$"""', /"{3,}/),
      raw('"""', /"{3,}/, WITH_DOLLAR),
      short('$$"', '"'),
      short('"', '"', WITH_DOLLAR),
    ],
    { hasBranchValues: true },
  ),
  code(
    'Scala',
    '*.scala *.sbt *.sc #!scala',
    () => [
      ...NESTED_C_COMMENTS,
      CHARACTER,
      BACKTICK_NAME,
      raw(/(?<=\w)"""/, /"{3,}/, { escape: /\$\$/, ...WITH_DOLLAR }),
      raw('"""', /"{3,}/),
      short(/(?<=\w)"/, '"', { escape: /\\[^$]|\$[$"]/, ...WITH_DOLLAR }),
      short('"'),
    ],
    { hasBranchValues: true },
  ),
  code('Groovy', '*.groovy *.gradle *.gvy *.nf Jenkinsfile.* #!groovy', () => [
    lineComment(/(?<![^])#!/),
    ...C_COMMENTS,
    long('"""', '"""', WITH_DOLLAR),
    long("'''"),
    short('"', '"', WITH_DOLLAR),
    short("'"),
    raw('$/', '/$', { escape: /\$[$/]/ }),
    raw('/', '/', { escape: /\\\//, when: expectsOperand }),
  ]),
  code('Swift', '*.swift #!swift', () => {
    const interpolated: Partial<Form> = { escape: /\\[^(]/, inside: [interpolation('\\(', '()')] };
    return [
      ...NESTED_C_COMMENTS,
      raw(/(#{1,16})("""|"|\/)/, quoteAndHashes),
      long('"""', '"""', interpolated),
      short('"', '"', interpolated),
    ];
  }),
  code('Dart', '*.dart #!dart', () => [
    ...NESTED_C_COMMENTS,
    raw(/\br("""|'''|"|')/, sameMark),
    long(/("""|''')/, sameMark, WITH_DOLLAR),
    short(/(["'])/, sameMark, WITH_DOLLAR),
  ]),
  code('Zig', '*.zig *.zon', () => [restIsValue(/\\\\/), SLASHES, CHARACTER, short('"')]),
  code(
    'Other C-like languages',
    '*.proto *.thrift *.sol *.glsl *.vert *.frag *.hlsl *.wgsl *.metal *.dts *.dtsi *.idl *.prisma',
    () => [...C_COMMENTS, loose('"'), loose("'")],
    { longStringMark: null },
  ),
  code('PHP', '*.php *.phtml *.php3 *.php4 *.php5 *.phps *.ctp #!php', () => readPhp, { label: 'html' }),
  code(
    'Ruby',
    '*.rb *.rake *.gemspec *.podspec *.ru *.rbi *.jbuilder *.thor Gemfile Rakefile Guardfile Podfile Fastfile Vagrantfile Brewfile Capfile Dangerfile #!ruby #!jruby #!rake',
    () => RUBY,
    { hasBranchValues: true, label: 'ruby' },
  ),
  code('Perl', '*.pl *.pm *.t *.pod *.psgi cpanfile #!perl', () => PERL),
  code(
    'Lua',
    '*.lua *.luau *.rockspec .luacheckrc #!lua #!luajit',
    () => [
      between(COMMENT, /--\[(={0,99})\[/, longBracket),
      DASHES,
      raw(/\[(={0,99})\[/, longBracket),
      short(/(["'])/, sameMark, { escape: /\\z\s*|\\[^]/ }),
    ],
    { hasBranchValues: true },
  ),
  code('Elixir', '*.ex *.exs #!elixir', () => ELIXIR, { hasBranchValues: true }),
  code('Erlang', '*.erl *.hrl *.escript rebar.config #!escript', () => [
    token(/\$\\?[^]/),
    lineComment('%'),
    raw('"""'),
    long('"'),
    long("'"),
  ]),
  code(
    'Haskell',
    '*.hs *.hsc *.purs #!runhaskell #!runghc',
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
    { opensBlocksMidLine: true, hasBranchValues: true, tabStop: 8 },
  ),
  code('Elm', '*.elm', () => [DASHES, nestedComment('{-', '-}'), CHARACTER, long('"""'), short('"')], {
    indentsWith: 'spaces',
    tabStop: 8,
  }),
  code(
    'OCaml',
    '*.ml *.mli',
    () => [nestedComment('(*', '*)'), CHARACTER, raw(/\{([a-z_]{0,40})\|/, ([, name]) => `\\|${name}\\}`), long('"')],
    { hasBranchValues: true },
  ),
  code('Lisp', '*.lisp *.el *.scm *.rkt *.clj *.cljs *.cljc *.edn *.fnl', () => [
    token(/\\[^]|\?[";]/),
    lineComment(';'),
    nestedComment('#|', '|#'),
    long('"'),
  ]),
  code(
    'R',
    '*.r .Rprofile #!Rscript',
    () => [
      HASH,
      raw(
        /\b[rR](["'])(-{0,99})([([{])/,
        ([, quote, dashes, open]) => `\\${')]}'['([{'.indexOf(open)]}${dashes}${quote}`,
      ),
      token(/%[^%\n]{0,40}%/),
      long(/(["'`])/, sameMark),
    ],
    { hasBranchValues: true },
  ),
  code(
    'Julia',
    '*.jl #!julia',
    () => [
      nestedComment('#=', '=#'),
      HASH,
      CHARACTER,
      long(/(?<=\w)("""|")/, sameMark),
      long(/("""|```|"|`)/, sameMark, WITH_PARENTHESES),
    ],
    { hasBranchValues: true },
  ),
  code(
    'Nim',
    '*.nim *.nims *.nimble',
    () => [
      nestedComment('#[', ']#'),
      HASH,
      CHARACTER,
      raw('"""', /"{3,}/),
      raw(/(?<=\w)"/, '"', { escape: /""/ }),
      short('"'),
    ],
    { indentsWith: 'spaces', tabStop: 8 },
  ),
  code(
    'Shell',
    '*.sh *.bash *.zsh *.zsh-theme *.ksh *.bats *.ebuild *.eclass *.command .bashrc .bash_profile .bash_aliases .bash_login .bash_logout .profile .zshrc .zshenv .zprofile .zlogin .zlogout .envrc PKGBUILD APKBUILD #!sh #!bash #!dash #!ash #!zsh #!ksh #!mksh #!bats',
    () => SHELL,
    { isShell: true },
  ),
  code('fish', '*.fish #!fish', () => [token(BACKSLASH), WORD_COMMENT, long('"'), long("'")], { isShell: true }),
  code(
    'PowerShell',
    '*.ps1 *.psm1 *.psd1 #!pwsh #!powershell',
    () => [
      token(/`[^]|\$\{[^}\n]{0,200}\}/),
      between(DOCSTRING, '<#', '#>'),
      lineComment(/(?:(?<![\w/\\:.-])|(?<=\$\w{1,40}|\s\d{1,9}))#/),
      raw(/@(["'])(?=[ \t]{0,99}$)/, ([, quote]) => `^${quote}@`),
      raw(/["“”„]/, /["“”„]/, { escape: /`[^]/, ...WITH_PARENTHESES }),
      raw(/['‘’]/),
    ],
    { bom: 'needed', continuation: '`' },
  ),
  code(
    'Batch',
    '*.bat *.cmd',
    () => [
      lineComment(/^[ \t@]{0,99}(?:rem\b|::)/i),
      restIsValue(
        /\bset[ \t]{1,9}(?!\/a|"|\/p[ \t]{1,9}")[^=\n]{1,200}=|\becho[ \t.:(](?![ \t]{0,9}(?:on|off)?[ \t]{0,99}$)/i,
      ),
    ],
    { continuation: '^' },
  ),
  code('Vim script', '*.vim .vimrc', () => [
    lineComment(/^[ \t]{0,99}"/),
    restIsValue(
      /^[ \t]{0,99}(?:[nvxsoilct]?(?:nore)?map!?|[ic]?(?:nore)?ab(?:brev)?|(?:exe(?:cute)? )?norm(?:al)?!?) /,
    ),
    raw(/=<< {1,9}(?:(?:trim|eval) {1,9}){0,2}([A-Z]\w{0,99})/, ([, name]) => `^[ \\t]*${name}$`),
    LIKELY_HERE_DOCUMENT,
  ]),
  code('SQL', '*.sql *.psql *.pgsql *.ddl', () => readSql),
  code('HCL', '*.tf *.tfvars *.hcl *.nomad *.tofu', () => [
    HASH,
    ...C_COMMENTS,
    HCL_HERE_DOCUMENT,
    short('"', '"', { escape: /\\.|\$\$\{|%%\{/, inside: [interpolation(/[$%]\{/)] }),
  ]),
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
    { hasBranchValues: true },
  ),
  code('Jsonnet', '*.jsonnet *.libsonnet', () => [
    HASH,
    ...C_COMMENTS,
    raw('|||', /^[ \t]*\|\|\|/),
    raw(/@(["'])/, sameMark),
    long(/(["'])/, sameMark),
  ]),
  code('GraphQL', '*.graphql *.graphqls *.gql', () => [HASH, raw('"""', '"""', { escape: /\\"""/ }), short('"')]),
  code('Gherkin', '*.feature', () => [
    lineComment(/^[ \t]{0,99}#/),
    raw(/(?<=^[ \t]{0,99})("""|```)/, ([, mark]) => `^[ \\t]*${mark}`),
  ]),
  code('CSS', '*.css', () => CSS, { label: 'css' }),
  code('SCSS, Less', '*.scss *.less *.pcss *.postcss', () => CSS_DIALECT, { label: 'css' }),
  code('Sass, Stylus', '*.sass *.styl', () => CSS_DIALECT, { tabStop: 1, label: 'css' }),
  code(
    'HTML',
    '*.html *.htm *.xhtml *.cshtml *.razor *.aspx *.jsp *.erb *.ejs *.hbs *.handlebars *.twig *.njk *.liquid *.heex',
    () => HTML,
    { label: 'html' },
  ),
  code(
    'XML',
    '*.xml *.xsd *.xsl *.xslt *.svg *.plist *.xaml *.axaml *.resx *.xlf *.xliff *.wsdl *.rss *.atom *.csproj *.vbproj *.fsproj *.vcxproj *.props *.targets *.nuspec *.wxs *.ps1xml *.storyboard *.xib *.slnx *.ruleset *.runsettings app.config web.config nuget.config packages.config',
    () => XML,
  ),
  code(
    'JSON',
    '*.json *.jsonc *.json5 *.jsonl *.ndjson *.geojson *.webmanifest *.ipynb *.har *.code-workspace .babelrc .eslintrc .jshintrc .swcrc',
    () => [...C_COMMENTS, ...SHORT_STRINGS],
    { bom: 'refused' },
  ),
  code('YAML', '*.yml *.yaml *.cff .clang-format .clang-tidy .yamllint', () => readYaml, { indentsWith: 'spaces' }),
  code('TOML', '*.toml Pipfile', () => [
    HASH,
    long('"""', /"{3,5}/),
    raw("'''", /'{3,5}/),
    short('"'),
    raw("'", "'", { endsWith: 'strict line' }),
  ]),
  code('INI', '*.ini *.cfg *.desktop *.service .editorconfig .gitconfig .gitmodules .npmrc', () => [
    lineComment(/^[ \t]{0,99}[#;]/),
    raw(/=[ \t]{0,9}"(?=[^"\n]{0,999}$)/, '"'),
  ]),
  code('Properties', '*.properties', () => [
    lineComment(/^[ \t]{0,99}[#!]/),
    // From the first character of the value, to the end of the last line that a backslash carries it into.
    between(
      VALUE,
      /^[ \t]{0,99}(?:[^\s=:\\]|\\.){1,999}(?:[ \t]{0,99}[=:][ \t]{0,99}|[ \t]{1,99}(?![=:]))(?=[^ \t\n])/,
      /(?!)/,
      { escape: BACKSLASH, endsWith: 'line' },
    ),
  ]),
  code('dotenv', '*.env .env.*', () => [
    lineComment(/^[ \t]{0,99}#/),
    long(/=(["'`])/, sameMark),
    restIsValue(/=(?=[ \t]{0,99}\S)/),
  ]),
  code(
    'Dockerfile',
    '*.dockerfile Dockerfile.* Containerfile.*',
    () => [lineComment(/^[ \t]{0,99}#/), DOCKER_HERE_DOCUMENT, token(/\\./), loose('"'), loose("'")],
    { continuation: '`' },
  ),
  code(
    'Makefile',
    '*.mk *.mak *.make *.am Makefile.* GNUmakefile.* BSDmakefile Kbuild.* Makerules Makeconf Makevars.* #!make #!gmake',
    () => readMakefile,
    { indentsWith: 'tabs' },
  ),
  code(
    'just',
    '*.just justfile .justfile #!just',
    () => [
      WORD_COMMENT,
      raw(/("""|'''|```)/, sameMark),
      long(/:= {1,9}(?!"""|''')(["'])/, sameMark),
      LIKELY_HERE_DOCUMENT,
    ],
    { tabStop: 1 },
  ),
  code('CMake', '*.cmake CMakeLists.txt', () => [
    between(COMMENT, /#\[(={0,99})\[/, longBracket),
    HASH,
    token(BACKSLASH),
    raw(/\[(={0,99})\[/, longBracket),
    long('"'),
  ]),
  code('Meson', 'meson.build meson.options meson_options.txt', () => [HASH, raw("'''"), short("'")]),
  code('gettext', '*.po *.pot', () => [HASH, short('"')], { label: 'gettext' }),
  prose('Markdown', '*.md *.markdown *.mdown *.mkd *.mdx *.rmd *.qmd *.ronn', () => readMarkdown, { tabStop: 4 }),
  prose('reStructuredText', '*.rst *.rest', () => readRestructuredText, { tabStop: 8 }),
  prose('AsciiDoc', '*.adoc *.asciidoc', () => ASCIIDOC),
  prose('Org', '*.org', () => ORG),
  prose('TeX', '*.tex', () => TEX),
  prose(
    'Plain text',
    '*.txt *.text README.* CHANGELOG.* CHANGES NEWS HISTORY AUTHORS CONTRIBUTORS CREDITS THANKS INSTALL TODO NOTICE COPYRIGHT LICENSE.* LICENCE.* COPYING.*',
  ),
  data('CSV', '*.csv', () => [raw(/(?<![^\n,;\t])"/, '"', { escape: /""/ })]),
  data('TSV', '*.tsv *.tab *.psv'),
  exact('Patch', '*.patch *.diff *.rej'),
  exact('Snapshot', '*.snap *.golden *.ambr *.stderr *.stdout *.expected *.approved.txt *.verified.txt'),
  exact('JAR manifest', 'MANIFEST.MF'),
  exact('Rich text', '*.rtf'),
  exact('Mail, calendar', '*.eml *.mbox *.ics *.vcf'),
  LFS_POINTER,
];
