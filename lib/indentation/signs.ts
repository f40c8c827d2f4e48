// What the words at the ends of a line say of the lines around it, in most languages. They may err: columns come first.
import { measure } from '../text/columns';
import type { Text } from '../text/text';
import type { Dialect } from './dialect';
import type { Bracket, Row } from './row';

/** How much of a line any one question reads, which keeps a whole file's worth of them linear. */
export const REACH = 400;

const ENDS_IN_OPERATOR = /(?:\s(?:(?![%?/]>)[-+*/%&|^?:<>]{1,2}|and|or)|[^-+][-+]|[=.]|&&|\|\|)$/;
const STARTS_WITH_OPERATOR =
  /^(?:(?!<[>%?])[-+*/%&|^<>=!?:,.~]{1,3}(?:\s|$)|[?&]?\.[\w$]|->|(?:and|or|throws|extends|implements)\s)/;
/** The parameters of a function that is written in place, or the name of a tag. */
const BEFORE_BODY = /(?:[-=]>|(?:\{|\bdo) ?\|[^|]+\||\b(?:do|in|begin)|\bfunction ?\([^()]*\)|<[\w.:-]+)$/;
const OPENING_WORD =
  /^(?:\} ?|local |private )?(?:if|els?e? ?if|else|unless|for|foreach|while|case|when|def\w*|class|module|function|macro|rescue|ensure)\b/i;
