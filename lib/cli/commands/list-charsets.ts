import { countBy, counted, grouped } from '../../base/counts';
import { messageOf } from '../../base/errors';
import type { DecodedFile } from '../../charset/decoded-file';
import { describeCharset } from '../../charset/read-upload';
import { printablePath, toJson } from '../../formats/escape';
import type { SourceFile } from '../../rules/source-file';
import { openFile } from '../../run/open';
import type { SettingsResolver } from '../../settings/resolver';
import { EXIT } from '../exit';
import type { Invocation } from '../flags';
import { gatherInputs } from '../inputs';
import { openOutput, tell } from '../output';

type Status = 'certain' | 'labelled' | 'strong guess' | 'weak guess' | 'mixed' | 'damaged';

interface Row extends ReturnType<typeof describeCharset> {
  path: string;
  ascii: boolean;
  /** The commonest first. */
  endings: string[];
  status: Status;
}

/** A longer path pushes only its own row out of line. */
const WIDEST_COLUMN = 60;

function statusOf({ parts, damaged, certain, isLabelled, guess }: DecodedFile): Status {
  if (damaged) return parts ? 'mixed' : 'damaged';
  if (certain) return 'certain';
  if (isLabelled) return 'labelled';
  return guess?.confidence === 'low' ? 'weak guess' : 'strong guess';
}

function rowOf({ path, text, decoded: given }: SourceFile): Row {
  const decoded = given as DecodedFile;
  const counts = [...text.endingCounts()];
  const endings = counts.sort(([, a], [, b]) => b - a).map(([ending]) => ending);
  return { path, ...describeCharset(decoded), ascii: decoded.ascii, endings, status: statusOf(decoded) };
}

function charsetOf({ ascii, mixed, encoding }: Row): string {
  return ascii ? 'ascii' : (mixed?.join('+') ?? encoding);
}

function aligned(table: string[][]): string[] {
  const widths = (table[0] ?? []).map((_, column) =>
    table.reduce((widest, { [column]: { length } }) => (length > WIDEST_COLUMN ? widest : Math.max(widest, length)), 0),
  );
  return table.map((cells) =>
    cells
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}

function asText(rows: Row[]): string {
  const files = rows.map((row) => [
    printablePath(row.path),
    charsetOf(row),
    row.bom ? 'BOM' : 'no BOM',
    row.endings.join('+') || 'none',
    row.status,
  ]);
  const totals = [...countBy(rows, (row) => `${charsetOf(row)}, ${row.bom ? 'BOM, ' : ''}${row.status}`)].sort(
    ([a, countA], [b, countB]) => countB - countA || (a < b ? -1 : 1),
  );
  const width = grouped(totals[0]?.[1] ?? 0).length;
  const summary = totals.map(([kind, count]) => `  ${grouped(count).padStart(width)}  ${kind}`);
  return `${[...aligned(files), '', `${counted(rows.length, 'file')}${rows.length > 0 ? ':' : '.'}`, ...summary].join('\n')}\n`;
}

/** Prints what each file that would be checked is stored in. */
export async function listCharsets(invocation: Invocation, resolver: SettingsResolver): Promise<number> {
  const { items, errors } = await gatherInputs(invocation, resolver);
  const rows: Row[] = [];
  let hasFailed = errors.length > 0;
  for (const item of items) {
    try {
      const file = openFile(item, resolver.settingsFor(item.path), resolver.project);
      if (!('reason' in file)) rows.push(rowOf(file));
    } catch (error) {
      tell(`error: ${messageOf(error)}`);
      hasFailed = true;
    }
  }
  const isJson = invocation.format === 'json';
  await openOutput(invocation.outputFile).write(
    isJson ? `[${rows.map((row) => `\n${toJson(row)}`).join(',')}\n]\n` : asText(rows),
  );
  return hasFailed ? EXIT.trouble : EXIT.clean;
}
