import fc from 'fast-check';
import { align, alignFromEnd, AMBIGUOUS, sourcesOf } from '../../lib/guard/align';

test('follows items that were added, removed and moved', () => {
  expect([...align([...'abcdef'], [...'eaxbdf'])]).toEqual([4, 0, -1, 1, 3, 5]);
});

test('takes a repeated item along with the block that it moved in', () => {
  expect([...align([...'a.b.c.d,e,'], [...'e,a.b.c.d,'])]).toEqual([8, 9, 0, 1, 2, 3, 4, 5, 6, 7]);
});

test('says where places do not decide', () => {
  const lowerCase = (item) => item.toLowerCase();
  expect([...alignFromEnd([...'xaay'], [...'xay'])]).toEqual([0, 2, 3]);
  expect([...sourcesOf(['x', 'Ab', 'aB', 'y'], ['x', 'ab', 'y'], lowerCase)]).toEqual([0, AMBIGUOUS, 3]);
  expect([...sourcesOf(['x', 'Ab', 'y', 'aB'], ['x', 'y', 'ab'], lowerCase)]).toEqual([0, 2, 3]);
});

test('goes on after more changes than one search takes', () => {
  const earlier = Array.from({ length: 6000 }, (_, index) => 'abc'[index % 3]);
  const later = earlier.filter((_, index) => index % 10 !== 0);
  expect(align(earlier, later).filter((source) => source < 0)).toHaveLength(0);
});

test('pairs only equal items, and each once', () => {
  const items = fc.array(fc.constantFrom(...'abcde'), { maxLength: 30 });
  fc.assert(
    fc.property(items, items, (earlier, later) => {
      const pairs = [...align(earlier, later).entries()].filter(([, source]) => source >= 0);
      const isEqual = pairs.every(([index, source]) => earlier[source] === later[index]);
      return isEqual && new Set(pairs.map(([, source]) => source)).size === pairs.length;
    }),
  );
});
