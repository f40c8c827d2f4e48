// Signs that a file was copied in or written by a tool. None is sure enough to skip it, so a person decides.
import path = require('node:path');
import { extensionOf, oneOf } from '../base/words';
import { readConfigText } from '../io/config-file';
import { leadingComments } from './content';
import { isTemplate } from './names';
import type { KnownFile } from './row';

/** A library comes in so many builds or versions at most. */
const MOST_COPIES = 6;
const LICENCE_WORDS = /licen[sc]e|copyright|\(c\)|©|\bMIT\b|public domain/i;
/** These have versions of their own. */
const LICENCE_NAMES = /licen[sc]e|GPL|\bMPL\b|Apache|CC[- ]BY|later version|Foundation/i;
const VERSION = /(?:\bv\.? ?|\bversion:?\s+)\d+\.\d+|(?<![\d.])\d{1,2}\.\d{1,2}\.\d{1,3}(?![.\d])/i;
const RELEASE = /[-.]v?\d+\.\d+\.\d+[-.]/;
const OWNER = /copyright|\(c\)|©|author/i;
const KEEP_OFF = /\b(?:do not|don't) (?:\w+ )?(?:edit|modify)(?: \w+)?(?: file| by hand| manually| directly|[.!]*$)/i;
const MADE = /generat|automatically|compiled from|built from/i;
const isScriptOrStyle = oneOf('js mjs cjs css');
const isBundleWord = oneOf('bundle umd esm iife packed pack');
const isBuildFolder = oneOf('dist generated');
const isShelf = oneOf(
  'lib libs libraries library external externals extern ext deps dependencies contrib plugins static assets public',
);

function hasVersion(comment: string): boolean {
  const version = VERSION.exec(comment);
  return (
    version !== null &&
    !LICENCE_NAMES.test(comment.slice(0, version.index + version[0].length)) &&
    !/^version [\d.]+ \(the/i.test(comment)
  );
}

/** `chart-1.2.3.js`, `jquery.menu.js`, `app.umd.js`. */
export function isNamedAsCopy({ path: file }: KnownFile): boolean {
  const name = path.basename(file);
  if (!isScriptOrStyle(extensionOf(name))) return false;
  return RELEASE.test(name) || /^jquery[-.]/i.test(name) || isBundleWord(name.split('.').slice(1).at(-2));
}

/** Whether a banner that so many files have is the project's own header. */
export function isOwnBanner(withIt: number, ofType: number): boolean {
  return withIt > MOST_COPIES || (withIt > 1 && 2 * withIt >= ofType);
}

export function isNamedAsRelease(file: string): boolean {
  return RELEASE.test(path.basename(file));
}

function commentsOf({ path: file, type, head }: KnownFile): string[] {
  return type.kind === 'prose' || isTemplate(path.basename(file)) ? [] : [...leadingComments(head, false)];
}

/** A comment at the top with a version and a licence: what is left of it without its numbers. */
export function bannerOf(file: KnownFile): string | undefined {
  const comments = commentsOf(file);
  const licence = comments.some(hasVersion) ? comments.find((comment) => LICENCE_WORDS.test(comment)) : undefined;
  return licence && (comments.find((comment) => OWNER.test(comment)) ?? licence).replace(/[^a-z]+/gi, '');
}

export function asksToKeepOff(file: KnownFile): boolean {
  const comments = commentsOf(file);
  return [KEEP_OFF, MADE].every((words) => comments.some((comment) => words.test(comment)));
}

/** The folders that hold a licence text, each with the words that name its owners. Paths are as for `copiedFolderOf`. */
export type Licences = Map<string, () => string[]>;

const isFiller = oneOf(
  'copyright the and all rights reserved inc ltd llc contributors authors present team others project',
);

export function ownersIn(licence: string): string[] {
  try {
    // The Free Software Foundation owns the text of the GPL, and not what is under it.
    const claims = readConfigText(licence).match(/^\W*copyright (?:\(c\)|©|\d{4})(?!.*Free Software).*/gim) ?? [];
    return (
      claims
        .join()
        .toLowerCase()
        .match(/\p{L}{3,}/gu) ?? []
    ).filter((word) => !isFiller(word));
  } catch {
    return [];
  }
}

export function hasOtherOwners(folder: string, licences: Licences): boolean {
  const [ours, theirs] = ['', folder].map((one) => licences.get(one)?.() ?? []);
  return theirs.length > 0 && ours.length > 0 && !theirs.some((word) => ours.includes(word));
}

/** The folder of a copy or a build that holds a file. Paths are from the config's folder, and a folder's ends in a slash. */
export function copiedFolderOf(file: string, licences: Licences): string | undefined {
  const steps = file.split('/').slice(0, -1);
  const depth = steps.findIndex((step, index) => {
    const isOnShelf = steps.slice(0, index).some((above) => isShelf(above.toLowerCase()));
    const isRelease = /^[a-z].*[-_]v?\d+\.\d+/i.test(step);
    return (
      isBuildFolder(step.toLowerCase()) ||
      (isOnShelf && (isRelease || licences.has(`${steps.slice(0, index + 1).join('/')}/`)))
    );
  });
  return depth < 0 ? undefined : `${steps.slice(0, depth + 1).join('/')}/`;
}
