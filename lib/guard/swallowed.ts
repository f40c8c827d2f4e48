// A character that is misread at the end of a line can swallow the line feed, and so join two lines.
import type { Image } from './mishaps';
import type { Recovery } from './recovery';
import type { Bytes, Version } from './version';

/** What Windows writes for a lead byte and the ASCII after it: `?`, or in Japanese a dot. */
const SWALLOWING = /\?|\xe3\x83\xbb/g;
/** So many bytes before that show which line it ended. The fewer serve for a line that was edited. */
const TAIL_BYTES = [100, 20];
/** So many bytes after it show that an earlier line starts there. */
const HEAD_BYTES = 8;

export interface Unjoined {
  version: Version;
  /** For each of its lines, where that lies in the file as it is. */
  places: { line: number; start: number }[];
}

export function swallowsNextByte(bytes: Bytes, image: Image): boolean {
  return bytes.charCodeAt(bytes.length - 1) >= 0x80 && !image(`${bytes}\n`).endsWith('\n');
}

function endsOfMarks(line: Bytes): number[] {
  return Array.from(line.matchAll(SWALLOWING), ({ 0: mark, index }) => index + mark.length);
}

function tailsAt(line: Bytes, start: number, end: number): Bytes[] {
  return TAIL_BYTES.map((length) => line.slice(Math.max(start, end - length), end));
}

/** The later version with those line feeds back, or `undefined` if none is gone. */
export function unjoin(before: Version, after: Version, image: Image): Unjoined | undefined {
  const images = before.lines.map((line) => image(line));
  const tails = new Map<Bytes, number>();
  for (const [index, line] of before.lines.entries()) {
    if (before.endings[index] !== '\n' || !swallowsNextByte(line, image)) continue;
    for (const tail of tailsAt(images[index], 0, images[index].length)) tails.set(tail, index);
  }
  if (tails.size === 0) return undefined;
  // A tail that stood elsewhere too shows nothing.
  for (const [index, line] of images.entries()) {
    const ends = endsOfMarks(line).filter((end) => end < line.length || !swallowsNextByte(before.lines[index], image));
    for (const tail of ends.flatMap((end) => tailsAt(line, 0, end))) tails.delete(tail);
  }
  const lineEndedBy = (line: Bytes, start: number, end: number): number | undefined =>
    tailsAt(line, start, end)
      .map((tail) => tails.get(tail))
      .find((index) => index !== undefined);
  // A tool that reads line by line, or a CR, spares the line feeds.
  const isSpared = (line: Bytes, at: number): boolean => {
    const source = lineEndedBy(line, 0, line.length);
    return source !== undefined && [1, 2, 3].every((next) => images[source + next] === after.lines[at + next]);
  };
  if (after.lines.some(isSpared)) return undefined;

  const heads = new Set(images.map((line) => line.slice(0, HEAD_BYTES)));
  const [lines, endings, places]: [Bytes[], string[], Unjoined['places']] = [[], [], []];
  for (const [line, bytes] of after.lines.entries()) {
    let start = 0;
    const add = (end: number, ending: string): void => {
      lines.push(bytes.slice(start, end));
      endings.push(ending);
      places.push({ line, start });
      start = end;
    };
    for (const end of endsOfMarks(bytes)) {
      const [source, head] = [lineEndedBy(bytes, start, end), bytes.slice(end, end + HEAD_BYTES)];
      if (source === undefined) continue;
      // Other text may have come after a space that was swallowed.
      const startsLine =
        head === '' ? images[source + 1] === '' || lines.length > line : heads.has(head) || /^\s\s|^\t/.test(head);
      if (startsLine || bytes.startsWith(images[source + 1] || '\n', end)) add(end, '\n');
    }
    add(bytes.length, after.endings[line]);
  }
  return lines.length > after.lines.length ? { version: { ...after, lines, endings }, places } : undefined;
}

/** Says where the patches lie in the file as it is, and gives each line that was joined to the next its line feed. */
export function rejoin({ mishap, patches, losses }: Recovery, { version, places }: Unjoined): Recovery {
  const joined: Recovery = { mishap, patches: new Map(), losses: new Map() };
  for (const [index, { line, start }] of places.entries()) {
    for (const patch of patches.get(index) ?? []) {
      const endsLine =
        places[index + 1]?.line === line && patch.start + patch.bytes.length === version.lines[index].length;
      const moved = { ...patch, start: start + patch.start, was: endsLine ? `${patch.was}\n` : patch.was };
      if (!joined.patches.get(line)?.push(moved)) joined.patches.set(line, [moved]);
    }
    const loss = losses.get(index);
    if (loss && !joined.losses.has(line)) joined.losses.set(line, { ...loss, start: start + loss.start });
  }
  return joined;
}