const OPENING_END = /(?:[^\s:]:|[-=]>|\{|\b(?:do|then|begin|in)|\bdo ?\|[^|]*\||\bfunction ?\([^()]*\)|^[^(]+\))$/;
const OPENING_TAG = /^<(?!(?:br|hr|img|input|link|meta)\b)[\w>]|^\{%-? ?(?:if|el|for|block)|^\{\{?[#^]/;
const FINISHED = /(?:[;,]|(?<![%}])\}|\/>|<\/[\w:.-]*>|\b(?:end|fi|done))$/;
const CLOSING_WORD =
  /^(?:(?:end\w*|fi|done|esac|els?e? ?if|else|when|case|default|rescue|ensure|until)\b|<\/|\{%-? ?(?:end|el)|\{\{?\/|[^\s(]+\)(?:\s|$))/i;
const STANDS_ALONE = /^(?:[@[#]|[A-Z_]+(?:\(|$)|template\b)/;
/** A brace that holds values or is itself one, where a statement's would follow `)` or a keyword. */
const BEFORE_VALUES = /(?:[=(,{]|\breturn|\]) ?\{$|\w\{$/;
const BRANCH = /^(?:if|unless|case|begin)\b/;
const TAG_NAME = /^<[\w:.!?-]+(?= )/;
const DECLARATION = /^(?:var|let|const) /;
const LOGICAL_OPERATOR = /^(?:&&|\|\||and|or) +/;
const LABEL = /^(?!default)\w+(?: slots| Q_SLOTS)? ?:$/;
/** What stands before an item's text: bullets, numbers, letters, `..`, check boxes footnote marks, a shell's pattern, a tag. */
const LIST_MARKS =
  /^(?:(?:[-*+•:?]|\.\.|\(?(?:\d+(?:\.\d+)*|[a-zA-Z#]|[ivx]{2,4})[.)]|\[[^\]]{1,12}\]:?|[^\s(]+\)) +|<\w+>(?=<\w))+/;
const YAML_MARKS = /^(?:[-?:] +(?=\S))+/;
const YAML_OPENING = /(?:(?:^|\s)-|:)(?: +[&!]\S*)*$/;
const BRANCH_MARK = /^[?:|] (?=\S)/;
const BEFORE_OPERAND =
  /(?:[([{]|(?:[,?:]|[^=!<>]=|=>|&&|\|\||<<|\b(?:return|await|if|elif|while|in)|^(?:var|let|const))\s)\s*$/;

const [COMMA, SEMICOLON, COLON, BRACE, LESS, SLASH, BACKSLASH] = Buffer.from(',;:{</\\');
const tableOf = (pattern: RegExp): boolean[] =>
  Array.from({ length: 0x80 }, (_, code) => pattern.test(String.fromCharCode(code)));
const [MAY_END_OPERATOR, MAY_START_OPERATOR, IN_WORD] = [/[-+*/%&|^?:<>=.dr]/, /[-+*/%&|^<>=!?:,.~aotei]/, /\w/].map(
  tableOf,
);
const MAY_FINISH = tableOf(/[}>die]/);

export function isWordCharacter(code: number): boolean {
  return IN_WORD[code] ?? true;
}

export class Signs {
  readonly text: Text;
  readonly dialect: Dialect;
  /** What the file is being read with: the columns of a tab and of a step, and the steps that carry a statement on. */
  tabWidth = 1;
  step = 1;
  hangSteps = 1;

  constructor(text: Text, dialect: Dialect) {
    this.text = text;
    this.dialect = dialect;
  }

  /** The start of a row's code, and its end. */
  code({ start, end }: Row, length = 40): string {
    return this.text.slice(start, Math.min(end, start + length));
  }

  ending({ start, end }: Row, length = 80): string {
    return this.text.slice(Math.max(start, end - length), end);
  }

  endsStatement(row: Row): boolean {
    return this.text.codeAt(row.end - 1) === SEMICOLON;
  }

  isFinished(row: Row): boolean {
    const last = row.end > row.start ? this.text.codeAt(row.end - 1) : 0;
    return last === SEMICOLON || last === COMMA || (MAY_FINISH[last] === true && FINISHED.test(this.ending(row)));
  }

  isBeforeBody(row: Row): boolean {
    return this.text.codeAt(row.end - 1) !== COMMA && BEFORE_BODY.test(this.ending(row));
  }

  carriesOn(row: Row, above: Row): boolean {
    const { text, dialect } = this;
    const { inner } = row;
    if (row.closes || (inner?.hangs && inner.row === above)) return false;
    if (inner && !inner.hangs) return true;
    if (dialect.layout && !inner) return dialect.layout === 'python' && above.isJoined;
    const last = text.codeAt(above.end - 1);
    if (last === SEMICOLON) return false;
    // Vim script has the backslash on the line that goes on.
    if (text.codeAt(row.start) === BACKSLASH) return true;
    if (last === COMMA) return inner ? this.#isInStatement(above, inner) : !dialect.hasClassSelectors;
    if (text.codeAt(row.start) === LESS && text.codeAt(row.start + 1) === SLASH) return false;
    if (above.isJoined && !this.isFinished(above)) return true;
    if (
      dialect.needsSemicolons &&
      this.#isUnfinished(above) &&
      !this.closesByWord(row) &&
      text.codeAt(row.start) !== BRACE
    )
      return true;
    return (
      ((MAY_END_OPERATOR[last] && ENDS_IN_OPERATOR.test(this.ending(above, 4))) ||
        (MAY_START_OPERATOR[text.codeAt(row.start)] &&
          !dialect.hasClassSelectors &&
          STARTS_WITH_OPERATOR.test(this.code(row, 11)))) === true
    );
  }

  /** In a block, a comma may stand between declarations, or between a constructor's initializers in C++. */
  #isInStatement(above: Row, inner: Bracket): boolean {
    if (this.text.codeAt(inner.offset) !== BRACE || above.head.inner !== inner) return false;
    return this.dialect.isC
      ? above.continues
      : this.dialect.hasBranchMarks && DECLARATION.test(this.code(above.head, 6));
  }

  /** An annotation, a macro or a label needs no semicolon. */
  #isUnfinished(row: Row): boolean {
    const last = this.text.codeAt(row.end - 1);
    return (
      (isWordCharacter(last) || last === 0x29 || last === 0x22) &&
      !STANDS_ALONE.test(this.code(row.head)) &&
      !this.opensBlock(row)
    );
  }

  /** Whether the first words of two rows end in one column, as numbers in a table do. */
  endTogether(row: Row, other: Row | undefined): boolean {
    const { rightAligned, needsSemicolons } = this.dialect;
    if (needsSemicolons && other && this.endsStatement(other)) return false;
    const own = other && other.inner === row.inner && other.column !== row.column && rightAligned.exec(this.code(row));
    const its = own && rightAligned.exec(this.code(other));
    return !!own && !!its && own[1] === its[1] && row.column + own[0].length === other.column + its[0].length;
  }

  /** Whether the next row has its operator out to the left, so that the two operands line up. */
  standsOverOperand({ column, next }: Row): boolean {
    return next !== undefined && next.column + (LOGICAL_OPERATOR.exec(this.code(next))?.[0].length ?? NaN) === column;
  }

  /** Whether a row ends in a way that makes the next one deeper. */
  opensBlock(row: Row): boolean {
    return (row.opensBlock ??= this.#endsInOpening(row));
  }

  #endsInOpening(row: Row): boolean {
    if (row.after?.row === row && row.after.hangs) return true;
    const { layout } = this.dialect;
    if (layout === 'yaml') return YAML_OPENING.test(this.ending(row));
    if (layout) return this.text.codeAt(row.end - 1) === COLON && !row.after;
    if (this.endsStatement(row) || this.isFinished(row)) return false;
    const code = this.code(row.head);
    const ending = this.ending(row);
    return OPENING_WORD.test(code) || OPENING_END.test(ending) || (/[>}]$/.test(ending) && OPENING_TAG.test(code));
  }

  /** Whether a bracket holds values, which may be set in as the rest of a statement is, rather than statements. */
  isList({ row, offset }: Bracket, first: Row): boolean {
    if (this.text.codeAt(offset) !== BRACE) return true;
    return BEFORE_VALUES.test(this.ending(row)) && !this.endsStatement(first) && !this.opensBlock(first);
  }

  /** Whether it starts with a word that ends a block, or a branch of one. */
  closesByWord(row: Row): boolean {
    return CLOSING_WORD.test(this.code(row));
  }

  isLabel(row: Row): boolean {
    return this.dialect.isC && this.text.codeAt(row.end - 1) === COLON && LABEL.test(this.code(row, 80));
  }

  /** The width of the marks at a row's start, from whose end its text and all that hangs from it are counted. */
  lead(row: Row): number {
    const { layout, hasBranchMarks } = this.dialect;
    const marks = layout === 'yaml' ? YAML_MARKS : hasBranchMarks ? BRANCH_MARK : LIST_MARKS;
    const lead = marks.exec(this.text.slice(row.start, Math.min(row.start + 40, this.text.end(row.line))))?.[0] ?? '';
    // A tag as wide as a step is followed by a level.
    return lead.endsWith('>') && lead.length % row.step === 0 ? 0 : lead.length;
  }

  /** -1 for one that is out of reach. */
  columnAt(row: Row, offset: number): number {
    const start = this.text.start(row.line);
    const isNear = offset - start <= REACH && offset <= this.text.end(row.line);
    return isNear ? measure(this.text, start, offset, this.tabWidth).column : -1;
  }

  /** How many columns from the start of its row's text the first thing inside a bracket stands, or a tag's first attribute. */
  depthInside({ row, offset }: Bracket): number {
    const { text } = this;
    const isTag =
      text.codeAt(offset) === LESS && !isWordCharacter(text.codeAt(offset - 1)) && !this.dialect.needsSemicolons;
    const name = isTag ? (TAG_NAME.exec(text.slice(offset, offset + 80))?.[0] ?? '<') : '(';
    return this.columnAt(row, text.indentEnd(row.line, offset + name.length)) - row.column;
  }

  closesUnderOpener({ row, offset, closer }: Bracket): boolean {
    return offset > row.start && closer?.closes === true && closer.column === this.columnAt(row, offset);
  }

  /** Where the token starts that stands so many columns from the start of a row's text, or -1. */
  tokenAt(row: Row, depth: number): number {
    const { text } = this;
    if (depth <= 0 || depth > REACH || row.line === 0) return -1;
    const end = text.end(row.line);
    const { offset, column } = measure(text, text.start(row.line), end, this.tabWidth, row.column + depth);
    if (column !== row.column + depth || offset === end || text.isIndentAt(offset)) return -1;
    return isWordCharacter(text.codeAt(offset - 1)) && isWordCharacter(text.codeAt(offset)) ? -1 : offset;
  }

  /** The last of the text before that token. Empty if there is no token. */
  before(row: Row, depth: number): string {
    const offset = this.tokenAt(row, depth);
    return offset < 0 ? '' : this.text.slice(Math.max(row.start, offset - 40), offset);
  }

  isBranchAt(row: Row, depth: number): boolean {
    const offset = this.tokenAt(row, depth);
    return offset >= 0 && BRANCH.test(this.text.slice(offset, offset + 8)) && this.isOperandAt(row, depth);
  }

  isOperandAt(row: Row, depth: number): boolean {
    return BEFORE_OPERAND.test(this.before(row, depth));
  }
}
