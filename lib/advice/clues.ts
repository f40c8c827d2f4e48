// What each file of a run shows of why it has findings, the causes that these add up to, and the summary's notes on them.
import { groupBy, sumBy } from '../base/counts';
import type { DecodedFile } from '../charset/decoded-file';
import { objectionTo } from '../charset/guess/named';
import { isLegacy } from '../charset/mixed/part';
import { decide, type Decision } from '../fix/plan';
import { whyUnsafeToConvert } from '../fix/safety';
import { findCopies } from '../origin/copies';
import { marksOf } from '../origin/evidence';
import { fromHere, withSlashes } from '../paths';
import type { CheckedFile } from '../rules/check';
import { fixBy, unsafe } from '../rules/rule';
import type { SourceFile } from '../rules/source-file';
import { OPTION_OF, keysIn, spellKeys, type Aspect, type Keys } from './keys';
import { isArtOrData, profileOf } from './mismatches';
import { planSections, type Judge, type Section } from './plan';
import { describeFiles, sentenceOn } from './print-sections';
import { globOf, type Member } from './reach';

interface Conversion {
  /** `legacy` is text to convert, `mixed` needs a repair for that, and `raw` is art or data, which must stay. */
  kind: 'legacy' | 'mixed' | 'raw';
  findings: number;
  /** The charset is a guess. */
  keys: Keys;
}

/** Plain data, since it crosses threads. */
export interface Clue extends Omit<Member, 'name'> {
  findings: number;
  conversion?: Conversion;
  /** ".editorconfig:7 asks for 4". */
  asked: Partial<Record<Aspect, string>>;
}

export interface Cause {
  kind: 'setting' | 'copy' | Conversion['kind'];
  keys: Keys;
  /** With the most findings first. */
  files: string[];
  findings: number;
  /** The findings that `--suggest` would find a section for. */
  explained: number;
  note: string;
}

/** The share of the findings, or of the files that have any, that a cause must explain to get a note. */
const TELLING_SHARE = 0.2;
const FEWEST_FILES = 3;
/** Fewer files are worth a note if they have so many findings. */
const MANY_FINDINGS = 100;
const MOST_NOTES = 5;

function askedOf({ settings }: SourceFile, keys: Keys): string {
  const option = OPTION_OF[keysIn(keys)[0]];
  const [source = '<options>', line] = [settings.sources[option], settings.sourceLines[option]];
  const value = String(settings[option]);
  const wanted =
    option === 'endOfLine'
      ? value.toUpperCase()
      : keys.charset === 'utf-8-bom' && /^utf-?8$/i.test(value)
        ? 'none'
        : value;
  return `${source.startsWith('<') ? 'the call' : fromHere(source) + (line ? `:${line}` : '')} asks for ${wanted}`;
}

/** A test of a decoder has stray bytes, and a fuzzer's case has runs of one byte. */
function isBrokenOnPurpose({ surroundings }: SourceFile, { parts, body }: DecodedFile): boolean {
  return (
    surroundings.place?.isAmongTests === true &&
    (parts !== undefined || /([\x80-\xff])\1{3}/.test(body.toString('latin1')))
  );
}

function conversionOf({ file, findings }: CheckedFile): Conversion | undefined {
  const { decoded, settings } = file;
  const count = findings.filter(({ code }) => code === 'ENCODING_MISMATCH' || code === 'ENCODING_ERROR').length;
  if (!decoded || count === 0 || (decoded.certain && !decoded.parts)) return undefined;
  if (decide(fixBy({ kind: 'convert' }, unsafe(whyUnsafeToConvert(file))), settings).waitsFor !== 'nothing')
    return undefined;
  const guess = decoded.parts ? decoded.parts.find(({ charset }) => isLegacy(charset))?.charset : decoded.charset;
  const isNoise = (): boolean => !decoded.parts && objectionTo(decoded.charset, decoded.body, 'guessed') === 'no text';
  const kind =
    isArtOrData(file) || isBrokenOnPurpose(file, decoded) || isNoise()
      ? 'raw'
      : decoded.parts && !settings.repair
        ? 'mixed'
        : 'legacy';
  // No flag converts a damaged file.
  if (kind === 'legacy' && (!guess || (decoded.damaged && !decoded.parts))) return undefined;
  return { kind, keys: { charset: guess?.name }, findings: count };
}

export function cluesOf(checked: CheckedFile, decisions: Decision[]): Clue[] {
  const { file, findings } = checked;
  const profile = profileOf(checked, decisions);
  // Text that is only guessed to be Latin-1 is better converted.
  const mismatches = profile.mismatches.filter(({ keys }) => keys.charset !== 'latin1');
  const conversion = conversionOf(checked);
  const asked = Object.fromEntries(mismatches.map(({ aspect, keys }) => [aspect, askedOf(file, keys)]));
  if (conversion) asked.charset = askedOf(file, conversion.keys.charset ? conversion.keys : { charset: '' });
  return [{ ...profile, mismatches, conversion, asked, findings: findings.length, marks: marksOf(file, '') }];
}

