import { UserError } from '../../base/errors';
import { CODES, adviceOnCode, codesMatching, type Code } from '../../report/codes';
import { DESCRIPTIONS, explanationOf } from '../../report/descriptions';
import { EXIT } from '../exit';
import type { Invocation } from '../flags';
import { openOutput } from '../output';

function listCodes(): string[] {
  const width = Math.max(...CODES.map((code) => code.length));
  return [
    ...CODES.map((code) => `${code.padEnd(width)}  ${DESCRIPTIONS[code].title}`),
    '',
    'Run "lintspaces --explain CODE" to learn more about one.',
  ];
}

function describe(code: Code): string[] {
  const { title, meaning, cure } = DESCRIPTIONS[code];
  const { setting, listing, waysToTurnOff } = explanationOf(code, (text) => `"${text}"`);
  const section = (heading: string, lines: string[]): string[] => ['', heading, ...lines.map((line) => `  ${line}`)];
  return [
    `${code}: ${title}`,
    '',
    meaning,
    ...section(setting, listing),
    ...section('How to fix it:', [cure]),
    ...section('How to turn it off:', [...waysToTurnOff.own, ...waysToTurnOff.general]),
  ];
}

function describeAll(pattern: string): string[] {
  const codes = codesMatching([pattern]);
  if (codes.length === 0)
    throw new UserError(`Unknown code "${pattern}". ${adviceOnCode(pattern)}`, { code: 'INVALID_ARGUMENT' });
  return codes.flatMap((code) => ['', ...describe(code)]).slice(1);
}

export async function explain({ explain: pattern }: Invocation): Promise<number> {
  const lines = typeof pattern === 'string' ? describeAll(pattern) : listCodes();
  await openOutput(undefined).write(`${lines.join('\n')}\n`);
  return EXIT.clean;
}
