// Finds a program on the PATH.
import fs = require('node:fs');
import path = require('node:path');

function isProgram(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** On Windows, `\bin` and `C:bin` depend on the working directory too. */
function isFixed(folder: string): boolean {
  return path.sep === '/' ? folder.startsWith('/') : /^([a-z]:[\\/]|[\\/]{2})/i.test(folder);
}

/** The folders of the PATH that lie where they do whatever is being checked. */
function fixedPath(): string[] {
  const folders = (process.env.PATH ?? '/usr/bin:/bin').split(path.delimiter);
  return folders.map((folder) => folder.replace(/^"(.*)"$/, '$1')).filter(isFixed);
}

/** Left to itself, the system may look in the working directory, and run a program from the checked repository. */
export function findProgram(program: string, moreFolders: string[] = []): string | undefined {
  const name = process.platform === 'win32' ? `${program}.exe` : program;
  return [...fixedPath(), ...moreFolders].map((folder) => path.join(folder, name)).find(isProgram);
}
