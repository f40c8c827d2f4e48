// Finds UTF-8 that was read in another charset: characters whose bytes in that charset are well-formed UTF-8.
import { isUtf8 } from 'node:buffer';
import { lazy } from '../../base/lazy';
import { REPLACEMENT, type Charset } from '../charset';
import { plausibility } from '../guess/score';
import { findCharset } from '../names';
import { wordsOf, type Piece, type Proposal } from './misreading';
import { costOfShape, isOneCharacter, isTable, isWordShaped, looksSound } from './sound-shapes';

/** Each with its cost, which is higher where the mistake is rarer, or sound text looks like it more often. */
const CODE_PAGES: Record<string, number> = {
  latin1: 3,
  'windows-1250': 5,
  'windows-1251': 5,
  macintosh: 5,
  cp437: 5,
  cp850: 6,
  'iso-8859-15': 6,
  'iso-8859-2': 7,
  'windows-1254': 7,
  'windows-1257': 8,
  cp852: 9,
  cp866: 9,
  'koi8-r': 9,
  'windows-1253': 9,
  'windows-1255': 10,
  'windows-1256': 10,
  'windows-1258': 10,
  'iso-8859-5': 10,
  'iso-8859-7': 10,
  maccenteuro: 10,
  maccyrillic: 10,
  'windows-874': 14,
};
const MULTI_BYTE: Record<string, number> = { gbk: 5, shift_jis: 5 };

/** For a line in which other characters of the same charset are sound. */
const SOUND_NEIGHBOUR_COST = 4;
/** For a piece that is joined to letters which are not garbled. */
const PART_OF_WORD_COST = 14;
/** What a piece shows that could be sound letters. For most misreadings that is too little. */
const MOST_GAIN_OF_LETTERS = { withCapital: 8, small: 5 };
/** A piece that reads this much worse than before is sound, whatever the rest of its line is. */
const HOPELESS_LEAD = -7;

/** What `à` needs to be joined to the letters after it, as in `pàgina`. */
const LEAD_OF_ONE_WORD = 2;
const PORTUGUESE_AFTER_A = /^(?:s[ .,;:]|s$|qu[ei]l)/;

/** Signs that a person may put right beside a garbled word. */
const AROUND_WORDS = /[\xa0«»„“”‘’…–—¡¿•·©®™]/;
const TABLE_REACH = 8;
const NO_BREAK_SPACE = 0xa0;
/** No text holds these, so they were not what was meant. */
const NEVER_MEANT = /[\p{Cn}\u2028\u2029]/u;

interface Misreading {
  name: string;
  cost: number;
  isMultiByte: boolean;
  /** The one or two bytes of a UTF-16 unit as one number, or 0 if the charset lacks it. */
  codeOf: (unit: number) => number;
}

function singleByte(name: string, cost: number): Misreading {
  const codes = new Uint8Array(0x10000);
  const characters = findCharset(name)?.table as string;
  for (let byte = 0x80; byte <= 0xff; byte++) {
    if (characters[byte] !== REPLACEMENT) codes[characters.charCodeAt(byte)] = byte;
    // Windows reads a byte that its code page lacks as the control code of that number, and true Latin-1 all of these.
    if (characters[byte] === REPLACEMENT || (name === 'latin1' && byte < NO_BREAK_SPACE)) codes[byte] ||= byte;
  }
  // Some programs still read Mac Roman as it was before the euro.
  if (name === 'macintosh') [codes[0xa4], codes[0x2126]] = [0xdb, 0xbd];
  return { name: name === 'latin1' ? 'windows-1252' : name, cost, isMultiByte: false, codeOf: (unit) => codes[unit] };
}

function multiByte(name: string, cost: number): Misreading {
  const codes = new Int32Array(0x10000).fill(-1).fill(0, 0, 0x80);
  const look = (unit: number): number => {
    const bytes = (findCharset(name) as Charset).encode(String.fromCharCode(unit));
    return bytes[0] < 0x80 || bytes.length > 2 ? 0 : bytes.readUIntBE(0, bytes.length);
  };
  return {
    name,
    cost,
    isMultiByte: true,
    codeOf: (unit) => (codes[unit] < 0 ? (codes[unit] = look(unit)) : codes[unit]),
  };
}

const codePages = lazy(() => Object.entries(CODE_PAGES).map(([name, cost]) => singleByte(name, cost)));
const multiBytePages = lazy(() => Object.entries(MULTI_BYTE).map(([name, cost]) => multiByte(name, cost)));

