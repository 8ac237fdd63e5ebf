import fc from 'fast-check';
import { deal } from '../../src/solver/deal.ts';
import { Grouping } from '../../src/solver/grouping.ts';
import { restore } from '../../src/solver/improve/snapshot.ts';
import { buildMatrix } from '../../src/solver/matrix.ts';
import type { SearchOptions } from '../../src/solver/options.ts';
import type { Problem } from '../../src/solver/problem.ts';
import { Random } from '../../src/solver/random.ts';
import { Run, type Task } from '../../src/solver/run.ts';
import { membersByGroup, score } from '../../src/solver/score.ts';
import { solve } from '../../src/solver/search.ts';
import { randomProblem } from './problems.ts';

export function drain<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Runs an endless task until the condition holds. */
export function runUntil(task: Task, holds: () => boolean) {
  while (!holds()) task.next();
}

/** With a clock that stands still, so that nothing depends on the machine. */
export const solveUntimed = (problem: Problem, options: SearchOptions) =>
  solve(problem, options, () => 0);

/** Each size is a number or `[min, max]`. */
export function problemOf(
  count: number,
  sizes: (number | number[])[],
  distance: (i: number, j: number) => number,
): Problem {
  const values = new Float64Array(count * count).map((_, at) => {
    const [i, j] = [Math.floor(at / count), at % count];
    return i === j ? 0 : distance(Math.min(i, j), Math.max(i, j));
  });
  return {
    count,
    minSizes: Int32Array.from(sizes, (size) => [size].flat()[0]),
    maxSizes: Int32Array.from(sizes, (size) => Math.max(...[size].flat())),
    pairs: { kind: 'matrix', values },
  };
}

export const onALine = (places: number[], sizes: (number | number[])[]) =>
  problemOf(places.length, sizes, (i, j) => Math.abs(places[i] - places[j]));

/** Leaves every order as it is, so that a case can be worked out on paper. */
export class InOrder extends Random {
  constructor() {
    super(1);
  }

  override shuffle<T>(items: T) {
    return items;
  }
}

export function runOn(problem: Problem, options: SearchOptions = {}) {
  const random = new Random(options.seed ?? 1);
  const groups = deal(problem, random);
  const first = { ...score(problem, groups), groups };
  return new Run(problem, options, random, { limited: true, spent: 0 }, 1, first);
}

/** A grouping that holds `groups`, or only the pins. */
export function groupingOf(problem: Problem, groups?: ArrayLike<number>, slack = 0) {
  const grouping = new Grouping(problem, drain(buildMatrix(problem)), slack);
  grouping.reset();
  if (groups) load(grouping, Int32Array.from(groups));
  return grouping;
}

export const membersOf = ({ groupOf, groupCount }: Grouping) => membersByGroup(groupOf, groupCount);

/** Problems with every mixture of size ranges, weights, rules and pins. */
export const anyProblem = (mostElements: number, mostGroups: number) =>
  fc
    .record({
      seed: fc.nat(),
      count: fc.integer({ min: 1, max: mostElements }),
      groups: fc.integer({ min: 2, max: mostGroups }),
      ranges: fc.boolean(),
      weighted: fc.boolean(),
      terms: fc.boolean(),
      pins: fc.boolean(),
    })
    .map(({ seed, ...shape }) => randomProblem(seed, shape));

export function forAll<T>(cases: fc.Arbitrary<T>, numRuns: number, check: (value: T) => void) {
  fc.assert(fc.property(cases, check), { seed: 1, numRuns });
}

export function load(grouping: Grouping, groups: Int32Array) {
  drain(restore(grouping, groups));
}
