import { dialectOf } from '../indentation/dialect';
import { whyTypeIsLeft } from '../indentation/reindent';
import type { Row } from '../indentation/row';
import { FINDINGS, worded } from '../report/messages';
import { SPACE } from '../text/characters';
import { findDisabledCodes } from '../text/directives';
import { unfixable, type Rule } from './rule';
import type { SourceFile } from './source-file';

const COLON = 0x3a;
const OPENS_BLOCK = Buffer.from('{[>');
const CLEAR_SHARE = 0.9;

/** Whether nearly all that follows a brace or the like is one step in. That spares most files the full reading. */
function plainlyKeepsTo({ text, type }: SourceFile, size: number): boolean {
  const opensByColon = dialectOf(type).layout !== undefined;
  let [blocks, inStep] = [0, 0];
  for (let line = 1; line < text.lineCount; line++) {
    const last = text.codeAt(text.end(line) - 1);
    // Elsewhere a colon ends a label, which may stand half a step in.
    if (opensByColon ? last !== COLON : !OPENS_BLOCK.includes(last) || text.codeAt(text.end(line + 1) - 1) === COLON)
      continue;
    const depth = text.runLength(text.start(line + 1), SPACE) - text.runLength(text.start(line), SPACE);
    if (depth > 0) blocks++;
    if (depth === size) inStep++;
  }
  return inStep > CLEAR_SHARE * blocks;
}

/** Where the finding goes. A line that is exempt from all indentation rules must not hide the rest of the file. */
export function firstIndentedRow(file: SourceFile): Row | undefined {
  const isDisabled = findDisabledCodes(file.text);
  const isExempt = (line: number): boolean =>
    file.isIgnored(line) || isDisabled?.(line, 'INDENTATION_SPACES_AMOUNT') === true;
  return file.indentation.rows.find(({ role, column, line }) => role === 'code' && column > 0 && !isExempt(line));
}

export const indentationStep: Rule = {
  codes: ({ reindent, indentation, spaces }) =>
    reindent && indentation === 'spaces' && spaces ? ['INDENTATION_STEP'] : [],
  check(file, report) {
    const expected = Number(file.settings.spaces);
    if (whyTypeIsLeft(file.type, 'spaces') || plainlyKeepsTo(file, expected)) return;
    const { step, usesTabs, rows } = file.indentation;
    const first = step === undefined || step === expected || usesTabs ? undefined : firstIndentedRow(file);
    if (!first || !step) return;
    // Then it is the exempt line above that shows another step.
    if (first.column === expected && first !== rows.find(({ role, column }) => role === 'code' && column > 0)) return;
    report(worded(FINDINGS.INDENTATION_STEP, expected, step), first.line, file.text.start(first.line), first.start, {
      step,
      expected,
    });
  },
  // fix/reindent.ts has the fix, for the files that it can take.
  fix: () => unfixable('its lines cannot be moved without changing a value or a meaning'),
};
