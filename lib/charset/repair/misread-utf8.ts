// Finds UTF-8 that was read in another charset: characters whose bytes in that charset are well-formed UTF-8.
import { isUtf8 } from 'node:buffer';
import { lazy } from '../../base/lazy';
import { REPLACEMENT, type Charset } from '../charset';
import { isIdeographOrHangul } from '../guess/characters';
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
const MOST_GAIN_OF_LETTERS = { ofAny: 8, ofSmallStart: 5 };
/** A piece that reads this much worse than before is sound, whatever the rest of its line is. */
const HOPELESS_LEAD = -7;

/** What `à` needs to be joined to the letters after it, as in `pàgina`. */
const LEAD_OF_ONE_WORD = 2;
const PORTUGUESE_AFTER_A = /^(?:s[ .,;:]|s$|qu[ei]l)/;

/** Signs that a person may put right beside a garbled word. */
const AROUND_WORDS = /[\xa0«»„“”‘’…–—¡¿•·©®™]/;
const TABLE_REACH = 8;
const [LF, SPACE, NO_BREAK_SPACE, EURO] = [0x0a, 0x20, 0xa0, 0x20ac];
const MAC_BEFORE_THE_EURO = new Map([
  [0xa4, 0xdb],
  [0x2126, 0xbd],
]);
/** What windows-1252 shows of a character whose no-break space became a plain one. */
const MANGLED = /[ÂÃÅ] |[ä-é](?:[¡-¿] | [¡-¿])/;
/** A few ideographs in a row read as letters of several alphabets by chance, and seldom as those of one. */
const ONE_SCRIPT =
  /^(?:[\0-\x7f\u0800-\uffff]+|[\0-\u017f]+|[\0-\x7f\u0386-\u03ce]+|[\0-\x7f\u0401-\u0491]+|[\0-\x7f\u05d0-\u06d2]+)$/;
/** No text holds these, so they were not what was meant. */
const NEVER_MEANT = /[\p{Cn}\u2028\u2029]/u;

interface Misreading {
  name: string;
  cost: number;
  isMultiByte: boolean;
  /** The one or two bytes of each UTF-16 unit as one number, or 0 if the charset lacks it. */
  codes: Uint16Array;
}

/** The code pages, and for each unit a bit for each of them in which it starts a sequence of UTF-8, or goes on with one. */
const codePages = lazy(() => {
  const [startsTwo, startsMore, goesOn] = [0, 0, 0].map(() => new Int32Array(0x10000));
  const all = Object.entries(CODE_PAGES).map(([name, cost], bit): Misreading => {
    const codes = new Uint16Array(0x10000);
    const add = (unit: number, byte: number): void => {
      codes[unit] = byte;
      (byte < 0xc0 ? goesOn : byte < 0xe0 ? startsTwo : startsMore)[unit] |= 1 << bit;
    };
    const characters = findCharset(name)?.table as string;
    for (let byte = 0x80; byte <= 0xff; byte++) {
      if (characters[byte] !== REPLACEMENT) add(characters.charCodeAt(byte), byte);
      // Windows reads a byte that its code page lacks as the control code of that number, and true Latin-1 all of these.
      const isControl = characters[byte] === REPLACEMENT || (name === 'latin1' && byte < NO_BREAK_SPACE);
      if (isControl && codes[byte] === 0) add(byte, byte);
    }
    // Some programs still read Mac Roman as it was before the euro.
    if (name === 'macintosh') for (const [unit, byte] of MAC_BEFORE_THE_EURO) add(unit, byte);
    return { name: name === 'latin1' ? 'windows-1252' : name, cost, isMultiByte: false, codes };
  });
  return { all, startsTwo, startsMore, goesOn };
});

/** Each byte from 80 on, alone and before each that can follow it, with a line ending after each of those. */
function allCodes(): { codes: Uint16Array; bytes: Buffer } {
  const [codes, bytes] = [new Uint16Array(0x8000), Buffer.alloc(3 * 0x8000, LF)];
  let [count, length] = [0, 0];
  for (let first = 0x80; first <= 0xfe; first++) {
    codes[count++] = bytes[length] = first;
    length += 2;
    for (let second = 0x40; second <= 0xfe; second++, length += 3) {
      codes[count++] = (first << 8) | second;
      bytes[length] = first;
      bytes[length + 1] = second;
    }
  }
  return { codes, bytes: bytes.subarray(0, length) };
}

const multiBytePages = lazy(() => {
  const all = allCodes();
  return Object.entries(MULTI_BYTE).map(([name, cost]): Misreading => {
    const codes = new Uint16Array(0x10000);
    const text = (findCharset(name) as Charset).decode(all.bytes);
    for (let [start, index] = [0, 0], end; (end = text.indexOf('\n', start)) >= 0; start = end + 1, index++)
      if (end === start + 1) codes[text.charCodeAt(start)] ||= all.codes[index];
    codes[REPLACEMENT.charCodeAt(0)] = 0;
    return { name, cost, isMultiByte: true, codes };
  });
});

