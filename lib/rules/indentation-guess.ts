import { FINDINGS, worded } from '../report/messages';
import { SPACE, TAB } from '../text/characters';
import { excusesOf } from './excuses';
import { unfixable, type Rule } from './rule';

export const indentationGuess: Rule = {
  codes: ({ indentationGuess: isOn, indentation, spaces }) =>
    isOn && (indentation === 'tabs' || (indentation && spaces)) ? ['NEWLINE_GUESS'] : [],
  check(file, report) {
    const { text, settings } = file;
    const usesTabs = settings.indentation === 'tabs';
    const step = usesTabs ? 1 : Number(settings.spaces);
    const isExcused = excusesOf(file);
    let above = 0;
    for (let line = 1; line <= text.lineCount; line++) {
      const start = text.start(line);
      const indent = text.runLength(start, usesTabs ? TAB : SPACE);
      if (indent === 0 || (settings.fileTypes && file.syntax.startsInLiteral(line))) continue;
      const [indentation, expected] = [indent / step, above + 1];
      above = indentation;
      if (indentation <= expected || !Number.isInteger(indentation) || !Number.isInteger(expected)) continue;
      // As in lintspaces, mixed indentation is ignored under tabs alone.
      if ((usesTabs && text.isIndentAt(start + indent)) || isExcused(line)) continue;
      const template = worded(FINDINGS.INDENTATION_GUESS, expected, indentation);
      report(template, line, start, start + indent, { indentation, expected });
    }
  },
  fix: () => unfixable('it is only a guess'),
};
