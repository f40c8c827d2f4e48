// Makes a file's labels name the charset that it is in, or is about to be.
import { onceFor } from '../base/lazy';
import type { Charset } from '../charset/charset';
import { findLabels, onceForEachName, type Label } from '../charset/labels/find';
import { ENDING_SUFFIX, meaningOf, meansRawBytes } from '../charset/labels/names';
import { spell } from '../charset/labels/spell';
import type { DecodedFile } from '../charset/detect';
import { withPieces } from '../charset/repair/misreading';
import { contradictedLabels } from '../rules/charset-label';
import { fixBy, unfixable, type Fix, type NoFix } from '../rules/rule';
import type { SourceFile } from '../rules/source-file';

export interface Relabelling {
  kind: 'relabel';
  bytes: Buffer;
}

function replaceLabels(text: string, labels: Label[], nameFor: (label: Label) => string): string {
  const pieces = labels.map((label) => ({
    start: label.start,
    end: label.start + label.name.length,
    meant: nameFor(label),
  }));
  return withPieces(
    text,
    pieces.sort((a, b) => a.start - b.start),
  );
}

/** The check before a write. It finds the labels anew, so it catches a mistake in where they were put. */
function differOnlyInLabels({ labelFormat }: SourceFile, before: string, after: string): boolean {
  const [old, fresh] = [before, after].map((text) => replaceLabels(text, findLabels(text, labelFormat), () => '\0'));
  return old === fresh;
}

/** `labels` are in `text`, which is to be stored in `target`. */
export function withLabelsFor(
  file: SourceFile,
  text: string,
  labels: Label[],
  target: Charset,
  hasBom: boolean,
): string | NoFix {
  const names = new Map<Label, string>();
  const codePages = new Set(labels.filter(({ format }) => format === 'rc').map(({ name }) => name));
  if (codePages.size > 1 && file.decoded?.charset.unit === 1) return unfixable('its parts name different code pages');
  const newNameOf = onceForEachName(({ format }) => spell(format, target, hasBom, text));
  for (const label of labels) {
    if (label.isComputed) return unfixable('its label is computed, and so cannot be rewritten');
    // The resource compiler ignores the code page of a file in UTF-16.
    if (label.format === 'rc' && target.unit === 2) continue;
    if (meansRawBytes(label)) return unfixable(`its label "${label.name}" says that its bytes must stay as they are`);
    // In a comment, it may be no charset's name at all, as Python's `future_fstrings`.
    if (!meaningOf(label) && /python|ruby|emacs|vim/.test(label.format))
      return unfixable(`its label "${label.name}" is not known`);
    const name = newNameOf(label);
    if (name === undefined)
      return unfixable(`its label "${label.name}" cannot name ${target.name} so that its readers see the same text`);
    const isRight = meaningOf(label)?.name === 'utf-8' && /^utf-8$/i.test(name) && !/sig/i.test(label.name);
    names.set(label, isRight ? label.name : name + (ENDING_SUFFIX.exec(label.name)?.[0] ?? ''));
  }
  const relabelled = replaceLabels(text, labels, (label) => names.get(label) ?? label.name);
  return labels.length === 0 || differOnlyInLabels(file, text, relabelled)
    ? relabelled
    : unfixable('its label cannot be rewritten');
}

/** The findings of all wrong labels share one result. */
export const relabel = onceFor((file: SourceFile): Fix<Relabelling> | NoFix => {
  const decoded = file.decoded as DecodedFile;
  const { bytes, body, charset, hasBom } = decoded;
  const { chars } = file.text;
  if (!charset.encode(chars).equals(body)) return unfixable('other bytes would change with the label');
  const wrong = contradictedLabels(file.labels, decoded);
  const text = withLabelsFor(file, chars, wrong, charset, hasBom);
  if (typeof text !== 'string') return text;
  const bom = bytes.subarray(0, bytes.length - body.length);
  return fixBy({ kind: 'relabel', bytes: Buffer.concat([bom, charset.encode(text)]) });
});
