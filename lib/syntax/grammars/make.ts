// make keeps the trailing space of a variable's value, and all of a `define`.
import type { Lexer } from '../lexer';
import { STRING, VALUE } from '../regions';
import { isBlank } from '../source';

const DEFINE = /^[ \t]*(?:(?:export|override|private)[ \t]+){0,3}define[ \t]+[^\s=:+?]/;
const CONDITIONAL = /^[ \t]*(?:ifn?eq|ifn?def|else|endif)(?![^\s(#])/;

/** In a reference such as `$(a:.c=.o)`, no `=`, `:` or `#` means what it does outside. */
function withoutReferences(statement: string): string {
  let depth = 0;
  return statement.replace(/\$[({]|[(){}=:#]/g, (mark) => {
    if (mark.length > 1 || (depth > 0 && /[({]/.test(mark))) depth++;
    else if (depth > 0 && /[)}]/.test(mark)) depth--;
    return depth > 0 ? '_' : mark;
  });
}

/** Whether what follows the first `=` is a value that runs to the end. */
function endsInValue(statement: string): boolean {
  const equals = statement.indexOf('=');
  return equals >= 0 && !/(?<!\\)#/.test(statement) && !isBlank(statement.slice(equals + 1));
}

export function readMakefile(lexer: Lexer): void {
  let defines = { start: 0, depth: 0 };
  let place: 'top' | 'rule' | 'recipe' = 'top';
  let start = 0;
  for (const { content, start: lineStart, end } of lexer.linesFrom(0)) {
    if (DEFINE.test(content) && (defines.depth > 0 || content[0] !== '\t' || place === 'top')) {
      defines = { start: defines.depth > 0 ? defines.start : end + 1, depth: defines.depth + 1 };
    } else if (defines.depth > 0) {
      if (/^[ \t]*endef\b/.test(content) && --defines.depth === 0) lexer.mark(STRING, defines.start, lineStart);
    } else if (content.endsWith('\\') && end + 1 < lexer.chars.length) {
      continue;
    } else {
      const statement = withoutReferences(lexer.chars.slice(start, end));
      if (statement[0] === '\t' && place !== 'top') {
        // A recipe of one tab alone keeps make from looking for an implicit rule.
        if (place === 'rule' && isBlank(statement) && lexer.chars[end + 1] !== '\t') lexer.mark(VALUE, end - 1, end);
        place = 'recipe';
      } else if (!isBlank(statement) && !CONDITIONAL.test(statement) && !/^[ \t]*#/.test(statement)) {
        if (endsInValue(statement)) lexer.mark(VALUE, Math.max(lineStart, end - 1), end);
        place = /^[^=:]*::?(?![:=])/.test(statement) && !/^[^;]*=/.test(statement) ? 'rule' : 'top';
      }
    }
    start = end + 1;
  }
  if (defines.depth > 0) lexer.lose(defines.start);
}
