import { FINDINGS, worded } from '../report/messages';
import { measure } from '../text/columns';
import { Lines } from '../text/lines';
import { unfixable, type Rule } from './rule';

const URL = /\b[a-z][a-z\d+.-]{1,20}:\/\/[^\s"'<>`]+/gi;

function fitsWithoutUrl(content: string, tabWidth: number, maximum: number): boolean {
  let longest = { start: 0, length: 0 };
  for (const {
    0: { length },
    index,
  } of content.matchAll(URL))
    if (length > longest.length) longest = { start: index, length };
  if (longest.length === 0) return false;
  const rest = content.slice(0, longest.start) + content.slice(longest.start + longest.length);
  return measure(new Lines(rest), 0, rest.length, tabWidth, maximum).offset === rest.length;
}

export const lineLength: Rule = {
  codes: ({ maxLineLength }) => (maxLineLength ? ['LINE_LENGTH'] : []),
  check({ text, settings }, report) {
    const maximum = Number(settings.maxLineLength);
    for (let line = 1; line <= text.lineCount; line++) {
      const [start, end] = [text.start(line), text.end(line)];
      const { offset } = measure(text, start, end, settings.tabColumns, maximum);
      if (offset === end) continue;
      if (settings.allowsLongURLs && fitsWithoutUrl(text.content(line), settings.tabColumns, maximum)) continue;
      const length = measure(text, start, end, settings.tabColumns).column;
      report(worded(FINDINGS.LINE_LENGTH, length, maximum), line, offset, end, { length, maximum });
    }
  },
  fix: () => unfixable('only a person can tell where to break a line'),
};
