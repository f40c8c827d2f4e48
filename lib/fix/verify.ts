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

/**
 * Whether a pass of edits or a change of BOM left the same text, which the next reader will take the same way.
 * It knows nothing of the edits but how many lines they were to add, so it catches their mistakes.
 */
export function isHarmless(before: SourceFile, after: SourceFile, addedLines: number): boolean {
  const [old, fresh] = [before.decoded, after.decoded] as DecodedFile[];
  const isSameCharset = fresh.charset === old.charset;
  // Only ASCII is edited in a mixed file, and no one charset reads it.
  const [was, now] =
    old.parts || fresh.parts ? [old, fresh].map(({ body }) => body.toString('latin1')) : [before.text.chars];
  // A guess may change with the whitespace, and a last rare space may leave plain ASCII.
  const isReadAlike = isSameCharset || (old.charset.unit === fresh.charset.unit && (fresh.ascii || !old.certain));
  const isNewlyMixed = fresh.parts !== undefined && !old.damaged;
  // CRs that became the commonest ending would be converted next.
  const promotesCr = before.text.hasStrayCr() && !after.text.hasStrayCr() && after.text.endingCounts().has('CR');
  return (
    isReadAlike &&
    !isNewlyMixed &&
    after.text.lineCount === before.text.lineCount + addedLines &&
    (!promotesCr || !before.settings.endOfLine || namedEnding(before.settings) === 'CR') &&
    differOnlyInWhitespace(was, now ?? (isSameCharset ? after.text.chars : old.charset.decode(fresh.body)))
  );
}
