// A code's description in sentences, for the terminal and the manual to lay out.
import type { Code } from './codes';
import { DESCRIPTIONS } from './descriptions';

export interface Explanation {
  /** Leads into the listing. */
  setting: string;
  listing: string[];
  /** `general` are the same for all codes. */
  waysToTurnOff: { own: string[]; general: string[] };
}

/** `literal` marks what a user would type. */
export function explanationOf(code: Code, literal: (text: string) => string): Explanation {
  const { example, off } = DESCRIPTIONS[code];
  const { config, flag, lines, line = lines.length } = example;
  const needs = [
    config && `${config.map(literal).join(' and ')} in .editorconfig`,
    flag && `the flag ${literal(flag)}`,
  ];
  const width = Math.max(...lines.map((text) => text.length));
  return {
    setting: `Example, with ${needs.filter(Boolean).join(', and ')}:`,
    listing: lines.map((text, index) =>
      `${index + 1} | ${text.padEnd(width)}${index + 1 === line ? '   <- here' : ''}`.trimEnd(),
    ),
    waysToTurnOff: {
      own: [
        ...(flag ? [`It is off unless you ask for it, with ${literal(flag.split(' ')[0])} or in an rc file.`] : []),
        ...(off ? [`Put ${literal(off)} in .editorconfig, in a section for the files concerned.`] : []),
      ],
      general: [
        `For all files: run ${literal(`lintspaces --skip ${code}`)}, or put ${literal(`skip = ${code}`)} in .lintspacesrc.`,
        `For one file: put ${literal(`lintspaces-disable-file ${code}`)} in a comment on line 1 or 2.`,
        ...(lines[line - 1] === ''
          ? []
          : [`For one line: put ${literal(`lintspaces-disable-line ${code}`)} in a comment on it.`]),
      ],
    },
  };
}
