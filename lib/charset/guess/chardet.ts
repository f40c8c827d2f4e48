// chardet's view of a sample, which can tip a close guess.
import { chardet } from '../../base/dependencies';
import { REPLACEMENT } from '../charset';
import { findCharset } from '../names';
import { readSample, type Sample } from './sample';

/** chardet gives low scores to short input, whatever it holds. */
const FEWEST_BYTES = 256;
const NOT_LEGACY = /^(UTF|ISO-2022|ASCII)/;

/**
 * The sampled words as chardet would read them. It goes by the commonest runs of three letters in whole lines, so it
 * knows English when it sees it, where the model has only a name or a symbol to go by.
 */
export function readingOfChardet(sample: Sample): string | undefined {
  const { lines } = sample;
  for (const { name } of chardet().analyse(
    Buffer.alloc(lines.length * Math.ceil(FEWEST_BYTES / lines.length), lines),
  )) {
    const charset = NOT_LEGACY.test(name) ? undefined : findCharset(name);
    const text = charset && readSample(sample, charset);
    if (text !== undefined && !text.includes(REPLACEMENT)) return text;
  }
  return undefined;
}
