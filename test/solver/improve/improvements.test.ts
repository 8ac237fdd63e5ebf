import { describe, expect, test } from 'vitest';
import { bestAssignment } from '../../../src/solver/improve/assignment.ts';
import { reassign } from '../../../src/solver/improve/rebuild.ts';
import { IMPROVEMENTS } from '../../../src/solver/methods.ts';
import type { SearchOptions } from '../../../src/solver/options.ts';
import { isBetter, isPinned, type Problem } from '../../../src/solver/problem.ts';
import { Random } from '../../../src/solver/random.ts';
import { score } from '../../../src/solver/score.ts';
import { bruteForce, randomProblem } from '../../support/problems.ts';
import { anyProblem, drain, forAll, groupingOf, problemOf, runOn } from '../../support/solving.ts';

/** Improves a solution, and notes each move of the search itself: not those that restore its best. */
function improve(
  name: string,
  problem: Problem,
  start: ArrayLike<number>,
  options: SearchOptions = {},
) {
  const grouping = groupingOf(problem, start);
  const run = runOn(problem, options);
  run.current = grouping;
  const path = [Array.from(start)];
  const task = IMPROVEMENTS[name](grouping, run)(0);
  while (!task.next().done) {
    const groups = Array.from(grouping.groupOf);
    if (run.current && String(groups) !== String(path.at(-1))) path.push(groups);
  }
  const moved = path
    .slice(1)
    .map((groups, step) => [...groups.keys()].filter((at) => groups[at] !== path[step][at]));
  return { grouping, path, moved };
}

const swapped = (groups: Int32Array, i: number, j: number) =>
  groups.with(i, groups[j]).with(j, groups[i]);

/** Figure 2, word for word, on the from-scratch score. */
function plainLcw(problem: Problem, start: Int32Array) {
  let groups = start;
  for (let changed = true; changed;) {
    changed = false;
    for (const i of groups.keys()) {
      let best = groups;
      for (const j of groups.keys()) {
        const next = swapped(groups, i, j);
        if (isBetter(score(problem, next), score(problem, best))) best = next;
      }
      changed ||= best !== groups;
      groups = best;
    }
  }
  return groups;
}

describe('the first move', () => {
  // From 0 1 | 2 3 | 4 5, every pair inside a group is worth 0, so a swap gains its two new pairs.
  const worth = new Map([
    ['1 2', 1],
    ['1 3', 5],
    ['0 3', 2],
    ['1 4', 6],
    ['2 4', 20],
    ['3 5', 1],
  ]);
  const problem = problemOf(6, [2, 2, 2], (i, j) => worth.get(`${i} ${j}`) ?? 0);

  test.each([
    ['fi', 'the first that gains: 1 + 2', [0, 2]],
    ['lc', "element 0's best with group 1, its farthest: 5", [0, 3]],
    ['lcw', "element 0's best of all: 6", [0, 4]],
    ['bi', 'the best of all: 20 + 1', [2, 5]],
  ])('of %s is %s', (name, _, swap) => {
    expect(improve(name, problem, [0, 0, 1, 1, 2, 2]).moved[0]).toEqual(swap);
    if (name !== 'lc')
      expect(improve(`t-${name}`, problem, [0, 0, 1, 1, 2, 2]).moved[0]).toEqual(swap);
  });
});

test('LCW ends where a plain reading of figure 2 does', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const problem = randomProblem(seed, {
      count: 15,
      groups: 3,
      weighted: seed % 2 === 0,
      terms: seed % 3 === 0,
    });
    const start = runOn(problem).best.groups;
    expect(improve('lcw', problem, start).grouping.groupOf).toEqual(plainLcw(problem, start));
  }
});

test.each(['lcw', 'bi', 'fi'])('%s keeps the sizes, and ends where no swap gains', (name) => {
  forAll(anyProblem(12, 4), 60, (problem) => {
    const start = runOn(problem).best.groups;
    const { groupOf } = improve(name, problem, start).grouping;
    expect(groupOf.toSorted()).toEqual(start.toSorted());
    const free = [...groupOf.keys()].filter((element) => !isPinned(problem, element));
    const gains = (i: number, j: number) =>
      isBetter(score(problem, swapped(groupOf, i, j)), score(problem, groupOf));
    expect(free.some((i) => free.some((j) => gains(i, j)))).toBe(false);
  });
});

