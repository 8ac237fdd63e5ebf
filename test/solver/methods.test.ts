import { describe, expect, test } from 'vitest';
import { chooseMethod, CONSTRUCTIONS, IMPROVEMENTS, METHODS } from '../../src/solver/methods.ts';
import type { SearchOptions } from '../../src/solver/options.ts';
import { isBetter, ProblemError, type Problem } from '../../src/solver/problem.ts';
import { findFault, score } from '../../src/solver/score.ts';
import { Search } from '../../src/solver/search.ts';
import { bruteForce, randomProblem } from '../support/problems.ts';
import { anyProblem, forAll, problemOf, runOn, solveUntimed } from '../support/solving.ts';

const EVERYTHING = { ranges: true, weighted: true, terms: true, pins: true };

/** The best so far is legal, truly scored and never worse, wherever the search is stopped. */
function expectSoundThroughout(problem: Problem, options: SearchOptions) {
  const search = new Search(problem, options, () => 0);
  let before = search.progress();
  for (let running = true; running;) {
    running = search.advance(0);
    const now = search.progress();
    const truth = score(problem, now.groups);
    expect(findFault(problem, now.groups)).toBeNull();
    expect(now.broken).toBe(truth.broken);
    expect(now.objective).toBeCloseTo(truth.objective, 3);
    expect(isBetter(before, now)).toBe(false);
    before = now;
  }
}

describe.each(Object.keys(METHODS))('%s', (method) => {
  test('always holds a partition within its bounds', () => {
    forAll(anyProblem(30, 7), 25, (problem) =>
      expectSoundThroughout(problem, { method, iterations: 3 }),
    );
  });

  test('keeps to zones', () => {
    for (const seed of [1, 2, 3]) {
      const problem = randomProblem(seed, { count: 25, groups: 5, zones: true, ...EVERYTHING });
      expectSoundThroughout(problem, { method, iterations: 6 });
    }
  });

  test('repeats its result for a seed, and gives another for another', () => {
    const problem = randomProblem(1, { count: 70, groups: 9, ...EVERYTHING });
    const groups = (seed: number) => solveUntimed(problem, { method, iterations: 10, seed }).groups;
    expect(groups(5)).toEqual(groups(5));
    expect(groups(5)).not.toEqual(groups(6));
  });

  test('reaches the brute-force optimum of tiny problems', () => {
    forAll(anyProblem(7, 3), 20, (problem) => {
      const { objective, broken } = bruteForce(problem);
      const found = solveUntimed(problem, { method, iterations: 3 });
      expect(found.broken).toBe(broken);
      expect(found.objective).toBeCloseTo(objective, 6);
    });
  });

  test.each([
    ['equal distances', problemOf(9, [3, 3, 3], () => 1), 9],
    ['zero distances', problemOf(9, [[2, 5], 3, [1, 4]], () => 0), 0],
    ['one element', problemOf(1, [[0, 1], 0, [0, 1]], () => 1), 0],
    ['groups best left empty', problemOf(4, [[0, 4], 0, [0, 4]], () => 1), 6],
    [
      'every element pinned',
      { ...problemOf(4, [2, 2], () => 1), pins: Int32Array.of(1, 0, 0, 1) },
      2,
    ],
  ])('copes with %s', (_, problem, optimum) => {
    const { groups, objective } = solveUntimed(problem, { method, iterations: 3 });
    expect(findFault(problem, groups)).toBeNull();
    expect(objective).toBe(optimum);
  });

  test('can be paused at short intervals on a large problem', () => {
    const run = runOn(randomProblem(1, { count: 400, groups: 80, ranges: true }), { method });
    let longest = 0;
    for (const work of METHODS[method](run)) {
      longest = Math.max(longest, work);
      if ((run.work += work) > 3_000_000) break;
    }
    expect(longest).toBeLessThan(500_000);
  });
});

test.each(['so', 'multistart', 'lsga'])(
  '%s works with any construction and improvement',
  (method) => {
    let seed = 0;
    for (const construct of Object.keys(CONSTRUCTIONS)) {
      for (const improve of Object.keys(IMPROVEMENTS)) {
        const problem = randomProblem(++seed, { count: 13, groups: 4, ...EVERYTHING });
        expectSoundThroughout(problem, { method, construct, improve, iterations: 2 });
      }
    }
  },
);

test('a search with no limit stops by itself', () => {
  const problem = randomProblem(1, { count: 60, groups: 6 });
  expect(findFault(problem, solveUntimed(problem, { method: 'so' }).groups)).toBeNull();
});

test('zones are solved to the optimum of the whole', () => {
  for (const seed of [1, 2, 3, 4]) {
    const problem = randomProblem(seed, { count: 8, groups: 4, zones: true, ...EVERYTHING });
    const { objective, broken } = bruteForce(problem);
    expect(solveUntimed(problem, { method: 'exact' })).toMatchObject({
      objective: expect.closeTo(objective, 6),
      broken,
      optimal: true,
    });
  }
});

test('naming a part without a method means strategic oscillation', () => {
  expect(chooseMethod({ improve: 'bi' })).toBe(METHODS.so);
});

test.each([
  [{ method: 'toString' }, /no method "toString". Choose auto, so,/],
  [{ construct: 'GC' }, /no construction "GC". Choose random, wj,/],
  [{ improve: '' }, /no improvement "". Choose lc,/],
])('refuses %o and lists the names', (options, message) => {
  expect(() => chooseMethod(options)).toThrow(ProblemError);
  expect(() => chooseMethod(options)).toThrow(message);
});
