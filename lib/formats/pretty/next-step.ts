// The end of the summary: what a fix would do, and the command to run next.
import type { Cause } from '../../advice/clues';
import { chooseStep, type Step } from '../../advice/next-step';
import { grouped } from '../../base/counts';
import type { Totals } from '../totals';
import { spellCommand, withoutIndex } from './command-line';

/** The flag to name for indentation, and what it would fix. The older one is for what the other leaves, such as prose. */
function indenting({ fixableByLevel, fixableBySwapping }: Totals): [flag: string, count: number] {
  return fixableByLevel > 0 ? ['--reindent', fixableByLevel] : ['--fix-indentation', fixableBySwapping];
}

function describeFixable(totals: Totals, isFixing: boolean): string[] {
  const { fixable } = totals;
  const [flag, count] = indenting(totals);
  if (isFixing) return count > 0 ? [`${flag} would fix ${grouped(count)} more.`] : [];
  const more = count > 0 ? `, or ${grouped(fixable + count)} with ${flag}` : '';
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

function commandFor(step: Step, totals: Totals): string {
  const { commandLine, isPartlyStaged } = totals;
  const args = isPartlyStaged && commandLine?.args ? withoutIndex(commandLine.args) : commandLine?.args;
  const spell = (flags: string[], rest: string[] | undefined): string =>
    spellCommand(flags, rest, commandLine?.needsNpx);
  switch (step.kind) {
    case 'suggest':
      // Sections have no say where flags alone set the rules.
      if (commandLine?.readsEditorconfig === false)
        return 'change the flags to fit the files, or start a config with lintspaces --infer';
      return spell(['--suggest'], !commandLine || commandLine.isPartial ? [] : args);
    case 'fix':
      return spell(step.indents ? ['--fix', indenting(totals)[0]] : ['--fix'], args);
    case 'convert':
      return spell(
        [
          '--fix',
          ...(step.from && !commandLine?.namesCharset ? ['--from', step.from] : []),
          ...(step.repairs ? ['--repair'] : []),
          ...step.spared.flatMap((pattern) => ['--exclude', pattern]),
        ],
        args,
      );
    case 'review':
      return spell(['--diff', '--unsafe-fixes'], args);
    case 'skip':
      return spell(['--skip', step.code], args);
  }
}

export function describeNextStep(
  totals: Totals,
  causes: Cause[],
  isFixing: boolean,
): { outlook: string[]; step: string[] } {
  if (totals.findings === 0) return { outlook: [], step: [] };
  const { codes, fixable, unsafe, files, commandLine } = totals;
  const [, fixableByIndenting] = indenting(totals);
  // Where a charset is named already, naming it again would change nothing.
  const isSettled = ({ kind }: Cause): boolean => kind === 'legacy' && commandLine?.namesCharset === true;
  // Under --reindent it is the files that are meant to change, and not the config.
  const reindents = codes.has('INDENTATION_STEP') || commandLine?.args?.includes('--reindent');
  const isMeant = ({ kind, keys }: Cause): boolean =>
    Boolean(reindents && kind !== 'copy' && (keys.indent_style ?? keys.indent_size));
  const open = causes.filter((cause) => !isSettled(cause) && !isMeant(cause));
  const step = chooseStep({ causes: open, codes, fixable, fixableByIndenting, unsafe, checked: files.checked });
  const fixing = step?.kind === 'suggest' && step.wouldFixHarm ? [] : describeFixable(totals, isFixing);
  return {
    outlook: [...fixing, ...(step ? reasonFor(step) : [])],
    step: step ? [`Next step: ${commandFor(step, totals)}`] : [],
  };
}
