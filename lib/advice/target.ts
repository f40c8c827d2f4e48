// The `.editorconfig` that a suggestion is for, and how text is added to it.
import path = require('node:path');
import { os } from '../base/dependencies';
import { UserError } from '../base/errors';
import { detectCharset, textOf } from '../charset/detect';
import { isFile, readConfigText } from '../io/config-file';
import { pathBelow, upwardsFrom } from '../paths';
import type { Item } from '../run/list';
import { parseEditorconfig } from '../settings/editorconfig-file';
import type { SettingsResolver } from '../settings/resolver';
import type { Settings } from '../settings/settings';

export interface Target {
  /** In its true spelling. It need not exist. */
  file: string;
  /** What its globs start from. */
  folder: string;
}

/** The working directory, unless all the files lie elsewhere: then the nearest folder that holds them. */
function startFor(files: string[], cwd: string): string {
  if (files.length === 0 || files.some((file) => pathBelow(cwd, file))) return cwd;
  return upwardsFrom(path.dirname(files[0])).find((folder) => files.every((file) => pathBelow(folder, file))) ?? cwd;
}

/** The nearest config, but none that other projects share: none above the repository, and not the user's own. */
export function findTarget(resolver: SettingsResolver, items: Item[]): Target {
  const { project } = resolver;
  const files = items.map((item) => project.paths.of(item.path));
  const { editorconfig } = resolver.baseValues();
  const cwd = project.workingDirectory;
  const start = startFor(files, cwd);
  if (typeof editorconfig === 'string') {
    const file = project.paths.of(editorconfig);
    const folder = path.dirname(file);
    const isAbove = upwardsFrom(cwd).includes(folder) || files.every((one) => pathBelow(folder, one));
    return { file, folder: isAbove ? folder : cwd };
  }
  const top = project.repositoryOf(start)?.top;
  const isOurs = (folder: string): boolean => {
    const file = path.join(folder, '.editorconfig');
    if (!isFile(file)) return false;
    if (top !== undefined || folder === start)
      return top === undefined || folder === top || pathBelow(top, folder) !== undefined;
    return folder !== project.paths.of(os().homedir()) && parseEditorconfig(file, readConfigText(file)).isRoot;
  };
  const folder = upwardsFrom(start).find(isOurs) ?? top ?? start;
  return { file: path.join(folder, '.editorconfig'), folder };
}

/** A new config must pass its own rules, which are these settings. */
export function inOwnEnding(text: string, { endOfLine }: Settings): string {
  return /^crlf$/i.test(String(endOfLine)) ? text.replaceAll('\n', '\r\n') : text;
}

/** A config's bytes with text added, in its own charset and line ending. All that it holds stays. */
export function appendTo(file: string, bytes: Buffer, text: string): Buffer {
  const decoded = detectCharset(bytes);
  if (!decoded) throw new UserError(`Can not add to "${file}": it holds binary data.`, { code: 'CONFIG_INVALID' });
  const { charset } = decoded;
  const old = textOf(decoded);
  const ending = /\r\n?|\n/.exec(old)?.[0] ?? '\n';
  // DOS editors end a file with Ctrl-Z, and readers take it for the end.
  const tail = charset.encode(old.endsWith('\x1a') ? '\x1a' : '');
  const addition = (/[^\r\n\x1a]\x1a?$/.test(old.slice(-2)) ? `\n${text}` : text).replaceAll('\n', ending);
  const encoded = charset.encode(addition);
  if (charset.decode(encoded) !== addition || (decoded.damaged && charset.unit > 1)) {
    throw new UserError(`Can not add to "${file}" in ${charset.name}. Save it as UTF-8 first.`, {
      code: 'CONFIG_UNWRITABLE',
    });
  }
  return Buffer.concat([bytes.subarray(0, bytes.length - tail.length), encoded, tail]);
}
