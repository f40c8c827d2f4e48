import { onceFor } from '../base/lazy';
import { REPLACEMENT } from '../charset/charset';
import { isReadByGuess } from '../charset/decoded-file';
import { findGarbling, type Garbling } from '../charset/repair/repair';
import { FINDINGS, worded } from '../report/messages';
import { damagedLines } from '../text/byte-lines';
import { fixBy, unfixable, type Need, type Rule } from './rule';
import type { SourceFile } from './source-file';

/** In characters. */
const LONGEST_QUOTE = 24;

const REPAIR: Need[] = [{ option: 'repair', why: 'only repair (--repair) changes garbled text' }];

/** A conversion gives a new file with the same text, which is then checked again. A huge text is not kept for that. */
const LONGEST_KEPT = 2 ** 22;
let last: { chars: string; garbled: Map<number, Garbling> } | undefined;

const garbledLines = onceFor(({ text: { chars } }: SourceFile): Map<number, Garbling> => {
  if (last?.chars === chars) return last.garbled;
  const garbled = new Map(findGarbling(chars).map((garbling) => [garbling.line, garbling]));
  last = chars.length <= LONGEST_KEPT ? { chars, garbled } : undefined;
  return garbled;
});

function quoted(text: string): string {
  const characters = [...text.slice(0, 2 * LONGEST_QUOTE + 1)];
  return `"${characters.slice(0, LONGEST_QUOTE).join('')}${characters.length > LONGEST_QUOTE ? '…' : ''}"`;
}

/** The first garbled stretch of a line, and what it looks like. */
function explain({ was, proposal: { pieces, written, readAs } }: Garbling): [found: string, cause: string] {
  const [{ start, end, meant }] = pieces;
  const isTwice = written === 'utf-8' && readAs === 'windows-1252';
  return [
    quoted(was.slice(start, end)),
    `${quoted(meant)} ${isTwice ? 'encoded twice' : `in ${written}, read as ${readAs}`}`,
  ];
}

/** The first U+FFFD of each line, where it is the file's own and not the decoder's. */
function lostCharacters({ text, decoded }: SourceFile): Map<number, number> {
  const lost = new Map<number, number>();
  for (let index = text.chars.indexOf(REPLACEMENT); index >= 0;) {
    const line = text.lineAt(index);
    lost.set(line, index);
    index = text.chars.indexOf(REPLACEMENT, text.end(line));
  }
  if (decoded && lost.size > 0) for (const { line } of damagedLines(decoded)) lost.delete(line);
  return lost;
}

export const mojibake: Rule = {
  codes: ({ suspiciousCharacters, repair }) => (suspiciousCharacters || repair ? ['ENCODING_MOJIBAKE'] : []),
  check(file, report) {
    const { decoded } = file;
    if (decoded && (decoded.ascii || isReadByGuess(decoded))) return;
    const garbled = garbledLines(file);
    const lost = lostCharacters(file);
    for (const line of [...new Set([...garbled.keys(), ...lost.keys()])].sort((a, b) => a - b)) {
      const [garbling, index = 0] = [garbled.get(line), lost.get(line)];
      if (garbling) {
        const [{ start, end }] = garbling.proposal.pieces;
        report(
          worded(FINDINGS.ENCODING_MOJIBAKE, ...explain(garbling)),
          line,
          garbling.start + start,
          garbling.start + end,
        );
      } else {
        report(
          worded(FINDINGS.ENCODING_MOJIBAKE, 'U+FFFD', 'a character lost in an earlier conversion'),
          line,
          index,
          index + 1,
        );
      }
    }
  },
  fix(file, { line }) {
    const { decoded } = file;
    const garbling = garbledLines(file).get(line);
    if (!garbling) return unfixable('the character is lost, and only a person can tell what it was');
    if (garbling.doubt) return unfixable(garbling.doubt);
    const { now } = garbling;
    if (decoded?.parts) return unfixable('the file is mixed');
    if (decoded && decoded.charset.decode(decoded.charset.encode(now)) !== now)
      return unfixable(`the repaired text cannot be written in ${decoded.charset.name}`);
    return fixBy({ kind: 'line', line, now, isRepair: true }, REPAIR);
  },
};
