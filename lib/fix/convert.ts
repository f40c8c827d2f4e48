import { onceFor } from '../base/lazy';
import { REPLACEMENT, type Charset } from '../charset/charset';
import { fits, textOf, type DecodedFile } from '../charset/decoded-file';
import { findLabels } from '../charset/labels/find';
import { charsetsOf, nameParts, textOfPart, textOfParts } from '../charset/mixed/part';
import type { Declaration } from '../charset/names';
import { foreignLines } from '../rules/charset';
import { fixBy, unfixable, unsafe, type Fix, type Need, type NoFix } from '../rules/rule';
import { decodeFile, type SourceFile } from '../rules/source-file';
import { codePointOf } from '../text/characters';
import { findDisabledCodes } from '../text/directives';
import { withLabelsFor } from './relabel';
import { whyByteIsMisread } from './safety/readers';
import { onlyRepairConverts, sourceOf, type Source } from './source';

/** For a weak guess: a line, as the guess and its runner-up read it. */
export interface CloseCall {
  line: number;
  readings: [charset: string, text: string][];
}

export interface Conversion {
  kind: 'convert';
  from: string;
  to: string;
  /** Whether `from` is a guess: `sourceEncoding` is `'auto'` or a list. */
  guessed: boolean;
  closeCall: CloseCall | undefined;
  /** Before its labels were rewritten. */
  text: string;
  bytes: Buffer;
  /** Places in `text` that show how each charset was read. */
  samples: number[];
}

function describeMissing(text: string, target: Charset): string {
  for (const character of new Set(text)) {
    if (target.decode(target.encode(character)) === character) continue;
    return `"${character}" (${codePointOf(character)}) cannot be written in ${target.name}`;
  }
  return `the result would not be read back as the same ${target.name} text`;
}

/** So much of the line is shown on each side of the first difference. */
const CONTEXT = 30;

function closeCallOf(body: Buffer, { guess, parts }: Source): CloseCall | undefined {
  if (guess?.confidence !== 'low') return undefined;
  const charsets = guess.runnerUp ? [guess.charset, guess.runnerUp] : [guess.charset];
  const texts = charsets.map((one) =>
    textOfParts(
      body,
      parts.map((part) => (part.charset === guess.charset ? { ...part, charset: one } : part)),
    ),
  );
  let offset = texts[0].search(/[^\0-\x7f]/);
  while (offset < texts[0].length && texts[0][offset] === texts[1]?.[offset]) offset++;
  const before = texts[0].slice(0, offset).split(/\r\n?|\n/);
  const excerpt = (text: string): string =>
    (before[before.length - 1].slice(-CONTEXT) + text.slice(offset, offset + CONTEXT).split(/[\r\n]/)[0]).trim();
  return { line: before.length, readings: charsets.map(({ name }, index) => [name, excerpt(texts[index])]) };
}

const SAMPLES_OF_A_CHARSET = 3;

function samplesOf(body: Buffer, { parts }: Source): number[] {
  const samples: number[] = [];
  const counts = new Map<Charset, number>();
  const most = SAMPLES_OF_A_CHARSET * charsetsOf(parts).length;
  let start = 0;
  for (const part of parts) {
    if (samples.length === most) break;
    const text = textOfPart(body, part);
    // ASCII shows nothing of a charset, unless it was UTF-16 among other text.
    for (const { index } of text.matchAll(
      part.charset.unit > 1 && parts.length > 1 ? /[^\r\n]+/g : /[^\0-\x7f][^\r\n]*/g,
    )) {
      const count = counts.get(part.charset) ?? 0;
      if (count === SAMPLES_OF_A_CHARSET) break;
      counts.set(part.charset, count + 1);
      samples.push(start + index);
    }
    start += text.length;
  }
  return samples;
}

/** A comment may say that a line is meant to be in another charset. */
function hasExemptLine({ text }: SourceFile, decoded: DecodedFile, { charsets }: Declaration): boolean {
  const disabled = decoded.parts && findDisabledCodes(text);
  if (!disabled) return false;
  return [...foreignLines(decoded, charsets)].some(({ index }) => disabled(text.lineAt(index), 'ENCODING_ERROR'));
}

function convertOnce(file: SourceFile): Fix<Conversion> | NoFix {
  const { path, settings } = file;
  const [decoded, declaration] = [file.decoded as DecodedFile, settings.declaration as Declaration];
  const source = sourceOf(file);
  if ('why' in source) return source;
  if (hasExemptLine(file, decoded, declaration))
    return unfixable('a comment turns the rule off for one of its mixed lines');
  const [target] = declaration.charsets;
  const text = textOfParts(decoded.body, source.parts);
  if (!target.bom && text.includes(REPLACEMENT))
    return unfixable(`it holds U+FFFD for lost characters, which ${target.name} would hide`);
  const relabelled = withLabelsFor(file, text, findLabels(text, file.labelFormat), target, declaration.takesBom);
  if (typeof relabelled !== 'string') return relabelled;
  const keepsBom = decoded.hasBom && fits(decoded, declaration);
  const bom = (declaration.takesBom || keepsBom) && target.bom ? [target.bom] : [];
  const bytes = Buffer.concat([...bom, target.encode(relabelled)]);
  const result = decodeFile(path, bytes, settings);
  if (!result || result.damaged || !fits(result, declaration) || textOf(result) !== relabelled) {
    return unfixable(describeMissing(relabelled, target));
  }
  const conversion: Conversion = {
    kind: 'convert',
    from: nameParts(source.parts),
    to: declaration.name,
    guessed: source.isChosen,
    closeCall: closeCallOf(decoded.body, source),
    text,
    bytes,
    samples: samplesOf(decoded.body, source),
  };
  const repair: Need[] = decoded.parts ? [{ option: 'repair', why: onlyRepairConverts(decoded.parts) }] : [];
  return fixBy(conversion, [...repair, ...unsafe(source.whyUnlikely ?? whyByteIsMisread(file, text, target))]);
}

/** The file in the declared charset, if that is known to lose nothing. The findings of a mixed file share it. */
export const convert: (file: SourceFile) => Fix<Conversion> | NoFix = onceFor(convertOnce);
