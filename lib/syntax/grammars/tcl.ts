// In Tcl, braces quote a string. Only the command that gets it knows whether it is a script.
import type { TokenRule } from '../token-rule';
import type { Lexer } from '../lexer';
import { BACKSLASH, lineComment, long, token } from './common';

const TAKE_SCRIPTS =
  'proc method constructor destructor typemethod typeconstructor if elseif else while for foreach lmap switch catch try ' +
  'expr eval uplevel after bind time apply namespace oo::class oo::define oo::objdefine snit::type snit::widget ' +
  'expect expect_before expect_after interact';
const COMMAND = new RegExp(
  String.raw`^(?:(?:::)?(?:\w+::)*|p(?:ublic|rivate|rotected) )(?:${TAKE_SCRIPTS.replaceAll(' ', '|')}|dict (?:for|map|with|update))\s`,
);
const AFTER_A_SCRIPT = /^\}\s*(?:else|elseif|then|finally|on|trap)\b|\s-(?:body|setup|cleanup)\s+$/;
/** The patterns before one branch of `switch`. */
const BRANCH = /^(?:(?:"[^"]*"|\S+)\s+-\s+)*(?:"[^"]*"|\S+)\s+$/;
const LONGEST_COMMAND = 400;

const LONGEST_BRANCH = 4000;

/** Whether the nearest line above that is less deep opens a `switch`. */
function standsInSwitch(chars: string, offset: number): boolean {
  const lines = chars.slice(Math.max(0, offset - LONGEST_BRANCH), offset).split('\n');
  const depthOf = (line: string): number => line.replace(/\t/g, '        ').search(/\S/);
  const depth = depthOf(lines[lines.length - 1]);
  return /^\s*switch\s/.test(lines.findLast((line) => /^\s*[^\s#]/.test(line) && depthOf(line) < depth) ?? '');
}

function opensData({ chars }: Lexer, { index }: RegExpExecArray): boolean {
  const before = chars.slice(Math.max(0, index - LONGEST_COMMAND), index).replace(/\\\n/g, ' ');
  let command = before.slice(before.lastIndexOf('\n') + 1);
  // The words that are complete say nothing of which command this is.
  for (let last; last !== command;) [last, command] = [command, command.replace(/\{[^{}]*\}|\[[^[\]]*\]/g, '$$_')];
  command = command.slice(command.search(/[^[{;]*$/)).trimStart();
  if (COMMAND.test(command) || AFTER_A_SCRIPT.test(command)) return false;
  return !BRANCH.test(command) || !standsInSwitch(chars, index);
}

export const TCL: TokenRule[] = [
  token(BACKSLASH),
  lineComment(/(?<=(?:^|[;{])[ \t]{0,99})#/),
  token(/\$\{[^}\n]{0,200}\}|\{[^{}\n]{0,200}\}/),
  long(/(?<![^\s[])\{/, /\}/, { nest: /\{/, when: opensData }),
  long(/(?<![^\s[{(=])"/, '"', { inside: [{ open: /\[/, nest: /\[/, close: /\]/, inside: 'code' }] }),
];
