// The codes of findings, and how they are found from what people type.
import { FINDINGS, type Template } from './messages';

export type Code = Template['code'];

export const CODES: readonly Code[] = Object.values(FINDINGS).map(({ code }) => code);

export function isGuardCode(code: Code): boolean {
  return code.startsWith('CHANGED_');
}

/** The codes that any of the patterns match, in any letter case and with `*` as a wildcard. */
export function codesMatching(patterns: readonly string[]): Code[] {
  const matchers = patterns
    .filter((pattern) => /^[\w*]{1,100}$/.test(pattern))
    .map((pattern) => new RegExp(`^${pattern.replace(/\*+/g, '.*')}$`, 'i'));
  return CODES.filter((code) => matchers.some((matcher) => matcher.test(code)));
}

const LONGEST = 100;

function lettersOf(name: string): string {
  return name.toUpperCase().replace(/[^A-Z]/g, '');
}

/** The fewest letters to add, drop or change. */
export function distance(first: string, second: string): number {
  let above = Array.from({ length: second.length + 1 }, (_, index) => index);
  for (const [row, letter] of [...first].entries()) {
    const current = [row + 1];
    for (let column = 0; column < second.length; column++) {
      const changed = above[column] + (letter === second[column] ? 0 : 1);
      current.push(Math.min(changed, above[column + 1] + 1, current[column] + 1));
    }
    above = current;
  }
  return above[second.length];
}

/** The code that a misspelt one most likely means, if any is near. */
export function nearestCode(typed: string): Code | undefined {
  const letters = lettersOf(typed.slice(0, LONGEST));
  // The key of NEWLINE_GUESS is INDENTATION_GUESS, which people will try.
  const [nearest] = Object.entries(FINDINGS)
    .flatMap(([key, { code }]) => [key, code].map((name) => ({ code, edits: distance(letters, lettersOf(name)) })))
    .sort((a, b) => a.edits - b.edits);
  if (3 * nearest.edits <= letters.length) return nearest.code;
  const containing = letters.length > 2 ? CODES.find((code) => lettersOf(code).includes(letters)) : undefined;
  return containing ?? (2 * nearest.edits <= letters.length ? nearest.code : undefined);
}

/** A sentence to follow the complaint about an unknown code. */
export function adviceOnCode(typed: unknown): string {
  const nearest = typeof typed === 'string' ? nearestCode(typed) : undefined;
  return nearest ? `Did you mean ${nearest}?` : '"lintspaces --explain" lists the codes.';
}
