import { compact } from './compact';
import type { Format } from './format';
import { github } from './github';
import { gitlab } from './gitlab';
import { json, jsonl } from './json';
import { junit } from './junit';
import type { FormatName } from './names';
import { pretty } from './pretty/pretty';
import { summary } from './pretty/summary';
import { sarif } from './sarif';

export const FORMATS: Record<FormatName, Format> = {
  pretty,
  summary,
  compact,
  json,
  jsonl,
  github,
  gitlab,
  junit,
  sarif,
};
