import { inferConfig } from '../../advice/infer';
import { isFile } from '../../io/config-file';
import type { SettingsResolver } from '../../settings/resolver';
import { EXIT } from '../exit';
import type { Invocation } from '../flags';
import { gatherInputs } from '../inputs';
import { openOutput, tell, tellAdvice } from '../output';
import { showProgress } from '../progress';

/** Prints the `.editorconfig` that the files follow best, and says how many findings it would leave. */
export async function infer(invocation: Invocation, resolver: SettingsResolver): Promise<number> {
  const { outputFile } = invocation;
  const { items, errors } = await gatherInputs(invocation, resolver);
  const advice = inferConfig(resolver, items, showProgress);
  const replaces = outputFile !== undefined && isFile(outputFile);
  await openOutput(outputFile).write(advice.text);
  if (replaces) tell(`warning: "${outputFile}" existed, and was replaced. --suggest --write adds to a config instead.`);
  tellAdvice(advice);
  return errors.length + advice.errors.length > 0 ? EXIT.trouble : EXIT.clean;
}
