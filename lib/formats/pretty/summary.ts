import { notesOn } from '../../advice/clues';
import { counted, grouped, sumOf } from '../../base/counts';
import { createPaint, printable, printablePath, type Paint } from '../escape';
import type { Format } from '../format';
import type { Totals } from '../totals';
import { describeNextStep } from './next-step';

const MOST_REASONS = 10;
/** With fewer, the report itself shows which is worst. */
const FILES_FOR_A_RANKING = 3;

function byCount(counts: Iterable<[string, number]>): [string, number][] {
  return [...counts].sort(([nameA, countA], [nameB, countB]) => countB - countA || (nameA < nameB ? -1 : 1));
}

function table(counts: Iterable<[string, number]>, most = Infinity): string[] {
  const rows = byCount(counts);
  if (rows.length > most) rows.push(['other reasons', sumOf(new Map(rows.splice(most - 1)))]);
  const width = rows.reduce((widest, [, count]) => Math.max(widest, grouped(count).length), 0);
  return rows.map(([name, count]) => `  ${grouped(count).padStart(width)}  ${printablePath(name)}`);
}

function describeSkipped(byReason: Map<string, number>): string[] {
  const kinds = byCount(byReason).map(([reason, count]) => `${grouped(count)} ${reason}`);
  return kinds.length === 0
    ? []
    : [`${counted(sumOf(byReason), 'file')} skipped (${kinds.join(', ')}); --list-files says why.`];
}

function describeWorst({ worst, filesWithFindings }: Totals): string[] {
  return filesWithFindings >= FILES_FOR_A_RANKING && worst[0][1] > 1 ? ['Most are in:', ...table(worst)] : [];
}

function describeFiles({ files }: Totals): string {
  const others = [
    files.binary > 0 && `${grouped(files.binary)} binary skipped`,
    files['no rule'] > 0 && `${grouped(files['no rule'])} with no rule in force`,
    files.failed > 0 && `${grouped(files.failed)} failed`,
  ].filter(Boolean);
  return `${counted(files.checked, 'file')} checked${others.length > 0 ? ` (${others.join(', ')})` : ''}`;
}

export function describeUnsafe({ unsafe }: Totals): string[] {
  if (unsafe === 0) return [];
  const fixes = unsafe === 1 ? '1 fix is' : `${grouped(unsafe)} fixes are`;
  return [`${fixes} held back as unsafe, since the meaning could change; --unsafe-fixes allows that.`];
}

export function describeWantedBoms({ wantingBom }: Totals): string[] {
  if (wantingBom.size === 0) return [];
  const readers = `Some readers (${[...wantingBom.keys()].join(', ')}) want a BOM`;
  const cure =
    'Without one they may read UTF-8 as an old charset. If you use them, set charset = utf-8-bom for such files.';
  return [`note: ${readers} in ${counted(sumOf(wantingBom), 'converted file')}. ${cure}`];
}

/** What a fix did, and why it left the rest. */
export function summariseFix(totals: Totals): string[] {
  const left = totals.reasons.size > 0 ? ['Left, because:', ...table(totals.reasons, MOST_REASONS)] : [];
  return [
    `${counted(totals.changedFiles, 'file')} changed.`,
    ...describeWantedBoms(totals),
    ...left,
    ...describeUnsafe(totals),
  ];
}

/** The verdict, the findings for each code, and what was skipped. */
function describeCounts(totals: Totals, isFixing: boolean, paint: Paint): [found: string[], skipped: string[]] {
  const { findings, errors, files } = totals;
  const isClean = findings === 0 && errors.length === 0 && files.checked > 0;
  const found = (findings === 0 ? 'no findings' : counted(findings, 'finding')) + (isFixing ? ' left' : '');
  const where = findings === 0 ? '' : ` in ${counted(totals.filesWithFindings, 'file')}`;
  const verdict = `${describeFiles(totals)}: ${found}${where}.`;
  return [
    [paint(isClean ? 'green' : findings > 0 ? 'red' : 'yellow', verdict), ...table(totals.codes)],
    describeSkipped(totals.skipped).map((line) => paint('dim', line)),
  ];
}

/** The counts alone. */
export const summary: Format = {
  file: () => [],
  tail: (totals, { isFixing, hasColour }) =>
    `${describeCounts(totals, isFixing, createPaint(hasColour)).flat().join('\n')}\n`,
};

export function summarise(totals: Totals, isFixing: boolean, paint: Paint): string[] {
  const { findings, files } = totals;
  const [found, skipped] = describeCounts(totals, isFixing, paint);
  const causes = totals.clues.causesAmong(totals.opened);
  const { outlook, step } = describeNextStep(totals, causes, isFixing);
  return [
    ...found,
    ...describeWorst(totals),
    ...skipped,
    ...notesOn(causes, { files: totals.filesWithFindings, findings, checked: files.checked }).map((note) =>
      paint('yellow', printable(note)),
    ),
    ...(isFixing ? [...summariseFix(totals), ...outlook] : [...outlook, ...describeUnsafe(totals)]),
    ...step.map((line) => paint('bold', printable(line))),
  ];
}
