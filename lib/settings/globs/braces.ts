export const MOST_ALTERNATIVES = 4096;

/** The first outermost `{a,b}`: where it starts and ends, and its choices. */
function firstList(glob: string): { start: number; end: number; choices: string[] } | undefined {
  const open: number[][] = [];
  let first: number[] | undefined;
  for (const { 0: mark, index } of glob.matchAll(/\\.|[{,}]/g)) {
    if (mark === '{') open.push([index]);
    else if (mark.length === 1) open.at(-1)?.push(index);
    const closed = mark === '}' ? open.pop() : undefined;
    if (closed && closed.length > 2 && closed[0] < (first?.[0] ?? Infinity)) first = closed;
  }
  if (!first) return undefined;
  const choices = first.slice(1).map((end, index) => glob.slice(first[index] + 1, end));
  return { start: first[0], end: first[first.length - 1] + 1, choices };
}

/** The globs that the `{a,b}` lists stand for. Other braces stay. Count them first. */
export function expandLists(glob: string): string[] {
  const list = firstList(glob);
  return (
    list?.choices.flatMap((choice) => expandLists(glob.slice(0, list.start) + choice + glob.slice(list.end))) ?? [glob]
  );
}

/** An upper bound on the patterns that braces and `**` expand to, each of which costs time for every file. */
export function countAlternatives(glob: string): number {
  const open = [{ finished: 0, current: 1 }];
  for (const [token, from, to] of glob.matchAll(/\\.|\{(-?\d+)\.\.(-?\d+)\}|\*\*|[{,}]/g)) {
    const group = open[open.length - 1];
    if (from) group.current *= Math.abs(Number(to) - Number(from)) + 1;
    else if (token === '**') group.current *= 2;
    else if (token === '{') open.push({ finished: 0, current: 1 });
    else if (open.length > 1 && token === ',') [group.finished, group.current] = [group.finished + group.current, 1];
    else if (open.length > 1 && token === '}') {
      open.pop();
      open[open.length - 1].current *= group.finished + group.current;
    }
  }
  return open.reduce((total, { finished, current }) => total * (finished + current), 1);
}
