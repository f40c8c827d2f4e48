import path = require('node:path');

/** A path as short as it can be from here. */
export function fromHere(file: string): string {
  const relative = path.isAbsolute(file) ? path.relative('', file) : file;
  return relative.length < file.length ? relative : file;
}
