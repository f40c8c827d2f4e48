// Whether a file's first lines say that it is generated.

const COMMENT_MARK =
  /^\s*(?:\/[/*]+!?|\*+|#+|<!--|--|;+|%+|\(\*|\{[-#]|"""|'''|['"] |!|::|@?rem\b|dnl\b|\.\\"|\.\.|"(?:\/\/|[_$]+\w*)":\s*")[\s*=#-]*/i;
/** In prose, `#` and `*` start headings and list items. */
const PROSE_COMMENT_MARK = /^\s*(?:<!--|\.\.|\/\/+|%+)[\s-]*/;
const PREAMBLE =
  /^\s*(?:$|<\?|<!doctype|<(?:html|head|meta)\b[^>]*>$|\{$|---$|package [\w.]+;?$|["']use strict|@echo off|set -\w+$)/i;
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
  `(?:this|the following|the contents of this) (?:\\w+ )?${FILE} (?:is|was|are|has been) (?:\\w+ly )?${MADE}\\b`,
  `this is an? ${MADE} (?:\\w+ )?${FILE}`,
  `(?:${FILE} )?${MADE}(?: automatically)?(?: ${FILE})?(?: (?:by|with|using|from|via)\\b| on \\d|[.!:]?$|\\s?[-,;:] ${NO_EDIT})`,
  `${NO_EDIT}(?: this ${FILE})?(?: by hand| directly| manually)*[-,;:]? (?:as |since |because )?(?:it|this ${FILE}) (?:is|was) (?:\\w+ly )?${MADE}`,
].join('|');
const NOTICE = new RegExp(`^(?:${NOTICES})`, 'i');
/** A project's starting point says so too, but is written once and then kept by hand. */
const SCAFFOLD =
  /\b(?:init|startproject|rspec:install|scaffold\w*|cargo|webpack-cli|angular cli|feel free|safe to (?:edit|modify))\b/i;

function saysGenerated(comment: string, index: number, all: string[]): boolean {
  const carriesOn = index > 0 && /\b(?:an?|the|this|that|these|is|are|in|of|from)$/.test(all[index - 1]);
  if (carriesOn && /^[a-z]/.test(comment)) return false;
  const sentences = comment
    .replace(/(?:\*\/|-->|"""|",?)$/, '')
    .trim()
    .split(/(?<=[.!:]|\s-)\s+/);
  // A sentence that starts in lower case only carries on the line above.
  return sentences.some((sentence) => !/^(?:code )?generated/.test(sentence) && NOTICE.test(sentence));
}

/** The text of the comments above the first line of code, so that a generator's own source does not count. */
function* leadingComments(head: string, isProse: boolean): Iterable<string> {
  let closing: string | undefined;
  for (const spelled of head.split(/\r\n?|\n/)) {
    const line = spelled.replace(/^<\?php\s|^<\?xml[^>]*>/, '').trim();
    if (closing === undefined && INCLUDE.test(line)) return;
    const mark = (isProse ? PROSE_COMMENT_MARK : COMMENT_MARK).exec(line)?.[0];
    if (mark === undefined && closing === undefined && !PREAMBLE.test(line)) return;
    yield line.slice(mark?.length);
    const opening = closing === undefined ? /^(?:\/\*|<!--|"""|'''|\/{4}$)/.exec(line)?.[0] : undefined;
    if (opening) closing = BLOCK_COMMENTS.get(opening);
    if (closing !== undefined && line.includes(closing, opening?.length)) closing = undefined;
  }
}

export function hasGeneratedNotice(head: string, isProse: boolean): boolean {
  const comments = [...leadingComments(head, isProse)];
  // Plain text has no comments, and says it outright.
  if (/^this /i.test(head)) comments.push(head.split(/[\r\n]/)[0]);
  const isKeptByHand = (): boolean =>
    SCAFFOLD.test(comments.join(' ')) && !new RegExp(NO_EDIT, 'i').test(comments.join(' '));
  return comments.some(saysGenerated) && !isKeptByHand();
}

export function isComment(line: string): boolean {
  return COMMENT_MARK.test(line.slice(0, 9));
}
