import { Drift } from '../anneal/drift.ts';
import type { Engine } from '../anneal/engine.ts';
import { findPartners, NO_PARTNERS } from '../anneal/partners.ts';
import type { Span } from '../anneal/span.ts';
import { SwapAnneal, type Landmarks } from '../anneal/swap-anneal.ts';
import { SwapSweep } from '../anneal/swap-sweep.ts';
import { measureTexture, type Texture } from '../anneal/texture.ts';
import { floorSizes } from '../deal.ts';
import { Grouping } from '../grouping.ts';
import { restore, snapshot } from '../improve/snapshot.ts';
import { buildMatrix } from '../matrix.ts';
import type { Problem, Solution } from '../problem.ts';
import type { Run, Task } from '../run.ts';
import { repairGreedily } from './repair.ts';
import { isWithout, kMaxOf } from './settings.ts';
import { sizesWithMostPairs } from './sizes.ts';

/** Below this mean size, swaps anneal better than insertions do. */
const SMALLEST_DRIFTING_GROUP = 6;

/** Below this count the two annealers miss different optima, so they take turns at random. */
const SMALLEST_FOR_DRIFT_ALONE = 90;

/** How far past its limit a drifting group has room to grow. */
const DRIFT_ROOM = 12;

/** In pairs: how far short of the best a choice of sizes may fall. It widens with each choice. */
const SIZE_WHIM = 0.6;

/** Beyond this much work per cubed element count, several swings do better than one long one. */
const LONGEST_DRIFT = 0.1;
const LONGEST_COOLING = 16;

/** Each phase's share of what is left of its swing. */
const SHARE = { drifting: 0.58, tightening: 0.9, stretching: 0.02, rules: 0.5 };

function isPlainSum({ perSize, sizePull }: Problem): boolean {
  return !perSize && !sizePull;
}

function suitsDrift(problem: Problem, texture: Texture): boolean {
  const isFree = !problem.terms?.length && !problem.pins;
  const isRoomy = problem.count >= SMALLEST_DRIFTING_GROUP * problem.minSizes.length;
  return texture.isPatternless && isPlainSum(problem) && isFree && isRoomy;
}

/** A cooling is cut into this many waves. The last is left in peace, to freeze within the limits. */
const WAVES = 9;

/** The slack at a point of a cooling: each wave opens the limits for a while, from k down to 1. */
function waveAt(done: number, k: number): number {
  const wave = Math.floor(done * WAVES);
  const isOpen = wave < WAVES - 1 && done * WAVES - wave > 0.6;
  return isOpen ? Math.ceil(k * (1 - wave / (WAVES - 1))) : 0;
}

export interface Swing {
  /** How far the size limits are relaxed. */
  readonly k: number;
  /** From 0, which only loosens the solution, to 1, which forgets it. */
  readonly warmth: number;
  readonly span: Span;
}

/** Swings a solution out across its limits and back, on a problem whose table of pairs fits. */
export class Oscillator {
  private readonly floors: Int32Array;
  private readonly choosesSizes: boolean;
  private sizeChoices = 0;

  private constructor(
    private readonly run: Run,
    private readonly grouping: Grouping,
    private readonly sweeps: SwapSweep,
    readonly anneal: SwapAnneal,
    private readonly drift: Drift | null,
    texture: Texture,
  ) {
    const { problem, options } = run;
    this.floors = floorSizes(problem);
    const hasChoice = this.floors.some((floor, group) => floor < problem.maxSizes[group]);
    this.choosesSizes =
      hasChoice && isPlainSum(problem) && texture.mean > 0 && !isWithout(options, 'sizing');
  }

