// What one file does: its charset, line ending and indentation. All advice starts from this.
import type { DecodedFile } from '../charset/detect';
import type { SourceFile } from '../rules/source-file';

export const INFERRED_KEYS = [
  'charset',
  'end_of_line',
  'indent_style',
  'indent_size',
  'insert_final_newline',
  'trim_trailing_whitespace',
] as const;
export type InferredKey = (typeof INFERRED_KEYS)[number];

/** The value that a file follows for each key. A file with no indented line has no say in the indentation. */
export type ObservedStyle = Partial<Record<InferredKey, string>>;

export interface Observation {
  path: string;
  style: ObservedStyle;
  /** The lines of code, and how many of them are indented. */
  lines: number;
  indentedLines: number;
  /** How many of those start with a space, and the step that they keep to, if they show one. */
  spacedLines: number;
  step: string | undefined;
  /** Whether it has tabs that its language demands. */
  isDictated: boolean;
}

/** Fits every charset with a unit of one byte and no BOM. */
export const ASCII = 'ascii';
/** Stands for a file that follows no one value. */
export const MIXED = 'mixed';

const CLEAR_SHARE = 0.8;
const ON_STEP_SHARE = 0.7;
const STEPS = [2, 3, 4, 8];

export function charsetOf({ ascii, certain, damaged, charset, hasBom }: DecodedFile): string {
  if (ascii) return ASCII;
  if (damaged || charset.unit === 4) return MIXED;
  if (!certain) return charset.name === 'windows-1252' ? 'latin1' : MIXED;
  return charset.name === 'utf-8' && hasBom ? 'utf-8-bom' : charset.name;
}

function styleOf(tabbed: number, spaced: number, step: string | undefined): ObservedStyle {
  if (tabbed + spaced === 0) return {};
  if (tabbed >= CLEAR_SHARE * (tabbed + spaced)) return { indent_style: 'tab', indent_size: 'tab' };
  return spaced < CLEAR_SHARE * (tabbed + spaced)
    ? { indent_style: MIXED }
    : { indent_style: 'space', indent_size: step };
}

/** Goes by the levels of code alone: not by what lines up, literals, comments, prose or data. */
export function indentationOf(file: SourceFile): Omit<Observation, 'path'> {
  const { kind, indentsWith } = file.assumedSyntax.type;
  const model = kind === 'prose' || kind === 'data' ? undefined : file.indentation;
  const code = model?.rows.filter(({ role }) => role === 'code') ?? [];
  const indented = code.filter(
    ({ column, isAligned, isFree, tabs }) => column > 0 && (tabs > 0 || !isAligned || isFree),
  );
  const spaced = indented.filter(({ tabs }) => tabs === 0);
  // Where no block shows the step, as among tabs, the shallowest line does.
  const own =
    (model?.usesTabs ? undefined : model?.step) ?? STEPS.find((step) => spaced.some(({ column }) => column === step));
  const isKept = own && spaced.filter(({ column }) => column % own === 0).length >= ON_STEP_SHARE * spaced.length;
  const step = own === undefined || spaced.length === 0 ? undefined : isKept ? String(own) : MIXED;
  const tabbed = indented.length - spaced.length;
  return {
    style: styleOf(tabbed, spaced.length, step),
    lines: code.length,
    indentedLines: indented.length,
    spacedLines: spaced.length,
    step,
    isDictated: indentsWith === 'tabs' && tabbed > 0,
  };
}

function hasTrailingSpace({ text, assumedSyntax: syntax }: SourceFile): boolean {
  for (let line = 1; line <= text.lineCount; line++) {
    if (text.trailStart(line) < text.end(line) && !/literal|break/.test(syntax.kindAtEnd(line)?.category ?? ''))
      return true;
  }
  return false;
}

export function observe(file: SourceFile): Observation {
  const { path, text, decoded } = file;
  const indentation = indentationOf(file);
  const isData = file.assumedSyntax.type.kind === 'data';
  const style: ObservedStyle = {
    charset: decoded && charsetOf(decoded),
    end_of_line: text.lineCount > 1 ? text.commonestEnding().toLowerCase() : undefined,
    ...indentation.style,
    insert_final_newline: String(text.isEmpty(text.lineCount)),
    trim_trailing_whitespace: isData ? undefined : String(!hasTrailingSpace(file)),
  };
  return { ...indentation, path, style: text.chars === '' ? {} : style };
}
