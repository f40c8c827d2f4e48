import { FINDINGS } from '../report/messages';
import { ENDINGS } from '../text/lines';
import { endingToWrite } from './end-of-line';
import { replace, firstOfLastEmptyLines, removeLines, type Rule } from './rule';

export const finalNewline: Rule = {
  codes: ({ newline }) => (newline ? ['NEWLINE', 'NEWLINE_AMOUNT'] : []),
  check({ text }, report) {
    const last = text.lineCount;
    const end = text.length;
    if (!text.isEmpty(last)) report(FINDINGS.NEWLINE, last, end, end);
    else if (last > 2 && text.isEmpty(last - 1)) report(FINDINGS.NEWLINE_AMOUNT, last, end, end);
  },
  fix(file, { code, line }) {
    const { text } = file;
    if (code === 'NEWLINE') return replace(line, text.end(line), text.end(line), ENDINGS[endingToWrite(file)]);
    return removeLines(text, Math.max(firstOfLastEmptyLines(text), 2), line);
  },
};
