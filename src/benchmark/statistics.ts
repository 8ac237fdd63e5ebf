export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
export const mean = (values: readonly number[]): number => sum(values) / values.length;
export const greatest = (values: readonly number[]): number =>
  values.reduce((a, b) => Math.max(a, b), -Infinity);

/** Up to this many differences, Wilcoxon's p is exact. */
const MOST_EXACT = 50;

/** The chance that a chi-squared variable passes `x`, for a whole number of degrees of freedom. */
export function chiSquaredTail(x: number, degrees: number): number {
  if (x <= 0) return 1;
  const half = x / 2;
  // Each two degrees add one term e^-half half^a / a! to the tail, with a rising from 0 or ½.
  const start = (degrees % 2) / 2;
  let logTerm = -half + (start ? Math.log(2 * Math.sqrt(half / Math.PI)) : 0);
  let tail = start ? erfc(Math.sqrt(half)) : 0;
  for (let a = start; a < degrees / 2; a++) {
    tail += Math.exp(logTerm);
    logTerm += Math.log(half / (a + 1));
  }
  return Math.min(1, tail);
}

/** For z of 0 or more: by its power series near 0, and by Laplace's continued fraction beyond. */
function erfc(z: number): number {
  const density = Math.exp(-z * z) / Math.sqrt(Math.PI);
  let value = z;
  if (z >= 2) {
    for (let level = 100; level > 0; level--) value = z + level / 2 / value;
    return density / value;
  }
  for (let n = 1, term = z; n < 50; n++) value += term *= (2 * z * z) / (2 * n + 1);
  return 1 - 2 * density * value;
}

/** Ranks from 1 for the least. Ties share their mean rank. */
export function ranks(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value)) / 2 + 1);
}

/** Friedman's test, corrected for ties. Each row holds every method's result on one instance. */
export function friedman(rows: readonly (readonly number[])[]): {
  meanRanks: number[];
  statistic: number;
  p: number;
} {
  const ranked = rows.map(ranks);
  const methods = rows[0].length;
  const middle = (methods + 1) / 2;
  const meanRanks = rows[0].map((_, method) => mean(ranked.map((row) => row[method])));
  const between = sum(meanRanks.map((rank) => (rows.length * (rank - middle)) ** 2));
  const total = sum(ranked.flat().map((rank) => (rank - middle) ** 2));
  const statistic = total > 0 ? ((methods - 1) * between) / total : 0;
  return { meanRanks, statistic, p: chiSquaredTail(statistic, methods - 1) };
}

/** The chance that the whole weights which win a coin toss sum to at most `limit`. */
function chanceOfAtMost(weights: readonly number[], limit: number): number {
  const chances = new Float64Array(limit + 1);
  chances[0] = 1;
  for (const weight of weights) {
    for (let total = limit; total >= 0; total--) {
      chances[total] = (chances[total] + (total >= weight ? chances[total - weight] : 0)) / 2;
    }
  }
  return chances.reduce((a, b) => a + b);
}

/** The two-sided p of Wilcoxon's signed-rank test. Zero differences are dropped. */
export function wilcoxon(differences: readonly number[]): number {
  const unequal = differences.filter((difference) => difference !== 0);
  // Doubled, so that shared ranks are whole numbers too.
  const weights = ranks(unequal.map(Math.abs)).map((rank) => 2 * rank);
  const gains = sum(weights.filter((_, at) => unequal[at] > 0));
  const lesser = Math.min(gains, sum(weights) - gains);
  if (unequal.length <= MOST_EXACT) return Math.min(1, 2 * chanceOfAtMost(weights, lesser));
  const variance = sum(weights.map((weight) => weight ** 2)) / 4;
  return chiSquaredTail((lesser - sum(weights) / 2) ** 2 / variance, 1);
}

/** The exact two-sided p of the sign test. */
export function signTest(wins: number, losses: number): number {
  const tosses = new Array<number>(wins + losses).fill(1);
  return Math.min(1, 2 * chanceOfAtMost(tosses, Math.min(wins, losses)));
}
