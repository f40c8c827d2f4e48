- id: lintspaces
  name: lintspaces
  description: Checks the whitespace and charset of each committed file.
  entry: lintspaces
  language: node
  args: [--]
  types: [file]

- id: lintspaces-fix
  name: lintspaces --fix
  description: Fixes what can be fixed in each committed file, and checks the rest.
  entry: lintspaces --fix
  language: node
  args: [--]
  types: [file]

- id: lintspaces-staged
  name: lintspaces --staged
  description: Checks only the lines that the commit adds or changes.
  entry: lintspaces --staged
  language: node
  pass_filenames: false
  require_serial: true
