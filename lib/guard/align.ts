// Finds which items of a list, lines or words, stem from which items of an earlier list.

/** For each item of the later list, the index of its source in the earlier one, or -1. */
export type Sources = Int32Array;

/** The search for the fewest changes settles for its best path after so many, which keeps its time linear. */
const MOST_CHANGES = 128;
const REPEATED = -1;

/** The index of each key that stands once among the indices. */
function uniquePlaces(keys: string[], indices: number[]): Map<string, number> {
  const places = new Map<string, number>();
  for (const index of indices) places.set(keys[index], places.has(keys[index]) ? REPEATED : index);
  return places;
}

/** `[earlier, later]` for each key that stands once on both sides, in the later order. */
function uniquePairs(earlier: string[], later: string[], from: number[], to: number[]): [number, number][] {
  const places = uniquePlaces(earlier, from);
  const pairs: [number, number][] = [];
  for (const [key, index] of uniquePlaces(later, to)) {
    const source = places.get(key) ?? REPEATED;
    if (index !== REPEATED && source !== REPEATED) pairs.push([source, index]);
  }
  return pairs;
}

/** The most pairs that are in order on both sides, by patience sorting. */
function longestInOrder(pairs: [number, number][]): [number, number][] {
  const tails: number[] = [];
  const previous = pairs.map(({ 0: source }, index) => {
    let high = tails.length;
    // Most pairs follow the last.
    let low = high > 0 && pairs[tails[high - 1]][0] < source ? high : 0;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (pairs[tails[middle]][0] < source) low = middle + 1;
      else high = middle;
    }
    tails[low] = index;
    return low > 0 ? tails[low - 1] : -1;
  });
  const chain: [number, number][] = [];
  for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index]) chain.push(pairs[index]);
  return chain.reverse();
}

/** A way through both lists: up to `x` and `y`, the last `matched` items being equal. */
interface Path {
  x: number;
  y: number;
  matched: number;
  previous?: Path;
}

/** Myers' search for the fewest changes, from `x` and `y`. It takes each match as early as it can. */
function bestPath(a: string[], b: string[], x: number, y: number): Path {
  const follow = (x: number, y: number, previous?: Path): Path => {
    let matched = 0;
    while (x + matched < a.length && a[x + matched] === b[y + matched]) matched++;
    return { x: x + matched, y: y + matched, matched, previous };
  };
  let paths: (Path | undefined)[] = [follow(x, y)];
  for (let changes = 0, best = paths[0] as Path; ; changes++) {
    for (const path of paths) if (path && path.x + path.y > best.x + best.y) best = path;
    if (changes === MOST_CHANGES || (best.x === a.length && best.y === b.length)) return best;
    paths = [...paths, undefined].map((added, diagonal) => {
      const removed = diagonal > 0 ? paths[diagonal - 1] : undefined;
      const canAdd = added && added.y < b.length;
      if (removed && removed.x < a.length && (!canAdd || removed.x >= added.x))
        return follow(removed.x + 1, removed.y, removed);
      return canAdd ? follow(added.x, added.y + 1, added) : undefined;
    });
  }
}

function matchInOrder(earlier: string[], later: string[], from: number[], to: number[], sources: Sources): void {
  const [a, b] = [from.map((index) => earlier[index]), to.map((index) => later[index])];
  for (let end = { x: 0, y: 0 }; end.x < a.length && end.y < b.length;) {
    const best = bestPath(a, b, end.x, end.y);
    for (let path: Path | undefined = best; path; path = path.previous)
      for (let back = 1; back <= path.matched; back++) sources[to[path.y - back]] = from[path.x - back];
    end = best;
  }
}

/** Of the items that are left, those that stand once on both sides have moved, and so have their equal neighbours. */
function matchMoved(earlier: string[], later: string[], sources: Sources): void {
  const isTaken = new Uint8Array(earlier.length);
  for (const source of sources) if (source >= 0) isTaken[source] = 1;
  const from = [...earlier.keys()].filter((index) => !isTaken[index]);
  const to = [...later.keys()].filter((index) => sources[index] < 0);
  const take = (source: number, index: number): boolean => {
    if (sources[index] !== -1 || isTaken[source] !== 0 || earlier[source] !== later[index]) return false;
    [sources[index], isTaken[source]] = [source, 1];
    return true;
  };
  for (const [source, index] of uniquePairs(earlier, later, from, to)) {
    for (let step = 0; take(source + step, index + step);) step++;
    for (let step = 1; take(source - step, index - step);) step++;
  }
}

/** Where items look alike, the earliest match is taken. */
export function align(earlier: string[], later: string[]): Sources {
  const sources = new Int32Array(later.length).fill(-1);
  const sharedWith = (own: string[], other: Set<string>): number[] =>
    [...own.keys()].filter((index) => other.has(own[index]));
  const [from, to] = [sharedWith(earlier, new Set(later)), sharedWith(later, new Set(earlier))];
  const anchors = longestInOrder(uniquePairs(earlier, later, from, to));
  let [x, y] = [0, 0];
  for (const { 0: source, 1: index } of [...anchors, [Infinity, Infinity]]) {
    const firstX = x;
    const firstY = y;
    while (from[x] < source) x++;
    while (to[y] < index) y++;
    if (x > firstX && y > firstY) matchInOrder(earlier, later, from.slice(firstX, x), to.slice(firstY, y), sources);
    if (index !== Infinity) sources[to[y++]] = from[x++];
  }
  matchMoved(earlier, later, sources);
  return sources;
}

/** As `align`, but the latest match is taken. Where the two differ, the places of the items do not decide. */
export function alignFromEnd(earlier: string[], later: string[]): Sources {
  return align(earlier.toReversed(), later.toReversed())
    .reverse()
    .map((source) => (source < 0 ? source : earlier.length - 1 - source));
}

/** In place of a source, for an item that may stem from either of two that differ. */
export const AMBIGUOUS = -2;

/** The source of each later item, where damage has turned some or all of the earlier ones into their `image`. */
export function sourcesOf(earlier: string[], later: string[], image: (item: string) => string): Sources {
  const images = earlier.map((item) => image(item));
  const [known, isImage] = [new Set(earlier), new Set(images)];
  const keys = later.map((item) => (known.has(item) && !isImage.has(item) ? image(item) : item));
  const firsts = align(images, keys);
  // With each item matched, and no two that look alike only now, the other way round finds the same texts.
  const isPlain = known.size === isImage.size && keys.every((key, index) => firsts[index] >= 0 || !isImage.has(key));
  const last = isPlain ? firsts : alignFromEnd(images, keys);
  return firsts.map((first, index) => {
    if (first >= 0 && earlier[first] === later[index]) return first;
    const sources = [first, last[index]].filter((source) => source >= 0);
    const spared = sources.find((source) => earlier[source] === later[index]);
    if (spared !== undefined || sources.length === 0 || keys[index] !== later[index]) return spared ?? -1;
    return earlier[sources[0]] === earlier[sources[sources.length - 1]] ? sources[0] : AMBIGUOUS;
  });
}
