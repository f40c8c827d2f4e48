// Build and deployment tools.
import {
  BACKSLASH,
  C_COMMENTS,
  HASH,
  SHORT_STRINGS,
  SLASH_STAR,
  WITH_DOLLAR,
  WORD_COMMENT,
  between,
  freeText,
  interpolation,
  lineComment,
  long,
  longBracket,
  loose,
  raw,
  restIsValue,
  sameMark,
  short,
  token,
  wholeLineComment,
} from '../grammars/common';
import {
  DOCKER_HERE_DOCUMENT,
  HCL_HERE_DOCUMENT,
  LIKELY_HERE_DOCUMENT,
  PUPPET_HERE_DOCUMENT,
} from '../grammars/here-documents';
import { readMakefile } from '../grammars/make';
import { COMMENT } from '../regions';
import { SCRIPT, SPACES_ONLY, code, general, type FileType } from './file-type';

export const BUILD_TOOLS: FileType[] = [
  code(
    'Makefile',
    '*.mk *.mak *.make *.am *.makefile *.mkfile Makefile.* GNUmakefile.* BSDmakefile Kbuild.* Makerules Makeconf Makevars.* mkfile #!make #!gmake',
    () => readMakefile,
    { indentsWith: 'tabs', reader: 'make' },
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
    { tabStop: 1, refusesMixedIndents: true },
  ),
  code(
    'CMake',
    '*.cmake CMakeLists.txt',
    () => [
      between(COMMENT, /#\[(={0,99})\[/, longBracket),
      HASH,
      token(BACKSLASH),
      raw(/\[(={0,99})\[/, longBracket),
      long('"'),
    ],
    { bom: 'taken' },
  ),
  code('Meson', 'meson.build meson.options meson_options.txt', () => [HASH, raw("'''"), short("'")]),
  code('Ninja', '*.ninja', () => [wholeLineComment('#'), restIsValue(/=(?=[ \t]{0,99}\S)/)], {
    ...SPACES_ONLY,
    continuation: '$',
  }),
  code('GN, Soong', '*.gn *.gni *.bp', () => [HASH, ...C_COMMENTS, raw('`'), short('"')], { indentsWith: 'spaces' }),
  code('qmake', '*.pro *.pri *.prf', () => freeText([HASH]), { bom: 'refused' }),
  code(
    'BitBake',
    '*.bb *.bbappend *.bbclass',
    () => [wholeLineComment('#'), LIKELY_HERE_DOCUMENT, raw(/("""|'{3})/, sameMark), loose('"'), loose("'")],
    { ...SCRIPT, tabStop: 8 },
  ),
  code(
    'Cabal',
    '*.cabal cabal.project cabal.project.local cabal.config',
    () => freeText([wholeLineComment('--')]),
    SPACES_ONLY,
  ),
  code(
    'Dockerfile',
    '*.dockerfile *.containerfile Dockerfile.* Containerfile.*',
    () => [lineComment(/^[ \t]{0,99}#/), DOCKER_HERE_DOCUMENT, token(/\\./), loose('"'), loose("'")],
    { continuation: '`', bom: 'taken', keepsEndings: true },
  ),
  general('Earthfile', 'Earthfile', { ...SCRIPT, tabStop: 1 }),
  code(
    'HCL',
    '*.tf *.tfvars *.hcl *.nomad *.tofu',
    () => [
      HASH,
      ...C_COMMENTS,
      HCL_HERE_DOCUMENT,
      short('"', '"', { escape: /\\.|\$\$\{|%%\{/, inside: [interpolation(/[$%]\{/)] }),
    ],
    { bom: 'taken', keepsEndings: true },
  ),
  code('Bicep', '*.bicep *.bicepparam', () => [...C_COMMENTS, raw("'''", /'{3,}/), short("'", "'", WITH_DOLLAR)], {
    bom: 'taken',
    keepsEndings: true,
  }),
  code(
    'Puppet',
    '*.pp',
    () => [
      HASH,
      SLASH_STAR,
      PUPPET_HERE_DOCUMENT,
      long('"', '"', WITH_DOLLAR),
      long("'"),
      token(/(?:(?<=(?:[~(,[{]|=>|\bnode|^) {0,99})\/(?:[^/\\\n]|\\.){1,999}\/)/),
    ],
    { bom: 'refused', keepsEndings: true },
  ),
  code('Rego', '*.rego', () => [HASH, raw('`'), short('"')], { keepsEndings: true }),
  code(
    'WDL',
    '*.wdl',
    () => [HASH, raw('<<<', '>>>'), raw(/\bcommand {0,9}\{/, '}', { nest: /\{/ }), ...SHORT_STRINGS],
    { keepsEndings: true },
  ),
];
