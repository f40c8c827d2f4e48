// What each file of a run shows of why it has findings, and the causes that these add up to.
import path from 'node:path';
import { countBy, sumBy } from '../base/counts';
import { fromHere } from '../base/from-here';
import { lazy } from '../lazy';
import type { Linted } from '../rules/lint';
import type { Subject } from '../rules/subject';
import { signsOf } from './foreign';
import { OPTION_OF, keysIn, type Keys } from './keys';
import { FEWEST_SIGNS, SHARE_OF_TYPE, isArtOrData, misfitsOf, type Misfit } from './misfits';

/** Plain data, since it crosses threads. */
export interface Clue {
  /** `legacy` is text to convert, and `raw` is art or data, which must not be. */
  kind: 'setting' | 'copy' | 'legacy' | 'raw';
  findings: number;
  isFirm: boolean;
  /** What the file follows. For `legacy`, the charset is a guess. */
  keys: Keys;
  /** ".editorconfig:7 asks for 4". */
  asked: string;
  typeName?: string;
}

export interface Cause extends Omit<Clue, 'isFirm'> {
  /** With the most findings first. */
  files: string[];
  /** The extensions most of whose files have it, if that is all of its files. */
  extensions: string[];
  /** The findings that `--suggest` would find a section for. */
  explained: number;
}

function askedOf({ settings }: Subject, keys: Keys): string {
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

function looksCopied(subject: Subject, misfits: Misfit[]): boolean {
  if (!misfits.some(({ aspect, isFirm }) => isFirm && aspect !== 'charset')) return false;
  const { banner, isNamedAsCopy } = signsOf(subject);
  return banner !== undefined || isNamedAsCopy;
}

function legacyClues({ subject, findings }: Linted): Clue[] {
  const { reading } = subject;
  if (!reading || reading.certain || !findings.some(({ code }) => code === 'ENCODING_MISMATCH')) return [];
  const keys = { charset: reading.charset.name };
  const kind = isArtOrData(subject) ? 'raw' : 'legacy';
  return kind === 'legacy' && reading.damaged
    ? []
    : [{ kind, keys, findings: 1, isFirm: false, asked: askedOf(subject, keys) }];
}

export function cluesOf(linted: Linted): Clue[] {
  const { subject } = linted;
  const misfits = misfitsOf(linted);
  const toClue = ({ aspect, keys, findings, isFirm }: Misfit): Clue => {
    const type = aspect === 'indentation' ? subject.syntax.type : undefined;
    const typeName = type?.kind === 'unknown' ? undefined : type?.name;
    return { kind: 'setting', keys, findings, isFirm, asked: askedOf(subject, keys), typeName };
  };
  const clues: Clue[] = looksCopied(subject, misfits)
    ? [{ kind: 'copy', keys: {}, findings: sumBy(misfits, ({ findings }) => findings), isFirm: true, asked: '' }]
    : // Text that is only guessed to be Latin-1 is better converted.
      misfits.filter(({ keys }) => keys.charset !== 'latin1').map(toClue);
  return [...clues, ...legacyClues(linted)];
}

export class Clues {
  readonly #byCause = new Map<string, [path: string, clue: Clue][]>();

  add(file: string, clues: Clue[]): void {
    for (const clue of clues) {
      const key = JSON.stringify([clue.kind, clue.keys, clue.asked, clue.typeName]);
      if (!this.#byCause.get(key)?.push([file, clue])) this.#byCause.set(key, [[file, clue]]);
    }
  }

  /** Takes all the files of the run. Gives the causes with the most findings first. */
  causesAmong(files: string[]): Cause[] {
    const totals = lazy(() => countBy(files, (file) => path.extname(file)));
    const causes = [...this.#byCause.values()].map((entries): Cause => {
      const sorted = entries.toSorted(([, a], [, b]) => b.findings - a.findings);
      const counts = countBy(entries, ([file]) => path.extname(file));
      const isHabit = (extension: string): boolean =>
        extension !== '' && (counts.get(extension) ?? 0) >= SHARE_OF_TYPE * (totals().get(extension) ?? 0);
      const isExplained = ([file, { kind, isFirm }]: (typeof entries)[number]): boolean =>
        isFirm ||
        (kind === 'setting' && isHabit(path.extname(file)) && (counts.get(path.extname(file)) ?? 0) >= FEWEST_SIGNS);
      return {
        ...sorted[0][1],
        files: sorted.map(([file]) => file),
        extensions: [...counts.keys()].every(isHabit) ? [...counts.keys()].sort() : [],
        findings: sumBy(entries, ([, { findings }]) => findings),
        explained: sumBy(entries.filter(isExplained), ([, { findings }]) => findings),
      };
    });
    return causes.sort((a, b) => b.findings - a.findings);
  }
}
