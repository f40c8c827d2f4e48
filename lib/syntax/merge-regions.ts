import type { Region } from './roles';

function isRemark({ role }: Region): boolean {
  return role.kind === 'comment' || role.kind === 'docstring';
}

/** Sorts, and joins those that overlap. */
function joined(regions: Region[]): Region[] {
  const result: Region[] = [];
  for (const region of regions.sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (!last || region.start >= last.end) {
      result.push({ ...region });
      continue;
    }
    last.end = Math.max(last.end, region.end);
    if (last.role.kind !== 'literal' && region.role.kind === 'literal') last.role = region.role;
  }
  return result;
}

/** Regions from several readings of one text, in order and apart. A comment gives way to any whitespace that counts. */
export function mergeRegions(regions: Region[]): Region[] {
  const counting = joined(regions.filter((region) => !isRemark(region)));
  let next = 0;
  const remarks = joined(regions.filter(isRemark)).filter(({ start, end }) => {
    while (counting[next]?.end <= start) next++;
    return !(counting[next]?.start < end);
  });
  return [...counting, ...remarks].sort((a, b) => a.start - b.start);
}