/** The misreadings that may have made some piece of a line. For most sound lines there is none. */
function possibleIn(line: string): Misreading[] {
  const { all, startsTwo, startsMore, goesOn } = codePages();
  let bits = MANGLED.test(line) ? 1 : 0;
  let isEastAsian = false;
  for (let index = 0; index < line.length; index++) {
    const unit = line.charCodeAt(index);
    if (unit >= 0x3000 && unit < 0xfff0) isEastAsian = true;
    if (unit < 0x80 || index + 1 === line.length) continue;
    const third = index + 2 < line.length ? goesOn[line.charCodeAt(index + 2)] : 0;
    bits |= goesOn[line.charCodeAt(index + 1)] & (startsTwo[unit] | (startsMore[unit] & third));
  }
  const possible = bits === 0 ? [] : all.filter((_, bit) => (bits >> bit) & 1);
  // The tables of these charsets are slow to load.
  return isEastAsian ? [...possible, ...multiBytePages()] : possible;
}

/** How many bytes a sequence still needs after this one, or -1 if the byte cannot stand here. */
function stillNeeded(needed: number, byte: number): number {
  if (needed > 0) return (byte & 0xc0) === 0x80 ? needed - 1 : -1;
  return byte < 0x80 ? 0 : byte < 0xc2 || byte > 0xf4 ? -1 : byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
}

/** GBK has the euro sign twice. As two bytes it ends one sequence and starts another, which the next character must go on. */
function euroInGbk(needed: number, next: number): number {
  return needed === 1 && stillNeeded(1, next > 0xff ? next >> 8 : next) === 0 ? 0xa2e3 : 0x80;
}

/** The bytes of the piece in hand. */
let bytes = Buffer.alloc(256);

/** The longest piece that starts here. Editors and web forms turn a no-break space into a plain one. */
function pieceAt(line: string, start: number, misreading: Misreading, takesSpaces: boolean): Piece | undefined {
  if (bytes.length < 2 * line.length) bytes = Buffer.alloc(2 * line.length);
  let needed = 0;
  let end = start;
  let length = 0;
  for (let index = start, taken = 0; index < line.length; index++) {
    const unit = line.charCodeAt(index);
    let code = takesSpaces && needed > 0 && unit === SPACE ? NO_BREAK_SPACE : misreading.codes[unit];
    if (unit === EURO && misreading.name === 'gbk')
      code = euroInGbk(needed, misreading.codes[line.charCodeAt(index + 1) || 0]);
    if (code === 0) break;
    if (code > 0xff) needed = stillNeeded(needed, code >> 8);
    if (needed < 0 || (needed = stillNeeded(needed, code & 0xff)) < 0) break;
    if (code > 0xff) bytes[taken++] = code >> 8;
    bytes[taken++] = code & 0xff;
    if (needed > 0) continue;
    end = index + 1;
    length = taken;
  }
  if (length === 0) return undefined;
  // One ideograph in five is UTF-8 by chance, so these must go before any work is spent on them.
  if (misreading.isMultiByte && end - start < 3 && isJoined(line, start, end, misreading) && !lossAfter(line, end))
    return undefined;
  const meant = bytes.toString('utf8', 0, length);
  return { start, end, meant: !meant.includes(REPLACEMENT) || isUtf8(bytes.subarray(0, length)) ? meant : '' };
}

function piecesOf(line: string, misreading: Misreading, takesSpaces: boolean): Piece[] {
  const pieces: Piece[] = [];
  for (let index = 0; index < line.length; index++) {
    const code = misreading.codes[line.charCodeAt(index)];
    if ((code > 0xff ? code >> 8 : code) < 0xc2) continue;
    const piece = pieceAt(line, index, misreading, takesSpaces);
    if (!piece) continue;
    if (piece.meant !== '' && !NEVER_MEANT.test(piece.meant)) pieces.push(piece);
    index = piece.end - 1;
  }
  return pieces;
}

/** Whether a lost byte, shown as `?` or U+FFFD, follows within the length of a character. */
function lossAfter(line: string, end: number): string | undefined {
  for (let index = end; index < Math.min(end + 4, line.length); index++) {
    const unit = line.charCodeAt(index);
    if (unit === 0xfffd || (unit === 0x3f && index > end)) return line[index];
    if (unit < 0x80) break;
  }
  return undefined;
}

function isSoundLetterAt(line: string, index: number, misreading: Misreading): boolean {
  if (index < 0 || index === line.length || line.charCodeAt(index) < 0x80) return false;
  const side = line[index];
  const isInCharset = misreading.codes[line.charCodeAt(index)] !== 0;
  if (isIdeographOrHangul(side)) return isInCharset;
  if (AROUND_WORDS.test(side)) return false;
  if (misreading.isMultiByte) return isInCharset && /\p{L}/u.test(side);
  return isInCharset || /[\p{sc=Latn}\u2200-\u25ff]/u.test(side);
}

function isJoined(line: string, start: number, end: number, misreading: Misreading): boolean {
  return isSoundLetterAt(line, start - 1, misreading) || isSoundLetterAt(line, end, misreading);
}

