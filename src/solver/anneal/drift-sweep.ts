import { BLOCK, NOISE_LENGTH, SELF } from './drift-constants.ts';

/**
 * The state of a drift. Pair values are centred and rounded to 16 bits, so that a vector holds
 * eight. A group of s members costs `wall * s * s + offsets[group] * s`.
 */
export interface DriftTables {
  /** The element count, rounded up to whole blocks: the length of a row. */
  readonly stride: number;
  readonly capacity: number;
  readonly matrix: Int16Array;
  /** One row per group: each element's summed value with its members. */
  readonly links: Int16Array;
  /** What each element would give up by leaving its group. Padding holds the greatest value. */
  readonly stay: Int16Array;
  /** Exponential draws times the temperature: adding one to a gain is the Metropolis test. */
  readonly noise: Int16Array;
  readonly groupOf: Int32Array;
  readonly slotOf: Int32Array;
  readonly members: Int32Array;
  readonly sizes: Int32Array;
  readonly offsets: Int32Array;
}

/** Offers every group to every element, `sweeps` times. Returns the number of moves made. */
export type DriftSweeps = (sweeps: number, wall: number, seed: number) => number;

const saturate = (value: number): number => Math.min(32767, Math.max(-32768, value));

function joiningCost(
  { sizes, offsets, capacity }: DriftTables,
  group: number,
  wall: number,
): number {
  const size = sizes[group];
  return size < capacity ? saturate(wall * (2 * size + 1) + offsets[group]) : 32767;
}

function refreshStay(tables: DriftTables, group: number, wall: number): void {
  const { links, stay, members, sizes, offsets, stride, capacity } = tables;
  const leaving = SELF + wall * (1 - 2 * sizes[group]) - offsets[group];
  for (let slot = group * capacity, end = slot + sizes[group]; slot < end; slot++) {
    stay[members[slot]] = links[group * stride + members[slot]] + leaving;
  }
}

function move(tables: DriftTables, element: number, to: number, wall: number): void {
  const { matrix, links, groupOf, slotOf, members, sizes, stride, capacity } = tables;
  const from = groupOf[element];
  const row = element * stride;
  const fromRow = from * stride;
  const toRow = to * stride;
  for (let other = 0; other < stride; other++) {
    const value = matrix[row + other];
    links[fromRow + other] -= value;
    links[toRow + other] += value;
  }
  const last = members[from * capacity + --sizes[from]];
  members[slotOf[element]] = last;
  slotOf[last] = slotOf[element];
  slotOf[element] = to * capacity + sizes[to]++;
  members[slotOf[element]] = element;
  groupOf[element] = to;
  refreshStay(tables, from, wall);
  refreshStay(tables, to, wall);
}

/** Offers a group to every element, from a random block on. */
function sweepGroup(tables: DriftTables, group: number, wall: number, bits: number): number {
  const { links, stay, noise, groupOf, stride } = tables;
  const row = group * stride;
  const draws = bits & (NOISE_LENGTH - 1);
  let at = (((bits >>> 16) * (stride / BLOCK)) >>> 16) * BLOCK;
  let cost = joiningCost(tables, group, wall);
  let moves = 0;
  for (let seen = 0; seen < stride; seen += BLOCK) {
    for (let element = at; element < at + BLOCK; element++) {
      const gain = links[row + element] - stay[element];
      const draw = noise[draws + element];
      if (Math.max(-32768, gain) + draw <= cost || cost === 32767) continue;
      if (groupOf[element] !== group) {
        move(tables, element, group, wall);
        cost = joiningCost(tables, group, wall);
        moves++;
      }
      break;
    }
    at = at + BLOCK === stride ? 0 : at + BLOCK;
  }
  return moves;
}

/** The plain twin of assembly/drift.ts. The two agree to the bit. */
export function plainDriftSweeps(tables: DriftTables): DriftSweeps {
  const groupCount = tables.sizes.length;
  return (sweeps, wall, seed) => {
    let bits = seed | 1;
    let moves = 0;
    for (let group = 0; group < groupCount; group++) refreshStay(tables, group, wall);
    for (let sweep = 0; sweep < sweeps; sweep++) {
      for (let group = 0; group < groupCount; group++) {
        // Marsaglia's xorshift.
        bits ^= bits << 13;
        bits ^= bits >>> 17;
        bits ^= bits << 5;
        moves += sweepGroup(tables, group, wall, bits);
      }
    }
    return moves;
  };
}
