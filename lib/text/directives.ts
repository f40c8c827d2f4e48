// The comments that turn rules off.
import { CODES, codesMatching, type Code } from '../report/codes';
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
function codesAt(chars: string, offset: number, tool: string): readonly Code[] {
  CODE_LIST.lastIndex = offset;
  const words = CODE_LIST.exec(chars)?.[1].split(/[ \t]*,[ \t]*/);
  if (!words) return CODES;
  const codes = codesMatching(tool === 'lintspaces' ? words : words.filter((word) => !/[a-z]/.test(word)));
  return codes.length === 0 && (tool !== 'lintspaces' || /[a-z]|^.$/.test(words[0])) ? CODES : codes;
}

export type DisabledTest = (line: number, code: Code) => boolean;

/** Gives the test of whether a comment turns a code off on a line; `undefined` where there is no such comment. */
export function findDisabledCodes(lines: Lines): DisabledTest | undefined {
  if (!lines.includes(TELLTALE, 'start')) return undefined;
  const { chars } = lines;
  if (!chars.includes('lintspaces-disable') && !chars.includes('checker-disable')) return undefined;
  const inFile = new Set<Code>();
  const onLine = new Map<number, Set<Code>>();
  /** By line. The lines of a block share one list. */
  const inBlocks: (readonly Code[])[] = [];
  let open: readonly Code[] = [];
  for (const { 0: whole, 1: tool, 2: action, index } of chars.matchAll(DIRECTIVE)) {
    const line = lines.lineAt(index);
    const codes = codesAt(chars, index + whole.length, tool);
    while (inBlocks.length < line) inBlocks.push(open);
    if (action === 'disable') open = CODES.filter((code) => open.includes(code) || codes.includes(code));
    else if (action === 'enable') open = open.filter((code) => !codes.includes(code));
    else if (action !== 'disable-file') {
      const target = action === 'disable-line' ? line : line + 1;
      onLine.set(target, new Set([...(onLine.get(target) ?? []), ...codes]));
    } else if (line <= LAST_LINE_FOR_FILE_DIRECTIVE) codes.forEach((code) => inFile.add(code));
  }
  return (line, code) =>
    inFile.has(code) || (inBlocks[line] ?? open).includes(code) || onLine.get(line)?.has(code) === true;
}
