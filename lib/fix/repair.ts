// Writes repaired lines into a file's own bytes.
import type { DecodedFile } from '../charset/decoded-file';
import { withPieces } from '../charset/repair/misreading';
import type { Rewrite } from '../rules/rule';
import type { SourceFile } from '../rules/source-file';
import { applyEdits } from './apply-edits';

export interface Rewritten {
  bytes: Buffer;
  /** What the bytes must now read as. */
  text: string;
  /** Each changed line, and what it became. */
  lines: [was: string, now: string][];
}

export function applyRewrites({ decoded, text }: SourceFile, rewrites: Rewrite[]): Rewritten | undefined {
  const edits = rewrites.map(({ line, now }) => ({
    kind: 'edit' as const,
    line,
    start: text.start(line),
    end: text.end(line),
    replacement: now,
  }));
  const { bytes, applied } = applyEdits(decoded as DecodedFile, text, edits);
  if (applied.length === 0) return undefined;
  return {
    bytes,
    text: withPieces(
      text.chars,
      applied.map(({ start, end, replacement }) => ({ start, end, meant: replacement })),
    ),
    lines: applied.map(({ line, replacement }) => [text.content(line), replacement]),
  };
}
