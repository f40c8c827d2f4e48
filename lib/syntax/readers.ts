// Who reads a file: the programs of its type, and those that its first line calls on.
import { hasShebang } from './identify';
import { SCRIPT, type FileType, type Needs } from './types/file-type';

const SYSTEM: Needs = { reader: 'the #! line', ...SCRIPT };
const PHP: Needs = { reader: 'PHP', bom: 'refused' };

/** Takes the file's first characters. */
export function readersOf(type: FileType, head: string): Needs[] {
  const own = { ...type, reader: type.reader ?? type.name };
  if (hasShebang(head)) return [SYSTEM, own];
  return /^<\?(php|=)/i.test(head) ? [PHP, own] : [own];
}