/** What speaks against a piece, beyond the likelihood of its text. */
function costOf(line: string, piece: Piece, misreading: Misreading): number {
  if (!isJoined(line, piece.start, piece.end, misreading)) return costOfShape(line, piece);
  const hasLoss = lossAfter(line, piece.end) !== undefined;
  if (!hasLoss && misreading.isMultiByte && !ONE_SCRIPT.test(piece.meant)) return Infinity;
  if (!hasLoss && piece.meant.length < (misreading.isMultiByte ? 2 : 3)) return Infinity;
  // A table of characters reads so badly that anything would be an improvement.
  if (isTable([line.slice(Math.max(piece.start - TABLE_REACH, 0), piece.end + TABLE_REACH)])) return Infinity;
  return costOfShape(line, piece) + (hasLoss ? 0 : PART_OF_WORD_COST);
}

function leadOf(line: string, piece: Piece): number {
  const [was, now] = wordsOf(line, piece);
  return plausibility(now) - plausibility(was);
}

/** For a piece in a line that has sound characters of the same charset too. */
function standsAlone(line: string, piece: Piece, misreading: Misreading): boolean {
  const cost = costOf(line, piece, misreading);
  if (cost === Infinity || looksSound(line, piece) || leadOf(line, piece) <= cost) return false;
  const was = line.slice(piece.start, piece.end);
  return !(piece.meant.length > 3 && isTable([piece.meant])) && !(was.length > 5 && isTable([was]));
}

/** Whether no character of the charset lies outside the pieces. */
function covers(line: string, pieces: Piece[], misreading: Misreading): boolean {
  for (let index = 0, next = 0; index < line.length; index++) {
    if (next < pieces.length && index === pieces[next].start) index = pieces[next++].end - 1;
    else if (misreading.codes[line.charCodeAt(index)] !== 0) return false;
  }
  return true;
}

function mostGainOf(line: string, pieces: Piece[]): number {
  const gains = pieces.map(({ start, meant }): [string, number] => {
    const isSmallStart = /^\P{L}?\p{Ll}$/u.test(line.slice(Math.max(start - 1, 0), start + 1));
    return [meant, MOST_GAIN_OF_LETTERS[isSmallStart ? 'ofSmallStart' : 'ofAny']];
  });
  return [...new Map(gains).values()].reduce((a, b) => a + b);
}

function propose(line: string, misreading: Misreading, found: Piece[], isInner: boolean): Proposal[] {
  // Where a whole line is well-formed, its sure pieces speak for the others.
  const isWhole =
    covers(line, found, misreading) &&
    (isInner || 3 * found.filter((piece) => !looksSound(line, piece)).length >= found.length);
  const pieces = isWhole
    ? found.filter(
        (piece) =>
          !line.slice(piece.start, piece.end).includes(' ') ||
          !isOneCharacter(piece) ||
          leadOf(line, piece) > HOPELESS_LEAD,
      )
    : found.filter((piece) => standsAlone(line, piece, misreading));
  if (pieces.length === 0) return [];
  // A repeated word is scored once, and so pays once.
  const distinct = new Map(pieces.map((piece) => [wordsOf(line, piece)[0] + piece.meant, piece]));
  const costs = [...distinct.values()].map((piece) => costOf(line, piece, misreading));
  const cost =
    misreading.cost +
    (isWhole ? costs.reduce((a, b) => Math.min(a, b)) : costs.reduce((a, b) => a + b) + SOUND_NEIGHBOUR_COST);
  const isLossy = !isWhole && (line.includes('â€?') || pieces.some((piece) => lossAfter(line, piece.end) === '?'));
  const mostGain = pieces.every((piece) => isWordShaped(line, piece)) ? mostGainOf(line, pieces) : Infinity;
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
  if (misreading.isMultiByte || misreading.codes[NO_BREAK_SPACE] !== NO_BREAK_SPACE || line.includes('\xa0'))
    return proposals;
  if (plain.length === 0 && !(misreading === codePages().all[0] && MANGLED.test(line))) return proposals;
  const spaced = piecesOf(line, misreading, true);
  if (!spaced.some(({ start, end }) => line.slice(start, end).includes(' '))) return proposals;
  return [
    ...proposals,
    ...propose(line, misreading, spaced, isInner).flatMap((proposal) => withSpacesKept(line, proposal)),
  ];
}

/**
 * `isInner` says that the line came out of a repair of all of it, so that sound text is no longer what to expect. If the
 * charset `expected` explains the whole line, no other is tried.
 */
export function misreadUtf8(line: string, isInner: boolean, expected?: string): Proposal[] {
  const possible = possibleIn(line);
  const first = possible.find(({ name }) => name === expected);
  const own = first ? proposalsBy(line, first, isInner) : [];
  if (own.some(({ isWhole }) => isWhole)) return own;
  return possible.flatMap((misreading) => (misreading === first ? own : proposalsBy(line, misreading, isInner)));
}
