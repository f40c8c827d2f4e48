// Which trees and files were copied in or written by a tool: their signs, weighed against the rest of the project.
import { countBy, groupBy, sumBy } from '../base/counts';
import { lazy, memoise } from '../base/lazy';
import { oneOf } from '../base/words';
import type { FileHistory } from '../git/history';
import { baseOf, bySubfolder, folderOf, sharedFolder } from '../paths';
import { typeByName } from '../syntax/identify';
import { isNamedAsRelease, wordsOfName } from './copied';
import type { Marks, Records } from './evidence';

export interface ProjectFile {
  /** From the project's folder, with forward slashes. */
  name: string;
  /** Whether it is indented against its config throughout, though perhaps by no one setting. */
  isInOtherStyle: boolean;
  marks?: Marks;
}

/** A folder with all below it, the one file in it that has `name`, or all its files with `extension`. */
export interface Copy<File> {
  folder: string;
  name?: string;
  extension?: string;
  members: File[];
}

/** A copy gets a patch or two. With the second number of edits, a file is kept here, whoever first wrote it. */
const [FEW_EDITS, MANY_EDITS] = [2, 6];
/** The share of a copy's files that may look like the project's own, as a patched makefile does. */
const SHARE_OF_OWN = 0.2;
const MOST_OWN = 10;
const LONG_LIST = 8;
const MOST = 0.6;
const NEARLY_ALL = 0.9;
const FEWEST_PROGRAMS = 3;
const isShelf = oneOf(
  'lib libs libraries library external externals extern ext deps dependencies contrib plugins static assets public',
);

/** What files of one type share. */
export function kinOf({ name }: ProjectFile): string {
  return typeByName(baseOf(name))?.name ?? baseOf(name).replace(/.*\./, '.');
}

function share<File>(members: File[], holds: (member: File) => boolean): number {
  return members.filter(holds).length / (members.length || 1);
}

/** In a long list of owners, one first name in common is chance. */
function areAmong(owners: string[], known: Set<string>): boolean {
  return owners.filter((word) => known.has(word)).length > Number(owners.length > LONG_LIST);
}

function isBuildFile(file: ProjectFile): boolean {
  return /make|meson|bazel/i.test(kinOf(file));
}

function ownersOf({ marks }: ProjectFile): string[] {
  return marks?.owners ?? [];
}

function headerOf({ marks }: ProjectFile): string {
  return marks?.header ?? '';
}

class CopyFinder<Member extends ProjectFile> {
  readonly #members: Member[];
  readonly #records: Records;
  /** The project's own headers, and the words that name its owners. */
  readonly #ours: Set<string>;
  /** For each type, its files that show no sign of a copy. */
  readonly #plain: () => Map<string, Member[]>;

