import { lowestBit } from '../bits.ts';
import { BEST, BLOCK, NOISE_LENGTH, NOW, SELF } from './drift-constants.ts';

/** The state of a drift. Pair values are centred and rounded to 16 bits: a vector holds eight. */
export interface DriftTables {
  /** The element count, rounded up to whole blocks: the length of a row. */
  readonly stride: number;
  readonly matrix: Int16Array;
  /** One row per group: each element's summed value with its members. */
  readonly links: Int16Array;
  /** What a move must make up for, because the element has moved lately. It fades each sweep. */
  readonly tabu: Int16Array;
  readonly noise: Int16Array;
  /** The price of a place in each group. It rises by the spring with every member. */
  readonly rents: Int16Array;
  readonly groupOf: Int32Array;
  readonly bestGroupOf: Int32Array;
  readonly sizes: Int32Array;
  readonly minSizes: Int32Array;
  readonly maxSizes: Int32Array;
  /** In the units of the matrix, at `NOW` and `BEST`. */
  readonly worth: Float64Array;
}

/**
 * Moves each element to its best other group, if that loses less than `threshold` less its tabu.
 * A move sets the tabu to `fullTabu`, and a sweep keeps `fading` / 32768 of it. `meanPair` is what
 * centring took from each pair. Returns the number of moves.
 */
export type DriftSweeps = (
  sweeps: number,
  threshold: number,
  spring: number,
  fullTabu: number,
  fading: number,
  meanPair: number,
  seed: number,
) => number;

const saturate = (value: number): number => Math.min(32767, Math.max(-32768, value));

/** A bit for each element of a block that seems to have a move. Its own group is its lowest. */
function screen(tables: DriftTables, first: number, draws: number, bar: number): number {
  const { links, rents, tabu, noise, stride } = tables;
  let flags = 0;
  for (let element = first; element < first + BLOCK; element++) {
    let high = links[element] - rents[0];
    let low = high;
    for (let group = 1, at = element + stride; group < rents.length; group++, at += stride) {
      const appeal = links[at] - rents[group];
      // A maximum and a minimum without branches, which random values would mispredict.
      high -= (high - appeal) & ((high - appeal) >> 31);
      low += (appeal - low) & ((appeal - low) >> 31);
    }
    const gap = saturate(saturate(high) - saturate(low));
    if (gap + noise[draws + element] - tabu[element] > bar) flags |= 1 << (element - first);
  }
  return flags;
}

/** Ties go to the last. */
function bestGroup({ links, rents, stride }: DriftTables, element: number): number {
  let best = 0;
  let high = links[element] - rents[0];
  for (let group = 1; group < rents.length; group++) {
    const appeal = links[group * stride + element] - rents[group];
    if (appeal < high) continue;
    best = group;
    high = appeal;
  }
  return best;
}

function move(tables: DriftTables, element: number, to: number, meanPair: number): void {
  const { matrix, links, groupOf, sizes, minSizes, maxSizes, worth, stride } = tables;
  const from = groupOf[element];
  const row = element * stride;
  const fromRow = from * stride;
  const toRow = to * stride;
  const centredGain = links[toRow + element] - links[fromRow + element] - SELF;
  worth[NOW] += centredGain + meanPair * (sizes[to]++ - --sizes[from]);
  groupOf[element] = to;
  for (let other = 0; other < stride; other++) {
    const value = matrix[row + other];
    links[fromRow + other] -= value;
    links[toRow + other] += value;
  }
  if (worth[NOW] <= worth[BEST]) return;
  if (sizes.some((size, group) => size < minSizes[group] || size > maxSizes[group])) return;
  worth[BEST] = worth[NOW];
  tables.bestGroupOf.set(groupOf);
}

/** The plain twin of assembly/drift.ts. The two agree to the bit. */
export function plainDriftSweeps(tables: DriftTables): DriftSweeps {
  const { links, rents, tabu, noise, groupOf, stride } = tables;
  const appeal = (element: number, group: number): number =>
    links[group * stride + element] - rents[group];
  return (sweeps, threshold, spring, fullTabu, fading, meanPair, seed) => {
    const bar = SELF + spring - threshold;
    let bits = seed | 1;
    let moves = 0;
    for (let sweep = 0; sweep < sweeps; sweep++) {
      // Marsaglia's xorshift.
      bits ^= bits << 13;
      bits ^= bits >>> 17;
      bits ^= bits << 5;
      const draws = bits & (NOISE_LENGTH - 1);
      for (let at = 0; at < stride; at++) tabu[at] = (tabu[at] * fading + 0x4000) >> 15;
      for (let first = 0; first < stride; first += BLOCK) {
        for (let flags = screen(tables, first, draws, bar); flags !== 0; flags &= flags - 1) {
          const element = first + lowestBit(flags);
          if (element >= groupOf.length) break;
          // The moves made since the block was screened may have changed its mind.
          const from = groupOf[element];
          const to = bestGroup(tables, element);
          const urge = appeal(element, to) - appeal(element, from) + noise[draws + element];
          if (urge - tabu[element] <= bar) continue;
          move(tables, element, to, meanPair);
          rents[from] -= spring;
          rents[to] += spring;
          tabu[element] = fullTabu;
          moves++;
        }
      }
    }
    return moves;
  };
}
