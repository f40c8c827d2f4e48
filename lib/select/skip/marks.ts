// What a file's content shows of how it was made.
import { isUtf8 } from 'node:buffer';
import { HEAD_LENGTH, identify } from '../../syntax/identify';
import { isComment } from './notice';
import type { Content } from './rule';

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
