// Formats for settings, schemas and messages.
import type { TokenRule } from '../token-rule';
import {
  BACKSLASH,
  C_COMMENTS,
  HASH,
  SHORT_STRINGS,
  WORD_COMMENT,
  between,
  freeText,
  interpolation,
  lineComment,
  long,
  loose,
  quoteAndHashes,
  raw,
  restIsValue,
  sameMark,
  short,
  token,
  wholeLineComment,
} from '../grammars/common';
import { LIKELY_HERE_DOCUMENT } from '../grammars/here-documents';
import { readYaml } from '../grammars/yaml';
import { VALUE } from '../regions';
import { SCRIPT, SPACES_ONLY, code, type FileType } from './file-type';

export const YAML_TYPE = code(
  'YAML',
  '*.yml *.yaml *.cff *.raml *.ksy *.cwl *.sublime-syntax *.reek .clang-format .clang-tidy .yamllint .clangd .gemrc',
  () => readYaml,
  // The specification allows a BOM, but some parsers count it as a column of the first line.
  { indentsWith: 'spaces' },
);

export const SETTINGS: FileType[] = [
  code(
    'JSON',
    '*.json *.jsonc *.json5 *.jsonl *.ndjson *.geojson *.webmanifest *.ipynb *.har *.code-workspace *.jsonld *.avsc *.gltf *.mcmeta *.sarif *.tfstate *.topojson *.code-snippets *.hujson *.sublime-build *.sublime-commands *.sublime-keymap *.sublime-menu *.sublime-project *.sublime-settings .babelrc .eslintrc .jshintrc .swcrc .c8rc .nycrc .htmlhintrc .jscsrc .watchmanconfig',
    () => [...C_COMMENTS, ...SHORT_STRINGS],
    { bom: 'refused', reader: 'a JSON parser' },
  ),
  YAML_TYPE,
  code(
    'TOML',
    '*.toml Pipfile',
    () => [HASH, long('"""', /"{3,5}/), raw("'''", /'{3,5}/), short('"'), raw("'", "'", { endsWith: 'strict line' })],
    { reader: 'a TOML parser', bom: 'refused', keepsEndings: true },
  ),
  code(
    'INI',
    '*.ini *.cfg *.cnf *.desktop *.service *.socket *.timer *.mount *.target *.network *.gitconfig .editorconfig .gitmodules .npmrc .buckconfig .codespellrc .coveragerc .flake8 .gitreview .perlcriticrc .pylintrc pylintrc',
    () => freeText([wholeLineComment('[#;]'), raw(/=[ \t]{0,9}"(?=[^"\n]{0,999}$)/, '"')]),
    { reader: 'an INI parser' },
  ),
  code(
    'Properties',
    '*.properties',
    () => [
      lineComment(/^[ \t]{0,99}[#!]/),
      // From the first character of the value, to the end of the last line that a backslash carries it into.
      between(
        VALUE,
        /^[ \t]{0,99}(?:[^\s=:\\]|\\.){1,999}(?:[ \t]{0,99}[=:][ \t]{0,99}|[ \t]{1,99}(?![=:]))(?=[^ \t\n])/,
        /(?!)/,
        { escape: BACKSLASH, endsWith: 'line' },
      ),
    ],
    { reader: 'Java', bom: 'refused', keepsCharset: /latin1|8859-1$|1252/, takes: ['latin1'] },
  ),
  code(
    'dotenv',
    '*.env .env.* .flaskenv',
    () => [lineComment(/^[ \t]{0,99}#/), long(/=(["'`])/, sameMark), restIsValue(/=(?=[ \t]{0,99}\S)/)],
    { reader: 'a dotenv reader', ...SCRIPT },
  ),
  code(
    'HOCON',
    '*.hocon application.conf reference.conf .scalafmt.conf .scalafix.conf',
    () => freeText([HASH, lineComment(/(?<!:)\/\//), raw('"""', /"{3,}/), loose('"')]),
    { bom: 'taken', keepsEndings: true },
  ),
  code(
    'NEON',
    '*.neon',
    () => freeText([WORD_COMMENT, raw(/("""|'{3})/, sameMark), token(/"[^"\n]{0,999}"|'[^'\n]{0,999}'/)]),
    { bom: 'taken', tabStop: 1 },
  ),
  code(
    'Jsonnet',
    '*.jsonnet *.libsonnet',
    () => [HASH, ...C_COMMENTS, raw('|||', /^[ \t]*\|\|\|/), raw(/@(["'])/, sameMark), long(/(["'])/, sameMark)],
    { keepsEndings: true },
  ),
  code('CUE, Pkl, KDL', '*.cue *.pkl *.kdl', () => {
    const interpolated: Partial<TokenRule> = { escape: /\\[^(]/, inside: [interpolation('\\(', '()')] };
    return [
      ...C_COMMENTS,
      raw(/(#{1,16})("""|'{3}|["'])/, quoteAndHashes),
      long(/("""|'{3}|")/, sameMark, interpolated),
      loose("'"),
    ];
  }),
  code('GraphQL', '*.graphql *.graphqls *.gql', () => [HASH, raw('"""', '"""', { escape: /\\"""/ }), short('"')], {
    bom: 'taken',
  }),
  code('Text protocol buffer', '*.textproto *.pbtxt *.txtpb *.capnp', () => [
    HASH,
    restIsValue(/`/),
    loose('"'),
    loose("'"),
  ]),
  code('Graphviz', '*.dot *.gv', () => [...C_COMMENTS, wholeLineComment('#'), long('"')], { bom: 'taken' }),
  code(
    'Server config',
    '*.nginx *.nginxconf *.vhost *.apacheconf *.vcl *.caddyfile nginx.conf httpd.conf apache2.conf .htaccess Caddyfile',
    () => freeText([WORD_COMMENT, raw('{"', '"}'), LIKELY_HERE_DOCUMENT, long(/(?<![^\s=(])(["'`])/, sameMark)]),
    { reader: 'the server', keepsEndings: true },
  ),
  code(
    'Ignore list',
    '*.gitignore .dockerignore .npmignore .eslintignore .prettierignore .stylelintignore .vscodeignore .helmignore .hgignore .ignore .rgignore .cvsignore .bzrignore .cursorignore .markdownlintignore .vercelignore .gitattributes CODEOWNERS',
    () => freeText([wholeLineComment('#')]),
    { reader: 'the tool that reads it', bom: 'taken' },
  ),
  code('gettext', '*.po *.pot', () => [HASH, short('"')], { label: 'gettext', bom: 'refused', takes: ['labelled'] }),
  code(
    'Fluent',
    '*.ftl',
    () => freeText([wholeLineComment('#'), restIsValue(/\S(?=.{0,999}\n(?:[ \t]{0,99}\n){0,9} +[^\s.*[}])/)]),
    SPACES_ONLY,
  ),
  code('Apple strings', '*.strings', () => [...C_COMMENTS, long('"')], {
    bom: 'taken',
    keepsEndings: true,
    takes: ['utf-16le', 'utf-16be', 'CR'],
  }),
  code(
    'Snippets',
    '*.snippets *.snippet *.snip *.yasnippet',
    () => freeText([restIsValue(/\n(?!#|(?:end)?snippet\b)./)]),
    { reader: 'the editor', hasColumns: true, ending: 'LF' },
  ),
];
