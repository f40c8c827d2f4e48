// The files of a project, what a glob reaches of them, and its spelling for every EditorConfig reader alike.
import type { ProjectFile } from '../origin/copies';
import { baseOf, folderOf, sharedFolder, sortByCodePoint } from '../paths';
import type { ConfigMismatch } from './mismatches';

export interface Member extends ProjectFile {
  mismatches: ConfigMismatch[];
}

/** Files by their folder and the end of their name. Either may be empty. */
export interface Reach {
  /** From the config's folder, and ending in a slash. */
  folder: string;
  /** With its dot. */
  extension?: string;
  /** A whole name: in that very folder, or in any if `isAnywhere`. */
  name?: string;
  isAnywhere?: boolean;
  members: Member[];
}

/** Only a single path makes a longer header. */
const LONGEST_GLOB = 100;

/** With its dot. As for a glob, `.npmrc` is all extension. */
export function endOf({ name }: Member): string {
  return /\.[\w+-]+$/.exec(name)?.[0] ?? '';
}

export function reachOf(member: Member): Reach {
  return { folder: folderOf(member.name), name: baseOf(member.name), members: [member] };
}

/** Whether it is for a type or a name, wherever that lies. */
export function isAnywhere({ folder, name, isAnywhere: isNameAnywhere }: Reach): boolean {
  return folder === '' && (name === undefined || isNameAnywhere === true);
}

/** A `?` stands for what would start a comment, end the line, or act on a terminal. */
function escapeName(name: string): string {
  return name.replace(/[#;\\\p{C}\p{Zl}\p{Zp}]|^\s|\s$/gu, '?').replace(/[*[\]{},()]/g, '\\$&');
}

function listOf(choices: string[]): string {
  return choices.length === 1 ? choices[0] : `{${sortByCodePoint(choices).join(',')}}`;
}

/** Takes reaches that are all for anywhere, or none. One slash ties a whole glob to the config's folder. */
export function globOf(reaches: Reach[]): string {
  const ends = reaches.map(({ name, extension = '' }) => (name ? escapeName(name) : `*${extension}`));
  if (isAnywhere(reaches[0]))
    return reaches.every(({ extension }) => extension) ? `*.${listOf(ends.map((end) => end.slice(2)))}` : listOf(ends);
  const paths = reaches.map(({ folder, name }, at) => escapeName(folder) + (name ? '' : '*') + ends[at]);
  let shared = sharedFolder(paths);
  const isTied = shared !== '' || paths.every((path) => path.includes('/'));
  // Readers differ on what `**` means right after a brace.
  if (paths.some((path) => path.startsWith('*', shared.length))) shared = '';
  const tail = paths.every((path) => path.endsWith('/**')) && paths.length > 1 ? '/**' : '';
  const choices = paths.map((path) => path.slice(shared.length, path.length - tail.length));
  return (isTied ? shared : '/') + listOf(choices) + tail;
}

/** Joins as many reaches under one header as stay easy to read. */
export function inHeaders(reaches: Reach[]): Reach[][] {
  const headers: Reach[][] = [];
  for (const reach of reaches.toSorted((a, b) => (a.folder < b.folder ? -1 : Number(a.folder > b.folder)))) {
    const last = headers.findLast(([first]) => isAnywhere(first) === isAnywhere(reach));
    if (last && globOf([...last, reach]).length <= LONGEST_GLOB) last.push(reach);
    else headers.push([reach]);
  }
  return headers;
}
