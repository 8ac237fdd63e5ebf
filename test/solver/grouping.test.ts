import { expect, test } from 'vitest';
import type { Grouping } from '../../src/solver/grouping.ts';
import { isBetter, UNASSIGNED } from '../../src/solver/problem.ts';
import { Random } from '../../src/solver/random.ts';
import { findFault, score } from '../../src/solver/score.ts';
import { anyProblem, forAll, groupingOf, load, onALine, runOn } from '../support/solving.ts';

function expectTrueScore(grouping: Grouping) {
  const truth = score(grouping.problem, grouping.groupOf);
  expect(grouping.broken).toBe(truth.broken);
  expect(grouping.objective).toBeCloseTo(truth.objective, 6);
}

/** Makes a random swap, insertion or removal, and returns the price that it was quoted. */
function makeRandomMove(grouping: Grouping, random: Random) {
  const { count, groupOf, groupCount } = grouping;
  const [i, j] = [random.below(count), random.below(count)];
  if (random.below(2) && groupOf[i] !== groupOf[j] && Math.min(groupOf[i], groupOf[j]) >= 0) {
    const price = grouping.priceSwap(i, j);
    grouping.swap(i, j);
    return price;
  }
  const to = random.below(groupCount + 1) + UNASSIGNED;
  if (to === groupOf[i]) return 0;
  const price = grouping.priceMove(i, to);
  grouping.move(i, to);
  return price;
}

test('the score is the sum of distances inside groups', () => {
  const problem = onALine([0, 1, 4, 9, 16], [3, 2]);
  const groups = Int32Array.of(0, 1, 0, 1, 0);
  expect(score(problem, groups).objective).toBe(4 + 16 + 12 + 8);
  expect(score({ ...problem, perSize: true, sizePull: 2 }, groups).objective).toBeCloseTo(
    32 / 3 + 8 / 2 - 2 * (0.25 + 0.25),
  );
});

test('after any moves, the score is the one from scratch, and each price was the change', () => {
  const kinds = new Set<string>();
  forAll(anyProblem(14, 5), 150, (problem) => {
    problem.terms?.forEach(({ kind }) => kinds.add(kind));
    const { best, random } = runOn(problem);
    const grouping = groupingOf(problem, best.groups, problem.count);
    for (let step = 0; step < 60; step++) {
      const before = grouping.value;
      const price = makeRandomMove(grouping, random);
      expect(grouping.value - before).toBeCloseTo(price, 5);
      expectTrueScore(grouping);
      expect(grouping.isLegal()).toBe(
        !findFault({ ...problem, pins: undefined }, grouping.groupOf),
      );
    }
    grouping.reset();
    expectTrueScore(grouping);
    load(grouping, best.groups);
    expectTrueScore(grouping);
  });
  expect(kinds.size).toBe(6);
});

test('a floor changes no price above it, and pricing changes nothing', () => {
  forAll(anyProblem(12, 4), 100, (problem) => {
    const grouping = groupingOf(problem, runOn(problem).best.groups);
    const members = grouping.members.slice();
    const { groupOf } = grouping;
    for (const [i, home] of groupOf.entries()) {
      for (const [j, away] of groupOf.entries()) {
        if (home === away) continue;
        expect(Math.max(5, grouping.priceSwap(i, j, 5))).toBe(
          Math.max(5, grouping.priceSwap(i, j)),
        );
        expect(Math.max(5, grouping.priceMove(i, away, 5))).toBe(
          Math.max(5, grouping.priceMove(i, away)),
        );
      }
    }
    grouping.sizes.forEach((size, group) => {
      const seats = [group * grouping.capacity, group * grouping.capacity + size];
      expect(grouping.members.slice(...seats)).toEqual(members.slice(...seats));
    });
  });
});

test('no gain in the objective buys a broken rule', () => {
  forAll(anyProblem(12, 4), 200, (problem) => {
    const [a, b] = [1, 2].map((seed) => groupingOf(problem, runOn(problem, { seed }).best.groups));
    if (isBetter(a, b)) expect(a.value).toBeGreaterThan(b.value);
  });
});

test('the random generator is even, and its streams differ', () => {
  const random = new Random(7);
  const counts = [0, 0, 0, 0, 0];
  for (let draw = 0; draw < 50_000; draw++) counts[random.below(5)]++;
  for (const count of counts) expect(Math.abs(count - 10_000)).toBeLessThan(400);
  expect(new Random(7, 1).permutation(20)).not.toEqual(new Random(7, 2).permutation(20));
});
