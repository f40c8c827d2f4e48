import type { DecodedFile } from '../charset/detect';
import { lint, type Linted } from '../rules/lint';
import type { Edit, Rewrite } from '../rules/rule';
import { within, type Scope } from '../rules/scope';
import type { SourceFile } from '../rules/source-file';
import { applyEdits, removedLines } from './apply-edits';
import type { Conversion } from './convert';
import { keepsBlocks } from './hazards/blocks';
import { planFor } from './remedies';
import { applyRewrites } from './repair';
import { isHarmless } from './verify';

/** A file's bytes, with the findings in them that count. */
export interface Fixed extends Linted {
  scope: Scope | undefined;
  conversion?: Conversion;
  /** Each garbled line, and what a repair made of it. */
  repairs?: Map<string, string>;
}

/** One fix may uncover another, as trimming does a gap. Real files settle within four. */
const MOST_PASSES = 12;

function readingOf({ decoded }: SourceFile): DecodedFile {
  return decoded as DecodedFile;
}

export function bytesOf({ file }: Linted): Buffer {
  return readingOf(file).bytes;
}

function relint(state: Fixed, bytes: Buffer, scope = state.scope): Fixed | undefined {
  const linted = lint(state.file.path, bytes, state.file.settings);
  return linted && { ...state, ...within(scope, linted), scope };
}

function tryBom(state: Fixed, present: boolean): Fixed | undefined {
  const { body, charset } = readingOf(state.file);
  const next = relint(state, present && charset.bom ? Buffer.concat([charset.bom, body]) : body);
  return next && isHarmless(state.file, next.file, 0) ? next : undefined;
}

function withoutLines(scope: Scope | undefined, lines: number[]): Scope | undefined {
  if (!scope?.changedLines) return scope;
  const removed = new Set(lines);
  return { ...scope, changedLines: scope.changedLines.filter((_, line) => !removed.has(line)) };
}

function tryEdits(state: Fixed, edits: Edit[]): Fixed | undefined {
  const { file } = state;
  const { bytes, applied } = applyEdits(readingOf(file), file.text, edits);
  if (applied.length === 0) return undefined;
  const removed = removedLines(file.text, applied);
  const insertions = applied.filter(({ start, end }) => start === end).length;
  const next = relint(
    state,
    bytes,
    withoutLines(
      state.scope,
      removed.filter((line) => file.text.isEmpty(line)),
    ),
  );
  if (!next || !isHarmless(file, next.file, insertions - removed.length)) return undefined;
  const reindents = !file.settings.unsafeFixes && applied.some(({ replacement }) => /[ \t]/.test(replacement));
  return reindents && !keepsBlocks(file, next.file) ? undefined : next;
}

function tryRewrites(state: Fixed, rewrites: Rewrite[]): Fixed | undefined {
  const rewritten = applyRewrites(state.file, rewrites);
  const next = rewritten && relint(state, rewritten.bytes);
  if (!next || next.file.text.chars !== rewritten.text) return undefined;
  return { ...next, repairs: new Map([...(state.repairs ?? []), ...rewritten.lines]) };
}

/**
 * The charset comes first, and then repairs, so that whitespace is judged in text that is read for certain. The
 * no-break space at the end of a garbled line may be half of a letter.
 */
function runPass(state: Fixed): Fixed | undefined {
  const editsByCode = new Map<string, Edit[]>();
  const rewrites: Rewrite[] = [];
  for (const finding of state.findings) {
    const remedy = planFor(state.file, finding);
    if (remedy.kind === 'edit') {
      if (!editsByCode.has(finding.code)) editsByCode.set(finding.code, []);
      editsByCode.get(finding.code)?.push(remedy);
    } else if (remedy.kind === 'rewrite') {
      rewrites.push(remedy);
    } else if (remedy.kind !== 'leave') {
      const converted = remedy.kind === 'convert' ? { ...state, conversion: remedy } : state;
      const next = remedy.kind === 'bom' ? tryBom(state, remedy.present) : relint(converted, remedy.bytes);
      if (next) return next;
    }
  }
  const repaired = rewrites.length > 0 ? tryRewrites(state, rewrites) : undefined;
  if (repaired) return repaired;
  // Where all at once would do harm, one kind of edit should not hold back the others.
  const groups = [...editsByCode.values()];
  for (const edits of groups.length > 1 ? [groups.flat(), ...groups] : groups) {
    const next = tryEdits(state, edits);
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
