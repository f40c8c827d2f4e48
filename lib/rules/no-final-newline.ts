import { FINDINGS } from '../report/messages';
import { STRAY_CR, replace, firstOfLastEmptyLines, removeLines, type Rule } from './rule';

export const noFinalNewline: Rule = {
  codes: ({ isFinalNewlineForbidden }) => (isFinalNewlineForbidden ? ['NEWLINE_UNEXPECTED'] : []),
  check({ text }, report) {
    const line = text.lineCount - 1;
    if (line > 0 && text.isEmpty(line + 1)) report(FINDINGS.NEWLINE_UNEXPECTED, line, text.end(line), text.length);
  },
  fix({ text }, { line }) {
    if (text.isEmpty(line)) return removeLines(text, firstOfLastEmptyLines(text), line + 1);
    return text.ending(line) === 'CR' && text.hasStrayCr() ? STRAY_CR : replace(line, text.end(line), text.length);
  },
};
