// Extensions that several languages share. The content decides.
const PERL =
  /^#!.*perl|^\s*(?:use|no|require|package|my|our|sub|plan|BEGIN)\b.*[;{(]|^=(?:head|pod|enc)|^[^#\n]*\);\s*$/m;
const RAKU = /^\s*(?:use v6\b|unit (?:module|class)\b)/m;
const PROLOG = /^:- ?[a-z(]|^[a-z]\w*(?:\(.*\))? *(?::-|-->)|^%+ |^\/\*/m;
const SHADER = /^\s*(?:#version \d|uniform |varying |precision \w+p )/m;
const LISP = /^\s*(?:;|\((?:def|in-package|library|import|de ))/m;
const XML = /^\s*<(?:\?xml|!DOCTYPE) /;
const ALWAYS = /^/;

/** The first sign that a file's start shows names its type. With none, the table's own row for the extension holds. */
export const SHARED_NAMES = new Map<string, [sign: RegExp, type: string][]>(
  Object.entries({
    // In doubt, the type that fixes less.
    '.t': [
      [/^ {2}\$ \S/m, 'Cram test'],
      [RAKU, 'Raku'],
      [PERL, 'Perl'],
      [ALWAYS, 'Cram test'],
    ],
    '.pl': [
      [RAKU, 'Raku'],
      [PERL, 'Perl'],
      [PROLOG, 'Prolog'],
    ],
    '.pm': [[RAKU, 'Raku']],
    '.pro': [
      [/^:- ?[a-z(]|^[a-z]\w*\(.*\) *:-/m, 'Prolog'],
      [/^\s*(?:pro|function) \w+ ?,/im, 'Unknown'],
    ],
    '.m': [
      [
        /^\s*(?:#\s*(?:import|include|if|define|pragma)|@(?:import|interface|implementation)|\/[/*])/m,
        'C, C++, Objective-C',
      ],
      [/^:- module/m, 'Prolog'],
      [/^\s*(?:\(\*|BeginPackage\[)/m, 'Wolfram'],
      [/^\s*(?:%|#|function\b|classdef\b|end\s*$|disp\(|fprintf\(')/m, 'MATLAB'],
    ],
    '.pp': [[/^\s*(?:unit|program|library) [\w.]+ ?[;(]|^\s*\{\$\w/im, 'Pascal']],
    '.cls': [
      [/^(?:VERSION \d|Attribute VB_)/m, 'VBA'],
      [/^\s*(?:%|\\[A-Za-z])/m, 'TeX'],
      [/\bclass \w+[^\n]*\s*\{|\binterface \w+\s*\{/i, 'Other C-like languages'],
    ],
    '.v': [
      [/^\s*(?:module \w+\s*[(#;]|`(?:timescale|define|include|ifn?def|default_nettype))/m, 'Verilog'],
      [/^(?:From \w+ |Require |Theorem |Lemma |Definition |Inductive |\(\*)/m, 'Rocq'],
      [/^(?:module \w+$|(?:pub )?fn |import \w)/m, 'V'],
    ],
    '.d': [[/^[\w./-]+\.\w+ ?: [\w./\\]/m, 'Makefile']],
    '.fs': [
      [SHADER, 'Other C-like languages'],
      [/^(?:: \S+ |\\ )/m, 'Unknown'],
    ],
    '.f': [[/^(?:: \S+ |\\ )/m, 'Unknown']],
    '.l': [
      [/^%[%{a-z]/m, 'Lex, Yacc, ANTLR'],
      [LISP, 'Lisp'],
    ],
    '.ts': [[XML, 'XML']],
    '.tsx': [[XML, 'XML']],
    '.mm': [[/^<(?:\?xml|map) /, 'XML']],
    '.res': [
      [XML, 'XML'],
      [/^\s*(?:let|open|module|type|external|@)/m, 'Reason, ReScript'],
      [ALWAYS, 'Unknown'],
    ],
    '.re': [[/^#\s*include|!re2c/m, 'C, C++, Objective-C']],
    '.hh': [[/^<\?hh/, 'Hack']],
    '.spec': [
      [/^(?:Name:|%(?:define|global|description|install|build|prep)\b)/m, 'RPM spec'],
      [/\bAnalysis\(/, 'Python'],
      [ALWAYS, 'Unknown'],
    ],
    '.sls': [
      [/^\s*(?:;|#!r6rs|\(library\b)/, 'Lisp'],
      [/^#!py/, 'Python'],
    ],
    '.ss': [
      [LISP, 'Lisp'],
      [ALWAYS, 'Unknown'],
    ],
    '.bb': [[/^\s*(?:;|\((?:ns|def|require))|^#!.*\bbb\b/m, 'Lisp']],
    '.st': [[/<\w+>|\$\w+\$|::=/, 'Unknown']],
    '.ftl': [[/<\/?[#@]|\$\{|<html/, 'Unknown']],
    '.rc': [[/^#!/, 'Shell']],
    '.exp': [[/^#!.*expect|^\s*(?:spawn|load_lib|proc|set timeout) /m, 'Tcl']],
    '.test': [[/^\s*(?:package require tcltest|namespace import .*tcltest|source \[file |test \S+ \{.*\} )/m, 'Tcl']],
    '.msg': [[/\bmcm?set\b/, 'Tcl']],
    '.sch': [[/^\((?:define|import)\b|^;;/m, 'Lisp']],
    '.cue': [[/^\s*(?:FILE|TRACK|REM) /m, 'Unknown']],
    '.sc': [[/^\s*(?:SynthDef|~\w+ =|\w+ : \w+ \{)/m, 'Unknown']],
    '.bas': [[/^\d+ [A-Z]|^\s*(?:'\$|#include)/m, 'Unknown']],
  }),
);
