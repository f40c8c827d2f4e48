import { OPTION_NAMES, type OptionName } from '../../settings/options';
import type { SettingsResolver } from '../../settings/resolver';
import type { Settings } from '../../settings/settings';
import { printable } from '../terminal/escape';
import { EXIT } from '../exit';
import type { Invocation } from '../flags';
import { fromHere, openOutput, tellWarnings } from '../output';

function spell(value: Settings[OptionName]): string {
  return Array.isArray(value) ? `[${value.map(String).join(', ')}]` : String(value);
}

/** Prints each option's value for a file, and where it came from. */
export async function printConfig(invocation: Invocation, resolver: SettingsResolver): Promise<number> {
  const settings = resolver.settingsFor(invocation.printConfig ?? '');
  tellWarnings(resolver.warnings());
  const sourceOf = (name: OptionName): string => {
    const source = settings.sources[name];
    if (source === undefined) return name === 'encoding' ? 'default (no charset is declared or checked)' : 'default';
    if (source !== resolver.argumentLayer.source) return fromHere(source);
    return name in invocation.flagged ? 'command line' : 'default of the command';
  };
  const rows = OPTION_NAMES.map((name) => [name, spell(settings[name]), sourceOf(name)].map(printable));
  if (invocation.exclude.length > 0) rows.push(['exclude', printable(spell(invocation.exclude)), 'command line']);
  const widths = [0, 1].map((column) => Math.max(...rows.map((row) => row[column].length)) + 2);
  const lines = rows.map(([name, value, source]) => `${name.padEnd(widths[0])}${value.padEnd(widths[1])}${source}\n`);
  await openOutput(invocation.outputFile).write(lines.join(''));
  return EXIT.clean;
}
