import type { Grouping } from '../grouping.ts';
import { isPinned } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Task } from '../run.ts';
import type { SwapCore } from './engine.ts';
import { exponentialDraws } from './noise.ts';
import { BITS, DRAWS, PLACE, STEP, VISITS_LEFT } from './swap-constants.ts';

const RANDOM_PARTNERS = 3;
const INSERTIONS_PER_SWEEP = 16;

/** Few enough that the temperature can be steered finely even in a short swing. */
const VISITS_PER_SWEEP = 64;

/** What each step costs, in units of work. Judging a group's rules costs one more per member. */
const WORK = { price: 0.3, visit: 2, find: 6, insertion: 4, judging: 7 };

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
  private readonly hasRanges: boolean;
  /** A price below this is rounding. */
  private readonly tolerance: number;
  private temperature = 0;
  private finds = 0;
  private moves = 0;

  /** The grouping must work in the core's tables. */
  constructor(
    private readonly grouping: Grouping,
    private readonly core: SwapCore,
    private readonly random: Random,
  ) {
    const { problem } = grouping;
    const { order, draws, cursor } = core.tables;
    this.free = random.permutation(problem.count).filter((element) => !isPinned(problem, element));
    order.set(this.free);
    draws.set(exponentialDraws(draws.length, random));
    cursor[BITS] = random.bits() | 1;
    this.hasRanges = problem.minSizes.some((min, group) => min < problem.maxSizes[group]);
    this.typicalPrice = this.measurePrices();
    this.tolerance = 1e-9 * this.typicalPrice;
  }

  /**
   * Gives the next elements in turn their near partners and a few random ones. Where sizes may
   * change, it tries some insertions, which may pass the limits by `slack`. Returns the work done.
   */
  sweep(temperature: number, slack: number): number {
    const { grouping, free, random } = this;
    const { count, groupCount } = grouping;
    const before = this.extraWork();
    const near = this.core.tables.partners.length / count;
    const far = Math.min(count, RANDOM_PARTNERS);
    const visits = Math.min(free.length, VISITS_PER_SWEEP);
    const insertions = this.hasRanges || slack > 0 ? Math.min(visits, INSERTIONS_PER_SWEEP) : 0;
    this.temperature = temperature;
    this.visit(visits, near, far);
    this.visits += visits;
    for (let tried = 0; tried < insertions; tried++) {
      this.tryMove(free[random.below(free.length)], random.below(groupCount), slack);
    }
    const pricing = visits * (WORK.visit + (near + far) * WORK.price) + insertions * WORK.insertion;
    return pricing + this.extraWork() - before;
  }

  /** Makes every improving swap and legal insertion, until there is none or the work is spent. */
  *descend(mostWork: number): Task {
    const { grouping, free } = this;
    const { count, groupCount } = grouping;
    const insertions = this.hasRanges ? groupCount : 0;
    this.temperature = 0;
    for (let spent = 0, idle = 0; idle < free.length && spent < mostWork;) {
      const element = free[this.core.tables.cursor[PLACE]];
      const moves = this.moves;
      const before = this.extraWork();
      this.visit(1, 0, count);
      for (let group = 0; group < insertions; group++) this.tryMove(element, group, 0);
      idle = this.moves === moves ? idle + 1 : 0;
      const work = count * WORK.price + insertions + this.extraWork() - before;
      spent += work;
      yield work;
    }
  }

  /** The scan finds the few swaps that might pass, and only those are judged in full. */
  private visit(visits: number, near: number, far: number): void {
    const { grouping, free, temperature } = this;
    const { scan, tables } = this.core;
    const { cursor, draws } = tables;
    cursor[VISITS_LEFT] = visits;
    for (;;) {
      const partner = scan(free.length, near, far, temperature, grouping.penalty);
      if (partner < 0) return;
      const draw = draws[(cursor[BITS] & (DRAWS - 1)) + cursor[STEP] - 1];
      this.finds++;
      this.trySwap(free[cursor[PLACE]], partner, this.tolerance - temperature * draw);
    }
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
    const draw = this.core.tables.draws[this.random.bits() & (DRAWS - 1)];
    const floor = this.tolerance - this.temperature * draw;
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
    const { count, groupCount, judgements } = this.grouping;
    return (
      this.moves * (8 + count / 12) +
      this.finds * WORK.find +
      judgements * (WORK.judging + count / groupCount)
    );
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