/** How many bytes a sequence still needs after this one, or -1 if the byte cannot stand here. */
function stillNeeded(needed: number, byte: number): number {
  if (needed > 0) return (byte & 0xc0) === 0x80 ? needed - 1 : -1;
  return byte < 0x80 ? 0 : byte < 0xc2 || byte > 0xf4 ? -1 : byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
}

/** GBK has the euro sign twice. As two bytes it ends one sequence and starts another, which the next character must go on. */
function euroInGbk(needed: number, next: number): number {
  return needed === 1 && stillNeeded(1, next > 0xff ? next >> 8 : next) === 0 ? 0xa2e3 : 0x80;
}

/** The longest piece that starts here. Editors and web forms turn a no-break space into a plain one. */
function pieceAt(line: string, start: number, { name, codeOf }: Misreading, takesSpaces: boolean): Piece | undefined {
  const bytes: number[] = [];
  let [needed, end, length] = [0, start, 0];
  for (let index = start; index < line.length; index++) {
    let code = takesSpaces && needed > 0 && line[index] === ' ' ? NO_BREAK_SPACE : codeOf(line.charCodeAt(index));
    if (name === 'gbk' && line[index] === '€') code = euroInGbk(needed, codeOf(line.charCodeAt(index + 1) || 0));
    if (code === 0) break;
    if (code > 0xff) needed = stillNeeded(needed, code >> 8);
    if (needed < 0 || (needed = stillNeeded(needed, code & 0xff)) < 0) break;
    if (code > 0xff) bytes.push(code >> 8);
    bytes.push(code & 0xff);
    if (needed === 0) [end, length] = [index + 1, bytes.length];
  }
  if (length === 0) return undefined;
  const whole = Buffer.from(bytes).subarray(0, length);
  return { start, end, meant: isUtf8(whole) ? whole.toString() : '' };
}

function piecesOf(line: string, misreading: Misreading, takesSpaces: boolean): Piece[] {
  const pieces: Piece[] = [];
  for (let index = 0; index < line.length; index++) {
    const code = misreading.codeOf(line.charCodeAt(index));
    if ((code > 0xff ? code >> 8 : code) < 0xc2) continue;
    const piece = pieceAt(line, index, misreading, takesSpaces);
    if (!piece) continue;
    if (piece.meant !== '' && !NEVER_MEANT.test(piece.meant)) pieces.push(piece);
    index = piece.end - 1;
  }
  return pieces;
}

/** Whether a lost byte, shown as `?` or U+FFFD, follows within the length of a character. */
function lossAfter(line: string, { end }: Piece): string | undefined {
  return /^(?:[^\0-\x7f]{1,3}?\?|[^\0-\x7f]{0,3}?\uFFFD)/.exec(line.slice(end, end + 4))?.[0].at(-1);
}

/** What speaks against a piece, beyond the likelihood of its text. */
function costOf(line: string, piece: Piece, { codeOf, isMultiByte }: Misreading): number {
  const isSoundLetter = (side: string): boolean => {
    if (side < '\x80' || AROUND_WORDS.test(side)) return false;
    const isInCharset = codeOf(side.charCodeAt(0)) !== 0;
    return isMultiByte ? isInCharset && /\p{L}/u.test(side) : isInCharset || /[\p{sc=Latn}\u2200-\u25ff]/u.test(side);
  };
  if (![line.charAt(piece.start - 1), line.charAt(piece.end)].some(isSoundLetter)) return costOfShape(line, piece);
  // A table of characters reads so badly that anything would be an improvement.
  if (isTable([line.slice(Math.max(piece.start - TABLE_REACH, 0), piece.end + TABLE_REACH)])) return Infinity;
  if (lossAfter(line, piece)) return costOfShape(line, piece);
  return piece.meant.length < (isMultiByte ? 2 : 3) ? Infinity : costOfShape(line, piece) + PART_OF_WORD_COST;
}

function leadOf(line: string, piece: Piece): number {
  const [was, now] = wordsOf(line, piece);
  return plausibility(now) - plausibility(was);
}

function paysItsCost(line: string, piece: Piece, misreading: Misreading): boolean {
  const cost = costOf(line, piece, misreading);
  return cost < Infinity && leadOf(line, piece) > cost;
}

function countInCharset(text: string, { codeOf }: Misreading): number {
  let count = 0;
  for (let index = 0; index < text.length; index++) if (codeOf(text.charCodeAt(index)) !== 0) count++;
  return count;
}

