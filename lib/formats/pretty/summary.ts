import { notesOn } from '../../advice/notes';
import { counted, grouped, sumOf } from '../../base/counts';
import { printable, printablePath } from '../escape';
import type { Format } from '../format';
import { createPaint, type Paint } from '../style';
import type { Tally } from '../tally';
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

function describeWorst({ worst, filesWithFindings }: Tally): string[] {
  return filesWithFindings >= FILES_FOR_A_RANKING && worst[0][1] > 1 ? ['Most are in:', ...table(worst)] : [];
}

function describeFiles({ files }: Tally, binary: number): string {
  const others = [
    binary > 0 && `${grouped(binary)} binary skipped`,
    files['no rule'] > 0 && `${grouped(files['no rule'])} with no rule in force`,
    files.failed > 0 && `${grouped(files.failed)} failed`,
  ].filter(Boolean);
  return `${counted(files.checked, 'file')} checked${others.length > 0 ? ` (${others.join(', ')})` : ''}`;
}

export function describeUnsafe({ unsafe }: Tally): string[] {
  if (unsafe === 0) return [];
  const fixes = unsafe === 1 ? '1 fix is' : `${grouped(unsafe)} fixes are`;
  return [`${fixes} held back as unsafe, since the meaning could change; --unsafe-fixes allows that.`];
}

export function describeWantedBoms({ wantingBom }: Tally): string[] {
  if (wantingBom.size === 0) return [];
  const readers = `Some readers (${[...wantingBom.keys()].join(', ')}) want a BOM`;
  const cure =
    'Without one they may read UTF-8 as an old charset. If you use them, set charset = utf-8-bom for such files.';
  return [`note: ${readers} in ${counted(sumOf(wantingBom), 'converted file')}. ${cure}`];
}

/** What a fix did, and why it left the rest. */
export function summariseFix(tally: Tally): string[] {
  const left = tally.reasons.size > 0 ? ['Left, because:', ...table(tally.reasons, MOST_REASONS)] : [];
  return [
    `${counted(tally.changedFiles, 'file')} changed.`,
    ...describeWantedBoms(tally),
    ...left,
    ...describeUnsafe(tally),
  ];
}

/** The verdict, the findings for each code, and what was skipped. */
function describeCounts(tally: Tally, isFixing: boolean, paint: Paint): [found: string[], skipped: string[]] {
  const { findings, errors, files } = tally;
  const isClean = findings === 0 && errors.length === 0 && files.checked > 0;
  const found = (findings === 0 ? 'no findings' : counted(findings, 'finding')) + (isFixing ? ' left' : '');
  const where = findings === 0 ? '' : ` in ${counted(tally.filesWithFindings, 'file')}`;
  const { byReason, binary } = tally.countSkipped();
  const verdict = `${describeFiles(tally, binary)}: ${found}${where}.`;
  return [
    [paint(isClean ? 'green' : findings > 0 ? 'red' : 'yellow', verdict), ...table(tally.codes)],
    describeSkipped(byReason).map((line) => paint('dim', line)),
  ];
}

/** The counts alone. */
export const summary: Format = {
  file: () => [],
  tail: (tally, { isFixing, hasColour }) =>
    `${describeCounts(tally, isFixing, createPaint(hasColour)).flat().join('\n')}\n`,
};

export function summarise(tally: Tally, isFixing: boolean, paint: Paint): string[] {
  const { findings, files } = tally;
  const [found, skipped] = describeCounts(tally, isFixing, paint);
  const causes = tally.clues.causesAmong(tally.selection.files);
  const { outlook, step } = describeNextStep(tally, causes, isFixing);
  return [
    ...found,
    ...describeWorst(tally),
    ...skipped,
    ...notesOn(causes, { files: tally.filesWithFindings, findings, checked: files.checked }).map((note) =>
      paint('yellow', printable(note)),
    ),
    ...(isFixing ? [...summariseFix(tally), ...outlook] : [...outlook, ...describeUnsafe(tally)]),
    ...step.map((line) => paint('bold', printable(line))),
  ];
}
