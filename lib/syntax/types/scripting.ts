// Scripting languages.
import {
  BACKSLASH,
  CHARACTER,
  DASHES,
  HASH,
  between,
  freeText,
  interpolation,
  long,
  longBracket,
  nestedComment,
  raw,
  sameMark,
  short,
  spaceAfter,
  token,
  wholeLineComment,
} from '../grammars/common';
import { PERL, RUBY, delimited } from '../grammars/delimited';
import { LIKELY_HERE_DOCUMENT } from '../grammars/here-documents';
import { expectsOperand } from '../grammars/javascript';
import { PHP_CODE, readPhp } from '../grammars/php';
import { PYTHON } from '../grammars/python';
import { TCL } from '../grammars/tcl';
import { vimRules } from '../grammars/vim';
import { COMMENT, DATA, DOCSTRING, VALUE } from '../regions';
import { ONE_INDENT, SCRIPT, SPACES_ONLY, code, type FileType } from './file-type';

/** What follows `__END__` is most often a manual, unless the code reads it. */
const IN_DATA_SECTION = { kind: DATA, sign: /DATA/ };

export const SCRIPTING: FileType[] = [
  code(
    'Python',
    '*.py *.pyi *.pyw *.pyx *.pxd *.pxi *.gyp *.gypi *.wsgi *.py3 *.pyde *.pyt *.tac *.sage *.smk *.vy *.xsh *.eb *.mojo SConstruct SConscript wscript wscript_build Snakefile DEPS .gclient #!python #!pypy #!uv #!py #!xonsh',
    () => PYTHON,
    { label: 'python', tabStop: 8, bom: 'taken', takes: ['labelled'] },
  ),
  code('Starlark', '*.bzl *.bazel *.star *.bzlmod *.sky BUILD WORKSPACE BUCK Tiltfile', () => PYTHON, { tabStop: 8 }),
  code("Ren'Py", '*.rpy', () => [HASH, long(/("""|'{3}|["'])/, sameMark)], { bom: 'taken', ...SPACES_ONLY }),
  code('GDScript', '*.gd', () => [HASH, long(/("""|'{3}|["'])/, sameMark)], {
    reader: 'Godot',
    keepsEndings: true,
    ...ONE_INDENT,
  }),
  code(
    'Ruby',
    '*.rb *.rake *.gemspec *.podspec *.ru *.rbi *.jbuilder *.thor *.builder *.rabl *.prawn *.god *.rbw *.rbs *.ruby *.arb *.axlsx Gemfile Rakefile Guardfile Podfile Fastfile Vagrantfile Brewfile Capfile Dangerfile .irbrc .pryrc .simplecov Appraisals Berksfile Deliverfile Appfile Matchfile Puppetfile Snapfile Steepfile Thorfile Mavenfile Jarfile #!ruby #!jruby #!rake #!macruby #!rbx',
    () => RUBY,
    { hasBranchValues: true, label: 'ruby', bom: 'taken', takes: ['labelled'], keepsEndings: IN_DATA_SECTION },
  ),
  code('Crystal', '*.cr #!crystal', () => [token(/\{%|%\}/), CHARACTER, ...RUBY], {
    keepsEndings: true,
    hasBranchValues: true,
  }),
  code(
    'Perl',
    '*.pl *.pm *.t *.pod *.psgi *.perl *.ph *.plx cpanfile .latexmkrc latexmkrc Rexfile #!perl #!cperl',
    () => PERL,
    { bom: 'taken', keepsEndings: IN_DATA_SECTION },
  ),
  code(
    'Raku',
    '*.raku *.rakumod *.rakutest *.p6 *.pl6 *.pm6 *.nqp #!raku #!perl6 #!rakudo',
    () => [
      between(DOCSTRING, /^[ \t]{0,99}=begin +(\w{1,99})/, ([, name]) => `^[ \\t]*=end +${name}`),
      HASH,
      raw(
        /\b(?:qq?|Q):?(?:\w{1,9}:){0,3}(?:to|heredoc) ?[^\w\s](\w{1,99})[^\w\s]/,
        ([, name]) => `^[ \\t]*${name}[ \\t]*$`,
      ),
      ...delimited('(?<![\\w$@%&-])(?:qq?|Q)', '[/|!]'),
      raw('｢', '｣'),
    ],
    { isDoubted: true, bom: 'taken' },
  ),
  code('PHP', '*.php *.phtml *.php3 *.php4 *.php5 *.phps *.ctp *.php7 *.php8 .php_cs Phakefile #!php', () => readPhp, {
    label: 'html',
    bom: 'refused',
    keepsEndings: true,
    takes: ['labelled'],
    misreadsByte: '\\',
  }),
  code('Hack', '*.hack *.hhi', () => PHP_CODE, { bom: 'refused', keepsEndings: true }),
  code(
    'Lua',
    '*.lua *.luau *.rockspec *.nse *.wlua *.rbxs *.tl .luacheckrc .busted #!lua #!luajit #!luau #!texlua',
    () => [
      between(COMMENT, /--\[(={0,99})\[/, longBracket),
      DASHES,
      raw(/\[(={0,99})\[/, longBracket),
      short(/(["'])/, sameMark, { escape: /\\z\s*|\\[^]/ }),
    ],
    { hasBranchValues: true },
  ),
  code('Tcl', '*.tcl *.tk *.itcl *.tm *.sdc *.xdc Portfile #!tclsh #!wish #!expect #!jimsh', () => TCL),
  code(
    'Awk',
    '*.awk *.gawk *.mawk *.nawk #!awk #!gawk #!mawk #!nawk',
    () => [
      HASH,
      short('"'),
      short('/', '/', {
        inside: [token(/\[\^?\]?(?:\[:\w+:\]|[^\]\n]){0,200}\]/)],
        when: (lexer, opening) =>
          lexer.lineEnd(lexer.endOfCodeBefore(opening.index)) < opening.index ||
          /\bprint$/.test(lexer.codeBefore(opening.index)) ||
          expectsOperand(lexer, opening),
      }),
    ],
    SCRIPT,
  ),
  code(
    'sed',
    '*.sed #!sed #!gsed',
    () => [wholeLineComment('#'), between(VALUE, /^(?=.)./, /(?!)/, { escape: BACKSLASH, endsWith: 'line' })],
    { ...SCRIPT, hasColumns: true },
  ),
  code('jq', '*.jq #!jq', () => [HASH, long('"', '"', { escape: /\\[^(]/, inside: [interpolation('\\(', '()')] })], {
    keepsEndings: true,
  }),
  code('Vim script', '*.vim *.vimrc *.vim9 .exrc .gvimrc .nvimrc _vimrc _gvimrc vimrc gvimrc nvimrc', vimRules, {
    reader: 'Vim',
    bom: 'taken',
    ending: 'LF',
  }),
  code('AppleScript', '*.applescript #!osascript', () => [DASHES, HASH, nestedComment('(*', '*)'), long('"')], {
    bom: 'taken',
    keepsEndings: true,
  }),
  code('Smalltalk', '*.st', () => [spaceAfter(/\$/), token(/\$[^]/), between(COMMENT, '"', '"'), raw("'")], {
    keepsEndings: true,
  }),
  code('M4', '*.m4 *.ac *.at configure.in', () => freeText([wholeLineComment('dnl\\b|#'), LIKELY_HERE_DOCUMENT]), {
    ...SCRIPT,
    isDoubted: true,
  }),
  code('Robot Framework', '*.robot *.resource', () => freeText([]), { bom: 'taken', ...SPACES_ONLY, tabStop: 4 }),
  code(
    'Gherkin',
    '*.feature *.story',
    () => freeText([wholeLineComment('#'), raw(/(?<=^[ \t]{0,99})("""|```)/, ([, mark]) => `^[ \\t]*${mark}`)]),
    { bom: 'taken' },
  ),
];
