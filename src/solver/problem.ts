import type { PairValues } from './pair-values.ts';
import type { Term } from './terms/index.ts';

/**
 * Split `count` elements into groups so that the pair values inside groups sum to the most.
 * Plain data: a problem can be posted to a worker as it is.
 */
export interface Problem {
  readonly count: number;
  /** One entry per group. */
  readonly minSizes: Int32Array;
  readonly maxSizes: Int32Array;
  readonly pairs: PairValues;
  /** Divides each group's sum by its size, which removes the reward for large groups. */
  readonly perSize?: boolean;
  /** Each group costs this times the square of its size's distance from the mean size. */
  readonly sizePull?: number;
  /** The group that each element must be in, or -1. Never broken. */
  readonly pins?: Int32Array;
  /** An element joins only groups of its own zone. Never broken. */
  readonly zones?: Zones;
  /** Rules that count before the objective, and are broken as seldom as possible. */
  readonly terms?: readonly Term[];
}

/** Zones are numbered from 0. */
export interface Zones {
  readonly ofElement: Int32Array;
  readonly ofGroup: Int32Array;
}

export interface Score {
  readonly objective: number;
  /** How many times a term is breached. */
  readonly broken: number;
}

export interface Solution extends Score {
  /** Each element's group, from 0. */
  readonly groups: Int32Array;
}

/** A problem or an option that cannot be used. The message names the cause. */
export class ProblemError extends Error {
  override readonly name = 'ProblemError';
}

export const UNASSIGNED = -1;

export function isPinned(problem: Problem, element: number): boolean {
  return problem.pins !== undefined && problem.pins[element] !== UNASSIGNED;
}

/** Whether the objective is the paper's: every pair counts in full, whatever its group's size. */
export function isPlainSum({ perSize, sizePull }: Problem): boolean {
  return !perSize && !sizePull;
}

export function largestSize({ maxSizes }: Problem): number {
  return maxSizes.reduce((most, size) => Math.max(most, size), 0);
}

export function sizeWeight(problem: Problem, size: number): number {
  return problem.perSize && size > 0 ? 1 / size : 1;
}

/** What a group adds to the objective, given its size and the sum of its pair values. */
export function groupValue(problem: Problem, size: number, pairSum: number): number {
  const weighted = pairSum * sizeWeight(problem, size);
  if (!problem.sizePull) return weighted;
  return weighted - problem.sizePull * (size - problem.count / problem.minSizes.length) ** 2;
}

/** `score`, moved by as much as `to` differs from `from`. */
export function shifted(score: Score, from: Score, to: Score): Score {
  return {
    objective: score.objective + (to.objective - from.objective),
    broken: score.broken + (to.broken - from.broken),
  };
}

/** Fewer broken rules win. Between equals, the objective must rise by more than rounding. */
export function isBetter(score: Score, other: Score): boolean {
  if (score.broken !== other.broken) return score.broken < other.broken;
  return score.objective - other.objective > 1e-11 * (1 + Math.abs(score.objective));
}
