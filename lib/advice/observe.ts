// What one file does: its charset, line ending and indentation. All advice starts from this.
import type { DecodedFile } from '../charset/detect';
import type { SourceFile } from '../rules/source-file';
import { SPACE, TAB } from '../text/characters';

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
/** Lower, as lines that are aligned rather than indented are off the steps too. */
const ON_STEP_SHARE = 0.7;
const RUNNER_UP_SHARE = 0.4;
const STEPS = [2, 3, 4, 8];
/** Every width fits a step of 1, so it counts only if nearly all levels open by it, and at least so many. */
const FEWEST_SINGLE_STEPS = 3;

export function charsetOf({ ascii, certain, damaged, charset, hasBom }: DecodedFile): string {
  if (ascii) return ASCII;
  if (damaged || charset.unit === 4) return MIXED;
  if (!certain) return charset.name === 'windows-1252' ? 'latin1' : MIXED;
  return charset.name === 'utf-8' && hasBom ? 'utf-8-bom' : charset.name;
}

function stepOf(widths: number[], stepCounts: Map<number, number>): string | undefined {
  const ranked = [...stepCounts].filter(([, count]) => count > 0).sort((a, b) => b[1] - a[1]);
  // Where lines carry on with a double step, that may be the commoner one.
  const shareOf = (step: number): number => widths.filter((width) => width % step === 0).length / widths.length;
  const isCandidate = (count: number): boolean =>
    count >= RUNNER_UP_SHARE * ranked[0][1] || shareOf(ranked[0][0]) < 0.5;
  const fitting = ranked.find(([step, count]) => isCandidate(count) && shareOf(step) >= ON_STEP_SHARE);
  return ranked.length > 0 ? String(fitting?.[0] ?? MIXED) : undefined;
}

function styleOf(tabbed: number, spaced: number, step: string | undefined): ObservedStyle {
  if (tabbed + spaced === 0) return {};
  if (tabbed >= CLEAR_SHARE * (tabbed + spaced)) return { indent_style: 'tab', indent_size: 'tab' };
  return spaced < CLEAR_SHARE * (tabbed + spaced)
    ? { indent_style: MIXED }
    : { indent_style: 'space', indent_size: step };
}

/** Goes by code alone: not by literals, comments, prose or data. */
export function indentationOf({ text, assumedSyntax: syntax }: SourceFile): Omit<Observation, 'path'> {
  const { kind, indentsWith } = syntax.type;
  const stepCounts = new Map(STEPS.map((step) => [step, 0]));
  const widths: number[] = [];
  let [tabbed, above, lines, openings, singleSteps] = [0, 0, 0, 0, 0];
  for (let line = 1; kind !== 'prose' && kind !== 'data' && line <= text.lineCount; line++) {
    if (text.isBlank(line) || (kind === 'code' && syntax.kindAtStart(line))) continue;
    const start = text.start(line);
    const spaces = text.runLength(start, SPACE);
    const isTabbed = text.runLength(start, TAB) > 0;
    // The lines of a block comment are set off by a space in any style.
    if (spaces % 2 === 1 && text.chars[start + spaces] === '*') continue;
    lines++;
    if (isTabbed) tabbed++;
    else if (spaces > 1) widths.push(spaces);
    const count = stepCounts.get(spaces - above);
    if (count !== undefined) stepCounts.set(spaces - above, count + 1);
    if (spaces > above) openings++;
    if (spaces === above + 1) singleSteps++;
    above = isTabbed ? NaN : spaces;
  }
  const isSingle = widths.length > 0 && singleSteps >= Math.max(FEWEST_SINGLE_STEPS, CLEAR_SHARE * openings);
  const step = isSingle ? '1' : stepOf(widths, stepCounts);
  return {
    style: styleOf(tabbed, widths.length, step),
    lines,
    indentedLines: tabbed + widths.length,
    spacedLines: widths.length,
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
