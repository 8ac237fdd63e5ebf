import { UNASSIGNED, type Problem } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Task, Workpiece } from '../run.ts';
import { BEST, NOW, SELF } from './drift-constants.ts';
import type { DriftCore } from './engine.ts';
import { exponentialDraws } from './noise.ts';
import { glide, type Span } from './span.ts';
import type { Texture } from './texture.ts';

/**
 * Once rounded, an element's summed value with a group has this deviation: 1/32 of the range. In
 * these units, the settings below hold for every size of problem.
 */
const LINK_DEVIATION = 1000;

/** One outlying pair must not overflow a sum. */
const LARGEST_VALUE = 3000;

/** The loss that a move may take: where groups start to form, freeze, and settle in their limits. */
const THRESHOLD = { melting: 630, freezing: 375, settled: 200 };

/** The mean of a random addition to the threshold, which breaks cycles. */
const NOISE = 35;

/** An element's tabu just after it has moved, in thresholds. */
const FULL_TABU = 1.5;

/** At this mean size a sweep halves the tabu. Smaller groups need a longer memory. */
const HALVING_SIZE = 30;

/** The spring: weak (over the mean size, at k = 4), when tightened, and as a last resort. */
const SPRING = { weak: 2700, tight: 660, stiffest: 4000 };

/** What each member too many adds to a group's toll per batch. */
const TOLL_RATE = 2.5;

/** The time for cooling over the time for tightening, per unit of mean size. */
const COOLING_TIME = 0.03;

const SWEEPS_PER_BATCH = 5;
const WORK_PER_STEP = 1000;

/**
 * A search by insertions alone, with the size limits turned into springs. Each element takes its
 * best move if that loses less than a falling threshold, and is then tabu for a sweep or two. On
 * patternless values an insertion has half the barrier of a swap, and there are far fewer to price.
 */
export class Drift implements Workpiece {
  readonly broken = 0;

  private readonly count: number;
  private readonly meanSize: number;
  private readonly scale: number;
  /** A Lagrange multiplier per group, which holds its mean size on target under a weak spring. */
  private readonly tolls: Float64Array;

  constructor(
    private readonly core: DriftCore,
    problem: Problem,
    matrix: Float64Array,
    private readonly texture: Texture,
    private readonly random: Random,
  ) {
    const { groupOf, sizes, noise } = core.tables;
    core.tables.minSizes.set(problem.minSizes);
    core.tables.maxSizes.set(problem.maxSizes);
    groupOf.fill(UNASSIGNED);
    this.count = groupOf.length;
    this.meanSize = this.count / sizes.length;
    this.scale = LINK_DEVIATION / (texture.deviation * Math.sqrt(this.meanSize));
    this.tolls = new Float64Array(sizes.length);
    noise.set(exponentialDraws(noise.length, random).map((draw) => NOISE * draw));
    for (let element = 0; element < this.count; element++) this.roundRow(matrix, element);
  }

  get groupOf(): Int32Array {
    return this.core.tables.groupOf;
  }

  /** The best state within the true limits that the last tightening passed through. */
  get bestLegal(): Int32Array | null {
    const { worth, bestGroupOf } = this.core.tables;
    return worth[BEST] > -Infinity ? bestGroupOf : null;
  }

  /** Within rounding, for the live chart. */
  get objective(): number {
    return this.core.tables.worth[NOW] / this.scale;
  }

  /** Never: its score is rounded, so a result is scored afresh before it is kept. */
  isLegal(): boolean {
    return false;
  }

