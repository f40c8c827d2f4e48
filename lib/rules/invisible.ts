import { isReadByGuess } from '../charset/decoded-file';
import { lazy } from '../base/lazy';
import { FINDINGS, worded } from '../report/messages';
import { codePointOf } from '../text/characters';
import { unfixable, type Rule } from './rule';

/** Each name with its code point, or with the first and last of several. */
const KINDS: [name: string, first: number, last?: number][] = [
  ['combining grapheme joiner', 0x34f],
  ['Hangul filler', 0x115f, 0x1160],
  ['Khmer inherent vowel', 0x17b4, 0x17b5],
  ['Mongolian vowel separator', 0x180e],
  ['zero-width space', 0x200b],
  ['zero-width non-joiner', 0x200c],
  ['zero-width joiner', 0x200d],
  ['left-to-right embedding', 0x202a],
  ['right-to-left embedding', 0x202b],
  ['pop directional formatting', 0x202c],
  ['left-to-right override', 0x202d],
  ['right-to-left override', 0x202e],
  ['word joiner', 0x2060],
  ['invisible operator', 0x2061, 0x2064],
  ['left-to-right isolate', 0x2066],
  ['right-to-left isolate', 0x2067],
  ['first strong isolate', 0x2068],
  ['pop directional isolate', 0x2069],
  ['obsolete format character', 0x206a, 0x206f],
  ['Hangul filler', 0x3164],
  ['variation selector', 0xfe00, 0xfe0f],
  ['byte order mark', 0xfeff],
  ['Hangul filler', 0xffa0],
  ['annotation mark', 0xfff9, 0xfffb],
  ['musical format character', 0x1d173, 0x1d17a],
  ['tag character', 0xe0000, 0xe007f],
  ['variation selector', 0xe0100, 0xe01ef],
];

const escaped = (code: number): string => `\\u{${code.toString(16)}}`;
const invisibles = lazy(
  () => new RegExp(`[${KINDS.map(([, first, last = first]) => `${escaped(first)}-${escaped(last)}`).join('')}]`, 'gu'),
);

/** Arabic, Indic and other scripts shape their letters with joiners. These never do. */
const SHAPED = String.raw`[[\p{L}\p{M}]--[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\u0300-\u036f\p{VS}]]`;
/** Where one of them has a job. Each matches all that the job takes. */
const NEEDED = {
  joinerInScript: String.raw`(?<=${SHAPED})[\u200c\u200d]|[\u200c\u200d](?=${SHAPED})`,
  joinerInEmoji: String.raw`(?<=[\p{Extended_Pictographic}\p{Emoji_Modifier}]\ufe0f?)\u200d(?=\p{Extended_Pictographic})`,
  // A region's code is two letters, and up to four letters or digits.
  flagOfRegion: String.raw`(?<=\u{1f3f4})[\u{e0061}-\u{e007a}]{2}[\u{e0030}-\u{e0039}\u{e0061}-\u{e007a}]{1,4}\u{e007f}`,
  oneSelector: String.raw`(?<=[^\0-\x7f\p{VS}]|[\d#*])[\ufe00-\ufe0f](?!\p{VS})|(?<=\p{Ideographic})\p{VS}(?!\p{VS})`,
  // Copying an emoji often leaves one behind, and one alone holds no text.
  strayEmojiSelector: String.raw`[\ufe0e\ufe0f](?!\p{VS})`,
  fillerInSyllable: String.raw`\u115f(?=[\u1161-\u11a7])|(?<=[\u1100-\u115e])\u1160|\u115f\u1160(?=[\u11a8-\u11ff])`,
  joinerOfMarks: String.raw`\u034f(?=[\p{M}--[\u034f\p{VS}]])`,
  inMongolian: String.raw`(?<=\p{sc=Mong})\u180e`,
  inKhmer: String.raw`(?<=[\u1780-\u17b3])[\u17b4\u17b5]`,
};
const needed = lazy(() => new RegExp(Object.values(NEEDED).join('|'), 'vy'));

function describe(character: string): string {
  const code = character.codePointAt(0) as number;
  const kind = KINDS.find(([, first, last = first]) => code >= first && code <= last);
  return `${codePointOf(character)} (${kind?.[0]})`;
}

export const invisible: Rule = {
  codes: ({ suspiciousCharacters }) => (suspiciousCharacters ? ['ENCODING_INVISIBLE'] : []),
  check({ text, decoded }, report) {
    if (decoded && (decoded.ascii || isReadByGuess(decoded))) return;
    const search = new RegExp(invisibles());
    for (let hit = search.exec(text.chars); hit; hit = search.exec(text.chars)) {
      const { 0: found, index } = hit;
      needed().lastIndex = index;
      if (needed().test(text.chars)) {
        search.lastIndex = needed().lastIndex;
        continue;
      }
      const line = text.lineAt(index);
      report(worded(FINDINGS.ENCODING_INVISIBLE, describe(found)), line, index, index + found.length);
      search.lastIndex = text.end(line);
    }
  },
  fix: () => unfixable('only a person can tell whether it is meant'),
};
