// The last check before a fix is written.
import type { DecodedFile } from '../charset/detect';
import { namedEnding } from '../rules/end-of-line';
import type { SourceFile } from '../rules/source-file';
import { CR, LF, SPACE, TAB, isRareSpace } from '../text/characters';

function skipWhitespace(chars: string, from: number): number {
  let offset = from;
  for (; offset < chars.length; offset++) {
    const code = chars.charCodeAt(offset);
    if (code !== SPACE && code !== LF && code !== TAB && code !== CR && !isRareSpace(code)) break;
  }
  return offset;
}

function differOnlyInWhitespace(a: string, b: string): boolean {
  for (let inA = 0, inB = 0; inA < a.length || inB < b.length; inA++, inB++) {
    if (a.charCodeAt(inA) === b.charCodeAt(inB)) continue;
    inA = skipWhitespace(a, inA);
    inB = skipWhitespace(b, inB);
    if (a.charAt(inA) !== b.charAt(inB)) return false;
  }
  return true;
}

/** Whether the next reader will take the bytes in the same way, and find the same text in them. */
function isReadAlike(before: SourceFile, old: DecodedFile, after: SourceFile, fresh: DecodedFile): boolean {
  const isSameCharset = fresh.charset === old.charset;
  // A guess may change with the whitespace, and a last rare space may leave plain ASCII.
  if (!isSameCharset && !(old.charset.unit === fresh.charset.unit && (fresh.ascii || !old.certain))) return false;
  if (fresh.parts && !old.damaged) return false;
  // Only ASCII is edited in a mixed file, and no one charset reads it.
  if (old.parts || fresh.parts)
    return differOnlyInWhitespace(old.body.toString('latin1'), fresh.body.toString('latin1'));
  return differOnlyInWhitespace(before.text.chars, isSameCharset ? after.text.chars : old.charset.decode(fresh.body));
}

/**
 * Whether a pass of edits or a change of BOM left the same text. It knows nothing of the edits but how many lines they
 * were to add, so it catches their mistakes.
 */
export function isHarmless(before: SourceFile, after: SourceFile, addedLines: number): boolean {
  if (after.text.lineCount !== before.text.lineCount + addedLines) return false;
  // CRs that became the commonest ending would be converted next.
  const promotesCr = before.text.hasStrayCr() && !after.text.hasStrayCr() && after.text.endingCounts().has('CR');
  if (promotesCr && before.settings.endOfLine && namedEnding(before.settings) !== 'CR') return false;
  return before.decoded && after.decoded
    ? isReadAlike(before, before.decoded, after, after.decoded)
    : differOnlyInWhitespace(before.text.chars, after.text.chars);
}
