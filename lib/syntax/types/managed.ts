// The languages of the JVM and of .NET, and their forebears on Windows.
import type { TokenRule } from '../token-rule';
import {
  BACKTICK_NAME,
  CHARACTER,
  C_COMMENTS,
  C_LIKE,
  NESTED_C_COMMENTS,
  SLASHES,
  WITH_DOLLAR,
  between,
  freeText,
  interpolation,
  lineComment,
  long,
  loose,
  nestedComment,
  raw,
  short,
  token,
  wholeLineComment,
} from '../grammars/common';
import { expectsOperand } from '../grammars/javascript';
import { XML_LITERAL } from '../grammars/markup';
import { COMMENT } from '../regions';
import { LOCAL_CODE_PAGE, ONE_INDENT, UNICODE_SPACES, code, type FileType } from './file-type';

const WITH_BRACES: Partial<TokenRule> = {
  inside: [token(/\{\{/), { ...interpolation('{'), escape: /:[\w/]{0,20}\/\// }],
};
const dotnetStrings = (): TokenRule[] => [
  raw(/\$?("{3,99})/, ([, quotes]) => `${quotes}"*`),
  raw(/\$@"|@\$"/, '"', { escape: /""/, ...WITH_BRACES }),
  raw('@"', '"', { escape: /""/ }),
];
const vbaRules = (): TokenRule[] => [lineComment(/'|\brem\b/i), raw('"', '"', { endsWith: 'line' })];

export const MANAGED: FileType[] = [
  code('Java', '*.java *.aidl *.jav *.jsh *.pde *.aj', () => [long('"""'), ...C_LIKE], {
    longStringMark: '"""',
    reader: 'javac',
    bom: 'refused',
  }),
  code(
    'Kotlin',
    '*.kt *.kts *.ktm',
    () => [
      ...NESTED_C_COMMENTS,
      CHARACTER,
      BACKTICK_NAME,
      raw('$$"""', /"{3,}/),
      raw('"""', /"{3,}/, WITH_DOLLAR),
      short('$$"', '"'),
      short('"', '"', WITH_DOLLAR),
    ],
    { hasBranchValues: true, bom: 'taken' },
  ),
  code(
    'Scala',
    '*.scala *.sbt *.sc *.mill *.kojo #!scala',
    () => [
      ...NESTED_C_COMMENTS,
      CHARACTER,
      BACKTICK_NAME,
      XML_LITERAL,
      raw(/(?<=\w)"""/, /"{3,}/, { escape: /\$\$/, ...WITH_DOLLAR }),
      raw('"""', /"{3,}/),
      short(/(?<=\w)"/, '"', { escape: /\\[^$]|\$[$"]/, ...WITH_DOLLAR }),
      short('"'),
    ],
    { hasBranchValues: true, reader: 'Scala 3', keepsEndings: true, ...ONE_INDENT },
  ),
  code('Groovy', '*.groovy *.gradle *.gvy *.nf *.grt *.gtpl Jenkinsfile.* nextflow.config #!groovy #!nextflow', () => [
    lineComment(/(?<![^])#!/),
    ...C_COMMENTS,
    long('"""', '"""', WITH_DOLLAR),
    long("'''"),
    short('"', '"', WITH_DOLLAR),
    short("'"),
    raw('$/', '/$', { escape: /\$[$/]/ }),
    raw('/', '/', { escape: /\\\//, when: expectsOperand }),
  ]),
  code(
    'C#',
    '*.cs *.csx *.cake *.linq',
    () => [
      lineComment(/#(?:region|endregion|error|warning)\b/),
      // The header that LINQPad writes.
      raw(/<Query Kind="\w+">/, '</Query>'),
      ...dotnetStrings(),
      short('$"', '"', WITH_BRACES),
      ...C_LIKE,
    ],
    { bom: 'taken', keepsEndings: true, takes: ['utf-16le', 'utf-16be', 'legacy', 'CR'], otherSpaces: UNICODE_SPACES },
  ),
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
    {
      opensBlocksMidLine: true,
      hasBranchValues: true,
      indentsWith: 'spaces',
      tabStop: 8,
      bom: 'taken',
      keepsEndings: true,
    },
  ),
  code('Visual Basic', '*.vb', () => [lineComment(/'|\brem\b/i), raw('"')], {
    bom: 'taken',
    keepsEndings: true,
    takes: ['utf-16le', 'utf-16be', 'legacy', 'CR'],
  }),
  code('VBScript', '*.vbs', vbaRules, {
    reader: 'Windows Script Host',
    bom: 'needed',
    keepsCharset: LOCAL_CODE_PAGE,
    takes: ['utf-16le', 'legacy', 'CR'],
  }),
  code('VBA', '*.bas *.cls *.frm *.vba *.ctl *.dsr', vbaRules, {
    reader: 'the VBA editor',
    bom: 'refused',
    keepsCharset: LOCAL_CODE_PAGE,
    ending: 'CRLF',
    takes: ['legacy'],
  }),
  code(
    'Pascal',
    '*.pas *.dpr *.dpk *.lpr *.dfm *.lfm *.pascal #!instantfpc',
    () => [
      SLASHES,
      between(COMMENT, '{', '}'),
      between(COMMENT, '(*', '*)'),
      raw(/('{3}(?:'')*)(?=[ \t]{0,99}$)/, ([, quotes]) => `^[ \\t]*${quotes}`),
      raw("'", "'", { endsWith: 'strict line' }),
    ],
    { reader: 'Delphi', bom: 'needed', takes: ['legacy'], misreadsByte: '}' },
  ),
  code(
    'AutoHotkey',
    '*.ahk *.ah1 *.ah2 *.ahkl',
    () => [
      lineComment(/(?<!\S);/),
      between(COMMENT, /^[ \t]{0,99}\/\*/, '*/'),
      raw(/^[ \t]{0,99}\((?![^\n]{0,200}\))/, /^[ \t]*\)/),
    ],
    { bom: 'needed', takes: ['utf-16le'] },
  ),
  code('Installer script', '*.iss *.isl *.nsi *.nsh *.au3', () => freeText([wholeLineComment('[;#]|//'), loose('"')]), {
    reader: 'the installer compiler',
    bom: 'needed',
    takes: ['utf-16le'],
  }),
  code('Driver setup', '*.inf', () => freeText([lineComment(';'), loose('"')]), {
    reader: 'Windows Setup',
    bom: 'needed',
    keepsCharset: LOCAL_CODE_PAGE,
    takes: ['utf-16le', 'legacy'],
  }),
  code('Registry', '*.reg', () => [wholeLineComment(';'), long('"')], {
    reader: 'regedit',
    ending: 'CRLF',
    bom: 'needed',
    keepsCharset: LOCAL_CODE_PAGE,
    keepsEndings: true,
    takes: ['utf-16le'],
  }),
];
