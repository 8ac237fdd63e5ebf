import { lowestBit } from '../bits.ts';
import type { Random } from '../random.ts';
import type { Task } from '../run.ts';
import type { Candidates } from './candidates.ts';

/** Any solution is worth exactly `ceiling` less the losses of its groups, and none is negative. */
export interface Relaxation {
  readonly ceiling: number;
  readonly losses: Float64Array;
}

/** Candidates are priced this many at a time, and the best of them enters the basis. */
const BLOCK = 1000;

/** Far more than the simplex method needs. Stopping early only loosens the ceiling. */
const MOST_PIVOTS_PER_ROW = 1000;

/**
 * The revised simplex method on the linear relaxation of choosing candidates: a row per element,
 * which is covered once, then a row per kind, which fills its groups.
 */
class Simplex {
  /** The dual value of each row. */
  readonly prices: Float64Array;
  readonly tolerance: number;
  private readonly inverse: Float64Array[];
  private readonly levels: Float64Array;

  constructor(
    private readonly candidates: Candidates,
    random: Random,
  ) {
    const { free, kinds, values } = candidates;
    const needs = [...free.map(() => 1), ...kinds.map(({ groups }) => groups.length)];
    let largest = 0;
    for (let at = 0; at < values.length; at++) largest = Math.max(largest, Math.abs(values[at]));
    this.tolerance = 1e-12 * largest;
    // The first basis is artificial, and costly enough to be driven out.
    this.prices = new Float64Array(needs.length).fill(-needs.length * largest);
    this.inverse = needs.map((_, row) => Float64Array.from(needs, (_, at) => Number(at === row)));
    // A little noise keeps the many ties from making it cycle.
    this.levels = Float64Array.from(needs, (need) => need + 1e-6 * random.fraction());
  }

  /** What a candidate is worth beyond the prices of its rows. */
  profit(candidate: number): number {
    return this.candidates.values[candidate] - this.sumOverRows(this.prices, candidate);
  }

  /** The most profitable candidate in a range, or -1 if none has a profit. */
  mostProfitable(from: number, to: number): number {
    let [found, most] = [-1, this.tolerance];
    for (let candidate = from; candidate < to; candidate++) {
      const profit = this.profit(candidate);
      if (profit > most) [found, most] = [candidate, profit];
    }
    return found;
  }

  enter(candidate: number): void {
    const { inverse, levels, prices } = this;
    const rates = inverse.map((row) => this.sumOverRows(row, candidate));
    let leaving = -1;
    rates.forEach((rate, row) => {
      if (rate < 1e-7) return;
      if (leaving < 0 || levels[row] / rate < levels[leaving] / rates[leaving]) leaving = row;
    });
    if (leaving < 0) return;
    const pivot = inverse[leaving].map((entry) => entry / rates[leaving]);
    const step = levels[leaving] / rates[leaving];
    rates.forEach((rate, row) => {
      addMultiple(inverse[row], pivot, -rate);
      levels[row] -= rate * step;
    });
    inverse[leaving] = pivot;
    levels[leaving] = step;
    addMultiple(prices, pivot, this.profit(candidate));
  }

  private sumOverRows(byRow: Float64Array, candidate: number): number {
    const { free, kindOf, masks } = this.candidates;
    let sum = byRow[free.length + kindOf[candidate]];
    for (let mask = masks[candidate]; mask !== 0; mask &= mask - 1) sum += byRow[lowestBit(mask)];
    return sum;
  }
}

function addMultiple(target: Float64Array, source: Float64Array, factor: number): void {
  for (let at = 0; at < target.length; at++) target[at] += factor * source[at];
}

function* optimise(simplex: Simplex, length: number): Task {
  const rows = simplex.prices.length;
  let pivotsLeft = MOST_PIVOTS_PER_ROW * rows;
  for (let from = 0, fruitless = 0; fruitless < length && pivotsLeft > 0;) {
    const to = Math.min(length, from + BLOCK);
    const entering = simplex.mostProfitable(from, to);
    fruitless = entering < 0 ? fruitless + to - from : 0;
    if (entering >= 0) {
      simplex.enter(entering);
      pivotsLeft--;
    }
    yield to - from + rows;
    from = to % length;
  }
}

/** Any prices give a true ceiling, so rounding in the simplex method can cost only time. */
export function* relax(candidates: Candidates, random: Random): Task<Relaxation> {
  const { free, kinds, kindOf, values } = candidates;
  const simplex = new Simplex(candidates, random);
  yield* optimise(simplex, values.length);

  const losses = new Float64Array(values.length);
  const bestProfits = kinds.map(() => -Infinity);
  for (let at = 0; at < losses.length; at++) {
    losses[at] = -simplex.profit(at);
    bestProfits[kindOf[at]] = Math.max(bestProfits[kindOf[at]], -losses[at]);
    if (at % BLOCK === 0) yield BLOCK;
  }
  for (let at = 0; at < losses.length; at++) losses[at] += bestProfits[kindOf[at]];
  const ceiling = simplex.prices.reduce((sum, price, row) => {
    const kind = row - free.length;
    return sum + (kind < 0 ? price : (price + bestProfits[kind]) * kinds[kind].groups.length);
  }, 0);
  return { ceiling, losses };
}
