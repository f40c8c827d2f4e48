// What a file shows of whose it is. No sign is sure enough to skip it: --suggest weighs them, and a person decides.
import path = require('node:path');
import { extensionOf, oneOf } from '../base/words';
import { leadingComments } from './content';
import { isTemplate } from './names';
import type { KnownFile } from './row';

/** A library names its release at once. Further down, a version is part of an example or of a list of changes. */
const LINES_OF_BANNER = 6;
export const LICENCE_WORDS = /licen[sc]e|copyright|\(c\)|©|\bMIT\b|public domain/i;
/** These have versions of their own. */
const LICENCE_NAMES = /licen[sc]e|GPL|\bMPL\b|Apache|CC[- ]BY|later version|Foundation/i;
const VERSION = /(?:\bv\.? ?|\bversion:?\s+)\d+\.\d+|(?<![\d.])\d{1,2}\.\d{1,2}\.\d{1,3}(?![.\d])/i;
const EXAMPLE = /\b(?:e\.g|example|usage|such as|requires?)\b|^\$ |\.\/|\s--\w/i;
const RELEASE = /^[a-z].*[-._]v?\d+\.\d+(?:\.\d+|$)/i;
const KEEP_OFF = /\b(?:do not|don't) (?:\w+ )?(?:edit|modify)(?: \w+)?(?: file| by hand| manually| directly|[.!]*$)/i;
const MADE = /generat|automatically|compiled from|built from/i;
/** What follows is the name of an owner. The text of a licence has the word "copyright" too, but no year or sign. */
const CLAIM =
  /(?:copyright(?:text)?:? *(?:\(c\)|©|(?=\d{4}))|^\W*(?:Copyright|@copyright) |\(c\) *(?=\d{4})|\| *\(c\)|©)([^|]*)/i;
const AFTER_OWNER = /all rights|licen[sc]e|released|distributed|permission|\bsee\b/i;
/** A form, or a sentence of a licence. */
const NO_CLAIM = /\b(?:notices?|holders?|owner|law|yyyy|year)\b/i;
const isScriptOrStyle = oneOf('js mjs cjs css');
const isBundleWord = oneOf('bundle umd esm iife packed pack');
const isFiller = oneOf(
  'copyright the and inc ltd llc gmbh corp corporation company foundation software contributors authors developers ' +
    'present team other others project http https www com org net gmail github mit its',
);

function hasVersion(comment: string): boolean {
  const version = VERSION.exec(comment);
  if (!version || EXAMPLE.test(comment) || /^version [\d.]+ \(the/i.test(comment)) return false;
  return !LICENCE_NAMES.test(comment.slice(0, version.index + version[0].length));
}

/** `zlib-1.3` or `chart-1.2.3.js`. */
export function isNamedAsRelease(name: string): boolean {
  return RELEASE.test(name);
}

/** `chart-1.2.3.js`, `jquery.menu.js`, `app.umd.js`. */
export function isNamedAsCopy({ path: file }: KnownFile): boolean {
  const name = path.basename(file);
  if (!isScriptOrStyle(extensionOf(name))) return false;
  return isNamedAsRelease(name) || /^jquery[-.]/i.test(name) || isBundleWord(name.split('.').slice(1).at(-2));
}

export function commentsOf({ path: file, type, head }: KnownFile): string[] {
  if (type.kind === 'prose' || isTemplate(path.basename(file))) return [];
  return [...leadingComments(head, false)].filter((comment) => /\w/.test(comment));
}

export function hasBanner(file: KnownFile): boolean {
  const comments = commentsOf(file);
  const isRelease = (comment: string, index: number): boolean =>
    (index < LINES_OF_BANNER || /^@?version\b/i.test(comment)) && hasVersion(comment);
  return comments.some(isRelease) && comments.some((comment) => LICENCE_WORDS.test(comment));
}

export function asksToKeepOff(file: KnownFile): boolean {
  const comments = commentsOf(file);
  return [KEEP_OFF, MADE].every((words) => comments.some((comment) => words.test(comment)));
}

/** The words by which a name is known again, however it is spelled out. */
export function wordsOfName(name: string): string[] {
  return (name.toLowerCase().match(/\p{L}{3,}/gu) ?? []).filter((word) => !isFiller(word));
}

/** The words that name who claims the copyright in these lines, of a header or a licence. */
export function ownersIn(lines: string[]): string[] {
  const claims = lines.flatMap((line) => CLAIM.exec(line)?.[1].split(AFTER_OWNER)[0] ?? []);
  return [...new Set(claims.filter((claim) => !NO_CLAIM.test(claim)).flatMap(wordsOfName))];
}
