// What the guard is told of a file besides its two versions, and what it tells.
import type { Charset } from '../charset/charset';
import type { Declaration } from '../charset/names';

export type GuardCode =
  | 'CHANGED_CHARSET'
  | 'CHANGED_BOM'
  | 'CHANGED_CHARACTERS'
  | 'CHANGED_END_OF_LINE'
  | 'CHANGED_INDENTATION'
  | 'CHANGED_NEWLINE';

/** What the config and git's attributes ask for. A change toward it was meant. */
export interface Wanted {
  charset?: Declaration;
  bom?: boolean;
  endings?: string[];
  /** Whether all lines are to end alike, in whichever way. */
  hasOneEnding?: boolean;
  finalNewline?: boolean;
  indentation?: 'tabs' | 'spaces';
}

export interface Context {
  /** Gives the file its type. */
  path?: string;
  wanted?: Wanted;
  /** The charsets that `sourceEncoding` names, or `auto` where it accepts any guess. */
  sources?: Charset[] | 'auto';
  tabWidth?: number;
  /** Whether git converts between LF and CRLF in this file, so that neither is a change. */
  isEndingConverted?: boolean;
  /** What is turned off is neither reported nor undone. Lines count from 1. */
  isOff?: (code: GuardCode, line: number) => boolean;
  /** What speaks against any fix of a new or edited line, as in the input of a test. */
  whyUnsafeToEdit?: () => string | undefined;
  unsafeFixes?: boolean;
  /** Whether the result will not be written, which spares a second look at it. */
  isOnlyLooking?: boolean;
  /** Leaves a change of the whole file's charset or indentation that lost nothing, unless the config is against it. */
  keepsConversions?: boolean;
}

export interface NotUndone {
  why: string;
  /** Whether `unsafeFixes` would undo it. */
  isUnsafe?: boolean;
}

export interface Damage {
  code: GuardCode;
  /** Both from 1, in the later version. */
  line: number;
  column: number;
  /** How many UTF-16 units it points at. */
  extent?: number;
  /** What the file had, and what it has now, in words. */
  was: string;
  now: string;
  /** For programs, where those words are more than a name: the damaged word, and what it was if that is known. */
  payload?: { was?: string; now: string };
  notUndone?: NotUndone;
  /** The word that cannot be put back, with a character for each byte. */
  loss?: string;
}

export const MAY_BE_ASKED_FOR: NotUndone = { why: 'it lost nothing, and may have been asked for' };
