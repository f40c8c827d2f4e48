// --infer and --suggest.
import fs = require('node:fs');
import { inferConfig } from '../../advice/infer';
import { suggestSections, type Suggestion } from '../../advice/suggest';
import { appendTo } from '../../advice/target';
import { UserError, causeOf } from '../../base/errors';
import { replaceFile } from '../../fix/write';
import { isFile } from '../../io/config-file';
import { fromHere } from '../../paths';
import type { SettingsResolver } from '../../settings/resolver';
import { EXIT } from '../exit';
import type { Invocation } from '../flags';
import { gatherInputs } from '../inputs';
import { openOutput, showProgress, tell, tellAdvice } from '../output';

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

function addToConfig({ config, text }: Suggestion): void {
  const shown = fromHere(config);
  const original = isFile(config) ? fs.readFileSync(config) : undefined;
  const bytes = appendTo(shown, original ?? Buffer.alloc(0), text);
  try {
    if (original) replaceFile(config, original, bytes);
    else fs.writeFileSync(config, bytes, { flag: 'wx' });
  } catch (error) {
    throw new UserError(`Can not write "${shown}": ${causeOf((error as Error).cause ?? error)}.`, {
      code: 'CONFIG_UNWRITABLE',
    });
  }
}

/** Prints the sections that make `.editorconfig` fit the files, and adds them on request. */
export async function suggest(invocation: Invocation, resolver: SettingsResolver): Promise<number> {
  const { items, errors } = await gatherInputs(invocation, resolver);
  const suggestion = suggestSections(resolver, items, showProgress);
  const { text, config } = suggestion;
  if (invocation.write && text !== '') addToConfig(suggestion);
  await openOutput(invocation.outputFile).write(text);
  tellAdvice(suggestion);
  if (text !== '')
    tell(`${invocation.write ? 'They were added' : '--suggest --write adds them'} to ${fromHere(config)}.`);
  return errors.length + suggestion.errors.length > 0 ? EXIT.trouble : EXIT.clean;
}
