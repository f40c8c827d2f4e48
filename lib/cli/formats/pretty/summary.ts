import { counted, grouped, sumOf } from '../../../base/counts';
import { printable } from '../../terminal/escape';
import type { Paint } from '../../terminal/style';
import type { Tally } from '../../tally';
import { describeCauses } from './causes';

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
  return rows.map(([name, count]) => `  ${grouped(count).padStart(width)}  ${printable(name)}`);
}

function describePassedOver({ passedOver }: Tally): string[] {
  const kinds = byCount(passedOver).map(([reason, count]) => `${grouped(count)} ${reason}`);
  return kinds.length === 0
    ? []
    : [`${counted(sumOf(passedOver), 'file')} passed over (${kinds.join(', ')}); --list-files names them.`];
}

function describeWorst({ worst, filesWithFindings }: Tally): string[] {
  return filesWithFindings >= FILES_FOR_A_RANKING && worst[0][1] > 1 ? ['Most are in:', ...table(worst)] : [];
}

function describeFiles({ files }: Tally): string {
  const others = [
    files.binary > 0 && `${grouped(files.binary)} binary skipped`,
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

/** What a fix did, and why it left the rest. */
export function summariseFix(tally: Tally): string[] {
  const left = tally.reasons.size > 0 ? ['Left, because:', ...table(tally.reasons, MOST_REASONS)] : [];
  return [`${counted(tally.changedFiles, 'file')} changed.`, ...left, ...describeUnsafe(tally)];
}

export function summarise(tally: Tally, isFixing: boolean, paint: Paint): string[] {
  const { findings, fixable, errors, files } = tally;
  const isClean = findings === 0 && errors.length === 0 && files.checked > 0;
  const found = (findings === 0 ? 'no findings' : counted(findings, 'finding')) + (isFixing ? ' left' : '');
  const where = findings === 0 ? '' : ` in ${counted(tally.filesWithFindings, 'file')}`;
  const verdict = `${describeFiles(tally)}: ${found}${where}.`;
  const advice =
    findings > 0
      ? [`--fix would mend ${fixable === 0 ? 'none' : grouped(fixable)} of them.`, ...describeUnsafe(tally)]
      : [];
  return [
    paint(isClean ? 'green' : findings > 0 ? 'red' : 'yellow', verdict),
    ...table(tally.codes),
    ...describeWorst(tally),
    ...describePassedOver(tally).map((line) => paint('dim', line)),
    ...describeCauses(tally.causes, { files: tally.filesWithFindings, findings }, files.checked).map((note) =>
      paint('yellow', printable(note)),
    ),
    ...(isFixing ? summariseFix(tally) : advice),
  ];
}
