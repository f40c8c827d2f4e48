// For --infer: the values that most files agree on, for all files and for each type.
import path = require('node:path');
import { compareCodePoints } from '../paths';
import { ASCII, INFERRED_KEYS, MIXED, type ObservedStyle, type InferredKey, type Observation } from './observe';

/** The share of the files with a say that must follow a value. */
const AGREEMENT = 0.8;
/** A file type needs one file in this many to get a section, or a large tree would get hundreds. */
const FILES_FOR_A_SECTION = 2000;
/** Fewer files than this that lack a final newline or have trailing space are slips, not a convention. */
const FILES_FOR_AN_EXEMPTION = 3;

/** Fewer indented lines than this in a file type are strays, unless the files are tiny. */
const LINES_FOR_A_STYLE = 5;
const TAKES_BOM = /^utf-(16|8-bom)/;

/** `*.c`, or a whole name such as `Makefile`. Names that a glob would misread belong to no type. */
function typeOf(file: string): string | undefined {
  const name = path.basename(file);
  const type =
    /^(Makefile|Kconfig|Dockerfile)\./.exec(name)?.[0].concat('*') ??
    (path.extname(name) ? `*${path.extname(name)}` : name);
  return /^[\w.-]+$/.test(name.slice(-type.replace('*', '').length)) && !type.includes('..') ? type : undefined;
}

function votesOf(files: ObservedStyle[], key: InferredKey): string[] {
  return files.flatMap((style) => style[key] ?? []);
}

function shareOf(votes: string[], value: string): number {
  const accepts = (vote: string): boolean => vote === value || (vote === ASCII && !TAKES_BOM.test(value));
  return votes.filter(accepts).length / votes.length;
}

/** Plain ASCII files go along with a charset, but only the others can choose it. */
function agreedValue(votes: string[]): string | undefined {
  const telling = votes.filter((vote) => vote !== ASCII);
  const candidates = telling.length > 0 ? [...new Set(telling)] : ['utf-8'];
  const value = candidates.find((candidate) => telling.length === 0 || shareOf(telling, candidate) >= AGREEMENT);
  if (value && value !== MIXED && shareOf(votes, value) >= AGREEMENT) return value;
  return telling.length < votes.length && shareOf(votes, 'utf-8') >= AGREEMENT ? 'utf-8' : undefined;
}

function agreedHabits(files: ObservedStyle[]): ObservedStyle {
  const agreed: ObservedStyle = Object.fromEntries(INFERRED_KEYS.map((key) => [key, agreedValue(votesOf(files, key))]));
  const inStyle = files.filter((style) => style.indent_style === agreed.indent_style);
  return { ...agreed, indent_size: agreed.indent_style && agreedValue(votesOf(inStyle, 'indent_size')) };
}

/** The style of a type's files, less their indentation if that is only a stray line or two. */
function habitsOf(files: Observation[]): ObservedStyle[] {
  const total = (key: 'lines' | 'indentedLines'): number => files.reduce((sum, file) => sum + file[key], 0);
  const indented = total('indentedLines');
  const hasStyle = indented >= LINES_FOR_A_STYLE || indented * (indented > 1 ? LINES_FOR_A_STYLE : 2) >= total('lines');
  const counts = hasStyle || files.some(({ isDictated }) => isDictated);
  return files.map(({ style }) => (counts ? style : { ...style, indent_style: undefined, indent_size: undefined }));
}

/** What a file type must say to differ from `[*]`. */
function overrides(files: ObservedStyle[], general: ObservedStyle): ObservedStyle {
  const own = agreedHabits(files);
  const result: ObservedStyle = {};
  for (const key of INFERRED_KEYS) {
    const votes = votesOf(files, key).filter((vote) => vote !== ASCII || TAKES_BOM.test(general.charset ?? ''));
    const inherited = general[key];
    if (votes.length === 0 || own[key] === inherited) continue;
    const isSlip = /^(insert|trim)/.test(key) && own[key] !== 'true' && votes.length < FILES_FOR_AN_EXEMPTION;
    if (isSlip || (own[key] === undefined && shareOf(votesOf(files, key), inherited as string) > 0.6)) continue;
    result[key] = own[key] ?? 'unset';
  }
  // A size means nothing without its style.
  if (result.indent_style && general.indent_size) result.indent_size = own.indent_size ?? 'unset';
  return result;
}

function spellKeys(style: ObservedStyle, inheritsSize: boolean): string {
  const isImplied = (key: InferredKey): boolean => key === 'indent_size' && style[key] === 'tab' && !inheritsSize;
  return INFERRED_KEYS.map((key) => (style[key] && !isImplied(key) ? `${key} = ${style[key]}\n` : '')).join('');
}

function spellGlob(types: string[]): string {
  if (types.length === 1) return types[0];
  const areExtensions = types.every((type) => type.startsWith('*.'));
  return areExtensions ? `*.{${types.map((type) => type.slice(2)).join(',')}}` : `{${types.join(',')}}`;
}

/** The `.editorconfig` that the files already follow best. */
export function inferEditorconfig(observations: Observation[]): string {
  const general = agreedHabits(observations.map(({ style }) => style));
  const byType = new Map<string, Observation[]>();
  for (const observation of observations) {
    const type = typeOf(observation.path);
    if (type !== undefined && !byType.get(type)?.push(observation)) byType.set(type, [observation]);
  }
  const typesByKeys = new Map<string, string[]>();
  for (const [type, files] of [...byType].sort(([a], [b]) => compareCodePoints(a, b))) {
    if (files.length * FILES_FOR_A_SECTION < observations.length) continue;
    const keys = spellKeys(
      overrides(habitsOf(files), general),
      general.indent_size !== undefined && general.indent_size !== 'tab',
    );
    if (keys !== '') typesByKeys.set(keys, [...(typesByKeys.get(keys) ?? []), type]);
  }
  const sections = [...typesByKeys].map(([keys, types]) => `[${spellGlob(types)}]\n${keys}`);
  // `Makefile.in` matches `*.in` too, so its own section must come last and say all that it needs.
  const sectioned = new Set([...typesByKeys.values()].flat());
  const isShadowed = ({ path: file }: Observation): boolean =>
    typeOf(file)?.endsWith('*') === true && sectioned.has(`*${path.extname(file)}`);
  for (const type of new Set(observations.filter(isShadowed).map(({ path: file }) => typeOf(file) as string))) {
    sections.push(`[${type}]\n${spellKeys(agreedHabits(habitsOf(byType.get(type) ?? [])), true)}`);
  }
  return ['root = true\n', `[*]\n${spellKeys(general, false)}`, ...sections].join('\n');
}
