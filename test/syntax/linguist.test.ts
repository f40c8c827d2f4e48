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
