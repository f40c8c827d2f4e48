import { withPieces } from '../charset/repair/misreading';
import { check, within, type CheckedFile, type Scope } from '../rules/check';
import { replace, type LineEdit, type WhitespaceEdit } from '../rules/rule';
import { applyEdits, removedLines } from './apply-edits';
import type { Conversion } from './convert';
import { decide, plannerFor } from './plan';
import { planReindenting } from './reindent';
import { haveSameBlocks } from './safety/indentation';
import { isHarmless } from './verify';

/** A file's content, with the findings in it that count. */
export interface Fixed extends CheckedFile {
  scope: Scope | undefined;
  conversion?: Conversion;
  /** Each garbled line, and what a repair made of it. */
  repairs?: Map<string, string>;
}

/** Why a finding is left whose fix was allowed. */
export const FAILED_CHECK = 'the fix would change how the file is read';

/** One fix may uncover another, as trimming does a gap. Real files settle within four. */
const MOST_PASSES = 12;

function recheck(state: Fixed, content: Buffer | string, scope = state.scope): Fixed | undefined {
  const file = state.file.withContent(content);
  return file && { ...state, ...within(scope, check(file)), scope };
}

function tryBom(state: Fixed, present: boolean): Fixed | undefined {
  const { decoded, text } = state.file;
  const bom = present ? decoded?.charset.bom : undefined;
  const next = recheck(state, decoded ? Buffer.concat([bom ?? Buffer.alloc(0), decoded.body]) : text.chars);
  return next && isHarmless(state.file, next.file, 0) ? next : undefined;
}

function withoutLines(scope: Scope | undefined, lines: number[]): Scope | undefined {
  if (!scope?.changedLines) return scope;
  const removed = new Set(lines);
  return { ...scope, changedLines: scope.changedLines.filter((_, line) => !removed.has(line)) };
}

function isSwap({ replacement }: WhitespaceEdit): boolean {
  return /[ \t]/.test(replacement);
}

function tryEdits(state: Fixed, edits: WhitespaceEdit[]): Fixed | undefined {
  const { file } = state;
  const { content, applied } = applyEdits(file, edits);
  if (applied.length === 0) return undefined;
  const removed = removedLines(file.text, applied);
  const insertions = applied.filter(({ start, end }) => start === end).length;
  // A last line that loses its ending is still there.
  const gone = removed.filter((line) => file.text.isEmpty(line) || line + 1 < file.text.lineCount);
  const next = recheck(state, content, withoutLines(state.scope, gone));
  if (!next || !isHarmless(file, next.file, insertions - removed.length)) return undefined;
  return !applied.some(isSwap) || haveSameBlocks(file, next.file) ? next : undefined;
}

function tryIndents(state: Fixed, indents: Map<number, string>): Fixed | undefined {
  const { file } = state;
  const { text } = file;
  const edits = Array.from(
    indents,
    ([line, indent]) => replace(line, text.start(line), text.indentEnd(line), indent).edit,
  );
  const { content, applied } = applyEdits(file, edits);
  const next = applied.length === edits.length ? recheck(state, content) : undefined;
  return next && isHarmless(file, next.file, 0) ? next : undefined;
}

function tryLineEdits(state: Fixed, lineEdits: LineEdit[]): Fixed | undefined {
  const { text } = state.file;
  const edits = lineEdits.map(({ line, now }) => replace(line, text.start(line), text.end(line), now).edit);
  const { content, applied } = applyEdits(state.file, edits);
  const next = applied.length > 0 ? recheck(state, content) : undefined;
  const pieces = applied.map(({ start, end, replacement }) => ({ start, end, meant: replacement }));
  if (!next || next.file.text.chars !== withPieces(text.chars, pieces)) return undefined;
  const repairs = lineEdits
    .filter(({ isRepair }) => isRepair)
    .map(({ line, now }) => [text.content(line), now] as const);
  return repairs.length > 0 ? { ...next, repairs: new Map([...(state.repairs ?? []), ...repairs]) } : next;
}

/**
 * The charset comes first, and then repairs, so that whitespace is judged in text that is read for certain. The
 * no-break space at the end of a garbled line may be half of a letter.
 */
function runPass(state: Fixed): Fixed | undefined {
  const planOf = plannerFor(state);
  const editsByCode = new Map<string, WhitespaceEdit[]>();
  const lineEdits: LineEdit[] = [];
  const swaps: WhitespaceEdit[] = [];
  let indents: Map<number, string> | undefined;
  for (const finding of state.findings) {
    const plan = planOf(finding);
    const { edit } = plan;
    if (!edit || decide(plan, state.file.settings).waitsFor !== 'nothing') continue;
    if (edit.kind === 'whitespace') {
      if (isSwap(edit)) swaps.push(edit);
      else if (!editsByCode.get(finding.code)?.push(edit)) editsByCode.set(finding.code, [edit]);
    } else if (edit.kind === 'reindent') {
      indents = edit.indents;
    } else if (edit.kind === 'line') {
      lineEdits.push(edit);
    } else {
      const converted = edit.kind === 'convert' ? { ...state, conversion: edit } : state;
      const next = edit.kind === 'bom' ? tryBom(state, edit.present) : recheck(converted, edit.bytes);
      if (next) return next;
    }
  }
  const repaired = lineEdits.length > 0 ? tryLineEdits(state, lineEdits) : undefined;
  const moved = repaired ?? (indents && tryIndents(state, indents));
  if (moved) return moved;
  // Where all at once would do harm, one kind of edit should not hold back the others. Swaps are checked line against
  // line, so they go alone.
  const groups = [...editsByCode.values()];
  for (const edits of [...(groups.length > 1 ? [groups.flat()] : []), ...groups, swaps]) {
    const next = edits.length > 0 ? tryEdits(state, edits) : undefined;
    if (next) return next;
  }
  return undefined;
}

/** A finding that is left names the line that kept its file from being re-indented. */
function withDoubt(state: Fixed): Fixed {
  const first = state.file.settings.reindent && state.findings.find(({ code }) => code.startsWith('INDENTATION'));
  const plan = first ? planReindenting(state) : undefined;
  if (first && plan && !plan.edit) first.message += ` The file was not re-indented: ${plan.why}.`;
  return state;
}

/** Fixes until nothing more can be fixed. If the content never settles, nothing is changed. */
export function fix(checked: CheckedFile, scope?: Scope): Fixed {
  const original: Fixed = { ...checked, scope };
  let state = original;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const next = runPass(state);
    if (!next) return withDoubt(state);
    state = next;
  }
  return original;
}