describe.each(['lcw', 'bi', 'fi'])('t-%s', (plain) => {
  const name = `t-${plain}`;

  test('inserts, which the plain method does not', () => {
    const problem = problemOf(
      4,
      [
        [1, 3],
        [1, 3],
      ],
      () => 1,
    );
    expect(improve(plain, problem, [0, 0, 1, 1]).grouping.objective).toBe(2);
    expect(improve(name, problem, [0, 0, 1, 1]).grouping.objective).toBe(3);
  });

  test('takes the least harmful move to leave a local optimum', () => {
    // The pairs 01, 23 and 45 are worth 30. The best, 12, 34 and 05, is two swaps away.
    const worth = new Map([
      ['0 1', 10],
      ['2 3', 10],
      ['4 5', 10],
      ['1 2', 12],
      ['3 4', 11],
      ['0 5', 11],
    ]);
    const problem = problemOf(6, [2, 2, 2], (i, j) => worth.get(`${i} ${j}`) ?? 0);
    const start = [0, 0, 1, 1, 2, 2];
    expect(improve(plain, problem, start).grouping.objective).toBe(30);
    const { path, grouping } = improve(name, problem, start);
    expect(
      path.slice(0, 3).map((groups) => score(problem, Int32Array.from(groups)).objective),
    ).toEqual([30, 22, 34]);
    expect(grouping.objective).toBe(34);
  });

  test.each([
    [{}, 4, 20],
    [{ tenure: 0.25, patience: 2 }, 10, 80],
  ])(
    'with %o bars a return for %i moves but for a new best, and stops %i after the best',
    (options, tenure, patience) => {
      const problem = randomProblem(1, { count: 40, groups: 4, ranges: true });
      const { path, moved, grouping } = improve(name, problem, runOn(problem).best.groups, options);
      const values = path.map((groups) => score(problem, Int32Array.from(groups)).objective);
      const waits = moved.flatMap((elements, step) => {
        if (values[step + 1] > Math.max(...values.slice(0, step + 1))) return [];
        const lastThere = (at: number) =>
          path.slice(0, step).findLastIndex((groups) => groups[at] === path[step + 1][at]);
        return elements
          .map(lastThere)
          .filter((last) => last >= 0)
          .map((last) => step - last);
      });
      expect(Math.min(...waits)).toBe(tenure + 1);
      const best = Math.max(...values);
      expect(moved.length - values.indexOf(best)).toBe(patience);
      expect(grouping.objective).toBeCloseTo(best, 6);
    },
  );
});

describe("Arani and Lotfi's rebuild", () => {
  test('finds a rotation that no single swap leads to', () => {
    const worth = new Map([
      ['0 1', 10],
      ['2 3', 10],
      ['4 5', 10],
      ['0 3', 11],
      ['2 5', 11],
      ['1 4', 11],
    ]);
    const problem = problemOf(6, [2, 2, 2], (i, j) => worth.get(`${i} ${j}`) ?? 0);
    const { grouping } = improve('lcw', problem, [0, 0, 1, 1, 2, 2]);
    expect(grouping.objective).toBe(30);
    drain(reassign(grouping, [1, 3, 5]));
    expect([...grouping.groupOf]).toEqual([0, 2, 1, 0, 2, 1]);
  });

  test('reassigns one element of each group as well as brute force, rules included', () => {
    for (let seed = 1; seed <= 20; seed++) {
      const problem = randomProblem(seed, { count: 8, groups: 4, terms: true, weighted: true });
      const groups = Int32Array.of(0, 1, 2, 3, 0, 1, 2, 3);
      const grouping = groupingOf(problem, groups);
      drain(reassign(grouping, [0, 1, 2, 3]));
      const best = bruteForce({ ...problem, pins: groups.slice().fill(-1, 0, 4) });
      expect(grouping).toMatchObject({
        broken: best.broken,
        objective: expect.closeTo(best.objective, 6),
      });
    }
  });

  test('the assignment recovers a hidden best one', () => {
    const random = new Random(1);
    const hidden = random.permutation(30);
    // Bonuses by row and by column change no choice, but mislead a greedy one.
    const bonus = Array.from({ length: 60 }, () => 100 * random.fraction());
    const gains = new Float64Array(900).map((_, at) => {
      const [row, column] = [Math.floor(at / 30), at % 30];
      return (
        bonus[row] + bonus[30 + column] - (hidden[column] === row ? 0 : 0.01 + random.fraction())
      );
    });
    expect(drain(bestAssignment(gains, 30))).toEqual(hidden);
  });
});
