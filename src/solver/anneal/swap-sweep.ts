import type { Grouping } from '../grouping.ts';
import { isPinned } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Task } from '../run.ts';
import { exponentialDraws } from './noise.ts';
import type { Partners } from './partners.ts';

const DRAWS = 4096;
const RANDOM_PARTNERS = 4;

/** Few enough that the temperature can be steered finely even in a short swing. */
const VISITS_PER_SWEEP = 64;

/** What judging one group's rules costs, in prices of a plain swap. */
const JUDGING_WORK = 12;

/** Tries moves on a grouping by the Metropolis rule, pricing rules only where they could matter. */
export class SwapSweep {
  /** The accepted losses so far, in units of the temperature. */
  heat = 0;
  /** The elements visited so far. */
  visits = 0;
  /** A typical swap's price, rules aside. */
  readonly typicalPrice: number;

  /** The elements that may move, in random order. */
  private readonly free: Int32Array;
  private readonly draws: Float64Array;
  private readonly hasRanges: boolean;
  /** A price below this is rounding. */
  private readonly tolerance: number;
  private readonly everyone: Int32Array;
  private temperature = 0;
  /** The next place in `draws`. */
  private draw = 0;
  private moves = 0;

  constructor(
    private readonly grouping: Grouping,
    private readonly partners: Partners,
    private readonly random: Random,
  ) {
    const { problem } = grouping;
    this.free = random.permutation(problem.count).filter((element) => !isPinned(problem, element));
    this.everyone = Int32Array.from({ length: problem.count }, (_, element) => element);
    this.draws = exponentialDraws(DRAWS + 2 * problem.count, random);
    this.hasRanges = problem.minSizes.some((min, group) => min < problem.maxSizes[group]);
    this.typicalPrice = this.measurePrices();
    this.tolerance = 1e-9 * this.typicalPrice;
  }

  /**
   * Gives the next elements in turn their near partners, a few random ones and, where sizes may change, a random
   * group. Sizes may pass their limits by `slack`. Returns the work done.
   */
  sweep(temperature: number, slack: number): number {
    const { grouping, free, random, everyone } = this;
    const { count, groupCount } = grouping;
    const { width, others, values } = this.partners;
    const before = this.extraWork();
    const inserts = this.hasRanges || slack > 0;
    const far = Math.min(count, RANDOM_PARTNERS);
    this.temperature = temperature;
    const visits = Math.min(free.length, VISITS_PER_SWEEP);
    for (let visit = 0; visit < visits; visit++) {
      const i = free[this.visits++ % free.length];
      const bits = random.bits();
      this.draw = bits & (DRAWS - 1);
      this.trySwaps(i, others, i * width, values, i * width, width);
      const first = Math.min(count - far, Math.max(0, ((bits >>> 12) % (count + far)) - far));
      this.trySwaps(i, everyone, first, grouping.matrix, i * count + first, far);
      if (inserts) this.tryMove(i, random.below(groupCount), slack);
    }
    return visits * (width + far + (inserts ? 12 : 8)) + this.extraWork() - before;
  }

  /** Makes every improving swap and legal insertion, until there is none or the laps are done. */
  *descend(laps: number): Task {
    const { grouping, free, everyone } = this;
    const { count, groupCount } = grouping;
    const insertions = this.hasRanges ? groupCount : 0;
    this.temperature = 0;
    for (let at = 0, idle = 0; idle < free.length && at < laps * free.length; at++) {
      const i = free[at % free.length];
      const moves = this.moves;
      const before = this.extraWork();
      this.draw = 0;
      this.trySwaps(i, everyone, 0, grouping.matrix, i * count, i);
      for (let group = 0; group < insertions; group++) this.tryMove(i, group, 0);
      idle = this.moves === moves ? idle + 1 : 0;
      yield i + insertions + this.extraWork() - before;
    }
  }

  /** Tries element i with `length` of `others`, whose pair values with it are in `values`. */
  private trySwaps(
    i: number,
    others: Int32Array,
    othersAt: number,
    values: Float64Array,
    valuesAt: number,
    length: number,
  ): void {
    const { grouping, draws, temperature, draw } = this;
    const { groupOf, links, weights, breachesOf, penalty, count, hasTerms } = grouping;
    for (let step = 0; step < length; step++) {
      const a = groupOf[i];
      const row = (a * count) | 0;
      const weight = weights[a];
      const own = links[row + i];
      // The hot loop calls nothing: it looks for a swap that would pass if it mended every rule.
      for (; step < length; step++) {
        const j = others[(othersAt + step) | 0];
        const pair = values[(valuesAt + step) | 0];
        const b = groupOf[j];
        const otherRow = Math.imul(b, count);
        let atBest =
          weight * (links[(row + j) | 0] - own - pair) +
          weights[b] * (links[(otherRow + i) | 0] - links[(otherRow + j) | 0] - pair);
        if (hasTerms) atBest += penalty * (breachesOf[a] + breachesOf[b]);
        if (atBest + temperature * draws[(draw + step) | 0] > 0 && a !== b) break;
      }
      if (step === length) break;
      this.trySwap(i, others[othersAt + step], this.tolerance - temperature * draws[draw + step]);
    }
    this.draw += length;
  }

  private trySwap(i: number, j: number, floor: number): void {
    const { grouping } = this;
    if (isPinned(grouping.problem, j)) return;
    const price = grouping.priceSwap(i, j, floor);
    if (price <= floor) return;
    // Twins trade places to no effect, unless a rule tells them apart.
    const isIdle =
      Math.abs(price) < this.tolerance && grouping.matrix[i * grouping.count + j] === 0;
    if (isIdle && !grouping.hasTerms) return;
    grouping.swap(i, j);
    this.record(price);
  }

  private tryMove(i: number, to: number, slack: number): void {
    const { grouping } = this;
    if (!grouping.canMove(i, to, slack)) return;
    const floor = this.tolerance - this.temperature * this.draws[this.draw];
    const price = grouping.priceMove(i, to, floor);
    if (price <= floor) return;
    grouping.move(i, to);
    this.record(price);
  }

  private record(price: number): void {
    this.moves++;
    if (price < 0) this.heat -= price / this.temperature;
  }

  /** The work beyond pricing, since the start. */
  private extraWork(): number {
    const { count, judgements } = this.grouping;
    return this.moves * (8 + count / 12) + judgements * JUDGING_WORK;
  }

  private measurePrices(): number {
    const { grouping, random } = this;
    const { penalty, groupOf, count } = grouping;
    grouping.penalty = 0;
    let [sum, priced] = [0, 0];
    for (let tries = 0; tries < 200; tries++) {
      const [i, j] = [random.below(count), random.below(count)];
      if (groupOf[i] === groupOf[j]) continue;
      sum += Math.abs(grouping.priceSwap(i, j));
      priced++;
    }
    grouping.penalty = penalty;
    // Where swaps change nothing, the size pull or the rules alone set the scale.
    const scale = grouping.matrix
      .subarray(0, count)
      .reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    return sum > 1e-9 * scale ? sum / priced : scale || 1;
  }
}
