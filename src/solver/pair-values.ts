import { bitCount } from './bits.ts';

/** The worth of each pair sharing a group: listed in full, or computed from features. */
export type PairValues =
  /** Symmetric, row by row, with zeros on the diagonal. */
  | { readonly kind: 'matrix'; readonly values: Float64Array }
  /** The sum of the distances. Memory stays linear in the number of elements. */
  | { readonly kind: 'distances'; readonly distances: readonly Distance[] };

/** `factor` times the sum of the features' squared differences, or times its square root. */
export interface Distance {
  readonly shape: 'euclidean' | 'squared';
  readonly factor: number;
  readonly features: readonly Feature[];
}

/** A pair's squared difference is multiplied by `scale`, or is `missing` if either has no value. */
export type Feature = { readonly scale: number; readonly missing: number } & (
  | /** NaN is missing. */ { readonly kind: 'number'; readonly values: Float64Array }
    /** Different codes differ by 1, and -1 is missing. */
  | { readonly kind: 'code'; readonly codes: Int32Array }
  /** Sets of `words` words each differ by 1 per unshared bit. A zero in `known` is missing. */
  | {
      readonly kind: 'set';
      readonly words: number;
      readonly bits: Uint32Array;
      readonly known: Uint8Array;
    }
);

/** Whether no pair is worth anything. It returns at the first that is. */
export function isFlat(pairs: PairValues): boolean {
  if (pairs.kind === 'matrix') return pairs.values.every((value) => value === 0);
  return pairs.distances.every(({ factor, features }) => factor === 0 || features.length === 0);
}

function squaredDifference(feature: Feature, i: number, j: number): number {
  switch (feature.kind) {
    case 'number': {
      const gap = feature.values[i] - feature.values[j];
      return Number.isNaN(gap) ? feature.missing : feature.scale * gap * gap;
    }
    case 'code': {
      const { codes } = feature;
      if (codes[i] < 0 || codes[j] < 0) return feature.missing;
      return codes[i] === codes[j] ? 0 : feature.scale;
    }
    case 'set': {
      const { words, bits, known } = feature;
      if (!known[i] || !known[j]) return feature.missing;
      let unshared = 0;
      for (let word = 0; word < words; word++) {
        unshared += bitCount(bits[i * words + word] ^ bits[j * words + word]);
      }
      return feature.scale * unshared;
    }
  }
}

/** The value of two different elements, out of `count`. */
export function pairValue(pairs: PairValues, count: number, i: number, j: number): number {
  if (pairs.kind === 'matrix') return pairs.values[i * count + j];
  let value = 0;
  for (const { shape, factor, features } of pairs.distances) {
    let sum = 0;
    for (const feature of features) sum += squaredDifference(feature, i, j);
    value += factor * (shape === 'euclidean' ? Math.sqrt(sum) : sum);
  }
  return value;
}

/** One loop per kind of feature: each is several times faster than choosing for every pair. */
function addDifferences(feature: Feature, i: number, sums: Float64Array): void {
  const { scale, missing } = feature;
  if (feature.kind === 'number') {
    const { values } = feature;
    for (let j = 0; j < i; j++) {
      const gap = values[i] - values[j];
      sums[j] += Number.isNaN(gap) ? missing : scale * gap * gap;
    }
  } else if (feature.kind === 'code' && feature.codes[i] >= 0) {
    const { codes } = feature;
    for (let j = 0; j < i; j++) {
      sums[j] += codes[j] < 0 ? missing : scale * Number(codes[i] !== codes[j]);
    }
  } else {
    for (let j = 0; j < i; j++) sums[j] += squaredDifference(feature, i, j);
  }
}

/** Adds to `row` element i's distance to each element before it. `sums` is scratch space. */
export function addDistances(
  { shape, factor, features }: Distance,
  i: number,
  row: Float64Array,
  sums: Float64Array,
): void {
  sums.fill(0, 0, i);
  for (const feature of features) addDifferences(feature, i, sums);
  if (shape === 'euclidean') for (let j = 0; j < i; j++) row[j] += factor * Math.sqrt(sums[j]);
  else for (let j = 0; j < i; j++) row[j] += factor * sums[j];
}
