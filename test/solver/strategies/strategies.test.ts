import { describe, expect, test } from 'vitest';
import type { Improvement } from '../../../src/solver/improve/improvement.ts';
import { CONSTRUCTIONS, METHODS } from '../../../src/solver/methods.ts';
import { Random } from '../../../src/solver/random.ts';
import { findFault } from '../../../src/solver/score.ts';
import { cross, spinWheel, survivors } from '../../../src/solver/strategies/lsga.ts';
import { multistart } from '../../../src/solver/strategies/multistart.ts';
import { oscillation } from '../../../src/solver/strategies/oscillation.ts';
import { repair } from '../../../src/solver/strategies/repair.ts';
import type { Strategy } from '../../../src/solver/strategies/strategy.ts';
import { randomProblem } from '../../support/problems.ts';
import {
  anyProblem,
  drain,
  forAll,
  groupingOf,
  load,
  problemOf,
  runOn,
  runUntil,
} from '../../support/solving.ts';

/** Follows a strategy whose improvement only gives element 0 the next partner in a script. */
function follow(strategy: Strategy, partners: number[]) {
  // The solution is worth its partner's number.
  const run = runOn(
    problemOf(6, [2, 4], (i, j) => (i === 0 ? j : 0)),
    { kMax: 2 },
  );
  const calls: string[] = [];
  const script = [...partners];
  const improvement: Improvement = (grouping) =>
    function* (k) {
      calls.push(`k=${k} from ${grouping.objective}`);
      const partner = script.shift();
      load(
        grouping,
        grouping.groupOf.map((_, element) => Number(element !== 0 && element !== partner)),
      );
      yield 1;
    };
  const construction: typeof CONSTRUCTIONS.gc = (grouping) =>
    function* () {
      calls.push('construct');
      load(grouping, Int32Array.of(0, 0, 1, 1, 1, 1));
      yield 1;
    };
  runUntil(strategy(run, { construction, improvement }), () => script.length === 0);
  return calls;
}

test('multistart constructs afresh for every improvement', () => {
  expect(follow(multistart, [3, 2])).toEqual([
    'construct',
    'k=0 from 1',
    'construct',
    'k=0 from 1',
  ]);
});

describe('strategic oscillation', () => {
  test('follows figure 5', () => {
    expect(follow(oscillation, [3, 5, 2, 1, 4, 5, 4, 5, 1, 2])).toEqual([
      ...['construct', 'k=0 from 1'],
      ...['k=1 from 3', 'k=0 from 5'], // ends at 2, which is worse
      ...['k=2 from 3', 'k=0 from 1'], // ends at 4, which is better
      ...['k=1 from 4', 'k=0 from 5'], // ends at 4, which is no better
      ...['k=2 from 4', 'k=0 from 5'], // ends at 1, and k is spent
      ...['construct', 'k=0 from 1'],
    ]);
  });

  test.each([
    [{}, 4],
    [{ kMax: 2 }, 2],
    [{ kMax: 0 }, 0],
    [{ improve: 'lcw' }, 4],
  ])(
    'with %o really takes sizes %i outside their bounds, and never further than k',
    (options, kMax) => {
      const run = runOn(randomProblem(1, { count: 24, groups: 4 }), options);
      const excesses = new Set<number>();
      for (const work of METHODS.so(run)) {
        const sizes = [0, 1, 2, 3].map(
          (group) => run.current?.groupOf.filter((at) => at === group).length ?? 6,
        );
        const excess = Math.max(...sizes.map((size) => Math.abs(size - 6)));
        excesses.add(excess);
        expect(excess).toBeLessThanOrEqual(run.k);
        if ((run.work += work) > 300_000) break;
      }
      expect(excesses.size).toBe(kMax + 1);
      expect(findFault(run.problem, run.best.groups)).toBeNull();
    },
  );
});

describe('repair', () => {
  test.each([
    ['from over to short', [2, 2, [1, 4]], [0, 0, 0, 1, 2, 2], [2, 2, 2]],
    ['from over to any with room', [2, 2, [1, 4]], [0, 0, 0, 1, 1, 2], [2, 2, 2]],
    ['to short from any with some to spare', [2, 2, [1, 4]], [0, 1, 1, 2, 2, 2], [2, 2, 2]],
  ])('moves one element %s', (_, bounds, groups, sizes) => {
    const grouping = groupingOf(
      problemOf(6, bounds, () => 1),
      groups,
      2,
    );
    drain(repair(grouping, new Random(1)));
    expect([...grouping.sizes]).toEqual(sizes);
    expect(groups.filter((group, at) => grouping.groupOf[at] !== group)).toHaveLength(1);
  });

  test('makes any solution legal, and moves no pin', () => {
    forAll(anyProblem(20, 6), 200, (problem) => {
      const random = new Random(1);
      const pins = problem.pins ?? new Int32Array(problem.count).fill(-1);
      const groups = pins.map((pin) => (pin < 0 ? random.below(2) : pin));
      const grouping = groupingOf(problem, groups, problem.count);
      drain(repair(grouping, random));
      expect(findFault(problem, grouping.groupOf)).toBeNull();
    });
  });
});

describe('LSGA', () => {
  test("crossover takes the donor's groups whole, and frees those that they displace", () => {
    const [host, donor] = [Int32Array.of(0, 0, 1, 1, 2, 2), Int32Array.of(1, 0, 2, 1, 0, 2)];
    expect([...cross(host, donor, 1, 2)]).toEqual([1, 0, -1, 1, 2, 2]);
  });

  test.each([
    [[1, 3], 0.75],
    [[-4, -2], 1],
    [[0, 0], 0.5],
  ])('of the values %j, the second is a parent %f of the time', (values, share) => {
    const random = new Random(1);
    const picks = Array.from({ length: 10_000 }, () => spinWheel(values, random));
    expect(picks.filter((pick) => pick === 1).length / picks.length).toBeCloseTo(share, 1);
  });

  test('the ten best survive, rules first, without copies', () => {
    const scored = (objective: number, broken = 0) => ({
      objective,
      broken,
      groups: Int32Array.of(),
    });
    const pool = [
      scored(99, 1),
      ...[3, 12, 12, 1, 2, 4, 5, 6, 7, 8, 9, 10].map((value) => scored(value)),
    ];
    expect(survivors(pool).map(({ objective }) => objective)).toEqual([
      12, 10, 9, 8, 7, 6, 5, 4, 3, 2,
    ]);
  });
});