  /** Takes on the given group of each element. Returns the work done. */
  load(groups: Int32Array): number {
    const { links, groupOf, sizes, tabu, worth, stride } = this.core.tables;
    let rows = 0;
    sizes.fill(0);
    tabu.fill(0);
    this.tolls.fill(0);
    groups.forEach((group, element) => {
      sizes[group]++;
      const from = groupOf[element];
      if (from === group) return;
      if (from !== UNASSIGNED) this.addRow(element, from, -1);
      this.addRow(element, group, 1);
      groupOf[element] = group;
      rows += 2;
    });
    const centred = groups.reduce((sum, group, at) => sum + links[group * stride + at] + SELF, 0);
    const pairs = sizes.reduce((sum, size) => sum + (size * (size - 1)) / 2, 0);
    worth[NOW] = centred / 2 + pairs * this.texture.mean * this.scale;
    return (rows * this.count) / 6;
  }

  /**
   * Lowers the threshold through the range in which groups freeze, while their sizes stray. Takes
   * its share of the span: more for large groups, and less when it only loosens a solution.
   */
  *cool(targets: Int32Array, k: number, warmth: number, swing: Span): Task {
    const { melting, freezing } = THRESHOLD;
    const first = freezing + warmth * (melting - freezing);
    const ratio = COOLING_TIME * this.meanSize * (0.2 + 0.8 * warmth);
    const span = swing.take(ratio / (1 + ratio));
    // Nothing is better than this, so the kernel spends no time on keeping states.
    this.core.tables.worth[BEST] = Infinity;
    while (span.done < 1) {
      yield this.step(targets, glide(first, freezing, span.done), this.weakSpring(k));
    }
  }

  /** Stiffens the springs, and keeps the best state that is within the true limits. */
  *tighten(targets: Int32Array, k: number, span: Span): Task {
    const { freezing, settled } = THRESHOLD;
    this.core.tables.worth[BEST] = -Infinity;
    while (span.done < 1) {
      const { done } = span;
      const spring = glide(this.weakSpring(k), SPRING.tight, done);
      yield this.step(targets, freezing + done * (settled - freezing), spring);
    }
    for (let spring = SPRING.tight; !this.bestLegal && spring < SPRING.stiffest; spring *= 1.1) {
      yield this.step(targets, settled, spring);
    }
  }

  private weakSpring(k: number): number {
    return (SPRING.weak / this.meanSize) * Math.sqrt(4 / k);
  }

  /** Some sweeps at one threshold. Returns the work done. */
  private step(targets: Int32Array, threshold: number, stiffness: number): number {
    const { sizes, rents, stride } = this.core.tables;
    const { tolls } = this;
    const spring = Math.round(stiffness);
    const fading = Math.floor((32768 * HALVING_SIZE) / (HALVING_SIZE + this.meanSize));
    const meanPair = this.texture.mean * this.scale;
    const [loss, tabu] = [Math.round(threshold), Math.round(FULL_TABU * threshold)];
    let work = 0;
    while (work < WORK_PER_STEP) {
      for (let group = 0; group < sizes.length; group++) {
        const excess = sizes[group] - targets[group];
        tolls[group] += TOLL_RATE * excess;
        rents[group] = tolls[group] + spring * excess;
      }
      const seed = this.random.bits();
      const moves = this.core.sweeps(SWEEPS_PER_BATCH, loss, spring, tabu, fading, meanPair, seed);
      work += (SWEEPS_PER_BATCH * sizes.length * stride) / 160;
      work += moves * (3 + stride / 128 + sizes.length / 16);
    }
    return work;
  }

  private roundRow(values: Float64Array, element: number): void {
    const { matrix, stride } = this.core.tables;
    const { count, scale } = this;
    const { mean } = this.texture;
    for (let other = 0; other < count; other++) {
      const value = Math.floor((values[element * count + other] - mean) * scale + 0.5);
      matrix[element * stride + other] = Math.min(LARGEST_VALUE, Math.max(-LARGEST_VALUE, value));
    }
    matrix[element * stride + element] = -SELF;
  }

  private addRow(element: number, group: number, sign: number): void {
    const { matrix, links, stride } = this.core.tables;
    for (let other = 0; other < stride; other++) {
      links[group * stride + other] += sign * matrix[element * stride + other];
    }
  }
}
