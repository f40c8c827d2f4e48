// Every type of file that we know. An ordinary language is one row in `types/`, and one sample in test/syntax/.
import { BUILD_TOOLS } from './types/build';
import { C_FAMILY } from './types/c-family';
import { DOCUMENTS } from './types/documents';
import { UNKNOWN, type FileType } from './types/file-type';
import { FUNCTIONAL } from './types/functional';
import { MANAGED } from './types/managed';
import { SCIENTIFIC } from './types/scientific';
import { SCRIPTING } from './types/scripting';
import { SETTINGS } from './types/settings';
import { SHELLS } from './types/shells';
import { WEB } from './types/web';

export { UNKNOWN };
export type { FileType };

export const FILE_TYPES: readonly FileType[] = [
  ...WEB,
  ...C_FAMILY,
  ...MANAGED,
  ...SCRIPTING,
  ...SHELLS,
  ...FUNCTIONAL,
  ...SCIENTIFIC,
  ...BUILD_TOOLS,
  ...SETTINGS,
  ...DOCUMENTS,
];

const SETTINGS_AND_MARKUP = new Set('JSON YAML TOML XML HTML CSS INI Properties dotenv'.split(' '));
const TEXTS = new Set([
  ...['Pug', 'Haml', 'Slim', 'Wiki text', 'roff', 'Texinfo', 'Typst', 'Fluent', 'Apple strings', 'Snippets'],
  ...['Registry', 'Driver setup', 'Graphviz', 'Graph queries', 'Text protocol buffer', 'Server config', 'NEON'],
  ...['HOCON', 'CUE, Pkl, KDL'],
]);

/** Whether it is one of the rarer types that hold text or data for a program. */
export function holdsText({ name }: FileType): boolean {
  return TEXTS.has(name);
}

export function isProgram(type: FileType): boolean {
  return type.kind === 'code' && !SETTINGS_AND_MARKUP.has(type.name) && !holdsText(type);
}
