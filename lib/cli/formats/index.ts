import { compact } from './compact';
import { github } from './github';
import { gitlab } from './gitlab';
import { json } from './json';
import { junit } from './junit';
import { pretty } from './pretty/pretty';
import { sarif } from './sarif';

export const FORMATS = { pretty, compact, json, github, gitlab, junit, sarif };
export type FormatName = keyof typeof FORMATS;
