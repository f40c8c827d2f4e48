// Signs that a file was copied in or written by a tool. None is sure enough to skip it, so a person decides.
import path = require('node:path');
import { extensionOf, oneOf } from '../base/words';
import { readConfigText } from '../io/config-file';
import type { SourceFile } from '../rules/source-file';
import { isTemplate } from '../select/skip/names';
import { leadingComments } from '../select/skip/notice';

export interface Signs {
  /** A comment at the top with a version and a licence: what is left of it without its numbers. */
  banner?: string;
  /** A name with a version. */
  isNamedAsRelease: boolean;
  /** That, or the name of a plugin or a bundle. */
  isNamedAsCopy: boolean;
  /** A comment at the top that speaks of a tool, and asks people to keep off. */
  isGuarded: boolean;
}

/** A library comes in so many builds or versions at most. */
const MOST_COPIES = 6;
const HEAD_LENGTH = 2500;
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
function isNamedAsCopy(name: string): boolean {
  if (!isScriptOrStyle(extensionOf(name))) return false;
  return RELEASE.test(name) || /^jquery[-.]/i.test(name) || isBundleWord(name.split('.').slice(1).at(-2));
}

/** Whether a banner that so many files have is the project's own header. */
export function isOwnBanner(withIt: number, ofType: number): boolean {
  return withIt > MOST_COPIES || (withIt > 1 && 2 * withIt >= ofType);
}

export function signsOf({ path: file, text, syntax }: SourceFile): Signs {
  const name = path.basename(file);
  const isCode = syntax.type.kind !== 'prose' && !isTemplate(name);
  const comments = isCode ? [...leadingComments(text.slice(0, HEAD_LENGTH), false)] : [];
  const hasBanner = comments.some(hasVersion) && comments.some((comment) => LICENCE_WORDS.test(comment));
  const owner =
    comments.find((comment) => OWNER.test(comment)) ?? comments.find((comment) => LICENCE_WORDS.test(comment));
  return {
    banner: hasBanner ? owner?.replace(/[^a-z]+/gi, '') : undefined,
    isNamedAsRelease: RELEASE.test(name),
    isNamedAsCopy: isNamedAsCopy(name),
    isGuarded: [KEEP_OFF, MADE].every((words) => comments.some((comment) => words.test(comment))),
  };
}

/** The folders that hold a licence text, each with the words that name its owners. Paths are as for `foreignFolderOf`. */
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
export function foreignFolderOf(file: string, licences: Licences): string | undefined {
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