  /** Starts from `run.best`. Landmarks that were measured on a like problem save time. */
  static *create(run: Run, engine: Engine, landmarks?: Landmarks): Task<Oscillator> {
    const { problem, random, options } = run;
    const matrix = yield* buildMatrix(problem);
    const texture = measureTexture(matrix, problem.count);
    const drifts = kMaxOf(options) > 0 && suitsDrift(problem, texture);
    const slack = drifts ? DRIFT_ROOM : kMaxOf(options);
    const largest = problem.maxSizes.reduce((most, size) => Math.max(most, size));
    const space = engine(problem, matrix, drifts ? Math.min(problem.count, largest + slack) : null);
    const grouping = new Grouping(problem, matrix, slack, space.linkTable);
    yield* restore(grouping, run.best.groups);
    const swaps = !drifts || problem.count < SMALLEST_FOR_DRIFT_ALONE;
    const partners = swaps ? yield* findPartners(problem, matrix, random) : NO_PARTNERS;
    const sweeps = new SwapSweep(grouping, partners, random);
    const anneal = new SwapAnneal(run, grouping, sweeps, landmarks);
    const drift = space.drift && new Drift(space.drift, matrix, texture, random);
    return new Oscillator(run, grouping, sweeps, anneal, drift, texture);
  }

  get longestSwing(): number {
    return Math.max(
      200_000,
      (this.drift ? LONGEST_DRIFT : LONGEST_COOLING) * this.grouping.count ** 3,
    );
  }

  /** Relaxes the limits, anneals, repairs, and improves within the limits. Offers the result. */
  *swing(from: Solution, swing: Swing): Task<Solution> {
    const { run, grouping, drift } = this;
    yield* restore(grouping, from.groups);
    const targets = this.chooseSizes(swing.warmth);
    const started = run.work;
    const takesSwaps = grouping.count < SMALLEST_FOR_DRIFT_ALONE && run.random.below(2) === 0;
    if (drift && !takesSwaps) yield* this.driftAcross(drift, targets, swing);
    else yield* this.swapAcross(targets, swing);
    // A lap prices every pair, so a short swing can afford only a few.
    yield* this.sweeps.descend(Math.ceil((run.work - started) / (3 * grouping.count ** 2)));
    run.offer(grouping);
    return snapshot(grouping);
  }

  /** The sizes to aim for. Later fresh starts may try a close second to the best. */
  private chooseSizes(warmth: number): Int32Array {
    const { problem, random } = this.run;
    if (!this.choosesSizes || warmth < 1) return this.grouping.sizes.slice();
    const whim = SIZE_WHIM * Math.sqrt(this.sizeChoices++) * random.fraction();
    return sizesWithMostPairs(problem, random, whim);
  }

  /** Patternless values: nearly all the annealing happens outside the limits. */
  private *driftAcross(drift: Drift, targets: Int32Array, { k, warmth, span }: Swing): Task {
    const { run, grouping } = this;
    yield drift.load(grouping.groupOf);
    run.current = drift;
    run.k = k;
    yield* drift.cool(targets, k, warmth, span.take(SHARE.drifting));
    run.k = 0;
    yield* drift.tighten(targets, k, span.take(SHARE.tightening));
    yield* restore(grouping, drift.groupOf);
    run.current = grouping;
    yield* this.repair();
  }

  /** Any other problem: a brief swing across the sizes, a longer one across the rules, a cooling. */
  private *swapAcross(targets: Int32Array, { k, warmth, span }: Swing): Task {
    const { run, grouping, anneal } = this;
    run.current = grouping;
    run.k = k;
    if (k > 0) yield* anneal.stretch(k, warmth, span.take(SHARE.stretching));
    run.k = 0;
    if (this.choosesSizes) {
      yield* repairGreedily(grouping, targets, targets);
      // Near partners alone would be slow to bring the outliers into the large groups.
      yield* this.sweeps.descend(2);
    } else {
      yield* this.repair();
    }
    if (k > 0 && grouping.hasTerms) {
      if (warmth === 1) yield* anneal.meetRules(span.take(SHARE.rules));
      yield* anneal.skirtRules(warmth, span.take(SHARE.rules));
    }
    // Under the plain sum, sizes would run to the relaxed limits and wreck what has frozen.
    const slackAt = (done: number): number => (isPlainSum(run.problem) ? 0 : waveAt(done, k));
    yield* anneal.cool(warmth, span.take(1), slackAt, () => this.repair());
  }

  private repair(): Task {
    return repairGreedily(this.grouping, this.floors, this.run.problem.maxSizes);
  }
}
