import { expect, it } from 'vitest';
import { sizesWithMostPairs, tradeSeats } from '../../../src/solver/auto/sizes.ts';
import { Random } from '../../../src/solver/random.ts';

const choose = (count, minSizes, maxSizes, pins?) =>
  Array.from(
    sizesWithMostPairs(
      {
        count,
        minSizes: Int32Array.from(minSizes),
        maxSizes: Int32Array.from(maxSizes),
        pairs: { kind: 'distances', distances: [] },
        pins,
      },
      new Random(1),
      0,
    ),
  );

it('beats filling the roomiest group first', () => {
  // Filling the first gives 5 and 5, which make 20 pairs; 1 and 9 make 36.
  expect(choose(10, [1, 5], [12, 9])).toEqual([1, 9]);
});

it('leaves room for pins', () => {
  const pins = Int32Array.of(0, 0, 0, -1, -1, -1, -1, -1, -1, -1);
  expect(choose(10, [1, 5], [12, 9], pins)).toEqual([3, 7]);
});

it('trades the members of two groups only where their targets are close but unequal', () => {
  const groups = Int32Array.of(0, 0, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2);
  const outcomes = (targets) =>
    new Set(
      Array.from({ length: 20 }, (_, seed) =>
        tradeSeats(groups, targets, new Random(seed)).join(''),
      ),
    );
  expect(outcomes(Int32Array.of(2, 3, 7))).toEqual(new Set(['110002222222', '001112222222']));
  expect(outcomes(Int32Array.of(4, 4, 4))).toEqual(new Set(['001112222222']));
});
