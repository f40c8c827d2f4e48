import { printable } from '../../terminal/escape';
import { counted, grouped, type Paint } from '../../terminal/style';
import type { Tally } from '../../tally';

function table(counts: Map<string, number>): string[] {
  const rows = [...counts].sort(([nameA, countA], [nameB, countB]) => countB - countA || (nameA < nameB ? -1 : 1));
  const width = grouped(rows[0]?.[1] ?? 0).length;
  return rows.map(([name, count]) => `  ${grouped(count).padStart(width)}  ${printable(name)}`);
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
  const left = tally.reasons.size > 0 ? ['Left, because:', ...table(tally.reasons)] : [];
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
    ...(isFixing ? summariseFix(tally) : advice),
  ];
}
