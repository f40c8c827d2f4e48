import path = require('node:path');
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import { pathBelow } from '../paths';
import type { Code } from '../report/codes';
import { DESCRIPTIONS } from '../report/descriptions';
import { toJson } from './escape';
import type { Format, FormatContext } from './format';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const ROOT_ID = 'SRCROOT';

function encodePath(slashed: string): string {
  return slashed.toWellFormed().split('/').map(encodeURIComponent).join('/');
}

/** A relative reference may not climb out of its base, so a file elsewhere gets a whole URI. */
function artifactLocation(file: string, { cwd, root }: FormatContext): object {
  const absolute = path.resolve(cwd, file);
  const relative = pathBelow(root, absolute);
  return relative ? { uri: encodePath(relative), uriBaseId: ROOT_ID } : { uri: toFileUri(absolute) };
}

/** A URL may hold these as they are, but a URI may not. */
function toFileUri(absolute: string): string {
  return pathToFileURL(absolute).href.replace(/[[\]|^]/g, encodeURIComponent);
}

/** A single brace would start a placeholder. */
function toMessage(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, '$&$&') };
}

function toRule(id: Code): object {
  const { title, meaning, cure } = DESCRIPTIONS[id];
  return { id, shortDescription: { text: title }, fullDescription: { text: meaning }, help: { text: cure } };
}

/** SARIF 2.1.0. The results come first, so that they can be written as they are found. */
export const sarif: Format = {
  head: `{"version":"2.1.0","$schema":"${SCHEMA}","runs":[{"results":[`,
  separator: ',',
  *file({ truePath, findings }, context) {
    const artifact = artifactLocation(truePath(), context);
    for (const [index, { line, column, code, type, message }] of findings.entries()) {
      const result = {
        ruleId: code,
        level: type === 'hint' ? 'note' : 'warning',
        message: toMessage(message),
        locations: [
          { physicalLocation: { artifactLocation: artifact, region: { startLine: line, startColumn: column } } },
        ],
      };
      yield `${index > 0 ? ',' : ''}\n${toJson(result)}`;
    }
  },
  tail({ codes, errors }, context) {
    const toolExecutionNotifications = errors.map(({ path: file, message }) => ({
      level: 'error',
      message: toMessage(message),
      locations: [{ physicalLocation: { artifactLocation: artifactLocation(file, context) } }],
    }));
    const rest = {
      tool: { driver: { name: 'lintspaces', version, rules: [...codes.keys()].map((id) => toRule(id as Code)) } },
      invocations: [{ executionSuccessful: errors.length === 0, toolExecutionNotifications }],
      originalUriBaseIds: { [ROOT_ID]: { uri: toFileUri(path.join(context.root, path.sep)) } },
      columnKind: 'utf16CodeUnits',
      newlineSequences: ['\r\n', '\n', '\r'],
    };
    return `\n],${toJson(rest).slice(1)}]}\n`;
  },
};
