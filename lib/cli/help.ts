export const DESCRIPTION = `Checks and fixes whitespace and charsets. It follows .editorconfig and .lintspacesrc.

Examples:
  lintspaces                  check this folder
  lintspaces --fix src        fix what is safe to fix
  lintspaces --guard --fix    undo what an edit broke; it needs no config
  lintspaces --suggest        many findings? make .editorconfig fit the files
  lintspaces --since main     check only the lines that changed`;

/** Every flag, by its long name, in the order of `--help`. */
export const HELP_GROUPS = {
  'Everyday:': 'fix diff guard suggest write since staged format exclude show-all explain',
  'With --fix or --diff:': 'unsafe-fixes reindent fix-indentation from repair',
  'Instead of checking:': 'list-files list-charsets print-config infer',
  'Files:': 'force-exclude pre-commit agent-hook stdin-filename match-dotfiles max-file-size jobs',
  'Output:': 'json color output-file verbose only skip',
  'Rules without a config. Any of these flags turns the config files off:':
    'trailing-spaces newline max-newlines end-of-line indentation charset',
  'Naming config files. -e also turns the other config files off:': 'editorconfig rcconfig',
  'More rules for lines:':
    'skip-trailing-on-blank forbids-newline irregular-spaces forbid max-line-length allows-long-urls',
  'More rules for indentation:': 'spaces tab-width guess-indentation ignores regex-ignores trailing-spaces-to-ignores',
  'More rules for charsets:': 'allows-bom requires-bom charset-labels suspicious-characters',
  'On by default, but off with -e or any flag that turns the config files off:':
    'allows-alignment no-allows-alignment file-types no-file-types git-attributes no-git-attributes checker-config no-checker-config',
};

export const HELP_FOOTER = `
Exit codes: 0 no findings, 1 findings, 2 something could not be checked or done.`;
