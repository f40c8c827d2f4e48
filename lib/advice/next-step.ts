// The one thing to do next after a run with findings.
import path = require('node:path');
import { sumBy } from '../base/counts';
import type { Cause } from './clues';

/** The numbers of findings that a fix would remove. */
export interface FixCounts {
  fixable: number;
  /** Those that only `reindent`, or else `fixIndentation`, adds. */
  fixableByIndenting: number;
  /** Those that only `unsafeFixes` adds. */
  unsafe: number;
}

export interface Situation extends FixCounts {
  causes: Cause[];
  /** The number of findings for each code. */
  codes: Map<string, number>;
  checked: number;
}

export type Step =
  | {
      kind: 'suggest';
      explained: number;
      /** Whether a fix would rewrite much that is right as it is. */ wouldFixHarm: boolean;
    }
  | { kind: 'fix'; indents: boolean }
  | {
      kind: 'convert';
      from: string | undefined;
      repairs: boolean;
      /** Patterns for what must stay as it is. */
      spared: string[];
    }
  | { kind: 'review' }
  | { kind: 'skip'; code: string };

const FEWEST_FILES = 3;
const MOST_SPARED = 8;

function isToConvert({ kind }: Cause): boolean {
  return kind === 'legacy' || kind === 'mixed';
}

function conversionFor(causes: Cause[]): Step | undefined {
  const texts = causes.filter(isToConvert);
  const guesses = [...new Set(texts.flatMap(({ keys }) => keys.charset ?? []))];
  const toConvert = new Set(texts.flatMap(({ files }) => files).map((file) => path.extname(file)));
  const patternOf = (file: string): string => {
    const extension = path.extname(file);
    const escape = (text: string): string => text.replace(/[\\*?[\]!#]/g, '?');
    return extension === '' || toConvert.has(extension) ? escape(path.basename(file)) : `*${escape(extension)}`;
  };
  const spared = [...new Set(causes.flatMap(({ kind, files }) => (kind === 'raw' ? files : [])).map(patternOf))];
  if (texts.length === 0 || spared.length > MOST_SPARED) return undefined;
  // One charset for all would garble the files that are in another.
  const from = guesses.length > 1 ? 'auto' : guesses.at(0);
  return { kind: 'convert', from, repairs: texts.some(({ kind }) => kind === 'mixed'), spared };
}

export function chooseStep({
  causes,
  codes,
  checked,
  fixable,
  fixableByIndenting,
  unsafe,
}: Situation): Step | undefined {
  const findings = sumBy(codes.values(), (count) => count);
  if (findings === 0) return undefined;
  // editorconfig-checker has no such rule, so a project that comes from it is green without it.
  if (codes.get('NEWLINE_AMOUNT') === findings) return { kind: 'skip', code: 'NEWLINE_AMOUNT' };
  const explaining = causes.filter(({ explained }) => explained > 0);
  const explained = sumBy(explaining, (cause) => cause.explained);
  const files = new Set(explaining.flatMap((cause) => cause.files)).size;
  const isMostOfTree = files >= FEWEST_FILES && 2 * files > checked;
  const suggest: Step = {
    kind: 'suggest',
    explained,
    wouldFixHarm: isMostOfTree || explaining.some(({ kind }) => kind === 'copy'),
  };
  if (2 * explained > findings || isMostOfTree) return suggest;
  const wouldReindent = explaining.some(({ kind, keys }) => kind === 'copy' || keys.indent_style || keys.indent_size);
  const indents = fixableByIndenting > 0 && !wouldReindent;
  const conversion = conversionFor(causes);
  const convertible = sumBy(causes.filter(isToConvert), (cause) => cause.findings);
  if (conversion && convertible > fixable + (indents ? fixableByIndenting : 0)) return conversion;
  if (fixable > 0 || indents) return { kind: 'fix', indents };
  if (explained > 0) return suggest;
  // Only a person can tell whether such a fix is right, so the step is to read it.
  return unsafe > 0 ? { kind: 'review' } : undefined;
}
