import type { Lines } from '../../text/lines';
import { TRIPLE_QUOTES, findRegions, type Delimiters, type Region } from '../../text/regions';

const KINDS: readonly Delimiters[] = [...TRIPLE_QUOTES, ['/*', '*/'], ['<!--', '-->']];
const LOOK_BACK = 200;
const CLOSED_STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;

/** A mark inside a string, a line comment or a path (`src/*`) opens nothing. */
function opensAt(lines: Lines, offset: number): boolean {
  const { chars } = lines;
  const before = chars.slice(Math.max(lines.start(lines.lineAt(offset)), offset - LOOK_BACK), offset);
  if (/["'`]|(^|\s)(#(?![a-z])|\/\/)/.test(before.replace(CLOSED_STRING, ''))) return false;
  return chars[offset] !== '/' || (!/[\w*./]$/.test(before) && !/[./]/.test(chars.charAt(offset + 2)));
}

/** Finds the block comment or triple-quoted string that a line starts inside. Ask in line order. */
export function createProseFinder(lines: Lines): (line: number) => Region | undefined {
  const regions = findRegions(lines.chars, KINDS, (offset) => opensAt(lines, offset))[Symbol.iterator]();
  let region: Region | undefined = { start: 0, end: 0 };
  return (line) => {
    const offset = lines.start(line);
    while (region && region.end <= offset) region = regions.next().value as Region | undefined;
    return region && region.start < offset ? region : undefined;
  };
}
