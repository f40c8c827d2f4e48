import fs from 'node:fs';
import { normalise, textOf } from '../charset/normalise';
import { UserError, causeOf, isMissing } from '../base/errors';
import { MESSAGES, fill } from '../report/messages';

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw new UserError(`Can not read the config file "${file}": ${causeOf(error)}.`);
  }
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false;
}

/** For a config file that an option names. */
export function assertIsFile(file: string, notFound: { message: string }): void {
  if (!statOf(file)) throw new UserError(fill(notFound, file));
  if (!isFile(file)) throw new UserError(fill(MESSAGES.PATH_ISNT_FILE, file));
}

/** A config file's text, from whatever charset and line ending it was saved in, with LF endings. */
export function readConfigText(file: string): string {
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    throw new UserError(`Can not read the config file "${file}": ${causeOf(error)}.`);
  }
  const reading = normalise(bytes);
  if (!reading) throw new UserError(`Can not read the config file "${file}": it holds binary data.`);
  // DOS editors end a file with Ctrl-Z.
  return textOf(reading).replace(/\r\n?/g, '\n').replace(/\x1a$/, '');
}
