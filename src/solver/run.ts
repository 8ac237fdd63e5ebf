import type { SearchOptions } from './options.ts';
import { isBetter, type Problem, type Score, type Solution } from './problem.ts';
import type { Random } from './random.ts';

/**
 * Work that can be paused. It yields the number of moves priced (or like steps) since its last
 * yield, every few milliseconds at the latest. The driver may never resume it.
 */
export type Task<T = void> = Generator<number, T, void>;

/** A search method. It offers solutions to the run, and need not end. */
export type Method = (run: Run) => Task;

/** A solution that a method is working on. */
export interface Workpiece extends Score {
  readonly groupOf: Int32Array;
  /** Whether every element is assigned and every size is within its true bounds. */
  isLegal(): boolean;
}

/** How much of its limit the search has used. The driver keeps it up to date. */
export interface Budget {
  /** False when the search has to stop by itself. */
  readonly limited: boolean;
  /** From 0 to 1; always 0 without a limit. */
  spent: number;
}

/** What a method is handed: its problem (of one piece), and where to report. */
export class Run {
  /** Shown live, and offered whenever the driver pauses, so that stopping loses nothing. */
  current: Workpiece | null = null;
  /** How far the size limits are relaxed, for the live chart. */
  k = 0;
  /** Set by a method that has proven `best` optimal. */
  optimal = false;
  /** Set by a method that knows an upper bound on the objective. */
  bound: number | null = null;
  /** Set by a method that knows when to stop. Others are stopped once they stall. */
  endsItself = false;
  /** Set by a method that is watching the budget itself, and needs a moment to land a solution. */
  isLanding = false;
  /** The work yielded so far, and its amount when `best` last changed. */
  work = 0;
  workAtBest = 0;

  constructor(
    readonly problem: Problem,
    readonly options: SearchOptions,
    readonly random: Random,
    readonly budget: Budget,
    /** The share of all elements that this piece holds, and so its share of the budget. */
    readonly share: number,
    /** Always legal. It starts as a random deal, so that there is an answer at any moment. */
    public best: Solution,
  ) {}

  /** Keeps a copy of the workpiece if it is legal and the best yet. */
  offer(workpiece: Workpiece): void {
    if (!isBetter(workpiece, this.best) || !workpiece.isLegal()) return;
    const { objective, broken, groupOf } = workpiece;
    this.adopt({ objective, broken, groups: groupOf.slice() });
  }

  /** Keeps a legal solution, which nobody may change afterwards, if it is the best yet. */
  adopt(solution: Solution): void {
    if (!isBetter(solution, this.best)) return;
    this.best = solution;
    this.workAtBest = this.work;
  }
}
