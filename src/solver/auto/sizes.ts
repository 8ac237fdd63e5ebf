import type { Texture } from '../anneal/texture.ts';
import { floorSizes } from '../deal.ts';
import { isPlainSum, type Problem } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Run } from '../run.ts';
import { isWithout } from './settings.ts';

/** In pairs: how far short of the best a choice of sizes may fall. It widens with each choice. */
const WHIM = 0.6;

/**
 * The legal sizes that make the most pairs, by dynamic programming over the spare elements. Under
 * the plain sum that matters more than any swap, and single insertions cannot cross from one such
 * choice to another. `whim` adds up to that many pairs to each option, to bring out close seconds.
 */
export function sizesWithMostPairs(problem: Problem, random: Random, whim: number): Int32Array {
  const sizes = floorSizes(problem);
  const spare = sizes.reduce((left, size) => left - size, problem.count);
  // most[s] is the most pairs that the groups so far can make with s spare elements.
  let most = new Float64Array(spare + 1).fill(-Infinity);
  most[0] = 0;
  const choices = Array.from(sizes, (floor, group) => {
    const next = new Float64Array(spare + 1).fill(-Infinity);
    const chosen = new Int32Array(spare + 1);
    for (let extra = 0; extra <= Math.min(spare, problem.maxSizes[group] - floor); extra++) {
      const pairs = (floor + extra) ** 2 / 2 + whim * random.fraction();
      for (let used = extra; used <= spare; used++) {
        if (most[used - extra] + pairs <= next[used]) continue;
        next[used] = most[used - extra] + pairs;
        chosen[used] = extra;
      }
    }
    most = next;
    return chosen;
  });
  for (let group = sizes.length - 1, left = spare; group >= 0; group--) {
    sizes[group] += choices[group][left];
    left -= choices[group][left];
  }
  return sizes;
}

export function sizesOf({ minSizes }: Problem, groups: Int32Array): Int32Array {
  const sizes = new Int32Array(minSizes.length);
  for (const group of groups) sizes[group]++;
  return sizes;
}

/**
 * Lets two groups whose targets differ a little trade all their members, so that one set must grow
 * and the other shrink. Left alone, a set of members would keep the size at which it first formed.
 */
export function tradeSeats(groups: Int32Array, targets: Int32Array, random: Random): Int32Array {
  const a = random.below(targets.length);
  const b = random
    .permutation(targets.length)
    .find((other) => [1, 2].includes(Math.abs(targets[other] - targets[a])));
  if (b === undefined) return groups;
  return groups.map((group) => (group === a ? b : group === b ? a : group));
}

/** Chooses the sizes that fresh starts aim for, where more pairs are worth more. */
export class SizeChooser {
  readonly isActive: boolean;
  private choices = 0;

  constructor(
    private readonly run: Run,
    texture: Texture,
  ) {
    const { problem, options } = run;
    const hasChoice = floorSizes(problem).some((floor, group) => floor < problem.maxSizes[group]);
    this.isActive =
      hasChoice && isPlainSum(problem) && texture.mean > 0 && !isWithout(options, 'sizing');
  }

  /** Null where a swing should keep its sizes. Later starts may try a close second to the best. */
  choose(warmth: number): Int32Array | null {
    if (!this.isActive || warmth < 1) return null;
    const { problem, random } = this.run;
    const whim = WHIM * Math.sqrt(this.choices++) * random.fraction();
    return sizesWithMostPairs(problem, random, whim);
  }
}
