import { isValidIn, type Charset } from '../charset/charset';
import { findCharset, type Declaration } from '../charset/names';
import { fits, normalise, textOf, type Reading } from '../charset/normalise';
import { leave, type Refusal } from '../rules/rule';
import type { Subject } from '../rules/subject';
import type { Settings } from '../settings/settings';
import { mayBeInTargetAlready } from './doubts';

export interface Conversion {
  kind: 'convert';
  from: string;
  to: string;
  /** Whether `from` is a guess, accepted by `sourceEncoding: 'auto'`. */
  guessed: boolean;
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

/** The file in the declared charset, if that is known to lose nothing. */
export function convert(subject: Subject): Conversion | Refusal {
  const { settings } = subject;
  const [reading, declaration] = [subject.reading as Reading, settings.declaration as Declaration];
  const source = sourceOf(reading, settings);
  if (typeof source === 'string') return leave(source);
  const [target] = declaration.charsets;
  const isConfirmed = !reading.certain || (settings.sourceEncoding && findCharset(settings.sourceEncoding) === source);
  if (!isConfirmed && mayBeInTargetAlready(reading, target)) {
    return leave(`it is valid ${target.name} too, so confirm that it is UTF-8 with sourceEncoding (--from)`);
  }
  const text = source.decode(reading.body);
  const bom = declaration.takesBom && target.bom ? [target.bom] : [];
  const bytes = Buffer.concat([...bom, target.encode(text)]);
  const result = normalise(bytes, declaration);
  if (!result || result.damaged || !fits(result, declaration) || textOf(result) !== text) {
    return leave(describeMissing(text, target));
  }
  const guessed = !reading.certain && settings.sourceEncoding === 'auto';
  return { kind: 'convert', from: source.name, to: declaration.name, guessed, text, bytes };
}
