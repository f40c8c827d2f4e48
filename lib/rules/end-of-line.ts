import { FINDINGS } from '../report/messages';
import type { Settings } from '../settings/settings';
import { ENDINGS, type Ending } from '../text/lines';
import { STRAY_CR, replace, type Rule } from './rule';
import type { SourceFile } from './source-file';

const BY_NAME = new Map((Object.keys(ENDINGS) as Ending[]).map((ending) => [ending.toLowerCase(), ending]));

export function namedEnding({ endOfLine }: Settings): Ending | undefined {
  return endOfLine ? (BY_NAME.get(endOfLine) ?? BY_NAME.get(endOfLine.toLowerCase())) : undefined;
}

/** Whether the file has throughout the ending that its reader needs, or git checks out. */
function hasRequiredEnding(file: SourceFile, wanted: Ending): boolean {
  const { text, settings } = file;
  const [only, other] = text.endingCounts().keys();
  if (only === undefined || only === wanted || other !== undefined) return false;
  return (
    (settings.fileTypes && file.readers.some(({ ending }) => ending === only)) ||
    only === file.surroundings.checkoutEnding
  );
}

/** The configured ending, else the file's commonest, but never a CR that only ties with another ending. */
export function endingToWrite(file: SourceFile): Ending {
  const { text, settings } = file;
  const named = namedEnding(settings);
  if (named && !hasRequiredEnding(file, named)) return named;
  const commonest = text.commonestEnding();
  if (commonest !== 'CR' || !text.hasStrayCr()) return commonest;
  return text.endingCounts().get('LF') === text.endingCounts().get('CR') ? 'LF' : 'CRLF';
}

export const endOfLine: Rule = {
  codes: (settings) => (settings.endOfLine ? ['END_OF_LINE'] : []),
  check(file, report) {
    const { text, settings } = file;
    const named = namedEnding(settings);
    const wanted = named ?? text.commonestEnding();
    if ((wanted === 'LF' && !text.hasCr) || hasRequiredEnding(file, wanted)) return;
    const expected = named ? settings.endOfLine : wanted;
    for (let line = 1; line < text.lineCount; line++) {
      const found = text.ending(line) as Ending;
      if (found === wanted) continue;
      report(FINDINGS.END_OF_LINE, line, text.end(line), text.start(line + 1), { expected, end_of_line: found });
    }
  },
  fix({ text, settings }, { line }) {
    const named = namedEnding(settings);
    const wanted = named ?? text.commonestEnding();
    // The CRLF that is left gets its turn in the next pass.
    const spoilt = text.spoiltEndings().get(line);
    if (spoilt) return replace(spoilt.first, text.end(spoilt.first), text.start(spoilt.last));
    const touchesCr = text.ending(line) === 'CR' || (wanted === 'CR' && !named);
    if (touchesCr && text.hasStrayCr()) return STRAY_CR;
    return replace(line, text.end(line), text.start(line + 1), ENDINGS[wanted]);
  },
};