  constructor(members: Member[], records: Records) {
    this.#members = members;
    this.#records = records;
    this.#ours = new Set([
      ...(records.licences.get('') ?? []),
      ...this.#ownHeaders().flatMap((member) => [headerOf(member), ...ownersOf(member)]),
    ]);
    const isPlain = (member: Member): boolean =>
      this.#isOurs(member) || !(member.marks?.releaseSigns || this.#isForeign(member));
    this.#plain = lazy(() => groupBy(members.filter(isPlain), kinOf));
  }

  /** From the leaves up, so that a tree is named by its top, and by no folder above that. */
  copiesIn(folder: string, members: Member[]): Copy<Member>[] {
    if (!members.some(({ marks }) => marks)) return [];
    const { '': direct = [], ...subfolders } = Object.fromEntries(bySubfolder(folder, members));
    const found = [
      ...Object.entries(subfolders).flatMap(([name, below]) => this.copiesIn(name, below)),
      ...direct
        .filter((member) => this.#isCopiedFile(member))
        .map((member) => ({ folder, name: baseOf(member.name), members: [member] })),
    ];
    const isCopy =
      folder !== '' && (this.#isCopiedTree(folder, members, found) || this.#holdsOnly(found, members, direct));
    return isCopy ? [{ folder, members }] : found;
  }

  #historyOf({ name }: Member): FileHistory | undefined {
    return this.#records.histories.get(name);
  }

  #isQuiet(member: Member): boolean {
    const history = this.#historyOf(member);
    return history?.arrival !== undefined && history.edits <= FEW_EDITS;
  }

  #isWorkedOn(member: Member): boolean {
    return (this.#historyOf(member)?.edits ?? 0) >= MANY_EDITS;
  }

  /** One file for each header that people work under, that is all over the project, or that is all it has to go by. */
  #ownHeaders(): Member[] {
    const headed = this.#members.filter((member) => headerOf(member) !== '');
    const groups = [...groupBy(headed, headerOf).values()];
    const filesOfType = lazy(() => countBy(this.#members, kinOf));
    const isOwn = (group: Member[], rank: number): boolean => {
      if (group.length < 2) return false;
      const ofTypes = sumBy(new Set(group.map(kinOf)), (type) => filesOfType().get(type) ?? 0);
      if (group.length < SHARE_OF_OWN * ofTypes) return false;
      const [top, ...below] = sharedFolder(group.map(({ name }) => name)).split('/');
      const isSpread = below.length <= 1 && !this.#records.licences.has(`${top}/`);
      const isAllWeHave = rank === 0 && !this.#records.licences.get('')?.length;
      return (isSpread || isAllWeHave) && share(group, (member) => this.#isQuiet(member)) < NEARLY_ALL;
    };
    return groups
      .sort((a, b) => b.length - a.length)
      .filter((group, rank) => isOwn(group, rank) || group.filter((one) => this.#isWorkedOn(one)).length > 2)
      .map(([member]) => member);
  }

  #isOurs(member: Member): boolean {
    const { namesProject, releaseSigns } = member.marks ?? {};
    // Each new release of a library is an edit too.
    const isWorkedOn = this.#isWorkedOn(member) && !(releaseSigns && !namesProject);
    return (
      isWorkedOn ||
      namesProject === 'header' ||
      this.#ours.has(headerOf(member)) ||
      areAmong(ownersOf(member), this.#ours)
    );
  }

  /** Whether these owners are neither the project's, nor among those who committed these files. */
  #areStrangers(owners: string[], members: Member[]): boolean {
    const names = new Set(members.flatMap((member) => [...(this.#historyOf(member)?.authors ?? [])]));
    const known = new Set([...this.#ours, ...[...names].flatMap(wordsOfName)]);
    return owners.length > 0 && known.size > 0 && !areAmong(owners, known);
  }

  #isForeign(member: Member): boolean {
    return ownersOf(member).length > 0 && !this.#isOurs(member) && this.#areStrangers(ownersOf(member), [member]);
  }

  /** Where most plain files of a type break the config, that is the project's own way. */
  readonly #isOddType = memoise((type: string) => {
    const plain = (this.#plain().get(type) ?? []).filter((member) => !this.#isQuiet(member));
    return share(plain, ({ isInOtherStyle }) => isInOtherStyle) > 0.5;
  });

  #isOdd(member: Member): boolean {
    return member.isInOtherStyle && !this.#isOddType(kinOf(member));
  }

  /** It takes two signs, of which one is in the file itself. */
  #isCopiedFile(member: Member): boolean {
    const { isOfTool = false, releaseSigns = 0 } = member.marks ?? {};
    const signs = this.#isOurs(member) ? 0 : releaseSigns + Number(this.#isForeign(member));
    return isOfTool || signs > 1 || (signs === 1 && (this.#isOdd(member) || this.#isQuiet(member)));
  }

  /** Whether one commit brought most of the folder and little else, and it has lain still since. */
  #arrivedWhole(folder: string, members: Member[]): boolean {
    const arrival = this.#historyOf(members[members.length >> 1])?.arrival;
    const brought = members.filter((member) => this.#historyOf(member)?.arrival === arrival);
    const isStill = share(members, (member) => this.#isQuiet(member)) >= 1 - SHARE_OF_OWN;
    if (!arrival || !isStill || brought.length < MOST * members.length) return false;
    const first = sharedFolder(brought.map((member) => this.#historyOf(member)?.firstName ?? ''));
    const isAboutIt = 2 * arrival.added.filter((name) => name.startsWith(first)).length > arrival.added.length;
    return isAboutIt && sharedFolder(brought.map(({ name }) => name)) === folder;
  }

  /** By the signs of the folder itself. */
  #isCopiedTree(folder: string, members: Member[], found: Copy<Member>[]): boolean {
    const [name, ...above] = folder.toLowerCase().split('/').slice(0, -1).reverse();
    if (name === 'generated') return true;
    const programs = members.filter(({ marks }) => marks?.isProgram);
    const code = programs.length > 0 ? programs : members;
    const isOdd = share(code, (member) => this.#isOdd(member)) >= 1 / 3;
    if (name === 'dist') return isOdd || members.some(({ marks }) => marks?.releaseSigns);
    // A manual or a plugin may have a licence of its own, but it speaks of the project.
    const copied = new Set(found.flatMap((copy) => copy.members));
    const rest = members.filter((member) => !copied.has(member));
    const own = rest.filter((member) => this.#isOurs(member) || member.marks?.namesProject).length;
    if (own > Math.min(MOST_OWN, SHARE_OF_OWN * rest.length)) return false;
    const licence = this.#records.licences.get(folder);
    if (licence?.length) return this.#areStrangers(licence, members);
    const [isWhole, isOnShelf] = [this.#arrivedWhole(folder, members), above.some(isShelf)];
    if (licence || isNamedAsRelease(name)) return isWhole || isOdd || isOnShelf;
    // Examples and tests are written in one go too, but they speak of the project.
    const isStranger = programs.length >= FEWEST_PROGRAMS && !members.some(({ marks }) => marks?.namesProject);
    const isBesideOwn = (member: Member): boolean =>
      this.#plain()
        .get(kinOf(member))
        ?.some((other) => !other.name.startsWith(folder)) === true;
    const holdsCopies = copied.size >= Math.max(2, members.length / 10);
    return isWhole && isStranger && (holdsCopies || (isOdd && (isOnShelf || isBesideOwn(programs[0]))));
  }

  /** Whether all in a folder is a copy, or came along with one. `direct` are the files that lie in no subfolder. */
  #holdsOnly(found: Copy<Member>[], members: Member[], direct: Member[]): boolean {
    const copies = new Set([
      ...found.flatMap((reach) => reach.members),
      ...direct.filter((one) => this.#isForeign(one)),
    ]);
    const rest = members.filter((member) => !copies.has(member));
    const isOneCopy = found.length === 1 && found[0].members.length === copies.size;
    if (copies.size === 0 || (copies.size === 1 && members.length > 1 && !this.#historyOf(members[0])?.arrival))
      return false;
    const arrivals = new Set([...copies].map((member) => this.#historyOf(member)?.arrival));
    const code = direct.filter((member) => member.marks?.isProgram || copies.has(member));
    const isCopyItself = !isOneCopy && share(code, (member) => copies.has(member)) >= MOST;
    const cameAlong = (member: Member): boolean => {
      // The project may have given a copy a file to build it by.
      if (this.#isOurs(member) || member.marks?.namesProject) return isCopyItself && isBuildFile(member);
      const { arrival } = this.#historyOf(member) ?? {};
      // What came with the project's first files says nothing of a copy.
      const isTogether = arrivals.has(arrival) && arrival?.added.every((name) => folderOf(name) !== '');
      return isTogether ? this.#isQuiet(member) : isCopyItself || /^readme\b/i.test(baseOf(member.name));
    };
    return (
      (!isOneCopy || rest.length > 0) && rest.length <= 2 * copies.size && rest.every(cameAlong) && members.length > 1
    );
  }
}

export function findCopies<Member extends ProjectFile>(
  members: Member[],
  records: Records = { licences: new Map(), histories: new Map() },
): Copy<Member>[] {
  const copies = new CopyFinder(members, records).copiesIn('', members);
  if (copies.length === 0) return [];
  const extensionOf = ({ name }: ProjectFile): string => /\.\w+$/.exec(name)?.[0] ?? '';
  const copied = new Set(copies.flatMap((copy) => copy.members));
  // What a tool writes often has an extension of its own. One that people may write too must stay checked.
  const isWritten = (one: Member): boolean => copied.has(one) && one.marks?.isOfTool === true && !one.marks.isProgram;
  const types = [...groupBy(members, extensionOf)].filter(
    ([end, all]) => end && all.length > 2 && all.every(isWritten),
  );
  const typed = new Set(types.flatMap(([, all]) => all));
  return [
    ...types.map(([extension, all]) => ({ folder: '', extension, members: all })),
    ...copies.filter((copy) => !copy.members.every((member) => typed.has(member))),
  ];
}