function propose(line: string, misreading: Misreading, found: Piece[], isInner: boolean): Proposal[] {
  const covers = (pieces: Piece[]): boolean =>
    countInCharset(pieces.map(({ start, end }) => line.slice(start, end)).join(''), misreading) ===
    countInCharset(line, misreading);
  // Where a whole line is well-formed, its sure pieces speak for the others.
  const isWhole =
    covers(found) && (isInner || 3 * found.filter((piece) => !looksSound(line, piece)).length >= found.length);
  const pieces = isWhole
    ? found.filter(
        (piece) =>
          !line.slice(piece.start, piece.end).includes(' ') ||
          !isOneCharacter(piece) ||
          leadOf(line, piece) > HOPELESS_LEAD,
      )
    : found.filter(
        (piece) =>
          !looksSound(line, piece) &&
          !(piece.meant.length > 3 && isTable([piece.meant])) &&
          !(piece.end - piece.start > 5 && isTable([line.slice(piece.start, piece.end)])) &&
          paysItsCost(line, piece, misreading),
      );
  if (pieces.length === 0) return [];
  // A repeated word is scored once, and so pays once.
  const distinct = new Map(pieces.map((piece) => [wordsOf(line, piece)[0] + piece.meant, piece]));
  const costs = [...distinct.values()].map((piece) => costOf(line, piece, misreading));
  const cost =
    misreading.cost +
    (isWhole ? costs.reduce((a, b) => Math.min(a, b)) : costs.reduce((a, b) => a + b) + SOUND_NEIGHBOUR_COST);
  const isLossy = !isWhole && (line.includes('â€?') || pieces.some((piece) => lossAfter(line, piece) === '?'));
  const mostGain = pieces.every((piece) => isWordShaped(line, piece))
    ? [...new Set(pieces.map(({ start, end }) => line.slice(start, end)))]
        .map((was) => MOST_GAIN_OF_LETTERS[/^\p{Ll}/u.test(was) ? 'small' : 'withCapital'])
        .reduce((a, b) => a + b)
    : Infinity;
  return [{ pieces, written: 'utf-8', readAs: misreading.name, cost, mostGain, isWhole, isLossy }];
}

/** `à` ends many words. Where its no-break space became a plain one, the two spaces often became one. */
function withSpacesKept(line: string, proposal: Proposal): Proposal[] {
  const keep = (piece: Piece): Piece => {
    if (line[piece.end - 1] !== ' ' || !piece.meant.endsWith('à') || !/[\p{L}\d]/u.test(line.charAt(piece.end)))
      return piece;
    const spaced = { ...piece, meant: `${piece.meant} ` };
    const goesOn =
      PORTUGUESE_AFTER_A.test(line.slice(piece.end, piece.end + 4)) ||
      leadOf(line, piece) > leadOf(line, spaced) + LEAD_OF_ONE_WORD;
    return goesOn ? piece : spaced;
  };
  return [{ ...proposal, pieces: proposal.pieces.map(keep) }];
}

function proposalsBy(line: string, misreading: Misreading, isInner: boolean): Proposal[] {
  const plain = piecesOf(line, misreading, false);
  const proposals = plain.length > 0 ? propose(line, misreading, plain, isInner) : [];
  // A no-break space in the line shows that nothing has mangled them.
  if (misreading.isMultiByte || misreading.codeOf(NO_BREAK_SPACE) !== NO_BREAK_SPACE || line.includes('\xa0'))
    return proposals;
  if (plain.length === 0 && !(misreading === codePages()[0] && /[ÂÃÅ] |[ä-é](?:[¡-¿] | [¡-¿])/.test(line)))
    return proposals;
  const spaced = piecesOf(line, misreading, true);
  if (!spaced.some(({ start, end }) => line.slice(start, end).includes(' '))) return proposals;
  return [
    ...proposals,
    ...propose(line, misreading, spaced, isInner).flatMap((proposal) => withSpacesKept(line, proposal)),
  ];
}

/** `isInner` says that the line came out of a repair of all of it, so that sound text is no longer what to expect. */
export function misreadUtf8(line: string, isInner: boolean): Proposal[] {
  // The tables of these charsets are slow to load.
  const misreadings = /[\u3000-\uffef]/.test(line) ? [...codePages(), ...multiBytePages()] : codePages();
  return misreadings.flatMap((misreading) => proposalsBy(line, misreading, isInner));
}
