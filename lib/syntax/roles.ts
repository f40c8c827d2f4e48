// What the lexer says of a stretch of text: a string, a comment, a value.

/** What the whitespace in a stretch of a file is there for. */
export interface Role {
  /**
   * - `literal`: all of it is part of a value.
   * - `value`: that at the end of a line is.
   * - `break`: it makes a line break in prose.
   * - `comment`: it means nothing.
   * - `docstring`: a comment whose lines may stand at any depth.
   */
  kind: 'literal' | 'value' | 'break' | 'comment' | 'docstring';
  /** Ends the sentence "The whitespace is …". */
  place: string;
}

export interface Region {
  role: Role;
  /** One past the first character of its opening mark, if it has one. */
  start: number;
  end: number;
}

export const STRING: Role = { kind: 'literal', place: 'inside a string' };
export const ATTRIBUTE: Role = { kind: 'literal', place: 'inside the value of an attribute' };
export const TEXT_BLOCK: Role = { kind: 'literal', place: 'inside a block of text' };
export const HERE_DOCUMENT: Role = { kind: 'literal', place: 'inside a here-document' };
export const BLOCK_SCALAR: Role = { kind: 'literal', place: 'inside a block scalar' };
export const CODE_BLOCK: Role = { kind: 'literal', place: 'inside a code block' };
export const PREFORMATTED: Role = { kind: 'literal', place: 'inside preformatted text' };
export const OUTPUT: Role = { kind: 'literal', place: 'inside text that the file prints' };
export const DATA: Role = { kind: 'literal', place: 'inside embedded data' };
export const VALUE: Role = { kind: 'value', place: 'part of a value' };
export const PRINTED: Role = { kind: 'value', place: 'part of the text that the file prints' };
export const SIGNATURE_MARK: Role = { kind: 'value', place: "part of the mark above a mail's signature" };
export const HARD_BREAK: Role = { kind: 'break', place: 'a line break in Markdown' };
export const COMMENT: Role = { kind: 'comment', place: 'inside a comment' };
export const DOCSTRING: Role = { kind: 'docstring', place: 'inside a docstring' };
/** Any whitespace between its words is read alike. */
export const WORD_LIST: Role = { kind: 'docstring', place: 'inside a list of words' };
