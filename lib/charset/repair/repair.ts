// Repairs garbled text: undoes each misreading that could explain a line, and keeps a result only where it is clearly
// likelier than the line as it stands.
import { wrongArgument } from '../../base/errors';
import { lazy } from '../../base/lazy';
import { isUnknownLetter } from '../guess/language';
import { foreignLines, foreignWordsOf, plausibility } from '../guess/score';
import { misreadLegacy } from './misread-legacy';
import { misreadUtf8 } from './misread-utf8';
import { withPieces, type Piece, type Proposal } from './misreading';
import { WELL_KNOWN } from './sound-shapes';

export interface Repair {
  /** From 1. */
  line: number;
  /** The line before and after, without its ending. */
  was: string;
  now: string;
}

export interface Repaired {
  text: string;
  repairs: Repair[];
}

/** A garbled line. */
export interface Garbling extends Repair {
  /** Where the line starts in the text. */
  start: number;
  /** The last misreading, which is the first to undo. */
  proposal: Proposal;
  /** Why `now` is not sure enough to be written. */
  doubt?: string;
}

interface Verdict {
  now: string;
  /** How much likelier `now` is than the line, less the costs. */
  lead: number;
  proposal: Proposal;
  doubt?: string;
}

const MOST_LAYERS = 5;
/** So many results are searched for a further layer, and one fewer in each deeper one. */
const MOST_FOLLOWED = 3;
/** The lead that one result needs over a different one. */
const CLEAR_CHOICE = 2;
/** Text that was garbled once is often garbled twice. */
const INNER_LAYER_DISCOUNT = 4;
/** A line needs so much less of a lead where the same misreading explains so many lines that are not ASCII. */
const FAMILIAR = { discount: 9, lines: 3, share: 0.4 };
/** After so many lines with one misreading, a line in which nothing but the misreading's rarity costs is not scored. */
const [LONG_ROW, PLAIN_COST] = [10, 7];
/** The model knows no language with both, and would score such a word by its length alone. */
const SIGN_BY_IDEOGRAPH = /[\xa0-\xbf„](?=[\u4e00-\u9fff])|(?<=[\u4e00-\u9fff])[\xa0-\xbf„]/g;
const C1 = /[\x80-\x9f]/;
/** For pieces that the rest of the text speaks for. */
const SOUND_CONTEXT_COST = 14;
/** A longer line is judged in stretches, so that small chances in its many words cannot add up. */
const STRETCH = { shortest: 200, shortestLast: 60 };
/** No garbled character holds an ASCII sign, other than `?` for a lost byte or a space for the byte A0. */
const CUT = /[!-&(-/:->]|(?<=[a-z]) /g;

function scoreOf(line: string): number {
  return plausibility(foreignWordsOf(line).replace(SIGN_BY_IDEOGRAPH, ' '));
}

function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{M}]/gu, '');
}

interface Search {
  /** Different misreadings often give the same text. */
  known?: Map<string, Verdict | undefined>;
  /** A misreading that the lines before had. Where it explains this one, others are not tried. */
  expected?: Proposal;
}

function proposalsFor(line: string, isInner: boolean, expected: Proposal | undefined): Proposal[] {
  const isUtf8 = expected?.written === 'utf-8';
  const ofUtf8 = misreadUtf8(line, isInner, isUtf8 ? expected.readAs : undefined);
  if (isUtf8 && ofUtf8.some(({ isWhole, readAs }) => isWhole && readAs === expected.readAs)) return ofUtf8;
  return ofUtf8.concat(misreadLegacy(line, isUtf8 ? undefined : expected?.written));
}

