import { Drift } from '../anneal/drift.ts';
import type { Texture } from '../anneal/texture.ts';
import { Grouping } from '../grouping.ts';
import { restore } from '../improve/snapshot.ts';
import type { Solution } from '../problem.ts';
import type { Run, Task } from '../run.ts';
import { score } from '../score.ts';
import type { Oscillator, Pace, Swing, Workshop } from './oscillator.ts';
import { repairGreedily } from './repair.ts';
import { sizesOf, tradeSeats, type SizeChooser } from './sizes.ts';

/** In work per cubed element count. */
const LONGEST_SWING = 0.1;

/** For patternless values. Nearly all of a swing is spent outside the size limits. */
export class DriftOscillator implements Oscillator {
  readonly pace: Pace;
  private readonly drift: Drift;

  constructor(
    private readonly run: Run,
    { engine }: Workshop,
    private readonly sizes: SizeChooser,
    private readonly matrix: Float64Array,
    texture: Texture,
  ) {
    const { problem, random } = run;
    this.drift = new Drift(engine.drift(problem), problem, matrix, texture, random);
    const longest = Math.max(50_000, LONGEST_SWING * problem.count ** 3);
    this.pace = { longest, brief: 0.1, tries: 10 };
  }

  *swing(from: Solution, { k, warmth, span }: Swing): Task<Solution> {
    const { run, drift } = this;
    const { problem } = run;
    const targets = this.sizes.choose(warmth) ?? sizesOf(problem, from.groups);
    yield drift.load(tradeSeats(from.groups, targets, run.random));
    run.current = drift;
    run.k = k;
    yield* drift.cool(targets, k, warmth, span);
    run.k = 0;
    yield* drift.tighten(targets, k, span.take(1));
    const groups = drift.bestLegal?.slice() ?? (yield* this.repair());
    const reached = { ...score(problem, groups), groups };
    run.adopt(reached);
    yield problem.count * (4 + problem.count / problem.minSizes.length);
    return reached;
  }

  /** For values so uneven that no spring brought the sizes home. */
  private *repair(): Task<Int32Array> {
    const { problem } = this.run;
    const grouping = new Grouping(problem, this.matrix, problem.count);
    yield* restore(grouping, this.drift.groupOf);
    yield* repairGreedily(grouping, problem.minSizes, problem.maxSizes);
    return grouping.groupOf;
  }
}
