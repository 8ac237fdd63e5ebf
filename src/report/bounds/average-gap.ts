import { sumOf } from '../../classroom/lists.ts';
import { tally } from '../../roster/tally.ts';
import { leastOf, mostOf } from '../numbers.ts';
import { knownSizes } from './known-sizes.ts';

const MOST_DECIMALS = 4;
/** Past this many steps, sums are too large to round safely, and rounding would gain nothing. */
const MOST_STEPS = 1e6;

/** Both round in the direction that weakens a bound when `x` is whole but for rounding. */
const floor = (x: number): number => Math.floor(x + 1e-9 + Math.abs(x) * 1e-13);
const ceil = (x: number): number => -floor(-x);

/** Rising values, counted in `step`s from the lowest. `whole` says that each is a whole number. */
interface Steps {
  readonly values: Float64Array;
  readonly step: number;
  readonly whole: boolean;
}

/**
 * No teams of these sizes (largest first) have their highest and lowest averages closer than this.
 * `values` rise, and seats beyond them belong to students without a value.
 */
export function leastAverageGap(values: Float64Array, sizes: readonly number[]): number {
  if (values.length < 2) return 0;
  const steps = inSteps(values);
  const ways = knownSizes(sizes, sumOf(sizes, Number) - values.length);
  const gap = ways ? leastOf(ways, (way) => gapAtSizes(steps, way)) : gapAtAnySizes(steps, sizes);
  return Math.max(0, gap) * steps.step;
}

/** Finds the coarsest scale that the values lie on, such as whole marks or half points. */
function inSteps(values: Float64Array): Steps {
  for (let scale = 1; scale <= 10 ** MOST_DECIMALS; scale *= 10) {
    if (!values.every((value) => Math.round(value * scale) / scale === value)) continue;
    const counted = values.map(
      (value) => Math.round(value * scale) - Math.round(values[0] * scale),
    );
    if (!counted.every(Number.isSafeInteger)) break;
    const divisor = counted.reduce(commonDivisor) || 1;
    if (counted[counted.length - 1] / divisor > MOST_STEPS) break;
    return { values: counted.map((value) => value / divisor), step: divisor / scale, whole: true };
  }
  return { values: values.map((value) => value - values[0]), step: 1, whole: false };
}

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

function negated(values: Float64Array): Float64Array {
  return values.map((value) => -value).reverse();
}

function gapAtSizes({ values, whole }: Steps, sizes: readonly number[]): number {
  if (sizes.length < 2) return 0;
  const teams = tally(sizes);
  const distinct = [...teams.keys()];
  const sum = sumOf(values, Number);
  // The lowest average is the highest average of the negated values, negated.
  const raise = (average: number, sign: number): number =>
    whole ? nextWhole(average, teams, sign * sum) : average;
  const restAverage = (average: number, size: number): number =>
    (sum - average * size) / (values.length - size);

  let high = raise(highestAtLeast(values, sizes), 1);
  let low = -raise(highestAtLeast(negated(values), sizes), -1);
  // What one team holds above the mean, the others lack, and the other way round.
  const smallest = sizes[sizes.length - 1];
  low = -raise(-Math.min(low, restAverage(high, smallest)), -1);
  high = raise(Math.max(high, restAverage(low, smallest)), 1);
  if (!whole) return high - low;

  // Teams of each size need a whole sum with an average inside the gap.
  const starts = [low, ...distinct.map((size) => floor(low * size) / size)];
  return leastOf(starts, (start) => {
    const end = mostOf(distinct, (size) => ceil(start * size) / size);
    return Math.max(high, end) - start;
  });
}

/** The lowest average from `from` up that a whole sum gives, and under which all of `sum` fits. */
function nextWhole(from: number, teams: ReadonlyMap<number, number>, sum: number): number {
  const room = (average: number): number =>
    sumOf(teams, ([size, count]) => count * floor(average * size));
  let average = leastOf(teams.keys(), (size) => ceil(from * size) / size);
  while (room(average) < sum) {
    const below = average;
    average = leastOf(teams.keys(), (size) => (floor(below * size) + 1) / size);
  }
  return average;
}

/** `sums[k]` is the sum of the first k values. */
function runningSums(values: Float64Array): Float64Array {
  const sums = new Float64Array(values.length + 1);
  values.forEach((value, at) => (sums[at + 1] = sums[at] + value));
  return sums;
}

/** The top k values lie in some k teams, which can at best be filled with the lowest values. */
function forcedByTopValues(values: Float64Array, sizes: readonly number[]): number {
  const sums = runningSums(values);
  const count = values.length;
  let highest = sums[count] / count;
  let seats = 0;
  for (let top = 1; top <= sizes.length; top++) {
    seats += sizes[top - 1];
    if (seats >= count) break;
    highest = Math.max(highest, (sums[count] - sums[count - top] + sums[seats - top]) / seats);
  }
  return highest;
}

/** Of the top (k - 1) × teams + 1 values, some team holds k. */
function forcedByCrowding(values: Float64Array, sizes: readonly number[]): number {
  const sums = runningSums(values);
  const distinct = [...new Set(sizes)];
  let highest = -Infinity;
  for (let held = 1, from = values.length - 1; from >= 0; held++, from -= sizes.length) {
    const heldSum = sums[from + held] - sums[from];
    const roomy = distinct.filter((size) => size >= held);
    const average = leastOf(roomy, (size) => (heldSum + sums[size - held]) / size);
    highest = Math.max(highest, average);
  }
  return highest;
}

function highestAtLeast(values: Float64Array, sizes: readonly number[]): number {
  if (sizes.every((size) => size === 2)) {
    // Pairing the highest with the lowest, and so on inwards, is the best that pairs can do.
    return mostOf(sizes.keys(), (at) => (values[at] + values[values.length - 1 - at]) / 2);
  }
  return Math.max(forcedByTopValues(values, sizes), forcedByCrowding(values, sizes));
}

/** For many missing values: a team may then hold any number of values up to its size. */
function gapAtAnySizes({ values, whole }: Steps, sizes: readonly number[]): number {
  const counts = Array.from({ length: sizes[0] }, (_, index) => index + 1);
  const highest = (rising: Float64Array): number => {
    const average = forcedByTopValues(rising, sizes);
    return whole ? leastOf(counts, (count) => ceil(average * count) / count) : average;
  };
  return highest(values) + highest(negated(values));
}
