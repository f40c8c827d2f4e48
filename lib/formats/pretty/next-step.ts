// The end of the summary: what a fix would do, and the command to run next.
import type { Cause } from '../../advice/clues';
import { chooseStep, type Step } from '../../advice/next-step';
import { grouped } from '../../base/counts';
import type { Tally } from '../tally';
import { spellCommand, type Call } from './call';

function describeFixable({ fixable, fixableByIndenting }: Tally, isFixing: boolean): string[] {
  if (isFixing)
    return fixableByIndenting > 0 ? [`--fix-indentation would fix ${grouped(fixableByIndenting)} more.`] : [];
  const more = fixableByIndenting > 0 ? `, or ${grouped(fixable + fixableByIndenting)} with --fix-indentation` : '';
  return [`--fix would fix ${fixable === 0 ? 'none' : grouped(fixable)} of them${more}.`];
}

function reasonFor(step: Step): string[] {
  if (step.kind === 'suggest')
    return [`${grouped(step.explained)} of the findings would go if the config described the files.`];
  if (step.kind === 'skip')
    return ['All are empty lines at the end of a file. If you want to allow those, skip the code.'];
  if (step.kind !== 'convert') return [];
  const cause = step.from ? 'The charsets are guesses.' : 'Some files mix charsets.';
  return [
    `${cause} Before you run the next step, try it with --diff in place of --fix.`,
    ...(step.repairs ? ['--repair also restores garbled text in files that have no finding now.'] : []),
  ];
}

function commandFor(step: Step, call: Call | undefined): string {
  const args = call?.args;
  switch (step.kind) {
    case 'suggest':
      // Sections have no say where flags alone set the rules.
      if (call?.readsEditorconfig === false)
        return 'change the flags to fit the files, or start a config with lintspaces --infer';
      return spellCommand(['--suggest'], !call || call.isPartial ? [] : args);
    case 'fix':
      return spellCommand(step.indents ? ['--fix', '--fix-indentation'] : ['--fix'], args);
    case 'convert':
      return spellCommand(
        [
          '--fix',
          ...(step.from && !call?.namesCharset ? ['--from', step.from] : []),
          ...(step.repairs ? ['--repair'] : []),
          ...step.spared.flatMap((pattern) => ['--exclude', pattern]),
        ],
        args,
      );
    case 'review':
      return spellCommand(['--diff', '--unsafe-fixes'], args);
    case 'skip':
      return spellCommand(['--skip', step.code], args);
  }
}

export function describeNextStep(
  tally: Tally,
  causes: Cause[],
  isFixing: boolean,
): { outlook: string[]; step: string[] } {
  if (tally.findings === 0) return { outlook: [], step: [] };
  const { codes, fixable, fixableByIndenting, unsafe, files, call } = tally;
  // Where a charset is named already, naming it again would change nothing.
  const open = call?.namesCharset ? causes.filter(({ kind }) => kind !== 'legacy') : causes;
  const step = chooseStep({ causes: open, codes, fixable, fixableByIndenting, unsafe, checked: files.checked });
  const fixing = step?.kind === 'suggest' && step.wouldFixHarm ? [] : describeFixable(tally, isFixing);
  return {
    outlook: [...fixing, ...(step ? reasonFor(step) : [])],
    step: step ? [`Next step: ${commandFor(step, call)}`] : [],
  };
}