/** The best explanation of a line, even one that is less likely than the line itself. */
function judge(line: string, search: Search, layer = 1, isInner = false): Verdict | undefined {
  if (search.known?.has(line) || layer > MOST_LAYERS) return search.known?.get(line);
  const proposals = proposalsFor(line, isInner, search.expected);
  if (proposals.length === 0) return undefined;
  const known = (search.known ??= new Map()).set(line, undefined);
  const before = scoreOf(line);
  const outer = proposals.map((proposal): Verdict => {
    const now = withPieces(line, proposal.pieces);
    const doubt = proposal.isLossy ? 'some of its bytes were lost' : undefined;
    // Where a space goes, the plain word after it joins a foreign one, and must count on both sides.
    const joinsWords =
      proposal.written === 'utf-8' && proposal.pieces.some(({ start, end }) => line.slice(start, end).includes(' '));
    const gain = joinsWords ? plausibility(now) - plausibility(line) : scoreOf(now) - before;
    return { now, lead: Math.min(gain, proposal.mostGain ?? Infinity) - proposal.cost, proposal, doubt };
  });
  const followed = [...new Set(outer.sort((a, b) => b.lead - a.lead).map(({ now }) => now))].slice(
    0,
    Math.max(MOST_FOLLOWED - layer + 1, 1),
  );
  const verdicts = outer.map((verdict): Verdict => {
    const { now, lead, proposal, doubt } = verdict;
    const inner =
      proposal.written === 'utf-8' && !doubt && followed.includes(now)
        ? judge(now, search, layer + 1, proposal.isWhole)
        : undefined;
    // Legacy bytes are often UTF-8 in places, and must not be taken apart there.
    const gain =
      inner && (proposal.isWhole || inner.proposal.written === 'utf-8') ? inner.lead + INNER_LAYER_DISCOUNT : 0;
    return inner && gain > 0 ? { ...inner, lead: lead + gain, proposal } : verdict;
  });
  const addsControls = ({ now }: Verdict): boolean => C1.test(now) && !C1.test(line);
  const [best, ...others] = verdicts.filter((one) => !addsControls(one)).sort((a, b) => b.lead - a.lead);
  if (!best) return undefined;
  const rival = others.find(({ now }) => lettersOf(now) !== lettersOf(best.now));
  if (rival && best.lead - rival.lead < CLEAR_CHOICE) best.doubt ??= 'it can be read in more than one way';
  known.set(line, best);
  return best;
}

function stretchesOf(line: string): string[] {
  if (line.length < STRETCH.shortest + STRETCH.shortestLast) return [line];
  const stretches: string[] = [];
  for (let start = 0, end; start < line.length; start = end) {
    CUT.lastIndex = start + STRETCH.shortest;
    end = CUT.exec(line)?.index ?? line.length;
    if (line.length - end < STRETCH.shortestLast) end = line.length;
    stretches.push(line.slice(start, end));
  }
  return stretches;
}

function* foreignStretches(text: string): Iterable<string> {
  for (const { was } of foreignLines(text)) {
    for (const stretch of stretchesOf(was)) if (stretch === was || /[^\0-\x7f]/.test(stretch)) yield stretch;
  }
}

function isSure(verdict: Verdict | undefined): verdict is Verdict {
  return verdict !== undefined && verdict.lead > 0;
}

function garbledPartsOf(stretch: string, { pieces }: Proposal): string[] {
  return pieces.map(({ start, end }) => stretch.slice(start, end));
}

/** The misreading that explains many of the stretches, if there is one. Those with the same pieces count once. */
function familiarAmong(verdicts: Map<string, Verdict | undefined>): Proposal | undefined {
  const groups = new Map<string, { count: number; words: Set<string> }>();
  for (const [stretch, verdict] of verdicts) {
    if (!isSure(verdict)) continue;
    const key = verdict.proposal.written + verdict.proposal.readAs;
    const { count, words } = groups.get(key) ?? { count: 0, words: new Set() };
    if (words.size < FAMILIAR.lines) words.add(foreignWordsOf(stretch));
    if (words.size === FAMILIAR.lines && count + 1 >= FAMILIAR.share * verdicts.size) return verdict.proposal;
    groups.set(key, { count: count + 1, words });
  }
  return undefined;
}

/**
 * Tests for a piece that the rest of the text speaks for: the sound words have all of its characters, or it is all
 * letters, and they are in a language that the model cannot judge.
 */
function soundPiecesAmong(verdicts: Map<string, Verdict | undefined>): (piece: string) => boolean {
  const balance = new Map<string, number>();
  const count = (text: string, weight: number): void => {
    for (const one of text.toLowerCase()) if (one > '\x7f') balance.set(one, (balance.get(one) ?? 0) + weight);
  };
  for (const [stretch, verdict] of verdicts) {
    count(stretch, 1);
    if (isSure(verdict)) count(garbledPartsOf(stretch, verdict.proposal).join(''), -2);
  }
  const isUsual = (character: string): boolean => (balance.get(character) ?? 1) > 0;
  const isUnknownLanguage = [...balance.keys()].some((one) => isUsual(one) && isUnknownLetter(one));
  return (piece) =>
    !WELL_KNOWN.test(piece) &&
    ([...piece.toLowerCase()].every(isUsual) || (isUnknownLanguage && /^\p{L}+$/u.test(piece)));
}

/** A second look at a line that alone is too short to tell. */
function judgeAsFamiliar(line: string, first: Verdict | undefined, { written, readAs }: Proposal): Verdict | undefined {
  if (written === 'utf-8')
    return first?.proposal.readAs === readAs && first.proposal.written === written ? first : undefined;
  const [proposal] = misreadLegacy(line, written, true);
  const now = proposal && withPieces(line, proposal.pieces);
  return proposal && { now, lead: scoreOf(now) - scoreOf(line) - proposal.cost, proposal };
}

