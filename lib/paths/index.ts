// Small helpers for paths, on any system.
import path = require('node:path');
import { groupBy } from '../base/counts';

export function withSlashes(file: string): string {
  return path.sep === '/' ? file : file.replaceAll(path.sep, '/');
}

export function toNative(file: string): string {
  return path.sep === '/' ? file : file.replaceAll('/', path.sep);
}

/** Of a path with forward slashes: empty, or ending in one. */
export function folderOf(file: string): string {
  return file.slice(0, file.lastIndexOf('/') + 1);
}

/** What follows `folderOf`. */
export function baseOf(file: string): string {
  return file.slice(file.lastIndexOf('/') + 1);
}

/** Files by the subfolder that holds them. The folder's own are under `''`. */
export function bySubfolder<File extends { name: string }>(folder: string, files: File[]): Map<string, File[]> {
  return groupBy(files, ({ name }) => name.slice(0, name.indexOf('/', folder.length) + 1));
}

/** The deepest folder that holds all these paths. */
export function sharedFolder(paths: string[]): string {
  let shared = folderOf(paths[0]);
  for (const file of paths) while (!file.startsWith(shared)) shared = folderOf(shared.slice(0, -1));
  return shared;
}

/** As `path.join`, for a folder in its true spelling and a plain name. It is several times quicker. */
export function entryIn(folder: string, name: string): string {
  return folder.endsWith(path.sep) ? folder + name : folder + path.sep + name;
}

/** Takes a folder in its true spelling, and a way down from it as `folderOf` gives one. */
export function folderAt(top: string, below: string): string {
  return below === '' ? top : entryIn(top, toNative(below.slice(0, -1)));
}

/** The path from `folder` down to `file` with forward slashes, if it lies below. Both are in their true spelling. */
export function pathBelow(folder: string, file: string): string | undefined {
  const prefix = entryIn(folder, '');
  return file.startsWith(prefix) ? withSlashes(file.slice(prefix.length)) : undefined;
}

/** A folder and all that hold it, nearest first. */
export function upwardsFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...upwardsFrom(parent)];
}

/** Orders by code point, where `<` orders by UTF-16 unit and so puts emoji before U+E000 to U+FFFF. */
export function compareCodePoints(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  let index = 0;
  while (index < length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

/** In place. The built-in order is several times quicker, and the same where no name holds a surrogate. */
export function sortByCodePoint(paths: string[]): string[] {
  return paths.some((file) => /[\ud800-\udbff]/.test(file)) ? paths.sort(compareCodePoints) : paths.sort();
}

/** A path as short as it can be from here. */
export function fromHere(file: string): string {
  const relative = path.isAbsolute(file) ? path.relative('', file) : file;
  return relative.length < file.length ? relative : file;
}
