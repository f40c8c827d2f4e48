import { FINDINGS, worded } from '../report/messages';
import { removeLines, type Rule } from './rule';

export const newlineMaximum: Rule = {
  codes: (settings) => (settings.newlineMaximum ? ['NEWLINE_MAXIMUM'] : []),
  check(file, report) {
    const { text, settings } = file;
    const maximum = Number(settings.newlineMaximum);
    for (let line = 1; line < text.lineCount; line++) {
      const first = line;
      while (line < text.lineCount && text.isEmpty(line) && !file.isIgnored(line)) line++;
      const amount = line - first;
      if (amount <= maximum || (settings.fileTypes && file.syntax.startsInLiteral(first))) continue;
      const template = worded(FINDINGS.NEWLINE_MAXIMUM, amount, maximum);
      report(template, first, text.start(first), text.start(line), { amount, maximum });
    }
  },
  fix: ({ text }, { line, payload }) =>
    removeLines(text, line + Number(payload?.maximum), line + Number(payload?.amount)),
};
