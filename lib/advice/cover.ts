// The fewest and widest globs for the files that want a setting.
import { groupBy } from '../base/counts';
import { oneOf } from '../base/words';
import type { Member } from './survey';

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

export interface Cover {
  reaches: Reach[];
  /** The files in reach that must get their old setting back. */
  exceptions: Member[];
}

export interface Wanted {
  members: Set<Member>;
  /** Whether these files, all of which want it, show enough for a glob. */
  isShownBy(members: Member[], isWholeType: boolean): boolean;
  /** How many globs the findings of these files are worth. */
  worthOf(members: Member[]): number;
  /** Whether the setting would be wrong for a file that does not want it. */
  harms(member: Member): boolean;
  /** The share of the files in a glob for one extension that must want it. */
  shareOfType: number;
  /** So many extensions must want it before `[*]` gets it. */
  typesForAll: number;
}

/** A glob for files of any type needs so many of them to want it. */
const SHARE_OF_FOLDER = 0.5;
const FILES_FOR_AN_EXCEPTION = 5;
/** A longer list is harder to read than a rule with exceptions. */
const READABLE_LIST = 6;

/** These follow the real extension, as in `phpunit.xml.dist`, and so name no type. */
const isSuffix = oneOf('.dist .in .example .sample .template');

function nameOf({ name }: Member): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

/** A dotfile has a name, and no extension. */
export function dottedExtensionOf(member: Member): string {
  return /(?<=.)\.[\w+-]+$/.exec(nameOf(member))?.[0] ?? '';
}

export function reachOf(member: Member): Reach {
  const name = nameOf(member);
  return { folder: member.name.slice(0, -name.length), name, members: [member] };
}

class Coverer {
  readonly cover: Cover = { reaches: [], exceptions: [] };
  readonly #wanted: Wanted;
  readonly #allowsExceptions: boolean;
  readonly #left: Set<Member>;

  constructor(wanted: Wanted, allowsExceptions: boolean) {
    this.#wanted = wanted;
    this.#allowsExceptions = allowsExceptions;
    this.#left = new Set(wanted.members);
  }

  /** The whole folder, else its extensions, else the same for each subfolder. */
  visit(folder: string, members: Member[]): void {
    if (!members.some((member) => this.#left.has(member))) return;
    const wanting = members.filter((member) => this.#wanted.members.has(member));
    const types = new Set(wanting.map(dottedExtensionOf)).size;
    const share = Math.max(SHARE_OF_FOLDER, this.#wanted.shareOfType);
    if (types >= (folder === '' ? this.#wanted.typesForAll : 2) && this.#try({ folder, members }, share)) return;
    for (const [extension, ofType] of groupBy(members, (member) => /\.[\w+-]+$/.exec(member.name)?.[0] ?? '')) {
      if (ofType.some(dottedExtensionOf) && !isSuffix(extension))
        this.#try({ folder, extension, members: ofType }, this.#wanted.shareOfType);
    }
    const subfolderOf = ({ name }: Member): string => name.slice(0, name.indexOf('/', folder.length) + 1);
    for (const [subfolder, below] of groupBy(members, subfolderOf)) if (subfolder !== '') this.visit(subfolder, below);
  }

  addNames(members: Member[]): void {
    for (const [name, namesakes] of groupBy(members, nameOf)) {
      this.#try({ folder: '', name, isAnywhere: true, members: namesakes }, this.#wanted.shareOfType);
    }
    for (const member of this.#left)
      if (this.#wanted.isShownBy([member], false) && this.#wanted.worthOf([member]) >= 1)
        this.cover.reaches.push(reachOf(member));
  }

  /** An extension is needless once the folders that came after it hold all of its files. */
  dropNeedless(): void {
    const inFolders = new Set(
      this.cover.reaches.flatMap((reach) => (reach.extension || reach.name ? [] : reach.members)),
    );
    const isNeeded = (member: Member): boolean => this.#wanted.members.has(member) && !inFolders.has(member);
    this.cover.reaches = this.cover.reaches.filter(({ extension, members }) => !extension || members.some(isNeeded));
    const reached = new Set(this.cover.reaches.flatMap(({ members }) => members));
    this.cover.exceptions = [...new Set(this.cover.exceptions)].filter((member) => reached.has(member));
  }

  #try(reach: Reach, share: number): boolean {
    const { folder, extension, members } = reach;
    const wanting = members.filter((member) => this.#wanted.members.has(member));
    const isWholeType = folder === '' && extension !== undefined;
    const helped = wanting.filter((member) => this.#left.has(member));
    if (helped.length === 0 || wanting.length < Math.max(isWholeType ? 1 : 2, share * members.length)) return false;
    if (!this.#wanted.isShownBy(wanting, isWholeType)) return false;
    const allowed = this.#allowsExceptions ? helped.length / FILES_FOR_AN_EXCEPTION : 0;
    // Each exception may need a glob of its own.
    const most = Math.min(allowed, this.#wanted.worthOf(helped) - 1);
    if (most < 0) return false;
    const harmed: Member[] = [];
    for (const member of members) {
      if (!this.#wanted.members.has(member) && this.#wanted.harms(member) && harmed.push(member) > most) return false;
    }
    for (const member of wanting) this.#left.delete(member);
    this.cover.reaches.push(reach);
    this.cover.exceptions = this.cover.exceptions.concat(harmed);
    return true;
  }
}

function attempt(members: Member[], wanted: Wanted, allowsExceptions: boolean): Cover {
  const coverer = new Coverer(wanted, allowsExceptions);
  coverer.visit('', members);
  coverer.addNames(members);
  coverer.dropNeedless();
  return coverer.cover;
}

/** `members` are all the files that a glob could reach. */
export function findCover(members: Member[], wanted: Wanted, allowsExceptions: boolean): Cover {
  const plain = attempt(members, wanted, false);
  if (!allowsExceptions || plain.reaches.length <= READABLE_LIST) return plain;
  const wide = attempt(members, wanted, true);
  // Exceptions often share a glob.
  return wide.reaches.length + wide.exceptions.length / 2 < plain.reaches.length ? wide : plain;
}
