// Compares the table of types with GitHub's Linguist, so that a gap is seen.
import { execFileSync } from 'node:child_process';
import { typeByName } from '../../lib/syntax/identify';
import { ROOT } from '../support';

const script = "import('linguist-languages').then((all) => console.log(JSON.stringify(Object.values(all))))";
const ALL = JSON.parse(execFileSync(process.execPath, ['-e', script], { cwd: ROOT, encoding: 'utf8' }));
const namesOf = ({ extensions = [], filenames = [] }) => [
  ...extensions.map((extension) => `a${extension}`),
  ...filenames,
];
const list = (text) => text.trim().split(/,\s+/);

const COMMON = list(`
  ABAP, ActionScript, Ada, Agda, ANTLR, ApacheConf, Apex, AppleScript, AsciiDoc, ASP.NET, Assembly, Astro, AutoHotkey, AutoIt,
  Awk, Ballerina, Batchfile, BibTeX, Bicep, BitBake, Blade, C, C#, C++, Cabal Config, Caddyfile, Cairo, Cap'n Proto, Chapel,
  Classic ASP, Clojure, CMake, COBOL, CodeQL, CoffeeScript, ColdFusion, Common Lisp, Crystal, CSS, CSV, Cuda, CUE, Cypher, Cython,
  D, Dart, Dhall, Diff, Dockerfile, Dotenv, Dune, Earthly, EditorConfig, EJS, Elixir, Elm, Elvish, Emacs Lisp, Erlang, F#, Fennel, fish,
  FlatBuffers, Fluent, Fortran, Fortran Free Form, FreeMarker, GDScript, GDShader, Gettext Catalog, Gherkin, Gleam, Glimmer JS,
  Glimmer TS, GLSL, GN, Go, Go Module, Go Template, Gradle, GraphQL, Graphviz (DOT), Groovy, Hack, Haml, Handlebars, Haskell,
  Haxe, HCL, HLSL, HOCON, HTML, HTML+EEX, HTML+ERB, HTML+Razor, Hy, Idris, Ignore List, INI, Inno Setup, Janet, Java,
  Java Properties, Java Server Pages, JavaScript, JCL, Jinja, jq, JSON, JSON5, Jsonnet, Julia, Just, KDL, Kotlin, Latte, Lean, Less, Lex,
  Linker Script, Liquid, LLVM, Lua, Luau, M4, M4Sugar, Makefile, Mako, Markdown, MATLAB, MDX, Meson, Metal, Mojo, Move, Mustache, NEON,
  Nextflow, Nginx, Nim, Ninja, Nix, NSIS, Nunjucks, Nushell, Objective-C, Objective-C++, OCaml, Odin, Open Policy Agent,
  OpenSCAD, Org, Pascal, Perl, PHP, Pkl, PLpgSQL, PLSQL, Pony, PowerShell, Prisma, Processing, Prolog, Protocol Buffer, Pug, Puppet,
  PureScript, Python, QMake, QML, R, Racket, Raku, Reason, Ren'Py, ReScript, reStructuredText, RobotFramework, Rocq Prover, Roff,
  RPM Spec, Ruby, Rust, Salt, SAS, Sass, Scala, Scheme, SCSS, sed, ShaderLab, Shell, Slim, Smali, Smalltalk, Smarty, Snakemake,
  Solidity, SPARQL, SQL, Standard ML, Starlark, Stylus, Svelte, Swift, SystemVerilog, Tcl, Tcsh, templ, TeX, Texinfo, Thrift, TOML,
  TSV, TSX, Turtle, Twig, TypeScript, Typst, V, Vala, VBA, VBScript, Verilog, VHDL, Vim script, Visual Basic .NET, Vue, Vyper,
  WDL, WebAssembly, WGSL, Windows Registry Entries, Wolfram Language, XML, XSLT, Yacc, YAML, Zig`);

/** Templates that may produce anything: we know their tags, and doubt the rest. */
const BY_PRODUCT = list('Jinja, Mako, Mustache, Smarty, Latte');

/** Languages that people use and that have no row, since the general grammar finds their literals. */
const GENERAL_GRAMMAR_SERVES = {
  'their strings are in common quotes': list(
    'Eiffel, Factor, Gnuplot, Io, Modelica, Nit, PureBasic, REXX, Stata, XQuery, xBase',
  ),
  'no string spans lines': list('Forth, G-code, Mermaid, mcfunction, PlantUML, SSH Config'),
};

