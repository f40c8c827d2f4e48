// A config file wins over a flag, which nobody expects. So each flag that loses gets a warning.
import { counted } from '../base/counts';
import type { ConfigWarning } from '../settings/layer';
import { OPTIONS, OPTION_NAMES, flagOf, type OptionName, type Options } from '../settings/options';
import type { SettingsResolver } from '../settings/resolver';
import type { Settings } from '../settings/settings';

/** `utf8` is `UTF-8`, and `--max-line-length` with no number asks for the config's limit. */
function agrees(name: OptionName, flagged: unknown, value: unknown): boolean {
  if (name !== 'only' && Array.isArray(flagged) && Array.isArray(value))
    return flagged.every((entry) => value.some((other) => agrees(name, entry, other)));
  const spell = (one: unknown): string => String(one).toLowerCase().replaceAll('-', '');
  return spell(flagged) === spell(value) || (flagged === true && typeof value === 'number');
}

function byRcFiles(flagged: Options, resolver: SettingsResolver): ConfigWarning[] {
  const values = resolver.baseValues();
  const layers = resolver.baseLayers().slice(1);
  return layers.flatMap((layer) => {
    const names = (Object.keys(flagged) as OptionName[]).filter(
      (name) => layers.findLast((one) => name in one.values) === layer && !agrees(name, flagged[name], values[name]),
    );
    const message = `It overrides the flags for: ${names.join(', ')}. A config file wins over a flag.`;
    return names.length > 0 ? [{ file: layer.source, message }] : [];
  });
}

function bySections(flagged: Options, files: string[], resolver: SettingsResolver): ConfigWarning[] {
  const names = OPTION_NAMES.filter((name) => name in flagged && OPTIONS[name].isPerFile);
  const baseSources = new Set(resolver.baseLayers().map(({ source }) => source));
  const filesWith = new Map<Settings, number>();
  for (const file of names.length > 0 ? files : []) {
    const settings = resolver.settingsFor(file);
    filesWith.set(settings, (filesWith.get(settings) ?? 0) + 1);
  }
  const losses = new Map<string, { file: string; line?: number; name: OptionName; count: number }>();
  for (const [settings, count] of filesWith) {
    for (const name of names) {
      const [file, line] = [settings.sources[name], settings.sourceLines[name]];
      if (file === undefined || baseSources.has(file) || agrees(name, flagged[name], settings[name])) continue;
      const key = JSON.stringify([file, line, name]);
      losses.set(key, { file, line, name, count: count + (losses.get(key)?.count ?? 0) });
    }
  }
  return [...losses.values()].map(({ file, line, name, count }) => ({
    file,
    line,
    message: `This setting overrides ${flagOf(name)} for ${counted(count, 'file')}. A config file wins over a flag.`,
  }));
}

export function findOverrides(flagged: Options, files: string[], resolver: SettingsResolver): ConfigWarning[] {
  return [...byRcFiles(flagged, resolver), ...bySections(flagged, files, resolver)];
}
