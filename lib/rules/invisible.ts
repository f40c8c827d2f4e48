import { isReadByGuess } from '../charset/decoded-file';
import { lazy } from '../base/lazy';
import { FINDINGS, worded } from '../report/messages';
import { INVISIBLES, describeCharacter } from '../text/character-names';
import { respell, type Respelling } from './respell';
import { fixBy, type Rule } from './rule';

const escaped = (code: number): string => `\\u{${code.toString(16)}}`;
const invisibles = lazy(
  () =>
    new RegExp(`[${INVISIBLES.map(([, first, last = first]) => `${escaped(first)}-${escaped(last)}`).join('')}]`, 'gu'),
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

/** The first that has no job, from an offset on. */
function findInvisible(chars: string, from: number): RegExpExecArray | undefined {
  const search = invisibles();
  search.lastIndex = from;
  for (let hit = search.exec(chars); hit; hit = search.exec(chars)) {
    needed().lastIndex = hit.index;
    if (!needed().test(chars)) return hit;
    search.lastIndex = needed().lastIndex;
  }
  return undefined;
}

export const invisible: Rule = {
  codes: ({ suspiciousCharacters }) => (suspiciousCharacters ? ['ENCODING_INVISIBLE'] : []),
  check({ text, decoded }, report) {
    if (decoded && (decoded.ascii || isReadByGuess(decoded))) return;
    for (let hit = findInvisible(text.chars, 0); hit;) {
      const { 0: found, index } = hit;
      const line = text.lineAt(index);
      report(worded(FINDINGS.ENCODING_INVISIBLE, describeCharacter(found)), line, index, index + found.length);
      hit = findInvisible(text.chars, text.end(line));
    }
  },
  fix(file, { line }) {
    const content = file.text.content(line);
    if (line === 1 && content.startsWith('\uFEFF') && !file.decoded?.damaged)
      return fixBy({ kind: 'line', line, now: content.replace(/^\uFEFF+/, '') });
    const changes: Respelling[] = [];
    for (let hit = findInvisible(content, 0); hit; hit = findInvisible(content, hit.index + hit[0].length))
      changes.push({ index: hit.index, was: hit[0], now: '' });
    return respell(file, line, changes);
  },
};