const byName = (name) => ALL.find((language) => language.name === name);

test('each common language has a type', () => {
  const lacking = COMMON.filter((name) => !namesOf(byName(name)).some(typeByName));
  expect(lacking.sort()).toEqual([...BY_PRODUCT].sort());
});

test('the languages that are left to the general grammar have none', () => {
  const names = Object.values(GENERAL_GRAMMAR_SERVES).flat();
  expect(names.filter((name) => typeByName(namesOf(byName(name))[0]))).toEqual([]);
});

test('the names of common languages that we lack are these rare ones', () => {
  const owners = new Map();
  for (const name of ALL.flatMap(namesOf)) owners.set(name, (owners.get(name) ?? 0) + 1);
  const lacking = COMMON.filter((name) => !BY_PRODUCT.includes(name))
    .flatMap((name) => namesOf(byName(name)))
    .filter((name) => owners.get(name) === 1 && !typeByName(name));
  expect(
    lacking
      .map((name) => name.replace(/^a\./, '*.'))
      .sort()
      .join(' '),
  ).toBe(RARE.trim().split(/\s+/).join(' '));
});

const RARE = `
  *.4DForm *.4DProject *.6pl *.6pm *.JSON-tmLanguage *._coffee *._js *.adp *.app *.ashx *.asmx *.auk *.aux *.aw
  *.axd *.bdy *.blade *.bones *.ccxml *.cdf *.cl2 *.clixml *.cljs.hl *.cljscm *.container *.cproject *.ct *.depproj
  *.ditaval *.dof *.dotsettings *.ect *.editorconfig *.emacs *.erb.deface *.eye *.fp *.frg *.geo *.gmx *.gotmpl
  *.grxml *.gshader *.haml.deface *.hic *.hlean *.html.hl *.hzp *.icls *.idc *.iml *.ivy *.jsfl *.jsproj *.jss
  *.lektorproject *.lidr *.lmi *.ma *.mdpolicy *.me *.meta4 *.mir *.mkii *.mkvi *.mspec *.mt *.nbp *.ndproj *.nproj
  *.ny *.odd *.p6l *.p6m *.p8 *.pacscript *.pd_lua *.pkgproj *.podsl *.prefs *.psc1 *.pt *.pyp *.qhelp *.rbuild
  *.rbx *.rbxmx *.rd *.rhistory *.rsx *.rviz *.scpt *.scrbl *.sexp *.sfproj *.sig *.slnlaunch *.snakefile *.spc
  *.srdf *.syntax *.tag *.tfstate.backup *.tml *.tmpl *.tool *.tpb *.tps *.url *.ux *.vhf *.vhi *.vhs *.vhw *.vmb
  *.vpy *.vrx *.vssettings *.vw *.vxml *.watchr *.webapp *.workbook *.wsb *.x3d *.xpy *.xsjslib *.xspec
  *.yaml-tmlanguage *.yyp .Rapp.history .abbrev_defs .agignore .aiexclude .aiignore .all-contributorsrc .arcconfig
  .atomignore .auto-changelog .autorc .babelignore .bash_history .ckignore .clang-format-ignore .classpath
  .coffeelintignore .cproject .easignore .eleventyignore .elpaignore .eslint-ignore .imgbotconfig .nodemonignore
  .nxignore .project .secrets.baseline .stow-local-ignore .tern-config .tern-project .tmux.conf .viper 9fs Buildfile
  Cargo.lock Cargo.toml.orig Gopkg.lock Lexer.x MODULE.bazel.lock Modulefile Package.resolved Pipfile.lock
  Project.ede Settings.StyleCop _helpers.tpl abbrev_defs ack buildfile bun.lock composer.lock contents.lr deno.lock
  eqnrc expr-dist flake.lock gitignore-global gitignore_global glide.lock ld.script lexer.x login man mcmod.info
  mise.local.lock mise.lock mix.lock mmn mmt owh pdm.lock pixi.lock poetry.lock rebar.config.lock rebar.lock
  riemann.config starfield tmux.conf troffrc troffrc-end uv.lock vlcrc yarn.lock
`;
