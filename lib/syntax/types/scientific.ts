// The languages of science, engineering and business.
import type { TokenRule } from '../token-rule';
import {
  CHARACTER,
  DASHES,
  HASH,
  SLASH_STAR,
  WITH_PARENTHESES,
  between,
  interpolation,
  lineComment,
  long,
  nestedComment,
  raw,
  restIsValue,
  sameMark,
  short,
  token,
} from '../grammars/common';
import { readSql } from '../grammars/sql';
import { COMMENT, DATA } from '../regions';
import { code, type FileType } from './file-type';

/** A string that the next card carries on takes in the rest of this one. */
const CARD_STRINGS: TokenRule[] = [raw(/(["'])/, sameMark, { endsWith: 'line' })];

export const SCIENTIFIC: FileType[] = [
  code(
    'R',
    '*.r .Rprofile .Rhistory #!Rscript',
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
    { hasBranchValues: true, bom: 'taken' },
  ),
  code(
    'Nim',
    '*.nim *.nims *.nimble *.nimrod',
    () => [
      nestedComment('#[', ']#'),
      HASH,
      CHARACTER,
      raw('"""', /"{3,}/),
      raw(/(?<=\w)"/, '"', { escape: /""/ }),
      short('"'),
    ],
    { indentsWith: 'spaces', tabStop: 8, bom: 'taken' },
  ),
  code(
    'MATLAB',
    '*.matlab *.sci *.sce #!octave',
    () => [
      between(COMMENT, /^[ \t]{0,99}[%#]\{[ \t]*$/, /^[ \t]*[%#]\}/),
      lineComment(/%|(?<!\S)#|\.{3}/),
      token(/[\w)\]}.]'+/),
      token(/'[^'\n]{0,999}'|"[^"\n]{0,999}"/),
      restIsValue(/["']/),
    ],
    { bom: 'taken' },
  ),
  code('Wolfram', '*.wl *.wls *.wlt *.mathematica #!wolframscript', () => [nestedComment('(*', '*)'), long('"')], {
    bom: 'taken',
  }),
  code('Fortran, fixed form', '*.f *.for *.f77 *.ftn', () => [lineComment(/^[c*]|!/i), ...CARD_STRINGS], {
    reader: 'fixed-form Fortran',
    bom: 'taken',
    hasColumns: true,
    takes: ['legacy'],
  }),
  code(
    'Fortran',
    '*.f90 *.f95 *.f03 *.f08 *.f18 *.fypp',
    () => [
      lineComment('!'),
      raw(/(["'])/, sameMark, { escape: /&[ \t]{0,99}\n(?:[ \t]{0,99}(?:!.*)?\n){0,99}/, endsWith: 'line' }),
    ],
    { bom: 'taken', indentsWith: 'spaces', takes: ['legacy'] },
  ),
  code('COBOL', '*.cob *.cbl *.cpy *.cobol *.ccp', () => [lineComment(/^.{6}[*/]|\*>/), ...CARD_STRINGS], {
    hasColumns: true,
    takes: ['legacy'],
  }),
  code('Mainframe columns', '*.jcl *.rpgle *.sqlrpgle *.clle', () => CARD_STRINGS, {
    reader: 'the mainframe',
    hasColumns: true,
    takes: ['legacy'],
  }),
  code('Ada', '*.ada *.adb *.ads *.gpr', () => [DASHES, token(/'.'/), raw('"', '"', { endsWith: 'strict line' })], {
    bom: 'taken',
    takes: ['legacy'],
  }),
  code(
    'ABAP',
    '*.abap',
    () => [
      lineComment(/^\*|"/),
      raw(/(['`])/, sameMark, { endsWith: 'line' }),
      long('|', '|', { inside: [interpolation('{')] }),
    ],
    { indentsWith: 'spaces' },
  ),
  code(
    'SAS',
    '*.sas',
    () => [
      SLASH_STAR,
      between(COMMENT, /(?<=(?:^|;)[ \t]{0,99})%?\*/, ';'),
      between(DATA, /\b(?:datalines|cards|lines)4? ?;/i, /^[ \t]*;/),
      token(/%["']/),
      raw(/(["'])/, sameMark),
    ],
    { bom: 'taken' },
  ),
  code(
    'SQL',
    '*.sql *.psql *.pgsql *.ddl *.mysql *.hql *.cql *.db2 *.pls *.plsql *.plb *.pkb *.pks *.pck *.prc *.fnc *.trg *.udf *.viw *.tsql',
    () => readSql,
    { bom: 'taken', keepsEndings: true },
  ),
  code(
    'Graph queries',
    '*.sparql *.rq *.ttl *.n3 *.trig *.cypher *.cyp',
    () => [token(/<[^\s<>]{0,999}>/), HASH, lineComment(/(?<!:)\/\//), long(/("""|'{3}|["'])/, sameMark)],
    { keepsEndings: true },
  ),
];