type Clued = Member & Clue & { path: string };

const CLEAN: Clue = { mismatches: [], isInOtherStyle: false, findings: 0, asked: {} };

/** With no second look at the files, each is taken to follow its config, unless it shows otherwise in every line. */
const WARY: Judge = {
  harms: ({ mismatches }, aspect, keys) =>
    !mismatches.some(
      (one) => one.aspect === aspect && !one.isMixed && keysIn(one.keys).every((key) => one.keys[key] === keys[key]),
    ),
  askedOf: () => ({}),
  unset: {},
};

/** `tell` makes the note from the worst file, and the words for all of them. */
function causeOf(
  members: Clued[],
  countOf: (member: Clued) => number,
  tell: (worst: Clued, examples: string) => string,
): Pick<Cause, 'files' | 'findings' | 'note'> {
  const sorted = members.toSorted((a, b) => countOf(b) - countOf(a));
  const note = tell(sorted[0], sorted[0].path + (members.length > 1 ? ' and the like' : ''));
  return { files: sorted.map(({ path }) => path), findings: sumBy(members, countOf), note };
}

function causeOfSection(section: Omit<Section, 'reaches'>, cure?: string): Cause {
  const { aspect, keys } = section;
  const cause = causeOf(
    section.members as Clued[],
    ({ mismatches, findings }) =>
      aspect ? (mismatches.find((one) => one.aspect === aspect)?.findings ?? 0) : findings,
    ({ asked }, examples) =>
      `${describeFiles(section)}${aspect ? `, but ${asked[aspect]}` : ''}${cure ?? `: ${examples}`}`,
  );
  return { ...cause, kind: aspect ? 'setting' : 'copy', keys, explained: cure || !aspect ? cause.findings : 0 };
}

function causeOfConversion(members: Clued[]): Cause {
  const { kind, keys } = members[0].conversion as Conversion;
  const predicate = kind === 'mixed' ? 'are in more than one charset' : `look like ${keys.charset}`;
  const cause = causeOf(
    members,
    ({ conversion }) => conversion?.findings ?? 0,
    ({ asked }, examples) =>
      `${sentenceOn(members.length, predicate)}${kind === 'mixed' ? '' : `, but ${asked.charset}`}: ${examples}`,
  );
  return { ...cause, kind, keys, explained: 0 };
}

export class Clues {
  readonly #byPath = new Map<string, Clue>();

  add(path: string, clues: Clue[]): void {
    for (const clue of clues) this.#byPath.set(path, clue);
  }

  /** Takes all the files of the run, and asks the plan of `--suggest`. Gives the causes with the most findings first. */
  causesAmong(paths: string[]): Cause[] {
    const isTelling = ({ mismatches, isInOtherStyle, conversion }: Clue): boolean =>
      mismatches.length > 0 || isInOtherStyle || conversion !== undefined;
    if (![...this.#byPath.values()].some(isTelling)) return [];
    const members = paths.map((path): Clued => {
      return { ...(this.#byPath.get(path) ?? CLEAN), path, name: withSlashes(fromHere(path)).replace(/^\.\//, '') };
    });
    // A file with no finding has left no marks, so only one that stands out by its style is taken for a copy.
    const isOdd = ({ isInOtherStyle }: Member): boolean => isInOtherStyle;
    const copies = members.some(isOdd) ? findCopies(members).filter((copy) => copy.members.some(isOdd)) : [];
    const { sections, withheld } = planSections(members, copies, WARY);
    const copied = copies.flatMap((reach) => reach.members).filter(({ findings }) => findings > 0);
    const toConvert = members.filter(({ conversion }) => conversion);
    const cureOf = ({ keys, reaches }: Section): string =>
      `; set ${spellKeys(keys).join(' and ')} under [${globOf(reaches)}]`;
    return [
      ...sections.filter(({ kind }) => kind === 'habit').map((section) => causeOfSection(section, cureOf(section))),
      ...withheld.map((section) => causeOfSection(section)),
      ...(copied.length > 0 ? [causeOfSection({ kind: 'copy', keys: {}, members: copied })] : []),
      ...[...groupBy(toConvert, ({ conversion }) => `${conversion?.kind} ${conversion?.keys.charset}`).values()].map(
        causeOfConversion,
      ),
    ].sort((a, b) => b.findings - a.findings);
  }
}

/** `run.files` are those with findings. */
export function notesOn(causes: Cause[], run: { files: number; findings: number; checked: number }): string[] {
  const isTelling = ({ kind, files, findings }: Cause): boolean =>
    kind !== 'raw' &&
    (files.length >= FEWEST_FILES || findings >= MANY_FINDINGS) &&
    (files.length >= TELLING_SHARE * run.files || findings >= TELLING_SHARE * run.findings);
  return causes
    .filter(isTelling)
    .slice(0, MOST_NOTES)
    .map(({ files, note }) => `note: ${files.length === run.checked && run.checked > 1 ? 'all ' : ''}${note}.`);
}
