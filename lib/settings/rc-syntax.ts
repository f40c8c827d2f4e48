// Parses an rc file, as JSON with comments or as INI.
import { createScanner, getNodeValue, parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { ini } from '../base/dependencies';
import { UserError } from '../base/errors';
import { Lines } from '../text/lines';

export interface KeyValue {
  key: string;
  value: unknown;
  line?: number;
}

function isJson(text: string): boolean {
  const scanner = createScanner(text, true);
  scanner.scan();
  return text[scanner.getTokenOffset()] === '{';
}

/** The members of an object. `subject` starts the sentence of an error. */
export function parseJson(text: string, subject: string): KeyValue[] {
  const lines = new Lines(text);
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  if (errors.length > 0) {
    const cause = printParseErrorCode(errors[0].error).replace(/(?<=.)[A-Z]/g, ' $&');
    const line = lines.lineAt(errors[0].offset);
    throw new UserError(`${subject} is not valid JSON: ${cause.toLowerCase()} on line ${line}.`, {
      code: 'CONFIG_INVALID',
    });
  }
  if (tree?.type !== 'object') throw new UserError(`${subject} holds no JSON object.`, { code: 'CONFIG_INVALID' });
  return (tree.children ?? []).map(({ children = [], offset }) => {
    const [key, value] = children.map((node): unknown => getNodeValue(node));
    return { key: String(key), value, line: lines.lineAt(offset) };
  });
}

/** Line by line: that gives line numbers, and no section name ever becomes a property. */
function parseIni(text: string): KeyValue[] {
  const entries: KeyValue[] = [];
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

/** The keys and values of an rc file, which is JSON (comments and trailing commas allowed) or INI. */
export function parseRc(file: string, text: string): KeyValue[] {
  return isJson(text) ? parseJson(text, `The rc file "${file}"`) : parseIni(text);
}
