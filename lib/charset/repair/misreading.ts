// The terms that the parts of a repair share.

/** A stretch of a line, and what it was before a misreading. */
export interface Piece {
  start: number;
  end: number;
  meant: string;
}

/** One explanation of a line: these pieces of it were read in the wrong charset. */
export interface Proposal {
  pieces: Piece[];
  /** The charset that the text was in, and the one that it was read in. */
  written: string;
  readAs: string;
  /** How much likelier the result must be than the line as it stands, as a score. */
  cost: number;
  /** The most that the result's better score may count. */
  mostGain?: number;
  /** Whether it explains every character of the line that the charset has. */
  isWhole?: boolean;
  /** Whether the misreading lost bytes, so that the pieces show it but cannot undo it. */
  isLossy?: boolean;
}

/** How far the ASCII letters beside a piece count as its word. */
const REACH = 12;

export function withPieces(line: string, pieces: Piece[]): string {
  let result = '';
  let offset = 0;
  for (const { start, end, meant } of pieces) {
    result += line.slice(offset, start) + meant;
    offset = end;
  }
  return result + line.slice(offset);
}

function isInWord(character: string): boolean {
  return character > '\x7f' || /[a-z]/i.test(character);
}

/** The word that a piece lies in, as it stands and as it was meant. */
export function wordsOf(line: string, { start, end, meant }: Piece): [was: string, now: string] {
  let from = start;
  let to = end;
  while (start - from < REACH && isInWord(line.charAt(from - 1))) from--;
  while (to - end < REACH && isInWord(line.charAt(to))) to++;
  return [line.slice(from, to), line.slice(from, start) + meant + line.slice(end, to)];
}
