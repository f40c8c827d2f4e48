- id: lintspaces
  name: lintspaces
  description: Checks the whitespace and charset of each committed file.
  entry: lintspaces --force-exclude
  language: node
  args: [--]
  types: [file]

- id: lintspaces-fix
  name: lintspaces --fix
  description: Fixes what can be fixed in each committed file, and checks the rest.
  entry: lintspaces --fix --force-exclude
  language: node
  args: [--]
  types: [file]

- id: lintspaces-staged
  name: lintspaces --staged
  description: Checks the lines that the commit or the range of commits changes; under --all-files, all lines.
  entry: lintspaces --pre-commit --force-exclude
  language: node
  args: [--]
  types: [file]
  require_serial: true

- id: lintspaces-guard
  name: lintspaces --guard
  description: Undoes what the commit's edits broke in line endings, BOMs, charsets and letters. It needs no config.
  entry: lintspaces --guard --fix --pre-commit --force-exclude
  language: node
  args: [--]
  types: [file]
  require_serial: true
