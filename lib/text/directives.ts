// The comments that turn rules off.
import { ALL_CODES, codeMask } from '../report/codes';
import type { Lines } from './lines';

/** A backtick before it makes it a mention in Markdown, not a comment. */
const DIRECTIVE = /(?<![\w`])(lintspaces|editorconfig-checker)-(enable|disable(?:-next-line|-line|-file)?)(?!-?\w)/g;
const CODE_LIST = /[ \t:]+(\*?[a-z][\w*]*(?:[ \t]*,[ \t]*\*?[a-z][\w*]*){0,50})/iy;
/** Node finds a needle this short by its first byte, which is several times quicker. */
const TELLTALE = '-disab';
const LAST_LINE_FOR_FILE_DIRECTIVE = 2;

/**
 * Words after our directive are codes if one is known or the first is in capitals. Otherwise they are a remark.
 * editorconfig-checker has no codes, so after its directive only ours, in capitals, count as such.
 */
function codesAt(chars: string, offset: number, tool: string): number {
  CODE_LIST.lastIndex = offset;
  const words = CODE_LIST.exec(chars)?.[1].split(/[ \t]*,[ \t]*/);
  if (!words) return ALL_CODES;
  if (tool !== 'lintspaces') return codeMask(words.filter((word) => !/[a-z]/.test(word))) || ALL_CODES;
  const mask = codeMask(words);
  return mask === 0 && /[a-z]|^.$/.test(words[0]) ? ALL_CODES : mask;
}

/** For each line, the mask of codes that comments turn off; `undefined` where there is no such comment. */
export function findDisabledCodes(lines: Lines): Uint32Array | undefined {
  if (!lines.includes(TELLTALE, 'start')) return undefined;
  const { chars } = lines;
  if (!chars.includes('lintspaces-disable') && !chars.includes('checker-disable')) return undefined;
  const disabled = new Uint32Array(lines.lineCount + 2);
  let inFile = 0;
  let inBlock = 0;
  let blockStart = 1;
  const endBlockAt = (line: number): void => {
    for (; blockStart < line; blockStart++) disabled[blockStart] |= inBlock;
  };
  for (const { 0: whole, 1: tool, 2: action, index } of chars.matchAll(DIRECTIVE)) {
    const line = lines.lineAt(index);
    const codes = codesAt(chars, index + whole.length, tool);
    endBlockAt(line);
    if (action === 'disable') inBlock |= codes;
    else if (action === 'enable') inBlock &= ~codes;
    else if (action === 'disable-line') disabled[line] |= codes;
    else if (action === 'disable-next-line') disabled[line + 1] |= codes;
    else if (line <= LAST_LINE_FOR_FILE_DIRECTIVE) inFile |= codes;
  }
  endBlockAt(disabled.length);
  return disabled.map((codes) => codes | inFile);
}
