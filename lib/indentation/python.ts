// Where Python's statements start. It needs no lexer, so it is quick, and a second opinion on what the lexer says.
import type { Lines } from '../text/lines';

const [HASH, BACKSLASH] = Buffer.from('#\\');
const [OPENER, QUOTE] = [1, 3];
const MARKS = new Uint8Array(256);
for (const [index, characters] of ['([{', ')]}', `"'`, '#\\'].entries()) {
  for (const unit of Buffer.from(characters)) MARKS[unit] = index + 1;
}

/** 1 for each line that starts outside all brackets and strings, and that no backslash joins to the one above. */
export function findStatementStarts(text: Lines): Uint8Array {
  const starts = new Uint8Array(text.lineCount + 1);
  let [brackets, quote, quotes, isJoined] = [0, 0, 0, false];
  for (let line = 1; line <= text.lineCount; line++) {
    if (quotes === 1 && !isJoined) quotes = 0;
    starts[line] = Number(brackets === 0 && quotes === 0 && !isJoined);
    isJoined = false;
    const end = text.end(line);
    for (let offset = text.start(line); (offset = text.find(MARKS, offset, end)) < end; offset++) {
      const code = text.codeAt(offset);
      if (code === BACKSLASH) isJoined = ++offset === end;
      else if (MARKS[code] === QUOTE) {
        const marks = quotes !== 1 && text.codeAt(offset + 1) === code && text.codeAt(offset + 2) === code ? 3 : 1;
        if (quotes === 0) [quote, quotes] = [code, marks];
        else if (code === quote && marks === quotes) quotes = 0;
        offset += marks - 1;
      } else if (quotes > 0) continue;
      else if (code === HASH) break;
      else brackets = Math.max(0, brackets + (MARKS[code] === OPENER ? 1 : -1));
    }
  }
  return starts;
}
