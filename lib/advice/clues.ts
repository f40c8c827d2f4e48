// What each file of a run shows of why it has findings, and the causes that these add up to.
import path = require('node:path');
import { countBy, groupBy, sumBy } from '../base/counts';
import { lazy } from '../base/lazy';
import type { DecodedFile } from '../charset/decoded-file';
import { objectionTo } from '../charset/guess/named';
import { isLegacy } from '../charset/mixed/part';
import { decide } from '../fix/plan';
import { whyUnsafeToConvert } from '../fix/safety';
import { bannerOf, isOwnBanner } from '../origin/copied';
import { isLikely } from '../origin/find';
import { COUNTED_SKIPS } from '../origin/reasons';
import { fromHere } from '../paths';
import type { CheckedFile } from '../rules/check';
import { fixBy, unsafe } from '../rules/rule';
import type { SourceFile } from '../rules/source-file';
import { OPTION_OF, keysIn, type Keys } from './keys';
import { FEWEST_SIGNS, SHARE_OF_TYPE, isArtOrData, mismatchesOf, type ConfigMismatch } from './mismatches';

/** Plain data, since it crosses threads. */
export interface Clue {
  /** `legacy` is text to convert, `mixed` needs a repair for that, and `raw` is art or data, which must stay. */
  kind: 'setting' | 'copy' | 'legacy' | 'mixed' | 'raw';
  findings: number;
  isFirm: boolean;
  /** What the file follows. For `legacy`, the charset is a guess. */
  keys: Keys;
  /** ".editorconfig:7 asks for 4". */
  asked: string;
  typeName?: string;
  /** The banner or the name by which the file looks copied, unless the other files show that it is the project's own. */
  sign?: string;
}

export interface Cause extends Omit<Clue, 'isFirm' | 'sign'> {
  /** With the most findings first. */
  files: string[];
  /** The extensions most of whose files have it, if that is all of its files. */
  extensions: string[];
  /** The findings that `--suggest` would find a section for. */
  explained: number;
}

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

function signOfCopy(file: SourceFile, mismatches: ConfigMismatch[]): string | undefined {
  if (!mismatches.some(({ aspect, isFirm }) => isFirm && aspect !== 'charset')) return undefined;
  return isLikely(COUNTED_SKIPS.vendored, file) ? (bannerOf(file) ?? file.path) : undefined;
}

/** A test of a decoder has stray bytes, and a fuzzer's case has runs of one byte. */
function isBrokenOnPurpose({ surroundings }: SourceFile, { parts, body }: DecodedFile): boolean {
  return (
    surroundings.place?.isAmongTests === true &&
    (parts !== undefined || /([\x80-\xff])\1{3}/.test(body.toString('latin1')))
  );
}

function conversionClues({ file, findings }: CheckedFile): Clue[] {
  const { decoded, settings } = file;
  const count = findings.filter(({ code }) => code === 'ENCODING_MISMATCH' || code === 'ENCODING_ERROR').length;
  if (!decoded || count === 0 || (decoded.certain && !decoded.parts)) return [];
  if (decide(fixBy({ kind: 'convert' }, unsafe(whyUnsafeToConvert(file))), settings).waitsFor !== 'nothing') return [];
  const guess = decoded.parts ? decoded.parts.find(({ charset }) => isLegacy(charset))?.charset : decoded.charset;
  const isNoise = (): boolean => !decoded.parts && objectionTo(decoded.charset, decoded.body, 'guessed') === 'no text';
  const kind =
    isArtOrData(file) || isBrokenOnPurpose(file, decoded) || isNoise()
      ? 'raw'
      : decoded.parts && !settings.repair
        ? 'mixed'
        : 'legacy';
  // No flag converts a damaged file.
  if (kind === 'legacy' && (!guess || (decoded.damaged && !decoded.parts))) return [];
  const keys = { charset: guess?.name };
  return [{ kind, keys, findings: count, isFirm: false, asked: askedOf(file, { charset: decoded.charset.name }) }];
}

export function cluesOf(checked: CheckedFile): Clue[] {
  const { file } = checked;
  const mismatches = mismatchesOf(checked);
  const sign = signOfCopy(file, mismatches);
  const toClue = ({ aspect, keys, findings, isFirm }: ConfigMismatch): Clue => {
    const type = aspect === 'indentation' ? file.syntax.type : undefined;
    const typeName = type?.kind === 'unknown' ? undefined : type?.name;
    return { kind: 'setting', keys, findings, isFirm, asked: askedOf(file, keys), typeName, sign };
  };
  // Text that is only guessed to be Latin-1 is better converted.
  return [...mismatches.filter(({ keys }) => keys.charset !== 'latin1').map(toClue), ...conversionClues(checked)];
}

type FileClue = [file: string, clue: Clue];

/** Takes the clues of one cause, and the number of files in the run with each extension. */
function toCause(entries: FileClue[], totalOf: (extension: string) => number): Cause {
  const sorted = entries.toSorted(([, a], [, b]) => b.findings - a.findings);
  const counts = countBy(entries, ([file]) => path.extname(file));
  const isHabit = (extension: string): boolean =>
    extension !== '' && (counts.get(extension) ?? 0) >= SHARE_OF_TYPE * totalOf(extension);
  const isExplained = ([file, { kind, isFirm }]: FileClue): boolean =>
    isFirm ||
    (kind === 'setting' && (counts.get(path.extname(file)) ?? 0) >= FEWEST_SIGNS && isHabit(path.extname(file)));
  return {
    ...sorted[0][1],
    files: [...new Set(sorted.map(([file]) => file))],
    extensions: [...counts.keys()].every(isHabit) ? [...counts.keys()].sort() : [],
    findings: sumBy(entries, ([, { findings }]) => findings),
    explained: sumBy(entries.filter(isExplained), ([, { findings }]) => findings),
  };
}

export class Clues {
  readonly #entries: FileClue[] = [];
  readonly #filesWithSign = new Map<string, number>();

  add(file: string, clues: Clue[]): void {
    for (const clue of clues) this.#entries.push([file, clue]);
    const sign = clues[0]?.sign;
    if (sign !== undefined) this.#filesWithSign.set(sign, (this.#filesWithSign.get(sign) ?? 0) + 1);
  }

  /** Takes all the files of the run. Gives the causes with the most findings first. */
  causesAmong(files: string[]): Cause[] {
    const totals = lazy(() => countBy(files, (file) => path.extname(file)));
    const totalOf = (extension: string): number => totals().get(extension) ?? 0;
    const entries = this.#entries.map(([file, clue]): FileClue => {
      const { sign, findings } = clue;
      const isCopy =
        sign !== undefined && !isOwnBanner(this.#filesWithSign.get(sign) ?? 0, totalOf(path.extname(file)));
      return [file, isCopy ? { kind: 'copy', findings, isFirm: true, keys: {}, asked: '' } : clue];
    });
    const groups = groupBy(entries, ([, { kind, keys, asked, typeName }]) =>
      JSON.stringify([kind, keys, asked, typeName]),
    );
    return [...groups.values()].map((group) => toCause(group, totalOf)).sort((a, b) => b.findings - a.findings);
  }
}
