// The fix that replaces or removes single characters. It is safe in a comment that it can neither end nor spoil.
import { onceFor } from '../base/lazy';
import { isReadByGuess } from '../charset/decoded-file';
import { findGarbling } from '../charset/repair/repair';
import type { Comment } from '../syntax/syntax';
import { fixBy, unfixable, unsafe, type Fix, type NoFix } from './rule';
import type { SourceFile } from './source-file';

export interface Respelling {
  /** From the start of its line. */
  index: number;
  was: string;
  now: string;
}

/** A change, and what stands around it once the others on its line are made too. */
interface Spot extends Respelling {
  /** How far the changes before it move it. */
  shift: number;
  before: string;
  after: string;
  /** The marks of ASCII that have come an odd number of times since the comment or the line began. */
  openQuotes: string;
  comment: Comment | undefined;
}

const CONTEXT = 12;
const NOT_A_COMMENT = 'outside a comment, the character may be part of a name, a value or the text';
const MAKES_A_MARK = 'with its neighbours it could end the comment, or make another kind of it';
const FOR_A_TOOL = 'a tool may read this comment';
/** Their readers look for strings in comments, or pass comments on to a shell. */
const READS_QUOTES = /^(OCaml|Reason|Rocq|F#|Tcl|Vim script|Batch|Makefile|just|Assembly|Lex|Yacc)$/;
/** `#!`, `/*!` and `/*+` in SQL, Flow's types, and the conditions and includes of HTML. */
const OPENS_DIRECTIVE = /^(#!|\/\*[!+:]|<!--[[#])/;
/** `type:`, `go:embed` and their like, an editor's mode line, an annotation, and the common words for tools. */
const HOLDS_DIRECTIVE = [
  /^\W{0,12}(?:[a-z][\w.-]{0,40} ?[:=]|\w{1,20}_\w{1,20} ?:|CHECK|RUN:|<reference )/,
  /coding ?[:=]|-\*-|@[\w\\]{1,80}\(|@(?:ts-|jsx|flow)|__PURE__|\w-(?:disable|enable|ignore)\b|^\/\/(?: \+build|export|line) /,
];
/** Some of Go's comments are C, and some are the output of examples. */
const GO_READS_COMMENTS = /^import "C"|^[ \t]*\/\/ (?:Unordered o|O)utput:/m;
const NAMES_A_CHARACTER = /(?:U\+|\\u\{?|&#x?)[\da-f]{2}/i;

const whyNoCommentIsFree = onceFor(({ type, text }: SourceFile): string | undefined => {
  if (type.hasColumns) return `${type.reader ?? type.name} reads each column as it stands`;
  return type.name === 'Go' && GO_READS_COMMENTS.test(text.chars) ? FOR_A_TOOL : undefined;
});

function apply(content: string, changes: Respelling[]): string {
  let [result, read] = ['', 0];
  for (const { index, was, now } of changes)
    [result, read] = [result + content.slice(read, index) + now, index + was.length];
  return result + content.slice(read);
}

function spotsOf({ syntax, text, type }: SourceFile, line: number, changes: Respelling[]): Spot[] {
  const content = text.content(line);
  const changed = apply(content, changes);
  let [shift, read, openQuotes] = [0, 0, ''];
  return changes.map((change) => {
    const comment = type.isDoubted ? undefined : syntax.commentAt(line, change.index);
    if (comment && comment.index >= read) [read, openQuotes] = [comment.index + 1, ''];
    for (const [mark] of content.slice(read, change.index).matchAll(/["'`]/g))
      openQuotes = openQuotes.includes(mark) ? openQuotes.replace(mark, '') : openQuotes + mark;
    read = change.index;
    const [start, end] = [change.index + shift, change.index + shift + change.now.length];
    shift += change.now.length - change.was.length;
    const [before, after] = [changed.slice(Math.max(0, start - CONTEXT), start), changed.slice(end, end + CONTEXT)];
    return { ...change, shift: start - change.index, before, after, openQuotes, comment };
  });
}

/** Whether the new characters, or the neighbours that now meet, may be read as a mark of the language. */
function mayMakeMark({ index, now, before, after }: Spot, comment: Comment): boolean {
  // `--.`, `#'` and `//!` are no plain comments.
  const opening = comment.start.slice(0, Math.max(0, index - comment.index));
  const isFirst = index - comment.index === opening.length && /^[!-/:-@[-`{-~]+$/.test(opening);
  if (isFirst && !/^(\s|$)/.test(now + after)) return true;
  if (before.endsWith('\\')) return true;
  // As in `*/`, `</script`, `=end` and `@param`, which people break up in this way on purpose.
  if (now === '')
    return (
      /(?:[@<&$]|<\/|^\s*=)\w*$/.test(before) || (/[!-+\-/:-@[-`{-~]$/.test(before) && /^[!-+\-/:-@[-`{-~]/.test(after))
    );
  if (!now.startsWith('-')) return false;
  const around = before.slice(-1) + now + after.slice(0, 1);
  return /[{<#%!]-|-[}>#%]/.test(around) || (/^[<{[]/.test(comment.start) && around.includes('--'));
}

function whyUnsafeAt({ type }: SourceFile, spot: Spot): string | undefined {
  const { comment, now, before, after, openQuotes } = spot;
  if (!comment) return NOT_A_COMMENT;
  if (OPENS_DIRECTIVE.test(comment.start)) return FOR_A_TOOL;
  if (mayMakeMark(spot, comment)) return MAKES_A_MARK;
  if (/["']/.test(now) && READS_QUOTES.test(type.name)) return `${type.name} may read a quote in a comment`;
  const isQuoted = /["`]/.test(openQuotes) || /^(["'])\1$/.test(before.slice(-1) + after.slice(0, 1));
  return isQuoted ? 'the comment quotes the character' : undefined;
}

/** By the index of each comment that has a spot. It is judged as it would be after the changes, up to the next one. */
function whyCommentsAreUnsafe(content: string, spots: Spot[]): Map<number | undefined, string | undefined> {
  const changed = apply(content, spots);
  const starts = new Map<number, number>();
  for (const { comment, shift } of spots)
    if (comment && !starts.has(comment.index)) starts.set(comment.index, Math.max(0, comment.index + shift));
  const ends = [...starts.values()].slice(1);
  return new Map(
    [...starts].map(([index, start], order) => {
      const remark = changed.slice(start, ends.at(order));
      if (NAMES_A_CHARACTER.test(remark)) return [index, 'the comment may be about the character'];
      return [index, HOLDS_DIRECTIVE.some((pattern) => pattern.test(remark)) ? FOR_A_TOOL : undefined];
    }),
  );
}

/** Whether a straight quote would close the string that holds the curly one. */
function endsString({ syntax, type }: SourceFile, line: number, content: string, spots: Spot[]): boolean {
  const lastOf: Record<string, number> = { '"': content.lastIndexOf('"'), "'": content.lastIndexOf("'") };
  const isInside = ({ index, now, openQuotes, comment }: Spot): boolean =>
    !comment && now !== '' && openQuotes[0] === now && lastOf[now] > index && !syntax.isCodeAt(line, index);
  return type.kind === 'code' && spots.some(isInside);
}

/** Takes changes in order. The first is the finding's own, and decides whether the fix is safe. */
export function respell(file: SourceFile, line: number, changes: Respelling[]): Fix | NoFix {
  const { decoded, text } = file;
  if (decoded && isReadByGuess(decoded)) return unfixable('the charset of the file is only a guess');
  const content = text.content(line);
  if (decoded?.damaged && (decoded.parts || content.includes('\ufffd')))
    return unfixable(decoded.parts ? 'the file is mixed' : 'the line is damaged');
  const spots = spotsOf(file, line, changes);
  // Looking for garbled text loads many charsets, and it never is one character alone.
  const isGarbled = /[^\0-\x7f]{2}/.test(content) && findGarbling(content).length > 0;
  const ofComments = whyCommentsAreUnsafe(content, spots);
  const whyUnsafe = (spot: Spot): string | undefined =>
    whyUnsafeAt(file, spot) ?? ofComments.get(spot.comment?.index) ?? whyNoCommentIsFree(file);
  const why = isGarbled ? 'the line holds garbled text' : whyUnsafe(spots[0]);
  if (why && endsString(file, line, content, spots)) return unfixable('a straight quote would end the string');
  const made = why ? spots : spots.filter((spot) => !whyUnsafe(spot));
  return fixBy({ kind: 'line', line, now: apply(content, made) }, unsafe(why));
}
