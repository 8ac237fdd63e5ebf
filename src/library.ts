import { readMdgplib } from './benchmark/mdgplib.ts';
import { toProblem, type GroupingInput } from './library/input.ts';
import { checkKeys, type SolveOptions } from './library/options.ts';
import { ProblemError } from './solver/problem.ts';
import { findFault, membersByGroup, score as scoreProblem } from './solver/score.ts';
import { solve as solveProblem } from './solver/search.ts';

export { InstanceError } from './benchmark/instance.ts';
export type { GroupingInput, GroupSize, Rows } from './library/input.ts';
export type { SolveOptions } from './library/options.ts';
export { ProblemError };

export interface Grouping {
  /** Each element's group, from 0. */
  readonly groups: number[];
  /** Each group's elements, in rising order. */
  readonly members: number[][];
  /** The sum of the distances inside groups. */
  readonly objective: number;
  /** True only when proven. */
  readonly optimal: boolean;
  /** No objective is higher. Null where the method works none out. */
  readonly bound: number | null;
  readonly seconds: number;
}

/** Splits the elements into the most diverse groups that it can find. It runs on this thread. */
export function solve(input: GroupingInput, options: SolveOptions = {}): Grouping {
  const problem = toProblem(input);
  const result = solveProblem(problem, checkKeys(options), () => performance.now());
  const { groups, objective, optimal, bound, seconds } = result;
  const members = membersByGroup(groups, problem.minSizes.length);
  return { groups: Array.from(groups), members, objective, optimal, bound, seconds };
}

/** The objective of a solution, given as each element's group. An illegal one is refused. */
export function score(input: GroupingInput, groups: ArrayLike<number>): number {
  const problem = toProblem(input);
  const listed = Int32Array.from(groups, (group) => (group === (group | 0) ? group : -1));
  const fault = findFault(problem, listed);
  if (fault) throw new ProblemError(`This is not a solution: ${fault}.`);
  return scoreProblem(problem, listed).objective;
}

/** Reads an MDGPLIB instance from its text, or from the bytes of a plain or gzipped file. */
export function readInstance(file: string | Uint8Array): {
  distances: Float64Array[];
  groups: { min: number; max: number }[];
} {
  const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : new Uint8Array(file);
  const { count, minSizes, maxSizes, pairs } = readMdgplib(bytes);
  const row = (at: number): Float64Array => pairs.values.subarray(at * count, (at + 1) * count);
  return {
    distances: Array.from({ length: count }, (_, at) => row(at)),
    groups: Array.from(minSizes, (min, group) => ({ min, max: maxSizes[group] })),
  };
}
