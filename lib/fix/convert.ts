import { isValidIn, type Charset } from '../charset/charset';
import { findLabels } from '../charset/labels/find';
import { findCharset, type Declaration } from '../charset/names';
import { fits, normalise, textOf, type Reading } from '../charset/normalise';
import { holdBack, leave, type Refusal } from '../rules/rule';
import type { Subject } from '../rules/subject';
import type { Settings } from '../settings/settings';
import { withLabelsFor } from './relabel';

/** For a weak guess: a line, as the guess and its runner-up read it. */
export interface Doubt {
  line: number;
  readings: [charset: string, text: string][];
}

export interface Conversion {
  kind: 'convert';
  from: string;
  to: string;
  /** Whether `from` is a guess, accepted by `sourceEncoding: 'auto'`. */
  guessed: boolean;
  doubt: Doubt | undefined;
  /** Before its labels were rewritten. */
  text: string;
  bytes: Buffer;
}

function sourceOf(reading: Reading, { sourceEncoding }: Settings): Charset | string {
  if (reading.damaged) return `the file is damaged ${reading.charset.name}`;
  if (reading.certain || sourceEncoding === 'auto') return reading.charset;
  const named = sourceEncoding && findCharset(sourceEncoding);
  if (!named) return 'its charset is only a guess, so name it with sourceEncoding (--from)';
  return isValidIn(named, reading.body) ? named : `the file is not valid ${named.name}`;
}

function describeMissing(text: string, target: Charset): string {
  for (const character of new Set(text)) {
    if (target.decode(target.encode(character)) === character) continue;
    const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    return `"${character}" (U+${code}) cannot be written in ${target.name}`;
  }
  return `the result would not be read back as the same ${target.name} text`;
}

/** So much of the line is shown on each side of the first difference. */
const CONTEXT = 30;

function doubtAbout({ guess, body, charset }: Reading): Doubt | undefined {
  if (guess?.confidence !== 'low') return undefined;
  const charsets = guess.runnerUp ? [charset, guess.runnerUp] : [charset];
  const texts = charsets.map((one) => one.decode(body));
  let offset = texts[0].search(/[^\0-\x7f]/);
  while (offset < texts[0].length && texts[0][offset] === texts[1]?.[offset]) offset++;
  const before = texts[0].slice(0, offset).split(/\r\n?|\n/);
  const excerpt = (text: string): string =>
    (before[before.length - 1].slice(-CONTEXT) + text.slice(offset, offset + CONTEXT).split(/[\r\n]/)[0]).trim();
  return { line: before.length, readings: charsets.map(({ name }, index) => [name, excerpt(texts[index])]) };
}

/** The file in the declared charset, if that is known to lose nothing. */
export function convert(subject: Subject): Conversion | Refusal {
  const { settings } = subject;
  const [reading, declaration] = [subject.reading as Reading, settings.declaration as Declaration];
  const source = sourceOf(reading, settings);
  if (typeof source === 'string') return leave(source);
  const [target] = declaration.charsets;
  const text = source.decode(reading.body);
  if (reading.isLabelled && !settings.unsafeFixes && text !== subject.text.chars) {
    return holdBack(`its label says ${reading.charset.name}, not ${source.name}`);
  }
  const relabelled = withLabelsFor(subject, text, findLabels(text, subject.labelFormat), target, declaration.takesBom);
  if (typeof relabelled !== 'string') return relabelled;
  const bom = declaration.takesBom && target.bom ? [target.bom] : [];
  const bytes = Buffer.concat([...bom, target.encode(relabelled)]);
  const result = normalise(bytes, declaration);
  if (!result || result.damaged || !fits(result, declaration) || textOf(result) !== relabelled) {
    return leave(describeMissing(relabelled, target));
  }
  const guessed = !reading.certain && settings.sourceEncoding === 'auto';
  const doubt = guessed ? doubtAbout(reading) : undefined;
  return { kind: 'convert', from: source.name, to: declaration.name, guessed, doubt, text, bytes };
}
