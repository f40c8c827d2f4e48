import fs = require('node:fs');
import { UserError, causeOf, isMissing } from '../base/errors';
import { detectCharset, textOf } from '../charset/detect';
import { MESSAGES, fill } from '../report/messages';

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw new UserError(`Can not read the config file "${file}": ${causeOf(error)}.`, { code: 'CONFIG_UNREADABLE' });
  }
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false;
}

/** For a config file that an option names. */
export function assertIsFile(file: string, code: 'EDITORCONFIG_NOTFOUND' | 'RCCONFIG_NOTFOUND'): void {
  if (!statOf(file)) throw new UserError(fill(MESSAGES[code], file), { code });
  if (!isFile(file)) throw new UserError(fill(MESSAGES.PATH_ISNT_FILE, file), { code: 'PATH_ISNT_FILE' });
}

/** A config file's text, from whatever charset and line ending it was saved in, with LF endings. */
export function readConfigText(file: string): string {
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    throw new UserError(`Can not read the config file "${file}": ${causeOf(error)}.`, { code: 'CONFIG_UNREADABLE' });
  }
  const decoded = detectCharset(bytes);
  if (!decoded)
    throw new UserError(`Can not read the config file "${file}": it holds binary data.`, { code: 'CONFIG_INVALID' });
  // DOS editors end a file with Ctrl-Z.
  return textOf(decoded).replace(/\r\n?/g, '\n').replace(/\x1a$/, '');
}
