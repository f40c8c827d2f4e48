// Settles what a conversion reads: the file's own charset where that is certain, else what `sourceEncoding` names.
import { isValidIn, type Charset } from '../charset/charset';
import type { Guess } from '../charset/guess/guess';
import { guessAmong } from '../charset/guess/named';
import { isPlausibleUtf16 } from '../charset/guess/wide-or-narrow';
import { isLegacy, joined, nameParts, type Part } from '../charset/mixed/part';
import { findCharsets } from '../charset/names';
import type { DecodedFile } from '../charset/decoded-file';
import { unfixable, type NoFix } from '../rules/rule';
import type { SourceFile } from '../rules/source-file';
import { ByteLines } from '../text/byte-lines';
import { whyUnlikelySource } from './safety/text';

export interface Source {
  parts: Part[];
  /** Whether a charset was chosen for the user, by `auto` or from a list. */
  isChosen: boolean;
  guess?: Guess;
  /** Why the file may be in another charset. */
  whyUnlikely?: string;
}

/** Where the parts are first not valid, as "line 3, offset 52". */
function placeOfDamage(decoded: DecodedFile, parts: Part[]): string | undefined {
  const { body, bytes } = decoded;
  for (const { start, end, charset } of parts) {
    const [offset] = charset.findDamage(body.subarray(start, end));
    if (offset === undefined) continue;
    return `line ${new ByteLines(decoded).lineAt(start + offset)}, offset ${bytes.length - body.length + start + offset}`;
  }
  return undefined;
}

function refuseDamaged(decoded: DecodedFile, parts: Part[]): NoFix | undefined {
  const place = placeOfDamage(decoded, parts);
  return place === undefined ? undefined : unfixable(`the file is damaged ${nameParts(parts)} (${place})`);
}

function choose(bytes: Buffer, named: Charset[]): { charset: Charset; guess?: Guess } {
  const wide = named.find((one) => one.unit === 2 && isValidIn(one, bytes) && isPlausibleUtf16(bytes, one));
  const guess = wide || named.length === 1 ? undefined : guessAmong(bytes, named.filter(isLegacy));
  return { charset: wide ?? guess?.charset ?? named[0], guess };
}

export function onlyRepairConverts(parts: Part[]): string {
  return `the file mixes ${nameParts(parts)}, and only repair (--repair) converts such a file`;
}

export function sourceOf({ decoded: given, settings }: SourceFile): Source | NoFix {
  const decoded = given as DecodedFile;
  const { body, certain, isLabelled, parts: mixed } = decoded;
  const { sourceEncoding } = settings;
  const found = mixed ?? [{ start: 0, end: body.length, charset: decoded.charset }];
  if (certain || (decoded.damaged && !mixed && !(sourceEncoding && decoded.guess)))
    return (decoded.damaged ? refuseDamaged(decoded, found) : undefined) ?? { parts: found, isChosen: false };
  if (!sourceEncoding) {
    const guessed = 'its charset is only a guess, so name it with sourceEncoding (--from)';
    return unfixable(mixed ? `${onlyRepairConverts(mixed)}; ${guessed}` : guessed);
  }

  const unsure = mixed ? found.filter(({ charset }) => isLegacy(charset)) : found;
  if (unsure.length === 0) return refuseDamaged(decoded, found) ?? unfixable('its charset is only a guess');
  const [bytes, own] = [mixed ? joined(body, unsure) : body, unsure[0].charset];
  const named = findCharsets(sourceEncoding, own);
  const readsAsOwn = (charset: Charset): boolean => charset.decode(bytes) === own.decode(bytes);
  const labelled = isLabelled ? named.find(readsAsOwn) : undefined;
  const { charset, guess } =
    sourceEncoding === 'auto' ? { charset: own, guess: decoded.guess } : choose(bytes, labelled ? [labelled] : named);
  const parts = found.map((part) => (mixed && !isLegacy(part.charset) ? part : { ...part, charset }));
  const place = placeOfDamage(decoded, parts);
  if (place && readsAsOwn(charset)) return refuseDamaged(decoded, parts) as NoFix;
  if (place) return unfixable(`the file is not valid ${charset.name} (${place})`);
  const whyUnlikely =
    isLabelled && !readsAsOwn(charset)
      ? `its label says ${own.name}, not ${charset.name}`
      : whyUnlikelySource(charset, bytes, sourceEncoding === 'auto' && !isLabelled ? 'guessed' : 'named');
  return { parts, isChosen: sourceEncoding === 'auto' || named.length > 1, guess, whyUnlikely };
}
