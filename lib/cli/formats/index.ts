import type { Format } from './format';

export const FORMAT_NAMES = ['pretty', 'compact', 'json', 'github', 'gitlab', 'junit', 'sarif'] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

const loaded = new Map<FormatName, Format>();

/** Each format is the export of that name in the file of that name. A run loads only its own. */
export function loadFormat(name: FormatName): Format {
  if (!loaded.has(name)) loaded.set(name, (require(`./${name}`) as Record<FormatName, Format>)[name]);
  return loaded.get(name) as Format;
}
