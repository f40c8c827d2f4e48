// What a file's content shows of how it was made.
import { charsetOfBom } from '../charset/sniff';
import { isLfsPointer } from '../syntax/identify';
import { PASSED_OVER } from './reasons';

/** Enough for a licence, which often stands above the notice. */
const HEAD_BYTES = 2500;
const MINIFIABLE = /\.(?:[cm]?js|css)$/i;
/** A minified file's lines are at least so long on average. */
const MINIFIED_LINE = 500;
const MINIFIED_SIZE = 2000;

const COMMENT_MARK =
  /^\s*(?:\/[/*]+!?|\*+|#+|<!--|--|;+|%+|\(\*|\{[-#]|"""|'''|['"] |!|::|@?rem\b|dnl\b|\.\\"|\.\.|"(?:\/\/|[_$]+\w*)":\s*")[\s*=#-]*/i;
const PREAMBLE = /^\s*(?:$|<\?|<!doctype|\{$|---$|package [\w.]+;?$|["']use strict|@echo off|set -\w+$)/i;
const BLOCK_MARKS = /\/\*|<!--|\*\/|-->|"""|'''|^\/{4}$/g;

const MADE = '(?:(?:auto(?:matically)?|machine|tool)[- ]?)?@?generated';
const FILE = '(?:file|code|source|header|module|class|script|document|page|makefile|parser)';
const NO_EDIT = /\b(?:do not|don't|never|should not be|must not be) (?:\w+ )?(?:edit|modif|chang)/i;
/** Each at the start of a sentence. */
const NOTICES = [
  /^(?:<auto-?generated|@generated\b)/i,
  new RegExp(
    `^(?:this|the following|the contents of this) (?:\\w+ )?${FILE} (?:is|was|are|has been) (?:\\w+ly )?${MADE}\\b`,
    'i',
  ),
  new RegExp(`^this is an? ${MADE} (?:\\w+ )?${FILE}`, 'i'),
  new RegExp(
    `^(?:${FILE} )?${MADE}(?: automatically)?(?: ${FILE})?(?: (?:by|with|using|from|via)\\b| on \\d|[.!:]?$|\\s?[-,;:] do not)`,
    'i',
  ),
];

function saysGenerated(comment: string): boolean {
  const sentences = comment.replace(/\s*(?:\*\/|-->|"""|",?)\s*$/, '').split(/(?<=[.!:]|\s-)\s+/);
  // A sentence that starts in lower case only carries on the line above.
  const isNotice = (sentence: string): boolean =>
    !/^(?:code )?generated/.test(sentence) && NOTICES.some((notice) => notice.test(sentence));
  return (
    sentences.some(isNotice) ||
    (/generated/i.test(comment) && NO_EDIT.test(comment) && !/["'`].*generated/i.test(comment))
  );
}

/** Only the comments above the first line of code count, so a generator's own source does not. */
function hasNotice(head: string): boolean {
  let isInBlock = false;
  for (const [index, line] of head.split(/\r\n?|\n/).entries()) {
    const mark = COMMENT_MARK.exec(line.replace(/^<\?php\s|^<\?xml[^>]*>/, ''));
    const comment = mark ? mark.input.slice(mark[0].length) : line.trim();
    if (!mark && !isInBlock && !PREAMBLE.test(line)) return index === 0 && /^this /i.test(line) && saysGenerated(line);
    if (saysGenerated(comment)) return true;
    for (const [found] of mark && !isInBlock && !/^\s*(\/\*|<!--|"""|'''|\/{4}$)/.test(mark.input)
      ? []
      : line.matchAll(BLOCK_MARKS)) {
      isInBlock = found === '/*' || found === '<!--' || (/^["']|^\/\//.test(found) && !isInBlock);
    }
  }
  return false;
}

function isMinified(file: string, bytes: Buffer): boolean {
  if (file.endsWith('.map')) return /^\{\s*"(version|file|mappings)"/.test(bytes.toString('latin1', 0, 40));
  if (bytes.length < MINIFIED_SIZE || !MINIFIABLE.test(file)) return false;
  const text = bytes.toString('latin1', 0, 2 ** 20);
  // One long line of data among ordinary ones does not make it so.
  const lines = text.split(/[\r\n]+/).filter((line) => line !== '' && !COMMENT_MARK.test(line.slice(0, 9)));
  const long = lines.filter(({ length }) => length >= MINIFIED_LINE);
  return (
    2 * long.length >= lines.length && long.some((line) => (line.match(/[;{}]/g)?.length ?? 0) * 100 > line.length)
  );
}

function headOf(bytes: Buffer): string {
  const marked = charsetOfBom(bytes);
  return marked
    ? marked.decode(bytes.subarray(marked.bom?.length, HEAD_BYTES))
    : bytes.toString('latin1', 0, HEAD_BYTES);
}

/** Why a file with this content is passed over, if it is. */
export function reasonByContent(file: string, bytes: Buffer): string | undefined {
  const head = headOf(bytes);
  if (isLfsPointer(head)) return PASSED_OVER.exact;
  if (/enerated|ENERATED/.test(head) && hasNotice(head)) return PASSED_OVER.generated;
  return isMinified(file, bytes) ? PASSED_OVER.minified : undefined;
}
