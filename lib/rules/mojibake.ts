import { isUtf8 } from 'node:buffer';
import { REPLACEMENT } from '../charset/charset';
import { latin1 } from '../charset/legacy';
import { FINDINGS, worded } from '../report/messages';
import { damagedLines } from '../text/byte-lines';
import { leave, type Rule } from './rule';

const LATIN_1 = latin1('latin1');
/** A UTF-8 continuation byte, read as Latin-1 or windows-1252. */
const TAIL = `[\x80-\xbf${LATIN_1.decode(Buffer.from(Array.from({ length: 32 }, (_, index) => 0x80 + index)))}]`;
const SUSPECT = new RegExp(`(?:[\xc2-\xdf]${TAIL}|[\xe0-\xef]${TAIL}{2}|[\xf0-\xf4]${TAIL}{3}){1,8}|\uFFFD`, 'g');
/** What follows the last letter of a word in sound text: `IRMÃ”`, `été…»`. */
const WORD_END = /^.[\xa0\xad»«›‹”“’‘…–—®™°²³·]+$/;

/** Sound text forms one sequence by chance now and then (`groß“`, `těžší`), so one alone needs more evidence. */
function isConvincing(found: string, meant: string, before: string, after: string): boolean {
  if ([...meant].length > 1 || /[\u2000-\u2bff\ufeff\ufffd\u{1f000}-\u{1faff}]/u.test(meant)) return true;
  const followsCapital = /\p{Lu}/u.test(before);
  if (meant <= '\xff') return !(followsCapital && WORD_END.test(found) && !/\p{Lu}/u.test(after));
  return meant <= '\u024f' && (/\p{Ll}/u.test(before) || (/\p{Ll}/u.test(after) && !WORD_END.test(found)));
}

function explain(chars: string, start: number, found: string): string | undefined {
  const bytes = LATIN_1.encode(found);
  const meant = isUtf8(bytes) ? bytes.toString() : undefined;
  if (!meant || !isConvincing(found, meant, chars.charAt(start - 1), chars.charAt(start + found.length)))
    return undefined;
  return `"${meant}" encoded twice`;
}

export const mojibake: Rule = {
  codes: ({ suspiciousCharacters }) => (suspiciousCharacters ? ['ENCODING_MOJIBAKE'] : []),
  check({ text, reading }, report) {
    if (reading?.ascii || (reading?.certain === false && !reading.damaged)) return;
    // On these lines U+FFFD is the decoder's, not the file's.
    const damaged = new Set(reading ? Array.from(damagedLines(reading), ({ line }) => line) : []);
    let reportedUpTo = -1;
    for (const { 0: found, index } of text.chars.matchAll(SUSPECT)) {
      if (index <= reportedUpTo) continue;
      const line = text.lineAt(index);
      const isLost = found === REPLACEMENT;
      const cause = isLost ? 'a character lost in an earlier conversion' : explain(text.chars, index, found);
      if (!cause || (isLost && damaged.has(line))) continue;
      report(
        worded(FINDINGS.ENCODING_MOJIBAKE, isLost ? 'U+FFFD' : `"${found}"`, cause),
        line,
        index,
        index + found.length,
      );
      reportedUpTo = text.end(line);
    }
  },
  remedy: () => leave('only a person can tell what was meant'),
};
