// Keeps a suggestion short enough to read, by leaving out the globs that remove the fewest findings.
import { isFile, readConfigText } from '../io/config-file';

const MOST_LINES = 70;
const NOTE = /^# Globs that would remove fewer than (\d{1,9}) findings are left out\./gm;

/** It counts the empty line that will stand before the text. */
export function isTooLong(text: string): boolean {
  return text.split('\n').length > MOST_LINES;
}

/** The config keeps this, or the next run would suggest what this one left out. */
export function noteOnLeastGain(findings: number): string {
  return `# Globs that would remove fewer than ${findings} findings are left out. Delete this line to get them.\n`;
}

/** The findings that a glob must remove, by the last note in a config; else 0. */
export function leastGainIn(config: string): number {
  return isFile(config) ? Number([...readConfigText(config).matchAll(NOTE)].at(-1)?.[1] ?? 0) : 0;
}
