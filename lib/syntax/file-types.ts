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
