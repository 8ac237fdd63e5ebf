import { BITS, DRAWS, PLACE, STEP, VISITS_LEFT } from './swap-constants.ts';

/** What a scan for swaps reads. The first five are a `Grouping`'s own. */
export interface SwapTables {
  readonly matrix: Float64Array;
  readonly links: Float64Array;
  readonly weights: Float64Array;
  readonly groupOf: Int32Array;
  readonly breachesOf: Int32Array;
  /** Each element's near partners, one row each. */
  readonly partners: Int32Array;
  /** Their pair values. Reading these in order is far faster than searching the matrix. */
  readonly partnerValues: Float64Array;
  readonly draws: Float64Array;
  /** The elements that may move, in the order of their visits. */
  readonly order: Int32Array;
  readonly cursor: Int32Array;
}

/**
 * Visits the first `free` elements of the order, round and round. Each is priced with its `near`
 * partners (all or none), then with a random run of `far` elements. Returns the first partner whose
 * swap would pass the Metropolis test if it mended every rule, or -1 when no visit is left.
 */
export type SwapScan = (
  free: number,
  near: number,
  far: number,
  temperature: number,
  penalty: number,
) => number;

/** The plain twin of assembly/swaps.ts. The two agree to the bit. */
export function plainSwapScan(tables: SwapTables): SwapScan {
  const { matrix, links, weights, groupOf, breachesOf, draws, order, cursor } = tables;
  const { partners, partnerValues } = tables;
  const count = groupOf.length;
  return (free, near, far, temperature, penalty) => {
    for (; cursor[VISITS_LEFT] > 0; cursor[VISITS_LEFT]--) {
      let bits = cursor[BITS];
      const i = order[cursor[PLACE]];
      const a = groupOf[i];
      const own = links[a * count + i];
      const draw = bits & (DRAWS - 1);
      // Runs that overhang either end are pushed back in, so that every element has its chance.
      const first = Math.min(count - far, Math.max(0, ((bits >>> 12) % (count + far)) - far));
      for (let step = cursor[STEP]; step < near + far; step++) {
        const j = step < near ? partners[i * near + step] : first + step - near;
        const pair = step < near ? partnerValues[i * near + step] : matrix[i * count + j];
        const b = groupOf[j];
        let atBest =
          weights[a] * (links[a * count + j] - own - pair) +
          weights[b] * (links[b * count + i] - links[b * count + j] - pair);
        if (penalty > 0) atBest += penalty * (breachesOf[a] + breachesOf[b]);
        if (atBest + temperature * draws[draw + step] > 0 && a !== b) {
          cursor[STEP] = step + 1;
          return j;
        }
      }
      // Marsaglia's xorshift.
      bits ^= bits << 13;
      bits ^= bits >>> 17;
      cursor[BITS] = bits ^ (bits << 5);
      cursor[STEP] = 0;
      cursor[PLACE] = (cursor[PLACE] + 1) % free;
    }
    return -1;
  };
}
