import { FINDINGS, type Template } from './messages';

export type Code = Template['code'];

export const CODES: readonly Code[] = Object.values(FINDINGS).map(({ code }) => code);

/** A set of codes is a mask with one bit for each, so that it can be kept for every line. */
export const CODE_BITS = Object.fromEntries(CODES.map((code, index) => [code, 1 << index])) as Record<Code, number>;
export const ALL_CODES = (1 << CODES.length) - 1;

/** The codes that any of the patterns match, in any letter case and with `*` as a wildcard. */
export function codeMask(patterns: readonly string[]): number {
  let mask = 0;
  for (const pattern of patterns) {
    if (!/^[\w*]{1,100}$/.test(pattern)) continue;
    const matcher = new RegExp(`^${pattern.replace(/\*+/g, '.*')}$`, 'i');
    for (const code of CODES) if (matcher.test(code)) mask |= CODE_BITS[code];
  }
  return mask;
}
