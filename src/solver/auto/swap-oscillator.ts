import { findPartners, partnerCountFor } from '../anneal/partners.ts';
import { SwapAnneal } from '../anneal/swap-anneal.ts';
import { SwapSweep } from '../anneal/swap-sweep.ts';
import { floorSizes } from '../deal.ts';
import { Grouping } from '../grouping.ts';
import { restore, snapshot } from '../improve/snapshot.ts';
import { isPlainSum, type Solution } from '../problem.ts';
import type { Run, Task } from '../run.ts';
import type { Oscillator, Pace, Swing, Workshop } from './oscillator.ts';
import { repairGreedily } from './repair.ts';
import { kMaxOf } from './settings.ts';
import type { SizeChooser } from './sizes.ts';

/** In work per cubed element count. */
const LONGEST_SWING = 4;

/** Each phase's share of what is left of its swing. The last descent adds its share on top. */
const SHARE = { stretching: 0.02, rules: 0.5, descent: 0.06 };

/** A cooling is cut into this many waves. The last is left in peace, to freeze within the limits. */
const WAVES = 9;

/** The slack at a point of a cooling: each wave opens the limits for a while, from k down to 1. */
function waveAt(done: number, k: number): number {
  const wave = Math.floor(done * WAVES);
  const isOpen = wave < WAVES - 1 && done * WAVES - wave > 0.6;
  return isOpen ? Math.ceil(k * (1 - wave / (WAVES - 1))) : 0;
}

/** For any problem: a brief swing across the sizes, a longer one across the rules, a cooling. */
export class SwapOscillator implements Oscillator {
  readonly pace: Pace;
  private readonly floors: Int32Array;

  private constructor(
    private readonly run: Run,
    private readonly sizes: SizeChooser,
    private readonly grouping: Grouping,
    private readonly sweeps: SwapSweep,
    private readonly anneal: SwapAnneal,
  ) {
    this.floors = floorSizes(run.problem);
    const longest = Math.max(200_000, LONGEST_SWING * grouping.count ** 3);
    this.pace = { longest, brief: 0.3, tries: 1 };
  }

  static *create(
    run: Run,
    workshop: Workshop,
    sizes: SizeChooser,
    matrix: Float64Array,
  ): Task<SwapOscillator> {
    const { problem, random, options } = run;
    const core = workshop.engine.swaps(problem, matrix, partnerCountFor(problem));
    const grouping = new Grouping(problem, matrix, kMaxOf(options), core.linkTable, core.tables);
    yield* restore(grouping, run.best.groups);
    yield* findPartners(problem, core.tables, random);
    const sweeps = new SwapSweep(grouping, core, random);
    const anneal = new SwapAnneal(run, grouping, sweeps, workshop.landmarks);
    workshop.landmarks = anneal.landmarks;
    return new SwapOscillator(run, sizes, grouping, sweeps, anneal);
  }

  *swing(from: Solution, { k, warmth, span }: Swing): Task<Solution> {
    const { run, grouping, anneal, sweeps } = this;
    yield* restore(grouping, from.groups);
    const started = run.work;
    run.current = grouping;
    yield* this.crossSizes({ k, warmth, span: span.take(SHARE.stretching) });
    if (k > 0 && grouping.hasTerms) {
      if (warmth === 1) yield* anneal.meetRules(span.take(SHARE.rules));
      yield* anneal.skirtRules(warmth, span.take(SHARE.rules));
    }
    // Under the plain sum, sizes would run to the relaxed limits and wreck what has frozen.
    const slackAt = (done: number): number => (isPlainSum(run.problem) ? 0 : waveAt(done, k));
    yield* anneal.cool(warmth, span.take(1), slackAt, () => this.repair());
    yield* sweeps.descend(SHARE.descent * (run.work - started));
    run.offer(grouping);
    return snapshot(grouping);
  }

  private *crossSizes({ k, warmth, span }: Swing): Task {
    const { run, grouping, sizes } = this;
    const targets = sizes.isActive ? (sizes.choose(warmth) ?? grouping.sizes.slice()) : null;
    run.k = k;
    if (k > 0) yield* this.anneal.stretch(k, warmth, span);
    run.k = 0;
    if (!targets) return yield* this.repair();
    yield* repairGreedily(grouping, targets, targets);
    // Near partners alone would be slow to bring the outliers into the large groups.
    yield* this.sweeps.descend(3 * grouping.count ** 2);
  }

  private repair(): Task {
    return repairGreedily(this.grouping, this.floors, this.run.problem.maxSizes);
  }
}
