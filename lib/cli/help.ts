export const DESCRIPTION = `Checks and fixes whitespace and charsets.

Examples:
  lintspaces                  check this folder, by .editorconfig
  lintspaces --fix src        fix what is safe to fix
  lintspaces --since main     check only the lines that changed`;

/** Every flag, by its long name, in the order of `--help`. */
export const HELP_GROUPS = {
  'Everyday:': 'fix diff suggest write since staged format exclude show-all explain',
  'Fixing:': 'unsafe-fixes fix-indentation from repair',
  'Instead of checking:': 'list-files list-charsets print-config infer',
  'Files:': 'force-exclude pre-commit stdin-filename matchdotfiles max-file-size jobs',
  'Output:': 'json output-file verbose only skip',
  'Configuration:': 'editorconfig rcconfig',
  'On by default, unless only the flags apply:':
    'allows-alignment no-allows-alignment file-types no-file-types git-attributes no-git-attributes checker-config no-checker-config',
  'Line rules:':
    'trailingspaces skiptrailingonblank newline forbids-newline maxnewlines endofline irregular-spaces max-line-length allows-long-urls',
  'Indentation rules:': 'indentation spaces tab-width guessindentation ignores regexignores trailingspacestoignores',
  'Charset rules:': 'encoding allowsBOM requires-bom charset-labels suspicious-characters',
};

export const HELP_FOOTER = `
With any of -n -t -d -l -e --endofline --encoding, only the flags apply. Otherwise
.editorconfig and .lintspacesrc are read. -it is short for --trailingspacestoignores.

Exit codes: 0 clean, 1 findings, 2 something could not be checked or done.`;
