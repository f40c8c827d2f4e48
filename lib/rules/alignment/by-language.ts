// Ways of lining up that one language has, most of them written by its formatter.
import { UNKNOWN, type FileType } from '../../syntax/file-types';
import type { Text } from '../../text/text';
import { continuesByFour } from './continuation';
import { codeOf, splitParent, type Hanging } from './hanging';
import { followsKeyword } from './keywords';
import { followsOperand, operandAbove } from './operands';
import { endOfCode } from './statement';

type Custom = (hanging: Hanging, code: string, ending: string) => boolean;

const C_FAMILY = 'C, C++, Objective-C';
const BACKSLASH = 0x5c;
const LONGEST_LABEL = 24;
const LONGEST_PROPERTY = 120;
const ACCESS_LABEL = /^(?:(?:public|protected|private)(?: slots| Q_SLOTS)?|signals|Q_SIGNALS):(?!:)/;
/** `%>` and `?>` end a template's code, which may stand among the attributes. */
const ENDS_TAG = /(?<![%?])>$/;
const MAKE_CONDITION = /^(?:ifn?eq|ifn?def|else)\b/;
const MAKE_DIRECTIVE =
  /^(?:(?:ifn?eq|ifn?def|else|endif|-?include|export|override)\b|\$\((?:error|warning|info|eval) |[\w.$()-]+(?:\s+=|\s*[:?+]=|=\S*$))/;
const SQL_CLAUSE =
  /^(?:select|insert|update|delete|from|where|and|or|on|set|into|values|join|inner|left|right|group|order|having|limit|union)\b/i;

/** Under the first attribute or the first child of a tag. */
const markup: Custom = (hanging, code, ending) => {
  const [before, after] = splitParent(hanging);
  if (/^<\w+>$/.test(before))
    return before.length % hanging.step !== 0 && code.startsWith('<') && after.startsWith('<');
  return (
    /<[A-Za-z_?!][\w:.-]* $/.test(before) &&
    !ENDS_TAG.test(ending) &&
    !ENDS_TAG.test(endOfCode(hanging.text, hanging.parent.line))
  );
};

/** The colons of a message line up. */
const objectiveC: Custom = (hanging, code) => {
  const { level, parent } = hanging;
  const keyword = /^\w+:(?=[^\s:])/.exec(code)?.[0];
  if (keyword === undefined) return false;
  const above = codeOf(hanging, parent);
  return /^[-+[]|[ (]\[/.test(above) && above[level.column - parent.column + keyword.length - 1] === ':';
};

/** The values of a keyword stand under its first. */
const cMake: Custom = (hanging) => /(?:^|[ (])[A-Z_]{2,} $/.test(splitParent(hanging)[0]);

/** A query's clauses stand under its `from`, and a brace under its `new` or lambda, or one step in. */
const cSharp: Custom = (hanging, code, ending) => {
  if (ending.endsWith(';')) return false;
  if (/^(?:from|where|let|join|orderby|group|select)\b/.test(code)) return operandAbove(hanging, 0).startsWith('from ');
  const owner = ending.endsWith('=>') ? /^(?:\(|\w+ =>)/ : /^new\b/;
  return code.startsWith('{') && [0, 1].some((steps) => owner.test(operandAbove(hanging, steps)));
};

/** The forms of one property for several browsers end in one column. */
const stylesheet: Custom = ({ text, level: { line } }) => {
  const formOf = (other: number): string[] =>
    other > text.lineCount
      ? []
      : (/^(\s*(?:-[a-z]+-)?)([a-z-]+):/.exec(
          text.slice(text.start(other), Math.min(text.end(other), text.start(other) + LONGEST_PROPERTY)),
        ) ?? []);
  const [, start, property] = formOf(line);
  return [line - 1, line + 1]
    .map(formOf)
    .some(
      ([, otherStart, other]) =>
        property !== undefined && other === property && otherStart !== start && otherStart.length === start.length,
    );
};

/** What carries on a call without parentheses counts from its first argument. */
const elixir: Custom = (hanging, code, ending) => {
  const goesOn = /^(?:when |\|>? |[)\]}])/.test(code) || /(?:[-=~,([{<>+]|\b(?:and|or|in))$/.test(ending);
  return goesOn && [0, 1].some((steps) => /^@?\w+ $/.test(splitParent(hanging, steps)[0]));
};

/** A tab could make an assignment under a condition part of a recipe, so it is set in with spaces. */
const makefile: Custom = (hanging, code) =>
  hanging.level.tabs === 0 && MAKE_CONDITION.test(codeOf(hanging, hanging.parent)) && MAKE_DIRECTIVE.test(code);

/** Prettier counts the levels of a branch from the text after its `?`, `:` or `|`. */
const prettier: Custom = (hanging) => {
  const { level, parent, step } = hanging;
  const depth = level.column - parent.column - 2;
  return depth >= 0 && depth % step === 0 && /^[?:|] \S/.test(codeOf(hanging, parent));
};

/** rustfmt sets a closure's result type in by one. */
const rust: Custom = ({ level, parent }, code, ending) =>
  code.startsWith('-> ') && ending.endsWith('|') && level.column === parent.column + 1;

/** Under the first command of a branch of `case`. */
const shell: Custom = (hanging, _, ending) => /^\(?[^()]+\) +$/.test(splitParent(hanging)[0]) && !ending.endsWith(';;');

/** The keywords of a statement end in one column. */
const sql: Custom = (hanging, code, ending) => {
  const { level, parent } = hanging;
  const keyword = SQL_CLAUSE.exec(code)?.[0];
  const above = SQL_CLAUSE.exec(codeOf(hanging, parent))?.[0];
  if (keyword === undefined || above === undefined || ending.endsWith(';')) return false;
  return level.column + keyword.length === parent.column + above.length;
};

const CUSTOMS = new Map<string, Custom>([
  [C_FAMILY, (...line) => objectiveC(...line) || continuesByFour(...line)],
  ...['JavaScript', 'TypeScript', 'TSX', 'Vue', 'Svelte', 'Astro'].map((name) => [name, prettier] as const),
  ['C#', cSharp],
  ['CMake', cMake],
  ['CSS', stylesheet],
  ['SCSS, Less', stylesheet],
  ['Elixir', elixir],
  ['Makefile', makefile],
  ['Rust', rust],
  ['Shell', shell],
  ['SQL', sql],
]);

/** Whether a line lines up in a way that needs its type of file to be known. */
export function followsCustom(hanging: Hanging, type: FileType): boolean {
  if (type.hasBranchValues && followsKeyword(hanging)) return true;
  const code = codeOf(hanging, hanging.level);
  const ending = endOfCode(hanging.text, hanging.previous);
  // Templates go by more extensions than we know.
  if (type === UNKNOWN) return markup(hanging, code, ending);
  if (followsOperand(hanging, code, ending)) return true;
  return (
    (type.name !== C_FAMILY && markup(hanging, code, ending)) ||
    CUSTOMS.get(type.name)?.(hanging, code, ending) === true
  );
}

/** Most styles of C++ put these between two levels. Unlike a line that lines up, one sets no column for the next. */
export function isAccessLabel(text: Text, offset: number, type: FileType): boolean {
  return type.name === C_FAMILY && ACCESS_LABEL.test(text.slice(offset, offset + LONGEST_LABEL));
}

/** An empty line in a macro has its backslash in the column of the others. */
export function isEmptyMacroLine(text: Text, line: number, offset: number, type: FileType): boolean {
  return type.name === C_FAMILY && offset + 1 === text.end(line) && text.codeAt(offset) === BACKSLASH;
}
