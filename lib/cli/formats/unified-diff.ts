const CONTEXT_LINES = 3;

interface Row {
  sign: ' ' | '-' | '+';
  content: string;
  /** How many lines of each side come before it. */
  oldIndex: number;
  newIndex: number;
}

function splitAfterLf(text: string): string[] {
  return text === '' ? [] : text.split(/(?<=\n)/);
}

/** How much of a line is sure to survive a fix. */
function inkOf(line: string | undefined): number {
  return line?.replace(/[^!-~]+/g, '').length ?? 0;
}

/**
 * The two sides differ only in whitespace, so they can be walked in step by the visible characters passed. That takes
 * linear time, where a general diff takes quadratic time on a file whose every line changed.
 */
function* alignLines(before: string[], after: string[]): Iterable<Row> {
  let [oldIndex, newIndex, lead] = [0, 0, 0];
  while (oldIndex < before.length || newIndex < after.length) {
    const [old, fresh] = [before.at(oldIndex), after.at(newIndex)];
    if (lead === 0 && old === fresh) {
      yield { sign: ' ', content: before[oldIndex], oldIndex: oldIndex++, newIndex: newIndex++ };
    } else if (lead === 0 && old !== undefined && fresh !== undefined && isSameLine(old, fresh)) {
      yield { sign: '-', content: old, oldIndex: oldIndex++, newIndex };
      yield { sign: '+', content: fresh, oldIndex, newIndex: newIndex++ };
    } else if (old !== undefined && (fresh === undefined || lead <= 0)) {
      yield { sign: '-', content: old, oldIndex: oldIndex++, newIndex };
      lead += inkOf(old);
    } else {
      yield { sign: '+', content: after[newIndex], oldIndex, newIndex: newIndex++ };
      lead -= inkOf(fresh);
    }
  }
}

function isSameLine(old: string, fresh: string): boolean {
  return inkOf(old) === inkOf(fresh) && /\S/.test(old) === /\S/.test(fresh);
}

function spell({ sign, content }: Row): string {
  return sign + content + (content.endsWith('\n') ? '' : '\n\\ No newline at end of file\n');
}

function* spellHunk(rows: Row[]): Iterable<string> {
  const range = (index: number, otherSign: string): string => {
    const count = rows.reduce((sum, { sign }) => sum + Number(sign !== otherSign), 0);
    return `${count === 0 ? index : index + 1},${count}`;
  };
  yield `@@ -${range(rows[0].oldIndex, '+')} +${range(rows[0].newIndex, '-')} @@\n`;
  let added: Row[] = [];
  for (const row of rows) {
    // As git has it: in each block, all the old lines and then all the new.
    if (row.sign === ' ') for (const line of added) yield spell(line);
    if (row.sign === ' ') added = [];
    if (row.sign === '+') added.push(row);
    else yield spell(row);
  }
  for (const line of added) yield spell(line);
}

/** The hunks between two texts that differ only in whitespace. Lines end at LF alone, as they do for git. */
export function* hunksBetween(before: string, after: string): Iterable<string> {
  let rows: Row[] = [];
  let changesEnd = 0;
  for (const row of alignLines(splitAfterLf(before), splitAfterLf(after))) {
    rows.push(row);
    if (row.sign !== ' ') changesEnd = rows.length;
    else if (changesEnd === 0) rows = rows.slice(-CONTEXT_LINES);
    else if (rows.length - changesEnd > 2 * CONTEXT_LINES) {
      yield* spellHunk(rows.slice(0, changesEnd + CONTEXT_LINES));
      [rows, changesEnd] = [rows.slice(-CONTEXT_LINES), 0];
    }
  }
  if (changesEnd > 0) yield* spellHunk(rows.slice(0, changesEnd + CONTEXT_LINES));
}
