import { expect, test } from 'vitest';
import { neighbourBound } from '../../../src/solver/exact/bound.ts';
import { branchAndBound, isProvable } from '../../../src/solver/exact/branch-and-bound.ts';
import { countCandidates } from '../../../src/solver/exact/candidates.ts';
import type { Problem } from '../../../src/solver/problem.ts';
import { findFault } from '../../../src/solver/score.ts';
import { bruteForce, randomProblem } from '../../support/problems.ts';
import {
  anyProblem,
  drain,
  forAll,
  onALine,
  problemOf,
  runOn,
  solveUntimed,
} from '../../support/solving.ts';

/** With no heuristic beside it, and checking the bound at every pause. */
function expectProof(problem: Problem, { objective, broken } = bruteForce(problem)) {
  const run = runOn(problem);
  let lowestBound = Infinity;
  for (const task = branchAndBound(run); !task.next().done;) {
    lowestBound = Math.min(lowestBound, run.bound ?? Infinity);
  }
  expect(lowestBound).toBeGreaterThanOrEqual(objective);
  expect(findFault(problem, run.best.groups)).toBeNull();
  expect(run).toMatchObject({
    optimal: true,
    best: { broken, objective: expect.closeTo(objective, 6) },
  });
}

test('branch and bound agrees with brute force', () => {
  forAll(anyProblem(9, 4), 250, (problem) => expectProof(problem));
});

test('it agrees where the relaxation is loose and many solutions tie', () => {
  for (let seed = 1; seed <= 30; seed++) {
    const sizes = seed % 2 ? [2, 2, 2, 2] : [[0, 3], [0, 3], 2, [1, 2]];
    expectProof(problemOf(8, sizes, (i, j) => ((i * seed + j * j + i * j) % 3) - 1));
  }
  // Two triangles: half of every side would be worth 3, but whole pairs reach only 2.
  expectProof(
    problemOf(6, [2, 2, 2], (i, j) => Number(i < 3 === j < 3)),
    { objective: 2, broken: 0 },
  );
});

test.each([1e-9, 1e9])('it agrees at a scale of %d', (scale) => {
  const distance = (i: number, j: number) => (7 * i + 13 * j * j + i * j) % 17;
  const run = runOn(problemOf(9, [3, 3, 3], (i, j) => scale * distance(i, j)));
  drain(branchAndBound(run));
  expect(run.best.objective / scale).toBeCloseTo(
    bruteForce(problemOf(9, [3, 3, 3], distance)).objective,
    6,
  );
});

test('it proves a class of 32 whose optimum is known, with little work', () => {
  // With four kinds of eight, the best teams hold one of each: six unlike pairs.
  const problem = problemOf(32, Array(8).fill(4), (i, j) => Number(i % 4 !== j % 4));
  const result = solveUntimed(problem, { method: 'exact', iterations: 100 });
  expect(result).toMatchObject({ objective: 48, optimal: true });
});

test('it proves the best pairs on a line: each of the lower half with one of the upper', () => {
  const places = Array.from({ length: 20 }, (_, at) => at ** 2);
  const objective = places.reduce((sum, place, at) => sum + (at < 10 ? -place : place), 0);
  expectProof(onALine(places, Array(10).fill(2)), { objective, broken: 0 });
});

test('identical groups are listed once, and pinned elements not at all', () => {
  const problem = problemOf(12, [3, 3, 3, 3], () => 1);
  expect(countCandidates(problem)).toBe(220);
  const pins = new Int32Array(12).fill(-1).fill(0, 0, 2);
  expect(countCandidates({ ...problem, pins })).toBe(10 + 120);
});

test('pins bring a large problem within reach', () => {
  const problem = randomProblem(1, { count: 60, groups: 30 });
  const pins = new Int32Array(60).map((_, element) => (element % 30 < 4 ? -1 : element % 30));
  expect(isProvable(problem)).toBe(false);
  expect(solveUntimed({ ...problem, pins }, { method: 'exact' }).optimal).toBe(true);
});

test("the neighbour bound is half of each element's greatest distances, and is never passed", () => {
  expect(drain(neighbourBound(onALine([0, 1, 3, 7], [2, 2])))).toBe((7 + 6 + 4 + 7) / 2);
  forAll(anyProblem(7, 3), 150, (problem) => {
    const { objective } = bruteForce({ ...problem, terms: undefined });
    expect(drain(neighbourBound(problem))).toBeGreaterThanOrEqual(objective - 1e-9);
  });
});

test('stopped early, exact claims nothing, and its bound holds and tightens', () => {
  const problem = randomProblem(4, { count: 24, groups: 4 });
  const proven = solveUntimed(problem, { method: 'exact' });
  expect(proven).toMatchObject({ optimal: true, bound: proven.objective });
  const bounds = [];
  for (let iterations = 1; ; iterations = Math.ceil(iterations * 1.3)) {
    const { optimal, bound } = solveUntimed(problem, { method: 'exact', iterations });
    bounds.push(bound ?? NaN);
    if (optimal) break;
  }
  expect(bounds[0]).toBeGreaterThan(proven.objective);
  expect(bounds).toEqual(bounds.toSorted((a, b) => b - a));
  expect(bounds.at(-1)).toBeCloseTo(proven.objective, 6);
});

test('beyond its reach, exact gives a good solution and a bound', () => {
  const problem = randomProblem(1, { count: 60, groups: 6 });
  const { optimal, objective, bound } = solveUntimed(problem, { method: 'exact', iterations: 50 });
  expect(optimal).toBe(false);
  expect(objective).toBeGreaterThan(1.2 * runOn(problem).best.objective);
  expect(bound).toBeGreaterThan(objective);
});
