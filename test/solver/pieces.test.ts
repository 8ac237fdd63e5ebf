import { expect, it } from 'vitest';
import { shareOut } from '../../src/solver/pieces.ts';
import { pointsProblem } from '../support/points.ts';

const large = pointsProblem(9000, 5);
const loads = (shares) => shares.map((pieces) => pieces.map(({ elements }) => elements.length));
const apart = { kind: 'apart', others: Array.from({ length: 9000 }, () => []) };

it('cuts a large class into a piece for each worker, but none too small', () => {
  expect(loads(shareOut(large, {}, 3))).toEqual([[3000], [3000], [3000]]);
  expect(loads(shareOut(large, {}, 5))).toEqual([[2250], [2250], [2250], [2250], []]);
});

it('gives every element and every group to exactly one piece', () => {
  const pieces = shareOut(large, { seed: 3 }, 4).flat();
  const all = (key) => pieces.flatMap((piece) => [...piece[key]]).sort((a, b) => a - b);
  expect(all('elements')).toEqual([...Array(9000).keys()]);
  expect(all('groups')).toEqual([...Array(1800).keys()]);
});

it('hands out whole zones where there are rules, the largest first', () => {
  const zoneOf = (length) =>
    Int32Array.from({ length }, (_, at) => [0, 0, 1, 1, 1, 2][Math.floor((6 * at) / length)]);
  const zoned = {
    ...large,
    terms: [apart],
    zones: { ofElement: zoneOf(9000), ofGroup: zoneOf(1800) },
  };
  expect(loads(shareOut(zoned, {}, 2))).toEqual([[4500], [3000, 1500]]);
});

it.each([
  ['a small class', pointsProblem(3000, 5), {}],
  ['one zone with rules', { ...large, terms: [apart] }, {}],
  ['a method of the paper', large, { method: 'so' }],
  ['a construction of the paper', large, { construct: 'gc' }],
])('lets workers race on %s', (_, problem, options) => {
  expect(shareOut(problem, options, 4)).toBeNull();
});
