// Repairs garbled text: undoes each misreading that could explain a line, and keeps a result only where it is clearly
// likelier than the line as it stands. docs/charsets.md describes the method.
import { wrongArgument } from '../../base/errors';
import { plausibility } from '../guess/score';
import { misreadLegacy } from './misread-legacy';
import { misreadUtf8 } from './misread-utf8';
import { withPieces, type Proposal } from './misreading';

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
/** The model knows no language with both, and would score such a word by its length alone. */
const SIGN_BY_IDEOGRAPH = /[\xa0-\xbf„](?=[\u4e00-\u9fff])|(?<=[\u4e00-\u9fff])[\xa0-\xbf„]/g;
const C1 = /[\x80-\x9f]/;
const FOREIGN_WORD = /(?<![a-z])[a-z]*[^\0-\x7f][^\0-@[-`{-\x7f]*/gi;

function scoreOf(line: string): number {
  return plausibility(line.match(FOREIGN_WORD)?.join(' ').replace(SIGN_BY_IDEOGRAPH, ' ') ?? '');
}

function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{M}]/gu, '');
}

/** The best explanation of a line, even one that is less likely than the line itself. */
function judge(line: string, known: Map<string, Verdict | undefined>, layer = 1, isInner = false): Verdict | undefined {
  if (known.has(line) || layer > MOST_LAYERS) return known.get(line);
  known.set(line, undefined);
  const proposals = [...misreadUtf8(line, isInner), ...misreadLegacy(line)];
  if (proposals.length === 0) return undefined;
  const before = scoreOf(line);
  const outer = proposals.map((proposal): Verdict => {
    const now = withPieces(line, proposal.pieces);
    const doubt = proposal.isLossy ? 'some of its bytes were lost' : undefined;
    // Where a space goes, the plain word after it joins a foreign one, and must count on both sides.
    const joinsWords =
      proposal.written === 'utf-8' && proposal.pieces.some(({ start, end }) => line.slice(start, end).includes(' '));
    const gain = joinsWords ? plausibility(now) - plausibility(line) : scoreOf(now) - before;
    return { now, lead: gain - proposal.cost, proposal, doubt };
  });
  const followed = [...new Set(outer.sort((a, b) => b.lead - a.lead).map(({ now }) => now))].slice(
    0,
    Math.max(MOST_FOLLOWED - layer + 1, 1),
  );
  const verdicts = outer.map((verdict): Verdict => {
    const { now, lead, proposal, doubt } = verdict;
    const inner =
      proposal.written === 'utf-8' && !doubt && followed.includes(now)
        ? judge(now, known, layer + 1, proposal.isWhole)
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

/** The lines that are not plain ASCII. Others cost only the search for these. */
function* foreignLines(text: string): Iterable<{ line: number; start: number; was: string }> {
  const [foreign, endings] = [/[^\0-\x7f]/g, /\r\n?|\n|$/g];
  let [line, start] = [1, 0];
  for (let hit = foreign.exec(text); hit; hit = foreign.exec(text)) {
    let ending = endings.exec(text) as RegExpExecArray;
    for (; ending.index < hit.index; line++)
      [start, ending] = [endings.lastIndex, endings.exec(text) as RegExpExecArray];
    yield { line: line++, start, was: text.slice(start, ending.index) };
    foreign.lastIndex = start = endings.lastIndex;
  }
}

/** The misreading that explains many of the lines, if there is one. */
function familiarAmong(verdicts: (Verdict | undefined)[]): Proposal | undefined {
  const sure = verdicts.flatMap((verdict) => (verdict && verdict.lead > 0 ? [verdict.proposal] : []));
  const counts = new Map<string, number>();
  return sure.find(({ written, readAs }) => {
    const count = (counts.get(written + readAs) ?? 0) + 1;
    counts.set(written + readAs, count);
    return count >= Math.max(FAMILIAR.lines, FAMILIAR.share * verdicts.length);
  });
}

/** A second look at a line that alone is too short to tell. */
function judgeAsFamiliar(line: string, first: Verdict | undefined, { written, readAs }: Proposal): Verdict | undefined {
  if (written === 'utf-8')
    return first?.proposal.readAs === readAs && first.proposal.written === written ? first : undefined;
  const [proposal] = misreadLegacy(line, written);
  const now = proposal && withPieces(line, proposal.pieces);
  return proposal && { now, lead: scoreOf(now) - scoreOf(line) - proposal.cost, proposal };
}

export function findGarbling(text: string): Garbling[] {
  const places = [...foreignLines(text)];
  const verdicts = places.map(({ was }) => judge(was, new Map()));
  const familiar = familiarAmong(verdicts);
  return places.flatMap((place, index): Garbling[] => {
    const first = verdicts[index];
    const sure = first && first.lead > 0 ? first : undefined;
    const second = familiar && (!sure || sure.doubt) ? judgeAsFamiliar(place.was, first, familiar) : undefined;
    const verdict = second && second.lead > -FAMILIAR.discount ? second : sure;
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
