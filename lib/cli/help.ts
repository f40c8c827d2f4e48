export const DESCRIPTION = `Checks and fixes whitespace and charsets, by the rules in .editorconfig.

Examples:
  lintspaces                    check this folder
  lintspaces --fix --reindent   fix what is safe to fix, indentation too
  lintspaces --guard --fix      undo what an edit broke
  lintspaces --suggest --write  make .editorconfig fit the files`;

/** Every flag, by its long name, in the order of `--help`. `-h` prints the first group alone, which must fit a screen. */
export const HELP_GROUPS = {
  'Everyday:':
    'fix diff guard reindent suggest write since staged list-charsets from repair exclude list-files format explain',
  'More fixes:': 'unsafe-fixes fix-indentation',
  'More rules for lines:':
    'skip-trailing-on-blank forbids-newline irregular-spaces forbid max-line-length allows-long-urls',
  'More rules for indentation:': 'spaces tab-width guess-indentation ignores regex-ignores trailing-spaces-to-ignores',
  'More rules for charsets:': 'allows-bom requires-bom charset-labels suspicious-characters',
  'Output:': 'json color show-all output-file verbose only skip',
  'Hooks and editors:': 'force-exclude pre-commit agent-hook stdin-filename',
  'Files:': 'match-dotfiles max-file-size jobs',
  'Config:': 'print-config infer rcconfig',
  'For calls written for lintspaces-cli. Each turns the config files off:':
    'trailing-spaces newline max-newlines end-of-line indentation charset editorconfig',
  // A --no- flag must follow its opposite, or commander turns the option on.
  'On by default, but off after a flag of the group above:':
    'allows-alignment no-allows-alignment file-types no-file-types git-attributes no-git-attributes checker-config no-checker-config',
};

export const HELP_FOOTER = `
Exit codes: 0 no findings, 1 findings, 2 something could not be checked or done.`;
