import { FINDINGS, worded } from '../report/messages';
import { measure } from '../text/columns';
import { leave, type Rule } from './rule';

export const lineLength: Rule = {
  codes: ({ maxLineLength }) => (maxLineLength ? ['LINE_LENGTH'] : []),
  check({ text, settings }, report) {
    const maximum = Number(settings.maxLineLength);
    for (let line = 1; line <= text.lineCount; line++) {
      const [start, end] = [text.start(line), text.end(line)];
      const { offset } = measure(text, start, end, settings.tabColumns, maximum);
      if (offset === end) continue;
      const length = measure(text, start, end, settings.tabColumns).column;
      report(worded(FINDINGS.LINE_LENGTH, length, maximum), line, offset, end, { length, maximum });
    }
  },
  remedy: () => leave('only a person can tell where to break a line'),
};
