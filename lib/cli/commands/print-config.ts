import { UserError } from '../../base/errors';
import { printable } from '../../formats/escape';
import { isOn, type AttributeName } from '../../git/attributes';
import { describeMark } from '../../origin/find';
import { fromHere } from '../../paths';
import { openFile } from '../../run/open';
import { emptySelection } from '../../select/selection';
import { sourceOfAttribute } from '../../settings/git-attributes';
import { OPTION_NAMES, type OptionName } from '../../settings/options';
import type { SettingsResolver } from '../../settings/resolver';
import type { Settings } from '../../settings/settings';
import { identify } from '../../syntax/identify';
import { EXIT } from '../exit';
import type { Invocation } from '../flags';
import { openOutput, tellWarnings } from '../output';
import { assertIsNoConfig, assertIsNoInput } from '../protect-files';
import { warnOfUnreadConfigs } from '../unread-configs';

function spell(value: Settings[OptionName]): string {
  return Array.isArray(value) ? `[${value.map(String).join(', ')}]` : String(value);
}

function protectFiles(invocation: Invocation, resolver: SettingsResolver): void {
  assertIsNoConfig(invocation, resolver);
  assertIsNoInput({ ...invocation, paths: [invocation.printConfig ?? ''] }, emptySelection);
}

/** What git's attributes do that is no option. */
function gitRows(file: string, settings: Settings, { project }: SettingsResolver): string[][] {
  if (!settings.gitAttributes) return [];
  const attributes = project.attributesOf(project.placeOf(file));
  const ending = project.checkoutEndingOf(project.placeOf(file));
  const setBy = (...names: AttributeName[]): string | undefined =>
    names.flatMap((name) => (attributes[name] ? fromHere(sourceOfAttribute(attributes[name], name)) : [])).at(0);
  const rows = ending ? [['ending that git checks out', ending, setBy('eol', 'text', 'crlf') ?? 'core.autocrlf']] : [];
  for (const name of ['binary', 'linguist-generated', 'linguist-vendored'] as const) {
    if (isOn(attributes[name])) rows.push(['skipped', 'true', setBy(name) as string]);
  }
  return rows.map((row) => row.map(printable));
}

/** A file that is not there, or cannot be read as text, has the type of its name. */
function typeRow(path: string, settings: Settings, { project }: SettingsResolver): string[] {
  let type = identify(path, '');
  try {
    const file = openFile({ path, isWanted: true }, settings, project);
    if (!('reason' in file)) type = file.type;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
  return ['type', type.name, type.kind === 'unknown' ? 'no sign of one' : `known as ${type.kind}`];
}

/** Prints each option's value for a file, and where it came from. */
export async function printConfig(invocation: Invocation, resolver: SettingsResolver): Promise<number> {
  const settings = resolver.settingsFor(invocation.printConfig ?? '');
  protectFiles(invocation, resolver);
  tellWarnings(resolver.warnings());
  warnOfUnreadConfigs(invocation, [invocation.printConfig ?? ''], resolver);
  const sourceOf = (name: OptionName): string => {
    const source = settings.sources[name];
    if (source === undefined) return name === 'encoding' ? 'default (no charset is declared or checked)' : 'default';
    if (source !== resolver.argumentLayer.source) return fromHere(source);
    return name in invocation.flagged ? 'command line' : 'default of the command';
  };
  const rows = OPTION_NAMES.map((name) => [name, spell(settings[name]), sourceOf(name)].map(printable));
  if (invocation.exclude.length > 0) rows.push(['exclude', printable(spell(invocation.exclude)), 'command line']);
  if (settings.fileTypes && settings.marked) rows.push(['skipped', 'true', printable(describeMark(settings.marked))]);
  rows.push(...gitRows(invocation.printConfig ?? '', settings, resolver));
  rows.push(typeRow(invocation.printConfig ?? '', settings, resolver));
  const widths = [0, 1].map((column) => Math.max(...rows.map((row) => row[column].length)) + 2);
  const lines = rows.map(([name, value, source]) => `${name.padEnd(widths[0])}${value.padEnd(widths[1])}${source}\n`);
  await openOutput(invocation.outputFile).write(lines.join(''));
  return EXIT.clean;
}
