import type { Engine } from '../anneal/engine.ts';
import type { Span } from '../anneal/span.ts';
import type { Landmarks } from '../anneal/swap-anneal.ts';
import type { Solution } from '../problem.ts';
import type { Task } from '../run.ts';

export interface Swing {
  /** How far the size limits are relaxed. */
  readonly k: number;
  /** From 0, which only loosens the solution, to 1, which forgets it. */
  readonly warmth: number;
  readonly span: Span;
}

/** How an oscillator's time is best spent. */
export interface Pace {
  /** Beyond this much work, several swings do better than one long one. */
  readonly longest: number;
  /** A swing that only loosens a solution takes this share of the time of a fresh start. */
  readonly brief: number;
  /** How many such swings may fail before k grows. */
  readonly tries: number;
}

/** Swings a solution out across its limits and back. */
export interface Oscillator {
  readonly pace: Pace;
  /** Relaxes the limits, improves, repairs, and offers the result to the run. */
  swing(from: Solution, swing: Swing): Task<Solution>;
}

/** What the oscillators of one run hand on to each other. */
export interface Workshop {
  readonly engine: Engine;
  /** Measured by the first anneal, which saves the later ones time. */
  landmarks?: Landmarks;
}
