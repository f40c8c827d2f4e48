import { UserError } from '../base/errors';
import type { Conversion } from '../fix/convert';
import { FAILED_CHECK, bytesOf, fix } from '../fix/fix';
import { deciderFor } from '../fix/plan';
import { replaceFile } from '../fix/write';
import { MEGABYTE, freeMemory } from '../io/memory';
import { admits, readFile } from '../io/read';
import { skipByContent } from '../origin/find';
import { BINARY } from '../origin/reasons';
import { lint, type Linted } from '../rules/lint';
import { within, type Scope } from '../rules/scope';
import type { SourceFile } from '../rules/source-file';
import type { Settings } from '../settings/settings';

export interface Request {
  /** Stands in for the file's own. */
  content?: Buffer | string;
  /** `preview` fixes in memory alone. */
  fix?: 'write' | 'preview';
  /** Whether to leave a file whose content shows that a tool made it. */
  maySkip?: boolean;
  /** The path that gives the file its type, where that is not its own. */
  typedAs?: string;
  /** Narrows the findings, and so the fixes, to those of a change. */
  scopeOf?: (file: SourceFile) => Scope;
}

/** What is in a file now, or would be after a preview's fix. Its bytes hold only until the next file is read. */
export interface Outcome extends Linted {
  /** What the file held, if a fix changed it. */
  before?: SourceFile;
  conversion?: Conversion;
  repairs?: Map<string, string>;
  /** Under `--staged`: why no fix can be made in the working file. */
  notFixedBecause?: string;
  /** Whether the fix went into the working file, while the staged one was checked. */
  needsStaging?: boolean;
}

export interface Skipped {
  skipped: string;
}

function load(path: string, settings: Settings, content: Request['content']): Buffer | string | undefined {
  if (content === undefined) return readFile(path, settings);
  return typeof content === 'string' || admits(path, content.length, content, settings) ? content : undefined;
}

/** What a fix and its diff need at their peak. */
const BYTES_TO_FIX = { finding: 300, character: 5 };

function assertRoomToFix(path: string, { findings, file }: Linted): void {
  const needed = findings.length * BYTES_TO_FIX.finding + file.text.length * BYTES_TO_FIX.character;
  if (needed < 64 * MEGABYTE || needed < Math.min(...Object.values(freeMemory()))) return;
  throw new UserError(
    `"${path}" was not fixed: that takes about ${Math.round(needed / MEGABYTE)} MB more memory, and the cap leaves less.`,
    { code: 'OUT_OF_MEMORY' },
  );
}

function fixAndWrite(path: string, linted: Linted, scope: Scope | undefined, shouldWrite: boolean): Outcome {
  assertRoomToFix(path, linted);
  const fixed = fix(linted, scope);
  const mismatch = fixed.findings.find(({ code }) => code === 'ENCODING_MISMATCH');
  if (mismatch) mismatch.message += ` It was not converted: ${deciderFor(fixed)(mismatch).why ?? FAILED_CHECK}.`;
  if (bytesOf(fixed).equals(bytesOf(linted))) return fixed;
  if (shouldWrite) replaceFile(path, bytesOf(linted), bytesOf(fixed));
  return { ...fixed, before: linted.file };
}

/** Takes one file from its path to its findings, fixing on request. */
export function processFile(path: string, settings: Settings, request: Request = {}): Outcome | Skipped {
  const content = load(path, settings, request.content);
  if (content === undefined) return { skipped: BINARY };
  const skipped =
    request.maySkip &&
    settings.fileTypes &&
    typeof content !== 'string' &&
    skipByContent(path, content, settings)?.reason;
  if (skipped) return { skipped };
  const linted = lint(request.typedAs ?? path, content, settings);
  if (!linted || linted.findings.length === 0) return linted ?? { skipped: BINARY };
  const scope = request.scopeOf?.(linted.file);
  const scoped = within(scope, linted);
  return request.fix ? fixAndWrite(path, scoped, scope, request.fix === 'write') : scoped;
}
