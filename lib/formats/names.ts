export const FORMAT_NAMES = [
  'pretty',
  'summary',
  'compact',
  'json',
  'jsonl',
  'github',
  'gitlab',
  'junit',
  'sarif',
] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];
