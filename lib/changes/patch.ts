// Reads the line numbers out of a patch.
import { unquote } from '../paths/patterns';

/** The first added line and the number of lines, as git counts them: each ends at a byte 0A. */
export type Hunk = [first: number, count: number];

const [PLUS, AT, LETTER_D] = Buffer.from('+@d');

/** Drops the tab after a name with a space, and the `b/`. */
function parseName(spelled: string): string {
  return unquote(spelled.replace(/\t$/, '')).slice(2);
}

/** The added lines of each file in a patch that has no context lines. */
export function parsePatch(patch: Buffer): Map<string, Hunk[]> {
  const files = new Map<string, Hunk[]>();
  let hunks: Hunk[] | undefined;
  for (let start = 0, end: number; start < patch.length; start = end + 1) {
    end = patch.indexOf(0x0a, start);
    if (end < 0) end = patch.length;
    // Within a file's hunks a line starts with a sign, so `diff` starts the next file and `+++` is only content.
    if (patch[start] === LETTER_D) hunks = undefined;
    if (patch[start] === PLUS && !hunks) files.set(parseName(patch.toString('utf8', start + 4, end)), (hunks = []));
    if (patch[start] !== AT) continue;
    const [, first, count = '1'] = /^@@ -\S+ \+(\d+)(?:,(\d+))?/.exec(patch.toString('latin1', start, end)) ?? [];
    hunks?.push([Number(first), Number(count)]);
  }
  return files;
}
