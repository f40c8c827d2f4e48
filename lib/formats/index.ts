import { compact } from './compact';
import type { Format } from './format';
import { github } from './github';
import { gitlab } from './gitlab';
import { json } from './json';
import { junit } from './junit';
import { pretty } from './pretty/pretty';
import { sarif } from './sarif';

const BY_NAME = { pretty, compact, json, github, gitlab, junit, sarif };
export type FormatName = keyof typeof BY_NAME;
export const FORMATS: Record<FormatName, Format> = BY_NAME;
