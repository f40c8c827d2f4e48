import type { ParseError } from 'jsonc-parser';
import { UserError } from '../errors';
import { lazy } from '../lazy';
import { Lines } from '../text/lines';

const jsonc = lazy(() => require('jsonc-parser') as typeof import('jsonc-parser'));
const ini = lazy(() => require('ini') as typeof import('ini'));

export interface Entry {
  key: string;
  value: unknown;
  line?: number;
}

function isJson(text: string): boolean {
  const scanner = jsonc().createScanner(text, true);
  scanner.scan();
  return text[scanner.getTokenOffset()] === '{';
}

function parseJson(file: string, text: string): Entry[] {
  const lines = new Lines(text);
  const errors: ParseError[] = [];
  const tree = jsonc().parseTree(text, errors);
  if (errors.length > 0) {
    const cause = jsonc()
      .printParseErrorCode(errors[0].error)
      .replace(/(?<=.)[A-Z]/g, ' $&');
    const line = lines.lineAt(errors[0].offset);
    throw new UserError(`The rc file "${file}" is not valid JSON: ${cause.toLowerCase()} on line ${line}.`);
  }
  return (tree?.children ?? []).map(({ children = [], offset }) => {
    const [key, value] = children.map((node): unknown => jsonc().getNodeValue(node));
    return { key: String(key), value, line: lines.lineAt(offset) };
  });
}

/** Line by line: that gives line numbers, and no section name ever becomes a property. */
function parseIni(text: string): Entry[] {
  const entries: Entry[] = [];
  const lists = new Map<string, unknown[]>();
  let section = '';
  for (const [index, content] of text.split('\n').entries()) {
    const trimmed = content.trim();
    if (trimmed === '' || /^([;#]|\/\/)/.test(trimmed)) continue;
    if (/^\[[^\]"]*\]$/.test(trimmed)) {
      section = `${trimmed} `;
      continue;
    }
    const [name, value] = Object.entries<unknown>(ini().parse(trimmed))[0] ?? [trimmed, true];
    const key = section + name;
    if (Array.isArray(value) && lists.has(key)) {
      lists.get(key)?.push(value[0]);
      continue;
    }
    if (Array.isArray(value)) lists.set(key, value);
    entries.push({ key, value, line: index + 1 });
  }
  return entries;
}

/** The keys and values of an rc file, which is JSON (comments allowed) or INI. */
export function parseRc(file: string, text: string): Entry[] {
  return isJson(text) ? parseJson(file, text) : parseIni(text);
}
