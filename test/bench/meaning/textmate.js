// TextMate grammars know nearly every language, though they are no parsers: read each disagreement before you trust it.
const path = require('node:path');
const { sampleOf } = require('../support');
const { measure } = require('./parsers');

/** shiki's name for each extension. */
const GRAMMARS = {
  ada: 'adb',
  applescript: 'applescript',
  awk: 'awk',
  bicep: 'bicep',
  clojure: 'clj',
  coffee: 'coffee',
  coq: 'coq',
  crystal: 'cr',
  cue: 'cue',
  d: 'd',
  dart: 'dart',
  elixir: 'ex',
  elm: 'elm',
  'emacs-lisp': 'el',
  erlang: 'erl',
  'fortran-free-form': 'f90',
  gdscript: 'gd',
  gleam: 'gleam',
  haskell: 'hs',
  haxe: 'hx',
  julia: 'jl',
  kotlin: 'kt',
  lean: 'lean',
  lua: 'lua',
  nim: 'nim',
  nushell: 'nu',
  ocaml: 'ml',
  odin: 'odin',
  pascal: 'pas',
  pkl: 'pkl',
  prolog: 'prolog',
  puppet: 'pp',
  qml: 'qml',
  racket: 'rkt',
  raku: 'raku',
  sas: 'sas',
  scala: 'scala',
  scheme: 'scm',
  smalltalk: 'st',
  solidity: 'sol',
  'system-verilog': 'sv',
  tcl: 'tcl',
  turtle: 'ttl',
  vala: 'vala',
  vhdl: 'vhd',
  viml: 'vim',
  wolfram: 'wl',
  zig: 'zig',
};

async function askTextMate(all, { isWanted, most, show }) {
  const { createHighlighter } = await import('shiki');
  const highlighter = await createHighlighter({ themes: [], langs: [] });
  const rows = {};
  for (const [language, extension] of Object.entries(GRAMMARS)) {
    const files = sampleOf(
      all.filter((file) => path.extname(file) === `.${extension}`),
      most,
    );
    if (!isWanted(language) || files.length === 0) continue;
    await highlighter.loadLanguage(language);
    const grammar = highlighter.getLanguage(language);
    const parse = (text) => {
      const places = new Map();
      let [offset, state] = [0, null];
      for (const line of text.split('\n')) {
        const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
        const scopes = tokens.findLast(({ startIndex }) => startIndex < line.length)?.scopes ?? [];
        const inner = scopes.findLast((scope) => /^(string|comment|meta\.(embedded|interpol|template))/.test(scope));
        offset += line.length + 1;
        const isInString = scopes.some((scope) => scope.startsWith('string'));
        places.set(offset - 2, !isInString ? 'code' : inner.startsWith('string') ? 'literal' : 'either');
        state = ruleStack;
      }
      return { placeOf: (at) => places.get(at) };
    };
    rows[language] = measure(files, parse, show);
  }
  return rows;
}

module.exports = { askTextMate };
