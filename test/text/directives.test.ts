import { testRule } from '../support/rule-tester';

// Spelled in parts, or they would turn off the checks of this file.
const [OFF, ON] = ['disable', 'enable'].map((word) => `lintspaces-${word}`);
const tabs = (...lines) => lines.map((line) => `${line} INDENTATION_TABS`);

testRule(
  { indentation: 'tabs' },
  {
    'a line': { text: ` a /* ${OFF}-line */\n b\n`, want: tabs(2) },
    'the next line': { text: `<!--${OFF}-next-line-->\n a\n b\n`, want: tabs(3) },
    'a block': { text: ` a\n# ${OFF}\n b\n# ${ON}\n c\n`, want: tabs(1, 5) },
    'a block to the end': { text: `(* ${OFF} *)\n a\n b` },
    'a file': { text: ` a\n# ${OFF}-file\n b\n` },
    'a file, too late': { text: `\n\n# ${OFF}-file\n a\n`, want: tabs(4) },
    'other codes': { text: `# ${OFF} NEWLINE, TRAILINGSPACES\n a\n`, want: tabs(2) },
    'a list with a wildcard': { text: `# ${OFF} NEWLINE,INDENTATION_* -- why\n a\n` },
    'a misspelled code turns off nothing': { text: `# ${OFF} INDENTATON\n a\n`, want: tabs(2) },
    'a remark is no code': { text: `# ${OFF} because of the table\n a\n` },
    'one code back on': {
      text: `# ${OFF}\n a\n# ${ON} INDENTATION_TABS\n b \n`,
      options: { trailingspaces: true },
      want: tabs(4),
    },
    "the other tool's words": {
      text: ` a # ${OFF.replace('lintspaces', 'editorconfig-checker')}-line\n b\n`,
      want: tabs(2),
    },
    ...Object.fromEntries(
      ['ASCII art', 'newline is meant', 'INDENTATION_TABS'].map((words) => [
        `"${words}" after the other tool's words`,
        { text: `# ${OFF.replace('lintspaces', 'editorconfig-checker')} ${words}\n a\n` },
      ]),
    ),
    'a mention in Markdown': { text: `Use \`${OFF}\`, not ${OFF}d.\n a\n`, want: tabs(2) },
    'what is off is not fixed': {
      text: `a # ${OFF}-line \nb \n`,
      options: { trailingspaces: true },
      want: ['2 TRAILINGSPACES'],
      fixed: `a # ${OFF}-line \nb\n`,
    },
  },
);
