import type { TokenRule } from '../token-rule';
import type { Lexer } from '../lexer';
import { HERE_DOCUMENT, VALUE, type RegionKind } from '../regions';

interface Dialect {
  /** Its first group is the flag that lets the closing line be indented, and its second the name, quotes and all. */
  open: RegExp;
  /** Of the opening mark. */
  kind?: RegionKind;
  /** What may stand before the name in the closing line. Without `always`, only after the flag. */
  indent: RegExp;
  always?: boolean;
  /** What must follow the name there. */
  rest?: RegExp;
  /** Whether the match may also be a shift, as in `a <<b`. Then it opens one only if some line could close it. */
  mayBeShift?: (opening: RegExpExecArray) => boolean;
}

const LONE_WORD = /^[ \t]*(\w+)[ \t]*$/gm;

function readBody(lexer: Lexer, name: string, indent: RegExp | undefined, rest = /^$/): void {
  const start = lexer.offset;
  for (const line of lexer.linesFrom(start)) {
    const nameStart = indent?.exec(line.content)?.[0].length ?? 0;
    const after = line.content.startsWith(name, nameStart) && rest.exec(line.content.slice(nameStart + name.length));
    if (!after) continue;
    const end = line.start + nameStart + name.length + after[0].length;
    lexer.mark(HERE_DOCUMENT, start, end);
    lexer.offset = end === line.end ? end + 1 : end;
    return;
  }
  lexer.lose(start);
  lexer.offset = lexer.chars.length;
}

function nameOf(opening: RegExpExecArray): string {
  return opening[2].replace(/"([^"]*)"|'([^']*)'|`([^`]*)`|\\(.)/g, '$1$2$3$4');
}

function hereDocument({ open, indent, always, rest, mayBeShift, kind }: Dialect): TokenRule {
  return {
    open,
    kind,
    when: (lexer, opening) => !mayBeShift?.(opening) || lexer.occursAfter(LONE_WORD, nameOf(opening), opening.index),
    then: (lexer, opening) =>
      lexer.pending.push(() => readBody(lexer, nameOf(opening), always || opening[1] ? indent : undefined, rest)),
  };
}

const ANY_INDENT = /^[ \t]*/;
const isPlainWord = (opening: RegExpExecArray): boolean => !opening[1] && /^\w/.test(opening[2]);
const SHELL: Dialect = {
  open: /(?<!<)<<(-?)[ \t]{0,20}((?:"[^"\n]{0,200}"|'[^'\n]{0,200}'|\\.|[^\s"'`\\<>()|&;]){1,200})/,
  indent: /^\t*/,
};

export const SHELL_HERE_DOCUMENT = hereDocument(SHELL);
/** For shell inside another format, where `<<` may be anything. */
export const LIKELY_HERE_DOCUMENT = hereDocument({
  ...SHELL,
  indent: ANY_INDENT,
  always: true,
  mayBeShift: () => true,
});
export const DOCKER_HERE_DOCUMENT = hereDocument({ ...SHELL, mayBeShift: isPlainWord });
export const RUBY_HERE_DOCUMENT = hereDocument({
  open: /<<([-~]?)("[^"\n]{0,200}"|'[^'\n]{0,200}'|`[^`\n]{0,200}`|[\w\x80-\uffff]{1,200})/,
  indent: ANY_INDENT,
  mayBeShift: (opening) => !opening[1] && (isPlainWord(opening) || /[\w)\]]/.test(opening.input[opening.index - 1])),
});
export const PERL_HERE_DOCUMENT = hereDocument({
  open: /<<(~?)(?: {1,9}(?=["'`]))?("[^"\n]{0,200}"|'[^'\n]{0,200}'|`[^`\n]{0,200}`|\\?[A-Za-z_]\w{0,200})/,
  indent: ANY_INDENT,
  mayBeShift: isPlainWord,
});
export const PHP_HERE_DOCUMENT = hereDocument({
  open: /<<<()[ \t]{0,20}(["']?[\w\x80-\uffff]{1,200}["']?)[ \t]*/,
  // PHP allows nothing after the name, so a space there is for a person to look at.
  kind: VALUE,
  indent: ANY_INDENT,
  always: true,
  rest: /^(?:[ \t]+$|(?![\w\x80-\uffff]))/,
});
export const PUPPET_HERE_DOCUMENT = hereDocument({
  open: /@\(()[ \t]{0,9}("[^"\n]{1,200}"|[^\s:/)"][^:/)\n]{0,200}?)(?=[ \t]{0,9}[:/)])[^)\n]{0,99}\)/,
  indent: /^[ \t]*(?:\|[ \t]*)?(?:-[ \t]*)?/,
  always: true,
  rest: /^[ \t]*$/,
});
export const RACKET_HERE_DOCUMENT = hereDocument({ open: /#<<()(.{1,200})/, kind: VALUE, indent: ANY_INDENT });
/** `<<END`, `<<<END`, `<<-'END'` or `@(END)`. A plain word in lower case may as well be a shift. */
export const ANY_HERE_DOCUMENT = hereDocument({
  open: /(?:<<<?[ \t]?([-~]?)[ \t]?|@\()("\w{1,99}"|'\w{1,99}'|\\?[A-Za-z_]\w{0,99})/,
  indent: /^[ \t|-]*/,
  always: true,
  rest: /^(?!\w)/,
  mayBeShift: (opening) => /^@|^<< /.test(opening[0]) || (isPlainWord(opening) && !/^(?:EO|END)/.test(opening[2])),
});
export const HCL_HERE_DOCUMENT = hereDocument({
  open: /<<(-?)([A-Za-z_][\w-]{0,200})/,
  indent: ANY_INDENT,
  always: true,
  rest: /^[ \t]*$/,
});
