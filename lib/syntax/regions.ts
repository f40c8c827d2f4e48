// What the lexer says of a stretch of text: a string, a comment, a value.

/** What the whitespace in a stretch of a file is there for. */
export interface RegionKind {
  /**
   * - `literal`: all of it is part of a value.
   * - `value`: that at the end of a line is.
   * - `break`: it makes a line break in prose.
   * - `comment`: it means nothing.
   * - `docstring`: a comment whose lines may stand at any depth.
   */
  category: 'literal' | 'value' | 'break' | 'comment' | 'docstring';
  /** Ends the sentence "The whitespace is …". */
  place: string;
}

export interface Region {
  kind: RegionKind;
  /** One past the first character of its opening mark, if it has one. */
  start: number;
  end: number;
}

export const STRING: RegionKind = { category: 'literal', place: 'inside a string' };
export const ATTRIBUTE: RegionKind = { category: 'literal', place: 'inside the value of an attribute' };
export const TEXT_BLOCK: RegionKind = { category: 'literal', place: 'inside a block of text' };
export const HERE_DOCUMENT: RegionKind = { category: 'literal', place: 'inside a here-document' };
export const BLOCK_SCALAR: RegionKind = { category: 'literal', place: 'inside a block scalar' };
export const CODE_BLOCK: RegionKind = { category: 'literal', place: 'inside a code block' };
export const PREFORMATTED: RegionKind = { category: 'literal', place: 'inside preformatted text' };
export const OUTPUT: RegionKind = { category: 'literal', place: 'inside text that the file prints' };
export const DATA: RegionKind = { category: 'literal', place: 'inside embedded data' };
export const VALUE: RegionKind = { category: 'value', place: 'part of a value' };
export const PRINTED: RegionKind = { category: 'value', place: 'part of the text that the file prints' };
export const SIGNATURE_MARK: RegionKind = { category: 'value', place: "part of the mark above a mail's signature" };
export const HARD_BREAK: RegionKind = { category: 'break', place: 'a line break in Markdown' };
export const COMMENT: RegionKind = { category: 'comment', place: 'inside a comment' };
export const DOCSTRING: RegionKind = { category: 'docstring', place: 'inside a docstring' };
/** Any whitespace between its words is read alike. */
export const WORD_LIST: RegionKind = { category: 'docstring', place: 'inside a list of words' };

function isRemark({ kind }: Region): boolean {
  return kind.category === 'comment' || kind.category === 'docstring';
}

/** Sorts, and joins those that overlap. */
function joined(regions: Region[]): Region[] {
  const result: Region[] = [];
  for (const region of regions.sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (!last || region.start >= last.end) {
      result.push({ ...region });
      continue;
    }
    last.end = Math.max(last.end, region.end);
    if (last.kind.category !== 'literal' && region.kind.category === 'literal') last.kind = region.kind;
  }
  return result;
}

/** Regions from several readings of one text, in order and apart. A comment gives way to any whitespace that counts. */
export function mergeRegions(regions: Region[]): Region[] {
  const counting = joined(regions.filter((region) => !isRemark(region)));
  let next = 0;
  const remarks = joined(regions.filter(isRemark)).filter(({ start, end }) => {
    while (counting[next]?.end <= start) next++;
    return !(counting[next]?.start < end);
  });
  return [...counting, ...remarks].sort((a, b) => a.start - b.start);
}
