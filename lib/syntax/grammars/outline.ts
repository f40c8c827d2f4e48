// Pug, Haml and Slim: markup whose elements nest by indentation.
import type { Grammar } from '../token-rule';
import { PRINTED, TEXT_BLOCK } from '../regions';
import { isBlank } from '../source';

/** Each is tried on a line without its indentation. */
interface Dialect {
  /** The lines below it are text. */
  opensText: RegExp;
  /** The lines below it print nothing. */
  opensComment: RegExp;
  /** Its trailing space is not printed. */
  isTrimmed: RegExp;
}

function outline({ opensText, opensComment, isTrimmed }: Dialect): Grammar {
  return (lexer) => {
    lexer.hasLayout = true;
    let block: { depth: number; isText: boolean; start: number; end: number } | undefined;
    const closeBlock = (): void => {
      if (block?.isText) lexer.mark(TEXT_BLOCK, block.start, block.end);
      block = undefined;
    };
    for (const { content, end } of lexer.linesFrom(0)) {
      const depth = content.search(/[^ \t]|$/);
      if (block && depth > block.depth) block.end = end + 1;
      if (isBlank(content) || (block && depth > block.depth)) continue;
      closeBlock();
      const line = content.slice(depth);
      const isComment = opensComment.test(line);
      if (!isComment && !isTrimmed.test(line)) lexer.mark(PRINTED, end - 1, end);
      const ends = line.length > 2 * ENOUGH ? line.slice(0, ENOUGH) + line.slice(-ENOUGH) : line;
      if (isComment || opensText.test(ends.trimEnd())) block = { depth, isText: !isComment, start: end + 1, end };
    }
    closeBlock();
  };
}

/** So much of each end of a line tells what it is. */
const ENOUGH = 300;

export const PUG = outline({
  opensText: /^(?::\w|-$|\/\/|(?:\S*|[^\s(]*\(.*\)\S*|.*: \S+|[^|].*\))\.$)/,
  opensComment: /^\/\/-/,
  isTrimmed:
    /^(?:-|!?=|(?:if|else|unless|each|for|while|case|when|default|mixin|extends?|include|block|append|prepend)\b)/,
});

export const HAML = outline({ opensText: /^:\w/, opensComment: /^-#/, isTrimmed: /^/ });

export const SLIM = outline({
  opensText: /^(?:[|']|\/!|\w+:$|[\w.#-]+ [^=]+$)/,
  opensComment: /^\/(?![![])/,
  isTrimmed: /^(?:[-=]|doctype\b)/,
});
