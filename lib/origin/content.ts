// What a file's content shows of how it was made.
import { isUtf8 } from 'node:buffer';
import { lazy } from '../base/lazy';
import { HEAD_LENGTH, identify, typeByName } from '../syntax/identify';
import { isTemplate } from './names';
import type { Content } from './row';

/** Most of a minified file's lines are at least so long. */
const MINIFIED_LINE = 500;
/** Its first long line starts within so many bytes, however long its licence is. */
const LONGEST_BANNER = 8192;
const SAMPLE_BYTES = 2 ** 20;
const LAST_LINE_BYTES = 300;
const FEWEST_STROKES = 6;

/** Takes a pattern for what follows the `<` of an XML file's first element. */
export function rootElement(start: string): RegExp {
  return new RegExp(`^(?:<\\?xml[^>]*>)?\\s*(?:<!--(?:[^-]|-(?!->))*-->\\s*)?<(?:${start})`);
}

export function isExact({ path, head }: Content): boolean {
  return identify(path, head.slice(0, HEAD_LENGTH)).kind === 'exact';
}

export function hasSourceMapLink({ bytes }: Content): boolean {
  const end = bytes.toString('latin1', Math.max(0, bytes.length - LAST_LINE_BYTES));
  return /\n\/[/*]# sourceMappingURL=\S+\.map(?: ?\*\/)?\s*$/.test(end);
}

/** Leaps from one line ending to the last within reach, since nearly every script is asked. */
function hasLongLine(text: string): boolean {
  for (let start = 0; start + MINIFIED_LINE <= text.length;) {
    const next = text.lastIndexOf('\n', start + MINIFIED_LINE - 1) + 1;
    if (next <= start) return true;
    start = next;
  }
  return false;
}

function isDenseCode(line: string): boolean {
  const shareOf = (marks: RegExp): number => (line.match(marks)?.length ?? 0) / line.length;
  // A minifier may join nearly all statements with commas.
  return shareOf(/[;{}]/g) > 0.01 || (shareOf(/[(=]/g) > 0.02 && shareOf(/ /g) < 0.05);
}

export function isMinified({ bytes }: Content): boolean {
  if (!hasLongLine(bytes.toString('latin1', 0, LONGEST_BANNER))) return false;
  const text = bytes.toString('latin1', 0, SAMPLE_BYTES);
  // One long line of data among ordinary ones does not make it so.
  const lines = text.split(/[\r\n]+/).filter((line) => line !== '' && !isComment(line));
  const long = lines.filter(({ length }) => length >= MINIFIED_LINE);
  return 2 * long.length >= lines.length && long.some(isDenseCode);
}

/** Colour codes, or runs of the blocks and lines of DOS. */
export function isAnsiArt({ bytes }: Pick<Content, 'bytes'>): boolean {
  const sample = bytes.toString('latin1', 0, SAMPLE_BYTES);
  const strokes = isUtf8(bytes) ? /\x1b\[[\d;]*[mCH]/g : /\x1b\[[\d;]*[mCH]|([\xb0-\xb2\xc4\xcd\xdb\xdc\xdf])\1{3}/g;
  return (sample.match(strokes)?.length ?? 0) >= FEWEST_STROKES;
}

/** What starts a comment, in one language or another. */
const COMMENT_MARKS = [
  ...['/[/*]+!?', '\\*+', '#+', '<!--', '--', ';+', '%+', '\\(\\*', '\\{[-#]', '"""', "'''", '[\'"] ', '!'],
  ...['::', '@?rem\\b'], // batch
  'dnl\\b', // m4
  '\\.\\\\"', // roff
  '\\.\\.', // reStructuredText
  '"(?://|[_$]+\\w*)":\\s*"', // a key that stands for a comment in JSON
];
const commentMark = lazy(() => new RegExp(`^\\s*(?:${COMMENT_MARKS.join('|')})[\\s*=#-]*`, 'i'));
/** In prose, `#` and `*` start headings and list items. */
const PROSE_COMMENT_MARK = /^\s*(?:<!--|\.\.|\/\/+|%+)[\s-]*/;
/** Lines that may stand above the notice. */
const PREAMBLES = [
  ...['$', '<\\?', '<!doctype', '<(?:html|head|meta)\\b[^>]*>$', '\\{$', '---$'],
  ...['package [\\w.]+;?$', '["\']use strict', '@echo off', 'set -\\w+$'],
];
const preamble = lazy(() => new RegExp(`^\\s*(?:${PREAMBLES.join('|')})`, 'i'));
/** C's first line of code, which only looks like a comment. */
const INCLUDE = /^#\s*(?:include|import)\s*[<"]/;
const BLOCK_COMMENTS = new Map([
  ['/*', '*/'],
  ['<!--', '-->'],
  ['"""', '"""'],
  ["'''", "'''"],
  ['////', '////'],
]);

const MADE = '(?:(?:auto(?:matically)?|machine|tool)[- ]?)?@?generated';
const FILE = '(?:file|code|source|header|module|class|script|document|(?:man )?page|makefile|parser)';
const NO_EDIT = "(?:do not|don't|never) (?:\\w+ )?(?:edit|modify|change)";
/** Each at the start of a sentence. */
const NOTICES = [
  '<auto-?generated|@generated\\b',
  `(?:this|the following|the contents of this) (?:\\w+ )?${FILE} (?:is|was|are|has been) (?:\\w+ly |100% )?${MADE}\\b`,
  `this is an? ${MADE} (?:\\w+ )?${FILE}`,
  `(?:${FILE} )?${MADE}(?: automatically)?(?: ${FILE})?(?: (?:by|with|using|from|via)\\b| on \\d|[.!:]?$|\\s?[-,;:] ${NO_EDIT})`,
  `${NO_EDIT}(?: this ${FILE})?(?: by hand| directly| manually)*[-,;:]? (?:as |since |because )?(?:it|this ${FILE}) (?:is|was) (?:\\w+ly )?${MADE}`,
];
const notice = lazy(() => new RegExp(`^(?:${NOTICES.join('|')})`, 'i'));
/** A project's starting point says so too, but is written once and then kept by hand. */
const SCAFFOLDS = [
  ...['init', 'startproject', 'rspec:install', 'scaffold\\w*', 'cargo', 'webpack-cli', 'angular cli'],
  ...['feel free', 'safe to (?:edit|modify)'],
];
const scaffold = lazy(() => new RegExp(`\\b(?:${SCAFFOLDS.join('|')})\\b`, 'i'));

/** A template may have the extension of what it produces. */
const TEMPLATE_FOLDER = /(?:^|[\\/])(?:templates?|tpl|stubs)[\\/]/i;
const PLACEHOLDER = /\{[{$%]|<%/;

function saysGenerated(comment: string, index: number, all: string[]): boolean {
  // Compiling the notices takes longer than checking many files.
  if (!/generated/i.test(comment)) return false;
  const carriesOn = index > 0 && /\b(?:an?|the|this|that|these|is|are|in|of|from)$/.test(all[index - 1]);
  if (carriesOn && /^[a-z]/.test(comment)) return false;
  const sentences = comment
    .replace(/(?:\*\/|-->|"""|",?)$/, '')
    .trim()
    .split(/(?<=[.!:]|\s-)\s+/);
  // A sentence that starts in lower case only carries on the line above.
  return sentences.some((sentence) => !/^(?:code )?generated/.test(sentence) && notice().test(sentence));
}

/** The text of the comments above the first line of code, so that a generator's own source does not count. */
export function* leadingComments(head: string, isProse: boolean): Iterable<string> {
  let closing: string | undefined;
  for (const spelled of head.split(/\r\n?|\n/)) {
    const line = spelled.replace(/^<\?php\s|^<\?xml[^>]*>/, '').trim();
    if (closing === undefined && INCLUDE.test(line)) return;
    const mark = (isProse ? PROSE_COMMENT_MARK : commentMark()).exec(line)?.[0];
    if (mark === undefined && closing === undefined && !preamble().test(line)) return;
    yield line.slice(mark?.length);
    const opening = closing === undefined ? /^(?:\/\*|<!--|"""|'''|\/{4}$)/.exec(line)?.[0] : undefined;
    if (opening) closing = BLOCK_COMMENTS.get(opening);
    if (closing !== undefined && line.includes(closing, opening?.length)) closing = undefined;
  }
}

/** 0 if there is none. */
export function lineOfNotice({ path, name, head }: Content): number {
  if (!/enerated|ENERATED/.test(head) || isTemplate(name)) return 0;
  if (TEMPLATE_FOLDER.test(path) && PLACEHOLDER.test(head)) return 0;
  const comments = [...leadingComments(head, typeByName(name)?.kind === 'prose')];
  // Plain text has no comments, and says it in plain words.
  if (/^this /i.test(head)) comments.push(head.split(/[\r\n]/)[0]);
  const isKeptByHand = (): boolean =>
    scaffold().test(comments.join(' ')) && !new RegExp(NO_EDIT, 'i').test(comments.join(' '));
  const line = comments.findIndex(saysGenerated) + 1;
  return line > 0 && !isKeptByHand() ? line : 0;
}

export function isComment(line: string): boolean {
  return commentMark().test(line.slice(0, 9));
}
