import { guessCharset } from '../charset/guess/guess';
import { charsetIfCredible } from '../charset/labels/evidence';
import { onceForEachName, type Label } from '../charset/labels/find';
import { meaningOf } from '../charset/labels/names';
import { mayBeUtf8ByChance, type DecodedFile } from '../charset/detect';
import { UTF_8 } from '../charset/utf8';
import { lazy } from '../base/lazy';
import { FINDINGS, worded } from '../report/messages';
import { fixBy, unfixable, type Rule } from './rule';

function isContradicted(label: Label, { charset, body, ascii, hasBom }: DecodedFile): boolean {
  const named = meaningOf(label)?.charsets;
  if (!named || named.includes(charset) || (label.format === 'rc' && charset.unit === 2)) return false;
  const [first] = named;
  if (ascii) return first.unit > 1;
  if (hasBom || charset.unit > 1 || first.unit > 1) return true;
  if (charset === UTF_8) return !mayBeUtf8ByChance(body, first);
  // ISO-2022 text has no high byte to guess from.
  const isSevenBit = body.every((byte) => byte < 0x80);
  return (
    !isSevenBit &&
    !charsetIfCredible(
      label,
      body,
      lazy(() => guessCharset(body)),
    )
  );
}

export function contradictedLabels(labels: Label[], decoded: DecodedFile): Label[] {
  return labels.filter(onceForEachName((label) => isContradicted(label, decoded)));
}

export const charsetLabel: Rule = {
  codes: ({ charsetLabels }) => (charsetLabels ? ['ENCODING_LABEL'] : []),
  check(file, report) {
    const { decoded, text } = file;
    if (!decoded) return;
    const labels = contradictedLabels(file.labels, decoded);
    for (const { name, start } of labels.sort((a, b) => a.start - b.start)) {
      const found = decoded.charset.name;
      const template = worded(FINDINGS.ENCODING_LABEL, name, `${decoded.certain ? 'is' : 'looks like'} ${found}`);
      report(template, text.lineAt(start), start, start + name.length, { label: name, found });
    }
  },
  fix: ({ decoded }) =>
    decoded?.certain && !decoded.damaged ? fixBy({ kind: 'relabel' }) : unfixable('its charset is not certain'),
};