/** Deep in a garbled text, a stretch that is wholly garbled in the same way, and just once, needs no scores. */
function judgeAsMore(stretch: string, expected: Proposal): Verdict | undefined {
  if (expected.written !== 'utf-8') return undefined;
  const [proposal, other] = misreadUtf8(stretch, false, expected.readAs);
  if (!proposal?.isWhole || other || proposal.readAs !== expected.readAs) return undefined;
  if (proposal.cost > PLAIN_COST || proposal.mostGain !== Infinity) return undefined;
  const now = withPieces(stretch, proposal.pieces);
  const isDone = !C1.test(now) && proposalsFor(now, true, undefined).length === 0;
  return isDone ? { now, lead: Infinity, proposal } : undefined;
}

/** After a row of stretches with one misreading, the next is expected to have it too. */
function judgeEach(stretches: Iterable<string>): Map<string, Verdict | undefined> {
  const verdicts = new Map<string, Verdict | undefined>();
  let [last, row]: [Proposal | undefined, number] = [undefined, 0];
  for (const stretch of stretches) {
    if (verdicts.has(stretch)) continue;
    const quick: Verdict | undefined =
      last && row >= FAMILIAR.lines
        ? ((row >= LONG_ROW ? judgeAsMore(stretch, last) : undefined) ?? judge(stretch, { expected: last }))
        : undefined;
    const verdict: Verdict | undefined = isSure(quick) && !quick.doubt ? quick : judge(stretch, {});
    verdicts.set(stretch, verdict);
    if (!verdict) row = 0;
    if (!isSure(verdict)) continue;
    const { written, readAs } = verdict.proposal;
    row = written === last?.written && readAs === last.readAs ? row + 1 : 1;
    last = verdict.proposal;
  }
  return verdicts;
}

/** Judges each distinct stretch alone, and then by what the others show. Gives those that are garbled. */
function judgeTogether(stretches: Iterable<string>): Map<string, Verdict> {
  const alone = judgeEach(stretches);
  const familiar = familiarAmong(alone);
  const isSoundPiece = lazy(() => soundPiecesAmong(alone));
  const looksSound = (stretch: string, { proposal }: Verdict): boolean =>
    garbledPartsOf(stretch, proposal).every(isSoundPiece());
  const garbled = new Map<string, Verdict>();
  for (const [stretch, first] of alone) {
    const isClear = isSure(first) && (first.lead > SOUND_CONTEXT_COST || !looksSound(stretch, first));
    const second = familiar && (!isClear || first.doubt) ? judgeAsFamiliar(stretch, first, familiar) : undefined;
    if (second && second.lead > -FAMILIAR.discount) garbled.set(stretch, second);
    else if (isClear) garbled.set(stretch, first);
  }
  return garbled;
}

/** One verdict on a line, from those on its stretches. The sure ones are repaired without the others. */
function joinVerdicts(stretches: string[], verdicts: Map<string, Verdict>): Omit<Verdict, 'lead'> | undefined {
  const all = stretches.flatMap((stretch) => verdicts.get(stretch) ?? []);
  const first = all.find(({ doubt }) => !doubt) ?? all[0];
  if (!first || stretches.length === 1) return first;
  const pieces: Piece[] = [];
  let [now, offset] = ['', 0];
  for (const stretch of stretches) {
    const found = verdicts.get(stretch);
    const verdict = found?.doubt && !first.doubt ? undefined : found;
    now += verdict?.now ?? stretch;
    for (const { start, end, meant } of verdict?.proposal.pieces ?? [])
      pieces.push({ start: offset + start, end: offset + end, meant });
    offset += stretch.length;
  }
  return { now, proposal: { ...first.proposal, pieces }, doubt: first.doubt };
}

export function findGarbling(text: string): Garbling[] {
  const verdicts = judgeTogether(foreignStretches(text));
  if (verdicts.size === 0) return [];
  return [...foreignLines(text)].flatMap((place): Garbling[] => {
    const verdict = joinVerdicts(stretchesOf(place.was), verdicts);
    if (!verdict) return [];
    // A BOM that was garbled with the rest is no part of the text.
    const now = place.start === 0 && place.was[0] !== '\uFEFF' ? verdict.now.replace(/^\uFEFF/, '') : verdict.now;
    return [{ ...place, now, proposal: verdict.proposal, doubt: verdict.doubt }];
  });
}

export function repair(text: string): Repaired {
  if (typeof text !== 'string')
    throw wrongArgument('Expected a string. For bytes, use decode(bytes, { repair: true }).');
  const sure = findGarbling(text).filter(({ doubt }) => doubt === undefined);
  return {
    text: withPieces(
      text,
      sure.map(({ start, was, now }) => ({ start, end: start + was.length, meant: now })),
    ),
    repairs: sure.map(({ line, was, now }) => ({ line, was, now })),
  };
}
