// The check that a file's blocks are the same after re-indenting. It shares nothing with the model, nor with the lexer.
import { Lines } from '../text/lines';
import { findStatementStarts } from './python';

/** For each line, all that its indentation means. */
type Outline = string[];

const [SPACE, TAB, FORM_FEED, HASH] = Buffer.from(' \t\f#');
const BAD_DEDENT = 'between two levels';
const YAML_MARK = /[-?:](?: +|$)/y;
const BLOCK_HEADER = /(?:^|\s)[|>][-+]?([1-9]?)[-+]?(?:\s+#.*|\s*)$/;

/** Enters a column among those of the open blocks, and gives its depth. */
function enter(open: number[], column: number): string {
  const isDedent = column < open[open.length - 1];
  while (column < open[open.length - 1]) open.pop();
  if (column === open[open.length - 1]) return String(open.length);
  open.push(column);
  return isDedent ? BAD_DEDENT : String(open.length);
}

function outlineOfPython(lines: Lines, tabWidth: number): Outline {
  const starts = findStatementStarts(lines);
  const [open, outline]: [number[], Outline] = [[0], ['']];
  for (let line = 1; line <= lines.lineCount; line++) {
    let offset = lines.start(line);
    let column = 0;
    for (let code; (code = lines.codeAt(offset)) === SPACE || code === TAB || code === FORM_FEED; offset++)
      column = code === FORM_FEED ? 0 : column + (code === SPACE ? 1 : tabWidth - (column % tabWidth));
    const isStatement = starts[line] === 1 && offset < lines.end(line) && lines.codeAt(offset) !== HASH;
    outline.push(isStatement ? enter(open, column) : '');
  }
  return outline;
}

function outlineOfYaml(lines: Lines): Outline {
  const open = [-1];
  const outline = [''];
  /** The block scalar that is being read: the column of its entry, and of its text once that is known. */
  let scalar: { parent: number; indent: number | undefined } | undefined;
  for (let line = 1; line <= lines.lineCount; line++) {
    const content = lines.content(line);
    let column = content.search(/[^ ]|$/);
    if (scalar && column > scalar.parent && column < content.length) scalar.indent ??= column;
    if (scalar && (column === content.length || column >= (scalar.indent ?? Infinity))) {
      outline.push(content.slice(scalar.indent ?? column));
      continue;
    }
    scalar = undefined;
    if (/^\s*(?:#|$)/.test(content)) {
      outline.push('');
      continue;
    }
    let depths = content[column] === '\t' ? BAD_DEDENT : enter(open, column);
    let parent = column;
    while (((YAML_MARK.lastIndex = column), YAML_MARK.test(content)) && YAML_MARK.lastIndex < content.length) {
      [parent, column] = [column, YAML_MARK.lastIndex];
      depths += ` ${enter(open, column)}`;
    }
    outline.push(depths);
    const header = BLOCK_HEADER.exec(content.slice(column).slice(-200));
    if (!header) continue;
    if (/:\s/.test(content.slice(column))) parent = column;
    else if (parent === column) parent = content.startsWith('---') ? -1 : open[open.length - 2];
    scalar = { parent, indent: header[1] ? Math.max(parent, 0) + Number(header[1]) : undefined };
  }
  return outline;
}

/**
 * The first line that a reader would refuse, or take for another block than before. `tabWidth` is for Python that mixes
 * tabs and spaces so that no reader takes it.
 */
export function firstMovedLine(
  layout: 'python' | 'yaml',
  before: Lines,
  after: string,
  tabWidth: number,
): number | undefined {
  const lines = new Lines(after);
  let old = layout === 'yaml' ? outlineOfYaml(before) : outlineOfPython(before, 8);
  if (layout === 'python' && old.includes(BAD_DEDENT)) old = outlineOfPython(before, tabWidth);
  // Python 3 refuses a file whose blocks depend on the width of a tab.
  const fresh =
    layout === 'yaml'
      ? [outlineOfYaml(lines)]
      : (after.includes('\t') ? [8, 1] : [8]).map((width) => outlineOfPython(lines, width));
  const line = old.findIndex(
    (place, index) => place.startsWith(BAD_DEDENT) || fresh.some((outline) => outline[index] !== place),
  );
  return line < 0 ? undefined : line;
}
