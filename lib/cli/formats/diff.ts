import path from 'node:path';
import { UTF_8 } from '../../charset/utf8';
import { withSlashes } from '../../paths';
import type { Subject } from '../../rules/subject';
import type { Outcome } from '../../run/process-file';
import { printable } from '../terminal/escape';
import { createPaint } from '../terminal/style';
import { hunksBetween, type Row } from './unified-diff';

export interface DiffStyle {
  /** Anywhere else, the lines must stay exactly as they are for `git apply`. */
  isTerminal: boolean;
  hasColour: boolean;
}

/** As git spells a name in a patch: in C quotes if it must be, and with a tab after one that holds a space. */
function patchName(name: string): string {
  if (printable(name) === name && !/["\\]/.test(name)) return name.includes(' ') ? `${name}\t` : name;
  const bytes = Buffer.from(name).toString('latin1');
  return `"${bytes.replace(/[^ !#-[\]-~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)}"`;
}

function forEyes(row: string): string {
  return row.replace(/[^\t\n]+/g, (part) => printable(part.replaceAll('\r', '␍')));
}

function withBom({ hasBom, text }: Subject): string {
  return hasBom ? `\uFEFF${text.chars}` : text.chars;
}

function isPatchable({ reading }: Subject): boolean {
  return reading?.charset === UTF_8 && !reading.damaged;
}

/**
 * What a fix would do to one file. Only UTF-8 can go into a UTF-8 patch: for other charsets the diff of the decoded
 * text is commented out, so that `git apply` passes over it and takes the rest.
 */
export function* diffOf(
  file: string,
  { before, subject: after, conversion }: Outcome,
  style: DiffStyle,
): Iterable<string> {
  if (!before) return;
  const paint = createPaint(style.hasColour);
  const name = withSlashes(path.relative('', file));
  if (conversion) yield `# ${printable(name)}: convert from ${conversion.from} to ${conversion.to}\n`;
  const isPatch = !conversion && isPatchable(before);
  const [old, fresh] = conversion ? [conversion.text, after.text.chars] : [withBom(before), withBom(after)];
  if (old === fresh) return;
  const isVerbatim = isPatch && !style.isTerminal;
  const show = ([sign, line]: Row): string => {
    const colour = ({ '-': 'red', '+': 'green', '@': 'cyan' } as const)[sign];
    return forEyes(sign + line).replace(
      /[^\n]+/g,
      (part) => (isPatch ? '' : '# ') + (colour ? paint(colour, part) : part),
    );
  };
  const names: Row[] = [
    ['-', `-- ${patchName(`a/${name}`)}\n`],
    ['+', `++ ${patchName(`b/${name}`)}\n`],
  ];
  for (const rows of [names, hunksBetween(old, fresh)]) for (const row of rows) yield* isVerbatim ? row : [show(row)];
}
