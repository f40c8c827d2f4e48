import path = require('node:path');
import { UTF_8 } from '../charset/utf8';
import type { Conversion } from '../fix/convert';
import { withSlashes } from '../paths';
import type { SourceFile } from '../rules/source-file';
import type { ProcessedFile } from '../run/process';
import { createPaint, printable } from './escape';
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

function withBom({ hasBom, text }: SourceFile): string {
  return hasBom ? `\uFEFF${text.chars}` : text.chars;
}

function isPatchable({ decoded }: SourceFile): boolean {
  return decoded?.charset === UTF_8 && !decoded.damaged;
}

/** In UTF-16 units: so much of a converted line is shown before and after its first foreign character. */
const SAMPLE = { before: 30, after: 70 };

/** A few lines as they will read, so that a person can judge the charset. */
function* sampleLines({ text, samples }: Conversion): Iterable<string> {
  const endings = /\r\n?|\n|$/g;
  let [line, start, shown] = [1, 0, 0];
  let ending = endings.exec(text) as RegExpExecArray;
  for (const index of samples) {
    for (; ending.index < index; line++) [start, ending] = [endings.lastIndex, endings.exec(text) as RegExpExecArray];
    if (line === shown) continue;
    shown = line;
    const [from, to] = [Math.max(start, index - SAMPLE.before), Math.min(ending.index, index + SAMPLE.after)];
    const excerpt = printable(text.slice(from, to).replaceAll('\t', ' ').trim());
    yield `#   line ${line}: ${from > start ? '…' : ''}${excerpt}${to < ending.index ? '…' : ''}\n`;
  }
}

/** Each line that the guard changed, and what it became, among the other repairs. */
function restoredLines(
  { text: old }: SourceFile,
  { text }: SourceFile,
  repairs?: Map<string, string>,
): Map<string, string> {
  const lines = new Map(repairs);
  for (let line = 1; line <= old.lineCount && old.lineCount >= text.lineCount - 1 && line <= text.lineCount; line++)
    if (old.content(line) !== text.content(line)) lines.set(old.content(line), text.content(line));
  return lines;
}

/**
 * What a fix would do to one file. Only UTF-8 can go into a UTF-8 patch: for other charsets the diff of the decoded
 * text is commented out, so that `git apply` ignores it and takes the rest.
 */
export function* diffOf(
  file: string,
  { before, file: after, conversion, repairs, undone }: ProcessedFile,
  style: DiffStyle,
): Iterable<string> {
  if (!before) return;
  const paint = createPaint(style.hasColour);
  const name = withSlashes(path.relative('', file));
  if (conversion) yield `# ${printable(name)}: convert from ${conversion.from} to ${conversion.to}\n`;
  if (conversion) yield* sampleLines(conversion);
  for (const { code, was, now, notUndone } of undone?.damage ?? [])
    if (code === 'CHANGED_CHARSET' && !notUndone) yield `# ${printable(name)}: convert from ${now} back to ${was}\n`;
  const isPatch = !conversion && isPatchable(before) && (!undone || isPatchable(after));
  const [old, fresh] = conversion ? [conversion.text, after.text.chars] : [withBom(before), withBom(after)];
  if (old === fresh) return;
  const isVerbatim = isPatch && !style.isTerminal && !style.hasColour;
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
  for (const rows of [
    names,
    hunksBetween(old, fresh, undone ? restoredLines(before, undone.restored, repairs) : repairs),
  ])
    for (const row of rows) yield* isVerbatim ? row : [show(row)];
}
