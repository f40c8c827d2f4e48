import { dialectOf } from '../indentation/dialect';
import { FINDINGS, worded } from '../report/messages';
import { SPACE } from '../text/characters';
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

export const indentationStep: Rule = {
  codes: ({ reindent, indentation, spaces }) =>
    reindent && indentation === 'spaces' && spaces ? ['INDENTATION_STEP'] : [],
  check(file, report) {
    const { text, settings, type } = file;
    const expected = Number(settings.spaces);
    const hasSteps = /code|unknown/.test(type.kind) && !type.hasColumns && !type.opensBlocksMidLine;
    if (!hasSteps || type.indentsWith === 'tabs' || plainlyKeepsTo(file, expected)) return;
    const { step, usesTabs, rows } = file.indentation;
    if (step === undefined || step === expected || usesTabs) return;
    const first = rows.find(({ role, column, line }) => role === 'code' && column > 0 && !file.isIgnored(line));
    const template = worded(FINDINGS.INDENTATION_STEP, expected, step);
    if (first) report(template, first.line, text.start(first.line), first.start, { step, expected });
  },
  // fix/reindent.ts has the fix, for the files that it can take.
  fix: () => unfixable('its lines cannot be moved without changing a value or a meaning'),
};
