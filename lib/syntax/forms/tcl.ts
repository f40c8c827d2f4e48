// In Tcl, braces quote a string. Only the command that gets it knows whether it is a script.
import type { Form } from '../form';
import type { Lexer } from '../lexer';
import { BACKSLASH, lineComment, long, token } from './common';

const TAKE_SCRIPTS =
  'proc method constructor destructor typemethod typeconstructor if elseif else while for foreach lmap switch catch try ' +
  'expr eval uplevel after bind time apply namespace oo::class oo::define oo::objdefine snit::type snit::widget ' +
  'expect expect_before expect_after interact';
const COMMAND = new RegExp(String.raw`^(?:::)?(?:${TAKE_SCRIPTS.replaceAll(' ', '|')}|dict (?:for|map|with|update))\s`);
const AFTER_A_SCRIPT = /^\}\s*(?:else|elseif|then|finally|on|trap)\b|\s-(?:body|setup|cleanup)\s+$/;
/** The pattern before one branch of `switch`. A word in lower case may as well be a command. */
const BRANCH = /^(?:default|"[^"]*"|[-A-Z\d*][^\s$]*)\s+$/;
const LONGEST_COMMAND = 400;

function opensData({ chars }: Lexer, { index }: RegExpExecArray): boolean {
  const before = chars.slice(Math.max(0, index - LONGEST_COMMAND), index).replace(/\\\n/g, ' ');
  let command = before.slice(before.lastIndexOf('\n') + 1);
  // The words that are complete say nothing of which command this is.
  for (let last; last !== command;) [last, command] = [command, command.replace(/\{[^{}]*\}|\[[^[\]]*\]/g, '$$_')];
  command = command.slice(command.search(/[^[{;]*$/)).trimStart();
  return !COMMAND.test(command) && !AFTER_A_SCRIPT.test(command) && !BRANCH.test(command);
}

export const TCL: Form[] = [
  token(BACKSLASH),
  lineComment(/(?<=(?:^|[;{])[ \t]{0,99})#/),
  token(/\$\{[^}\n]{0,200}\}|\{[^{}\n]{0,200}\}/),
  long(/(?<![^\s[])\{/, /\}/, { nest: /\{/, when: opensData }),
  long(/(?<![^\s[{(=])"/, '"', { inside: [{ open: /\[/, nest: /\[/, close: /\]/, inside: 'code' }] }),
];
