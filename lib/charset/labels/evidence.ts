// Labels can lie, so each is held against the bytes.
import { isValidIn, type Charset } from '../charset';
import type { Guess } from '../guess/guess';
import { LABEL_REACH, findLabels, formatByContent, onceForEachName, type Label, type TypedFormat } from './find';
import { meaningOf } from './names';
import { asItsReadersHaveIt } from './spell';

/** Takes the start of a file. */
export type FormatFinder = (head: string) => TypedFormat | undefined;

/** Templates and editors write these whatever the file holds, and nearly any bytes are valid in them. */
const BOILERPLATE = /^(iso-?8859.?1|latin.?1|l1|(windows-?|cp)1252)$/;

/** The charset that a label stands for, if it counts. Takes bytes that are not UTF-8. */
export function charsetIfCredible(label: Label, bytes: Buffer, guess: () => Guess): Charset | undefined {
  const charset = meaningOf(label)?.charsets[0];
  if (!charset || charset.bom || !isValidIn(charset, bytes)) return undefined;
  if (!BOILERPLATE.test(charset.name) || guess().confidence === 'low') return charset;
  return guess().charset.decode(bytes) === charset.decode(bytes) ? charset : undefined;
}

/** With `candidates`, a label counts only if one of them reads the bytes as it does. */
export function labelledCharset(
  bytes: Buffer,
  guess: () => Guess,
  formatOf: FormatFinder = formatByContent,
  candidates?: Charset[],
): Charset | undefined {
  // The middle of a large file holds no label.
  const ends =
    bytes.length > 2 * LABEL_REACH
      ? Buffer.concat([bytes.subarray(0, LABEL_REACH), bytes.subarray(-LABEL_REACH)])
      : bytes;
  const text = ends.toString('latin1');
  const charsetOf = onceForEachName((label) => charsetIfCredible(label, bytes, guess));
  for (const label of findLabels(text, formatOf(text))) {
    const named = charsetOf(label);
    if (!named) continue;
    const charset = candidates ? candidates.find((one) => one.decode(bytes) === named.decode(bytes)) : named;
    return charset && asItsReadersHaveIt(label, charset, bytes);
  }
  return undefined;
}
