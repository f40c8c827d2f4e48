import { CR, LF, SPACE, TAB } from '../../text/characters';
import type { Lines } from '../../text/lines';
import { RegionFinder, TRIPLE_QUOTES, type Delimiters, type Region } from '../../text/regions';

const KINDS: readonly Delimiters[] = [...TRIPLE_QUOTES, ['/*', '*/'], ['<!--', '-->']];
const LOOK_BACK = 200;
const CLOSED_STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;
const [SLASH, DOT, DOUBLE_QUOTE, QUOTE, BACKTICK, HASH] = Buffer.from('/."\'`#');

/** A mark inside a string, a line comment or a path (`src/*`, `/*.js`) opens nothing. */
function opensAt(lines: Lines, offset: number): boolean {
  const { units } = lines;
  const [before, after] = [units[offset - 1], units[offset + 2]];
  if (units[offset] === SLASH) {
    if (after === SLASH || after === DOT) return false;
    if (before !== SPACE && before !== TAB && before !== LF && /[\w*./]/.test(String.fromCharCode(before)))
      return false;
  }
  let start = offset;
  let mayBeQuoted = false;
  for (; start > 0 && offset - start < LOOK_BACK && units[start - 1] !== LF && units[start - 1] !== CR; start--) {
    const unit = units[start - 1];
    mayBeQuoted ||= unit === DOUBLE_QUOTE || unit === QUOTE || unit === BACKTICK || unit === HASH || unit === SLASH;
  }
  return !mayBeQuoted || !/["'`]|(^|\s)(#(?![a-z])|\/\/)/.test(lines.slice(start, offset).replace(CLOSED_STRING, ''));
}

/** A block comment or a triple-quoted string. */
export interface Prose extends Region {
  isString: boolean;
  firstLine: number;
}

/** Finds the prose that a line starts inside. Ask in line order. */
export function createProseFinder(lines: Lines): (line: number) => Prose | undefined {
  const finder = new RegionFinder(lines.chars, KINDS, (offset) => opensAt(lines, offset));
  let region = finder.next();
  let prose: Prose | undefined;
  return (line) => {
    const offset = lines.start(line);
    while (region && region.end <= offset) region = finder.next();
    if (!region || region.start >= offset) return undefined;
    const { start, end } = region;
    if (prose?.start !== start) {
      const isString = lines.units[start] === QUOTE || lines.units[start] === DOUBLE_QUOTE;
      prose = { start, end, isString, firstLine: lines.start(line - 1) <= start ? line - 1 : lines.lineAt(start) };
    }
    return prose;
  };
}
