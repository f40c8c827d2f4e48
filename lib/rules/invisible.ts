import { FINDINGS, worded } from '../report/messages';
import { leave, type Rule } from './rule';

const NAMES: Record<string, string> = {
  '\u200b': 'zero-width space',
  '\u200c': 'zero-width non-joiner',
  '\u200d': 'zero-width joiner',
  '\u202a': 'left-to-right embedding',
  '\u202b': 'right-to-left embedding',
  '\u202c': 'pop directional formatting',
  '\u202d': 'left-to-right override',
  '\u202e': 'right-to-left override',
  '\u2060': 'word joiner',
  '\u2066': 'left-to-right isolate',
  '\u2067': 'right-to-left isolate',
  '\u2068': 'first strong isolate',
  '\u2069': 'pop directional isolate',
  '\ufeff': 'byte order mark',
};
const INVISIBLE = new RegExp(Object.keys(NAMES).join('|'), 'g');

/** Arabic, Indic and other scripts shape their letters with joiners. These never do. */
const SHAPED =
  '[[\\p{L}\\p{M}]--[\\p{sc=Latn}\\p{sc=Grek}\\p{sc=Cyrl}\\p{sc=Hani}\\p{sc=Hira}\\p{sc=Kana}\\u0300-\\u036f\\ufe0f]]';
const IN_EMOJI = '(?<=[\\p{Extended_Pictographic}\\p{Emoji_Modifier}]\\ufe0f?)\\u200d\\p{Extended_Pictographic}';
const NEEDED_JOINER = `(?<=${SHAPED})[\\u200c\\u200d]|[\\u200c\\u200d]${SHAPED}|${IN_EMOJI}`;

export const invisible: Rule = {
  codes: ({ suspiciousCharacters }) => (suspiciousCharacters ? ['ENCODING_INVISIBLE'] : []),
  check({ text, reading }, report) {
    if (reading?.ascii || (reading?.certain === false && !reading.damaged)) return;
    let neededJoiner: RegExp | undefined;
    let reportedUpTo = -1;
    for (const { 0: found, index } of text.chars.matchAll(INVISIBLE)) {
      if (index <= reportedUpTo) continue;
      neededJoiner ??= new RegExp(NEEDED_JOINER, 'vy');
      neededJoiner.lastIndex = index;
      if (neededJoiner.test(text.chars)) continue;
      const line = text.lineAt(index);
      const name = `U+${found.charCodeAt(0).toString(16).toUpperCase()} (${NAMES[found]})`;
      report(worded(FINDINGS.ENCODING_INVISIBLE, name), line, index, index + 1);
      reportedUpTo = text.end(line);
    }
  },
  remedy: () => leave('only a person can tell whether it is meant'),
};
