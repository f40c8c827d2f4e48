// The two sides differ only in whitespace, single characters and repairs, so they can be walked in step by the words
// passed. That takes linear time, where a general diff takes quadratic time on a file whose every line changed.
import { TYPOGRAPHIC_MARKS } from '../text/character-names';
import { BOM, isRareSpace } from '../text/characters';

const CONTEXT_LINES = 3;

/** A place at the start of a line. Lines end at LF alone, as they do for git. */
interface Place {
  offset: number;
  /** How many lines come before it. */
  index: number;
}

/** Lines of the old side, and those that replace them. */
interface Block {
  oldStart: Place;
  oldEnd: Place;
  newStart: Place;
  newEnd: Place;
}

class Cursor implements Place {
  readonly #text: string;
  offset = 0;
  index = -1;
  /** With its ending; empty at the end of the text. */
  line = '';

  constructor(text: string) {
    this.#text = text;
    this.advance();
  }

  get place(): Place {
    return { offset: this.offset, index: this.index };
  }

  advance(): void {
    this.offset += this.line.length;
    this.index++;
    this.line = lineAt(this.#text, this.offset);
  }
}

function lineAt(text: string, offset: number): string {
  return text.slice(offset, text.indexOf('\n', offset) + 1 || text.length);
}

/** How many words a line has. A fix keeps that, even where it renames a label's charset or respells a character. */
function inkOf(line: string): number {
  let words = 0;
  for (let index = 0, isInWord = false; index < line.length; index++) {
    const code = line.charCodeAt(index);
    const isMark = code > 0x7f && TYPOGRAPHIC_MARKS.has(line[index]);
    if (code > 0x7f && !isMark && (code === BOM || !isRareSpace(code))) continue;
    const isVisible = isMark || (code > 0x20 && code < 0x7f);
    if (isVisible && !isInWord) words++;
    isInWord = isVisible;
  }
  return words;
}

/** Each garbled line, and what it became. A repair may change the count of words. */
type Repairs = ReadonlyMap<string, string> | undefined;

function* changedBlocks(before: string, after: string, repairs: Repairs): Iterable<Block> {
  const repaired = (line: string): string =>
    repairs ? line.replace(/[^\r\n\uFEFF][^\r\n]*/g, (content) => repairs.get(content) ?? content) : line;
  const [old, fresh] = [new Cursor(before), new Cursor(after)];
  while (old.line !== '' || fresh.line !== '') {
    const [oldStart, newStart] = [old.place, fresh.place];
    for (let lead = 0; (lead !== 0 || old.line !== fresh.line) && (old.line !== '' || fresh.line !== '');) {
      const [oldInk, newInk] = [
        lead <= 0 || fresh.line === '' ? inkOf(repaired(old.line)) : 0,
        lead >= 0 || old.line === '' ? inkOf(fresh.line) : 0,
      ];
      const isPair =
        lead === 0 &&
        old.line !== '' &&
        fresh.line !== '' &&
        oldInk === newInk &&
        /\S/.test(old.line) === /\S/.test(fresh.line);
      const takesOld = old.line !== '' && (fresh.line === '' || lead <= 0);
      if (!isPair) lead += takesOld ? oldInk : -newInk;
      if (takesOld) old.advance();
      if (isPair || !takesOld) fresh.advance();
    }
    if (old.index > oldStart.index || fresh.index > newStart.index)
      yield { oldStart, oldEnd: old.place, newStart, newEnd: fresh.place };
    if (old.line === '') continue;
    old.advance();
    fresh.advance();
  }
}

/** A line of a patch, in pieces: one may be too long to copy. */
export type Row = [sign: string, line: string];

function* rowsOf(sign: string, text: string, start: number, end: number): Iterable<Row> {
  for (let offset = start, line; offset < end; offset += line.length) {
    line = lineAt(text, offset);
    yield [sign, line];
    if (!line.endsWith('\n')) yield ['\n', '\\ No newline at end of file\n'];
  }
}

function widen(text: string, { offset, index }: Place, lines: number): Place {
  const place = { offset, index };
  for (; place.index > index + lines && place.offset > 0; place.index--) {
    place.offset = place.offset > 1 ? text.lastIndexOf('\n', place.offset - 2) + 1 : 0;
  }
  for (; place.index < index + lines && place.offset < text.length; place.index++)
    place.offset += lineAt(text, place.offset).length;
  return place;
}

function* hunkOf(blocks: Block[], before: string, after: string): Iterable<Row> {
  const [first, last] = [blocks[0], blocks[blocks.length - 1]];
  const [start, end] = [widen(before, first.oldStart, -CONTEXT_LINES), widen(before, last.oldEnd, CONTEXT_LINES)];
  const range = (from: number, to: number): string => `${from === to ? from : from + 1},${to - from}`;
  const newRange = range(
    first.newStart.index - first.oldStart.index + start.index,
    last.newEnd.index + end.index - last.oldEnd.index,
  );
  yield ['@', `@ -${range(start.index, end.index)} +${newRange} @@\n`];
  let offset = start.offset;
  for (const { oldStart, oldEnd, newStart, newEnd } of blocks) {
    yield* rowsOf(' ', before, offset, oldStart.offset);
    yield* rowsOf('-', before, oldStart.offset, oldEnd.offset);
    yield* rowsOf('+', after, newStart.offset, newEnd.offset);
    offset = oldEnd.offset;
  }
  yield* rowsOf(' ', before, offset, end.offset);
}

/** Takes two texts that differ only in whitespace, single characters and `repairs`. */
export function* hunksBetween(before: string, after: string, repairs?: Repairs): Iterable<Row> {
  let blocks: Block[] = [];
  for (const block of changedBlocks(before, after, repairs)) {
    if (blocks.length > 0 && block.oldStart.index - blocks[blocks.length - 1].oldEnd.index > 2 * CONTEXT_LINES) {
      yield* hunkOf(blocks, before, after);
      blocks = [];
    }
    blocks.push(block);
  }
  if (blocks.length > 0) yield* hunkOf(blocks, before, after);
}
