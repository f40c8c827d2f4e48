// --infer and --suggest.
import fs = require('node:fs');
import { inferConfig } from '../../advice/infer';
import { suggestSections } from '../../advice/suggest';
import { appendTo, findTarget } from '../../advice/target';
import { UserError, causeOf } from '../../base/errors';
import { replaceFile } from '../../fix/write';
import { spellCommand } from '../../formats/pretty/command-line';
import { isFile } from '../../io/config-file';
import { fromHere } from '../../paths';
import type { SettingsResolver } from '../../settings/resolver';
import { describeCommandLine } from '../call';
import { EXIT } from '../exit';
import type { Invocation } from '../flags';
import { gatherInputs } from '../inputs';
import { openOutput, showProgress, tell, tellAdvice } from '../output';

function addToConfig(config: string, text: string): void {
  const shown = fromHere(config);
  const original = isFile(config) ? fs.readFileSync(config) : undefined;
  const bytes = original ? appendTo(shown, original, text) : Buffer.from(text);
  try {
    if (original) replaceFile(config, original, bytes);
    else fs.writeFileSync(config, bytes, { flag: 'wx' });
  } catch (error) {
    throw new UserError(`Can not write "${shown}": ${causeOf((error as Error).cause ?? error)}.`, {
      code: 'CONFIG_UNWRITABLE',
    });
  }
}

/** Prints the `.editorconfig` that the files follow best, and says how many findings it would leave. */
export async function infer(invocation: Invocation, resolver: SettingsResolver): Promise<number> {
  const { outputFile, write } = invocation;
  const { items, errors } = await gatherInputs(invocation, resolver);
  const { file: config } = findTarget(resolver, items);
  if (write && isFile(config)) {
    const ways = '--suggest --write adds to it, and --infer --output-file replaces it';
    throw new UserError(`"${fromHere(config)}" exists already. ${ways}.`, { code: 'CONFIG_UNWRITABLE' });
  }
  const advice = inferConfig(resolver, items, showProgress);
  const replaces = outputFile !== undefined && isFile(outputFile);
  if (write) addToConfig(config, advice.text);
  await openOutput(outputFile).write(advice.text);
  if (replaces) tell(`warning: "${outputFile}" existed, and was replaced. --suggest --write adds to a config instead.`);
  tellAdvice(advice);
  if (write) tell(`It was written to ${fromHere(config)}.`);
  return errors.length + advice.errors.length > 0 ? EXIT.trouble : EXIT.clean;
}

/** Prints the sections that make `.editorconfig` fit the files, and adds them on request. */
export async function suggest(invocation: Invocation, resolver: SettingsResolver): Promise<number> {
  const { write, outputFile } = invocation;
  const { items, errors } = await gatherInputs(invocation, resolver);
  const suggestion = suggestSections(resolver, items, showProgress);
  const { text, config, fixFlags } = suggestion;
  if (write && text !== '') addToConfig(config, text);
  await openOutput(outputFile).write(text);
  tellAdvice(suggestion);
  if (text !== '')
    tell(`${write ? 'The sections were added' : '--suggest --write adds the sections'} to ${fromHere(config)}.`);
  if (write && suggestion.left > 0) {
    const { args, needsNpx } = describeCommandLine(invocation, resolver) ?? {};
    const rest = args?.filter((arg) => arg !== '--suggest' && arg !== '--write');
    tell(`Next step: ${spellCommand(fixFlags, rest, needsNpx).trim()}`);
  }
  return errors.length + suggestion.errors.length > 0 ? EXIT.trouble : EXIT.clean;
}
