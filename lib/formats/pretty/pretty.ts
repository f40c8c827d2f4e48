import { grouped } from '../../base/counts';
import type { Finding } from '../../report/finding';
import { createPaint, printable, printablePath } from '../escape';
import type { FileReport, Format } from '../format';
import { excerpt } from './excerpt';
import { summarise } from './summary';

const RUNS_OF_A_FILE = 10;

interface Run {
  first: Finding;
  lastLine: number;
  count: number;
  reason: string | undefined;
}

/** Joins the same finding on one line after another. Empty lines between them do not end a run. */
function foldRuns({ findings, text, decisions }: FileReport, most: number, isFixing: boolean): Run[] {
  const runs: Run[] = [];
  const latest = new Map<string, Run>();
  for (const [index, finding] of findings.entries()) {
    const run = latest.get(finding.code);
    const reason = isFixing ? decisions[index].why : undefined;
    const isAlike =
      run?.first.message === finding.message &&
      run.first.payload?.end_of_line === finding.payload?.end_of_line &&
      run.reason === reason;
    let next = isAlike ? run.lastLine + 1 : 0;
    while (isAlike && next < finding.line && text.isEmpty(next)) next++;
    if (isAlike && next === finding.line) {
      run.lastLine = finding.line;
      run.count++;
    } else if (runs.length < most) {
      runs.push({ first: finding, lastLine: finding.line, count: 1, reason });
      latest.set(finding.code, runs[runs.length - 1]);
    }
  }
  return runs;
}

function placeOf({ first }: Run): string {
  return `${first.line}:${first.column}`;
}

function describe({ first, lastLine, count }: Run): string {
  const { end_of_line: found, expected } = first.payload ?? {};
  const endings = found ? ` ${found}, not ${String(expected).toUpperCase()}.` : '';
  const range = count > 1 ? ` (lines ${first.line}-${lastLine}, ${grouped(count)} times)` : '';
  return printable(first.message) + endings + range;
}

export const pretty: Format = {
  tellsOfFixes: true,
  *file(report, { hasColour, showsAll, isFixing }) {
    const paint = createPaint(hasColour);
    const runs = foldRuns(report, showsAll ? Infinity : RUNS_OF_A_FILE, isFixing);
    const width = runs.reduce((widest, run) => Math.max(widest, placeOf(run).length), 0);
    const gutter = `${' '.repeat(width + 4)}${paint('dim', '│')} `;
    yield `${paint('underline', printablePath(report.path))}\n`;
    for (const run of runs) {
      const { first, reason } = run;
      const colour = first.type === 'hint' ? 'cyan' : 'red';
      yield `  ${paint('bold', placeOf(run).padStart(width))}  ${describe(run)}  ${paint('dim', first.code)}\n`;
      for (const row of excerpt(report.text, first, (marked) => paint(colour, marked))) yield `${gutter}${row}\n`;
      if (reason && !first.message.includes(reason))
        yield `${gutter}${paint('yellow', `Not fixed: ${printable(reason)}.`)}\n`;
    }
    const more = runs.reduce((left, { count }) => left - count, report.findings.length);
    if (more > 0) yield `  and ${grouped(more)} more ${paint('dim', '(--show-all prints them)')}\n`;
    yield '\n';
  },
  tail: (totals, { hasColour, isFixing }) => summarise(totals, isFixing, createPaint(hasColour)).join('\n') + '\n',
};
