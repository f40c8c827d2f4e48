// Finds the rows for a name with one look-up, since every file of a run is asked about.
import type { SkipRule } from './rule';

interface Entry {
  rule: SkipRule;
  /** As the table spells it. A row with no names has none, and fits every name. */
  pattern?: string;
  fits: (lowerCaseName: string) => boolean;
}

/** What a name shares with each pattern that fits it. */
function keyOf(name: string): string {
  return name.endsWith('~') ? '~' : name.slice(name.lastIndexOf('.') + 1);
}

/** `*` may stand at the start, or at both ends. */
export function patternTest(pattern: string): (lowerCaseName: string) => boolean {
  const text = pattern.toLowerCase().replaceAll('*', '');
  if (pattern.endsWith('*')) return (name) => name.includes(text);
  return pattern.startsWith('*') ? (name) => name.endsWith(text) : (name) => name === text;
}

/** Gives the entries that may fit a name in lower case, in the order of the rows. */
export function indexByName(rules: SkipRule[]): (lowerCaseName: string) => Entry[] {
  const forAll: Entry[] = [];
  const byKey = new Map<string, Entry[]>();
  for (const rule of rules) {
    if (rule.names === undefined) {
      for (const entries of [forAll, ...byKey.values()]) entries.push({ rule, fits: () => true });
    }
    for (const pattern of rule.names?.split(' ') ?? []) {
      const key = keyOf(pattern.toLowerCase());
      if (!byKey.has(key)) byKey.set(key, [...forAll]);
      byKey.get(key)?.push({ rule, pattern, fits: patternTest(pattern) });
    }
  }
  return (name) => byKey.get(keyOf(name)) ?? forAll;
}
