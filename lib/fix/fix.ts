import type { DecodedFile } from '../charset/detect';
import { withPieces } from '../charset/repair/misreading';
import { lint, type Linted } from '../rules/lint';
import { replace, type LineEdit, type WhitespaceEdit } from '../rules/rule';
import { within, type Scope } from '../rules/scope';
import type { SourceFile } from '../rules/source-file';
import { applyEdits, removedLines } from './apply-edits';
import type { Conversion } from './convert';
import { decide, plannerFor } from './plan';
import { haveSameBlocks } from './safety/indentation';
import { isHarmless } from './verify';

/** A file's bytes, with the findings in them that count. */
export interface Fixed extends Linted {
  scope: Scope | undefined;
  conversion?: Conversion;
  /** Each garbled line, and what a repair made of it. */
  repairs?: Map<string, string>;
}

/** Why a finding is left whose fix was allowed. */
export const FAILED_CHECK = 'the fix would change how the file is read';

/** One fix may uncover another, as trimming does a gap. Real files settle within four. */
const MOST_PASSES = 12;

function decodedOf({ decoded }: SourceFile): DecodedFile {
  return decoded as DecodedFile;
}

export function bytesOf({ file }: Linted): Buffer {
  return decodedOf(file).bytes;
}

function relint(state: Fixed, bytes: Buffer, scope = state.scope): Fixed | undefined {
  const linted = lint(state.file.path, bytes, state.file.settings);
  return linted && { ...state, ...within(scope, linted), scope };
}

function tryBom(state: Fixed, present: boolean): Fixed | undefined {
  const { body, charset } = decodedOf(state.file);
  const next = relint(state, present && charset.bom ? Buffer.concat([charset.bom, body]) : body);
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
  const { bytes, applied } = applyEdits(decodedOf(file), file.text, edits);
  if (applied.length === 0) return undefined;
  const removed = removedLines(file.text, applied);
  const insertions = applied.filter(({ start, end }) => start === end).length;
  // A last line that loses its ending is still there.
  const gone = removed.filter((line) => file.text.isEmpty(line) || line + 1 < file.text.lineCount);
  const next = relint(state, bytes, withoutLines(state.scope, gone));
  if (!next || !isHarmless(file, next.file, insertions - removed.length)) return undefined;
  return !applied.some(isSwap) || haveSameBlocks(file, next.file) ? next : undefined;
}

function tryLineEdits(state: Fixed, lineEdits: LineEdit[]): Fixed | undefined {
  const { text } = state.file;
  const edits = lineEdits.map(({ line, now }) => replace(line, text.start(line), text.end(line), now).edit);
  const { bytes, applied } = applyEdits(decodedOf(state.file), text, edits);
  const next = applied.length > 0 ? relint(state, bytes) : undefined;
  const pieces = applied.map(({ start, end, replacement }) => ({ start, end, meant: replacement }));
  if (!next || next.file.text.chars !== withPieces(text.chars, pieces)) return undefined;
  const lines = applied.map(({ line, replacement }) => [text.content(line), replacement] as const);
  return { ...next, repairs: new Map([...(state.repairs ?? []), ...lines]) };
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
  for (const finding of state.findings) {
    const plan = planOf(finding);
    const { edit } = plan;
    if (!edit || decide(plan, state.file.settings).missing?.length !== 0) continue;
    if (edit.kind === 'whitespace') {
      if (isSwap(edit)) swaps.push(edit);
      else if (!editsByCode.get(finding.code)?.push(edit)) editsByCode.set(finding.code, [edit]);
    } else if (edit.kind === 'line') {
      lineEdits.push(edit);
    } else {
      const converted = edit.kind === 'convert' ? { ...state, conversion: edit } : state;
      const next = edit.kind === 'bom' ? tryBom(state, edit.present) : relint(converted, edit.bytes);
      if (next) return next;
    }
  }
  const repaired = lineEdits.length > 0 ? tryLineEdits(state, lineEdits) : undefined;
  if (repaired) return repaired;
  // Where all at once would do harm, one kind of edit should not hold back the others. Swaps are checked line against
  // line, so they go alone.
  const groups = [...editsByCode.values()];
  for (const edits of [...(groups.length > 1 ? [groups.flat()] : []), ...groups, swaps]) {
    const next = edits.length > 0 ? tryEdits(state, edits) : undefined;
    if (next) return next;
  }
  return undefined;
}

/** Fixes bytes until nothing more can be fixed. If they never settle, nothing is changed. */
export function fix(linted: Linted, scope?: Scope): Fixed {
  const original: Fixed = { ...linted, scope };
  let state = original;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const next = runPass(state);
    if (!next) return state;
    state = next;
  }
  return original;
}
