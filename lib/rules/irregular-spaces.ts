import { isReadByGuess } from '../charset/decoded-file';
import { FINDINGS, worded } from '../report/messages';
import { UNICODE_SPACES } from '../text/character-names';
import { codePointOf } from '../text/characters';
import { fixBy, unsafe, type Rule } from './rule';

const IRREGULAR = new RegExp(`[${UNICODE_SPACES}]`, 'g');

export const irregularSpaces: Rule = {
  codes: (settings) => (settings.irregularSpaces ? ['IRREGULAR_SPACE'] : []),
  check(file, report) {
    const { text, decoded } = file;
    // Under a guessed charset, what reads as such a space may be half of a letter.
    if (decoded && (decoded.ascii || isReadByGuess(decoded))) return;
    let reported = 0;
    for (const { 0: space, index } of text.chars.matchAll(IRREGULAR)) {
      const line = text.lineAt(index);
      if (line === reported || !file.syntax.isCodeAt(line, index - text.start(line))) continue;
      reported = line;
      report(worded(FINDINGS.IRREGULAR_SPACE, codePointOf(space)), line, index, index + 1);
    }
  },
  fix({ text, syntax }, { line }) {
    const now = text.content(line).replace(IRREGULAR, (space, at: number) => (syntax.isCodeAt(line, at) ? ' ' : space));
    return fixBy({ kind: 'line', line, now }, unsafe('the language may read this space as part of a name or a value'));
  },
};
