// The columns of the table of types, and the words that its rows are written in.
import type { TypedFormat } from '../../charset/labels/find';
import { lazy } from '../../base/lazy';
import type { RegionKind } from '../regions';
import type { Grammar } from '../token-rule';
import { freeText } from '../grammars/common';
import { GUESSES } from '../grammars/guesses';

/** What the programs that read a type of file need of it, besides its literals. */
export interface Needs {
  /** Names them in a sentence. Without it, the type's name does. */
  reader?: string;
  /**
   * - `refused`: it takes no BOM, and so no UTF-16 either.
   * - `taken`: it takes one.
   * - `wanted`: text that is not ASCII must keep the BOM or the UTF-16 that it has.
   * - `needed`: as `wanted`, and such text must get one when it is converted.
   *
   * Without a word, code may refuse one, and other kinds take it.
   */
  bom?: 'refused' | 'taken' | 'wanted' | 'needed';
  /**
   * What it is known to read besides UTF-8, LF and CRLF. A safe fix writes nothing else. `legacy` is any legacy charset,
   * and `labelled` is one that the file names in the way of its format.
   */
  takes?: ('utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'latin1' | 'legacy' | 'labelled' | 'CR')[];
  /** Where it reads bytes, not characters: the one that it would act on as the second byte of a character too. */
  misreadsByte?: '\\' | '}';
  /** Tried on the charset's name: where it matches, the reader counts on it, for text that is not ASCII. */
  keepsCharset?: RegExp;
  /** The only line ending that it takes. */
  ending?: 'LF' | 'CRLF';
  /** Whether each string keeps the line endings that the file has in it. Or only one kind does, in a file with a sign. */
  keepsEndings?: true | { kind: RegionKind; sign: RegExp };
  /** What it reads as whitespace between the tokens of code, besides space and tab. */
  otherSpaces?: RegExp;
  /** The indentation that the language demands, whatever the config says. */
  indentsWith?: 'tabs' | 'spaces';
  /** Where indentation makes the structure: the columns that the language gives a tab. */
  tabStop?: number;
  /** Whether a block may start in the middle of a line, so that columns count and not only their order. */
  opensBlocksMidLine?: boolean;
  /** Whether a file must be indented with tabs alone or with spaces alone. */
  refusesMixedIndents?: boolean;
  /** Whether each column of a line has its own meaning. */
  hasColumns?: boolean;
  /** What joins a line to the next, besides a backslash. */
  continuation?: string;
}

export interface FileType extends Needs {
  name: string;
  kind: 'code' | 'prose' | 'data' | 'exact' | 'unknown';
  /** Separated by spaces: `*.extension`, `name`, `name.*` and `#!interpreter`. */
  files: string;
  /** Makes the grammar. Most runs lex few types or none, and need not pay for the rest. */
  grammar: () => Grammar;
  /** Whether it may have literals that the grammar lacks, so that a fix follows the general grammar too. */
  isDoubted?: boolean;
  /** How it may name its own charset, besides an XML declaration and an editor's mode line. */
  label?: TypedFormat;
  /** Only with C's comments: the text without which no string spans lines but by a backslash; `null` if none does. */
  longStringMark?: string | null;
  /** For prose: whether it may start with a block of YAML, which is code. */
  hasFrontMatter?: boolean;
  /** Whether `if` and `case` give values, and so may stand in the middle of a line. */
  hasBranchValues?: boolean;
}

export type Traits = Omit<FileType, 'name' | 'kind' | 'files' | 'grammar'>;

const row =
  (kind: FileType['kind']) =>
  (name: string, files: string, grammar: () => Grammar = () => [], traits?: Traits): FileType => ({
    name,
    kind,
    files,
    grammar: lazy(grammar),
    ...traits,
  });
export const [code, prose, data, exact] = [row('code'), row('prose'), row('data'), row('exact')];

/** A language whose literals the general grammar finds. */
export function general(name: string, files: string, traits?: Traits): FileType {
  return code(name, files, () => freeText(GUESSES), { isDoubted: true, ...traits });
}

export const UNKNOWN = row('unknown')('Unknown', '', () => GUESSES, { isDoubted: true });

/** For a reader that takes plain bytes and LF lines. */
export const SCRIPT: Traits = { bom: 'refused', ending: 'LF' };
/** For a language whose blocks go by indentation, in which a tab has no width. */
export const ONE_INDENT: Traits = { tabStop: 1, refusesMixedIndents: true };
/** The same, where tabs are refused. */
export const SPACES_ONLY: Traits = { indentsWith: 'spaces', tabStop: 8, opensBlocksMidLine: true };
/** For a reader that takes a file with no BOM to be in the local code page of Windows. */
export const LOCAL_CODE_PAGE = /./;
/** Tries all that a line may end in: the vertical tab, and Unicode's spaces. */
export const UNICODE_SPACES = /[\v\p{Zs}]/u;
