import { sumOf } from '../../classroom/lists.ts';
import { tally } from '../../roster/tally.ts';
import { leastOf } from '../numbers.ts';
import { knownSizes } from './known-sizes.ts';

// A team's span is its highest value less its lowest. In both bounds `values` rise, `sizes` fall,
// and seats beyond the values belong to students without one.

const STATES_PER_VALUE = 100;

/** The most that the spans can add up to: each team gets one top and one bottom value. */
export function mostSpan(values: Float64Array, sizes: readonly number[]): number {
  const { length } = values;
  const teams = Math.min(sizes.filter((size) => size > 1).length, length >> 1);
  let sum = 0;
  for (let team = 0; team < teams; team++) sum += values[length - 1 - team] - values[team];
  return sum;
}

/** The least that the spans can add up to. Teams of consecutive values always reach it. */
export function leastSpan(values: Float64Array, sizes: readonly number[]): number {
  if (values.length < 2) return 0;
  const ways = knownSizes(sizes, sumOf(sizes, Number) - values.length);
  if (!ways) return withoutWidestGaps(values, sizes.length);
  return leastOf(ways, (way) => bestOrder(values, way));
}

/** Cuts the values into runs of the given sizes, in the best order, by dynamic programming. */
function bestOrder(values: Float64Array, sizes: readonly number[]): number {
  // A state counts the teams of each size that are cut so far, as digits of one number.
  let states = 1;
  const digits = [...tally(sizes)].map(([size, teams]) => {
    const place = states;
    states *= teams + 1;
    return { size, base: teams + 1, place };
  });
  if (states > STATES_PER_VALUE * values.length) return withoutWidestGaps(values, sizes.length);

  const least = new Float64Array(states).fill(Infinity, 1);
  for (let state = 1; state < states; state++) {
    let end = 0;
    for (const { size, base, place } of digits) end += size * (Math.floor(state / place) % base);
    for (const { size, base, place } of digits) {
      if (Math.floor(state / place) % base === 0) continue;
      const span = values[end - 1] - values[end - size];
      least[state] = Math.min(least[state], least[state - place] + span);
    }
  }
  return least[states - 1];
}

/** Whatever the sizes, only one gap between neighbours per extra team lies outside every span. */
function withoutWidestGaps(values: Float64Array, teams: number): number {
  const gaps = values.subarray(1).map((value, at) => value - values[at]);
  return sumOf(gaps.sort().subarray(0, Math.max(0, values.length - teams)), Number);
}
