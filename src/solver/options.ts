import type { Score, Solution } from './problem.ts';

/** Plain data. With neither `seconds` nor `iterations`, the search stops by itself. */
export interface SearchOptions {
  /** A name in `METHODS`. The default is `auto`. */
  readonly method?: string;
  readonly seconds?: number;
  /** A limit that is the same on every machine: one iteration is `WORK_PER_ITERATION` prices. */
  readonly iterations?: number;
  readonly seed?: number;
  /** Replaces the method's construction, by name. */
  readonly construct?: string;
  /** Replaces the method's improvement, by name. */
  readonly improve?: string;
  /** Tabu tenure, as a share of the element count. */
  readonly tenure?: number;
  /** Tabu iterations without a new best before stopping, as a share of the element count. */
  readonly patience?: number;
  /** How far the oscillation relaxes the size limits. */
  readonly kMax?: number;
  /** Parts of `auto` to switch off, to measure what each adds. */
  readonly without?: readonly AutoPart[];
}

export const AUTO_PARTS = ['oscillation', 'sizing', 'simd'] as const;
export type AutoPart = (typeof AUTO_PARTS)[number];

export const WORK_PER_ITERATION = 20_000;

/** One point of the live chart. */
export interface Sample {
  readonly seconds: number;
  readonly best: Score;
  readonly current: Score;
  /** How far the size limits are relaxed at this moment. */
  readonly k: number;
}

/** The best legal solution so far, and the samples taken since the last report. */
export interface Progress extends Solution {
  readonly seconds: number;
  readonly samples: readonly Sample[];
}

export interface Result extends Solution {
  readonly seconds: number;
  /** True only when proven. */
  readonly optimal: boolean;
  /** No solution that breaks as few rules has a higher objective. Null where none was worked out. */
  readonly bound: number | null;
}
