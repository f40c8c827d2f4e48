// Prose, tables, and files that tools read byte for byte.
import { between, raw, restIsValue, sameMark, token } from '../grammars/common';
import { readMarkdown } from '../grammars/markdown';
import { ASCIIDOC, ORG, TEX, readRestructuredText } from '../grammars/prose';
import { CODE_BLOCK, SIGNATURE_MARK } from '../regions';
import { data, exact, prose, type FileType } from './file-type';

export const LFS_POINTER = exact('Git LFS pointer', '');
/** Known by where it lies and what it is called, where no other type is. */
export const EXPECTED_OUTPUT = exact('Expected output', '');

export const DOCUMENTS: FileType[] = [
  prose(
    'Markdown',
    '*.md *.markdown *.mdown *.mkd *.mdx *.rmd *.qmd *.ronn *.mdc *.mdwn *.mkdn *.mkdown *.livemd *.svx *.litcoffee *.apib',
    () => readMarkdown,
    { tabStop: 4, hasFrontMatter: true },
  ),
  prose('reStructuredText', '*.rst *.rest *.rst.txt', () => readRestructuredText, { tabStop: 8 }),
  prose('AsciiDoc', '*.adoc *.asciidoc', () => ASCIIDOC),
  prose('Org', '*.org', () => ORG),
  prose('TeX', '*.tex *.sty *.ltx *.dtx *.ins *.bbx *.cbx *.lbx *.mkiv *.rnw *.lhs *.bib *.bibtex', () => TEX),
  prose('Typst', '*.typ', () => [
    between(CODE_BLOCK, /(`{3,99})/, sameMark),
    token(/`[^`\n]{0,999}`|"[^"\n]{0,999}"/),
    raw(/(?<=[(=:,] ?)"/, '"'),
  ]),
  prose(
    'roff',
    '*.roff *.man *.tmac',
    () => [
      between(CODE_BLOCK, /^\.(?:nf|EX|Bd -literal)\b/, /^\.(?:fi|EE|Ed)\b/, { endsWith: 'file' }),
      restIsValue(/^\.[ \t]{0,9}(?:ds|as|tr|char)\b/),
    ],
    { bom: 'refused', ending: 'LF' },
  ),
  prose('Texinfo', '*.texi *.texinfo *.txi', () => [
    between(CODE_BLOCK, /^@((?:small)?(?:example|lisp)|verbatim)\b/, ([, name]) => `^@end ${name}`),
  ]),
  prose('Wiki text', '*.wiki *.mediawiki *.wikitext *.textile *.creole *.rdoc *.mld', () => [
    between(CODE_BLOCK, /<(pre|code|syntaxhighlight|source)(?=[\s>])/, ([, name]) => `</${name}`),
    between(CODE_BLOCK, /\{\{\{|\{(?:@\w{1,20})?\[|\{v\s/, /\}\}\}|\]\}|\sv\}/),
    between(CODE_BLOCK, /\n(?=[ \t]+\S)/, /$/),
  ]),
  prose(
    'Plain text',
    '*.txt *.text README.* CHANGELOG.* CHANGES NEWS HISTORY AUTHORS CONTRIBUTORS CREDITS THANKS INSTALL TODO NOTICE COPYRIGHT LICENSE.* LICENCE.* COPYING.*',
    () => [{ open: /^-- $/, kind: SIGNATURE_MARK }],
    { takes: ['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be', 'legacy', 'CR'] },
  ),
  data('CSV', '*.csv', () => [raw(/(?<![^\n,;\t])"/, '"', { escape: /""/ })], {
    reader: 'Excel',
    bom: 'wanted',
    keepsEndings: true,
    takes: ['utf-16le', 'utf-16be', 'legacy', 'CR'],
  }),
  data('TSV', '*.tsv *.tab *.psv *.conll *.conllu', undefined, {
    reader: 'Excel',
    bom: 'wanted',
    takes: ['utf-16le', 'utf-16be', 'legacy', 'CR'],
  }),
  exact('Patch', '*.patch *.diff *.rej *.dpatch *.debdiff'),
  exact(
    'Snapshot',
    '*.snap *.golden *.ambr *.stderr *.stdout *.expected *.approved.txt *.verified.txt *.gold *.snapshot *.approved.json *.approved.xml *.approved.html *.verified.json *.verified.xml *.verified.html *.received.txt',
  ),
  EXPECTED_OUTPUT,
  exact('Cram test', '*.cram'),
  exact('Test with its output', '*.phpt *.txtar *.sqllogictest *.slt *.doctest'),
  exact('JAR manifest', 'MANIFEST.MF'),
  exact('Rich text', '*.rtf'),
  exact('Mail, calendar', '*.eml *.mbox *.ics *.vcf *.ical *.mht *.mhtml'),
  exact('FIGlet font', '*.flf *.tlf'),
  LFS_POINTER,
];
