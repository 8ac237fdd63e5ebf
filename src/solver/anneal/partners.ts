import { buildMatrix } from '../matrix.ts';
import { isPinned, type Problem } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Task } from '../run.ts';
import type { SwapTables } from './swap-scan.ts';

/** How many near partners each element has. Late in an anneal, few other swaps are ever accepted. */
export function partnerCountFor({ count, minSizes }: Problem): number {
  return Math.min(count, 40, Math.max(20, Math.round(count / 10), minSizes.length));
}

/** How unlike two elements are. That is their pair value, unless a distance counts against it. */
function* unlikeness(problem: Problem, matrix: Float64Array): Task<Float64Array> {
  const { pairs } = problem;
  if (pairs.kind === 'matrix' || pairs.distances.every(({ factor }) => factor >= 0)) return matrix;
  const distances = pairs.distances.map((part) => ({ ...part, factor: Math.abs(part.factor) }));
  return yield* buildMatrix({ ...problem, pairs: { kind: 'distances', distances } });
}

/** Lists the nearest element of each hand. An empty hand leaves its entry as it was. */
function listNearest(
  gaps: Float64Array,
  handOf: Int32Array,
  least: Float64Array,
  isCandidate: (other: number) => boolean,
  list: Int32Array,
): void {
  least.fill(Infinity);
  for (let other = 0; other < gaps.length; other++) {
    const hand = handOf[other];
    if (gaps[other] >= least[hand] || !isCandidate(other)) continue;
    least[hand] = gaps[other];
    list[hand] = other;
  }
}

/**
 * Fills the tables of partners. For each element, the others are dealt into one hand per partner,
 * and the nearest of each is taken. That needs no sorting, and misses few of the very nearest.
 */
export function* findPartners(problem: Problem, tables: SwapTables, random: Random): Task {
  const { count } = problem;
  const { matrix, partners, partnerValues } = tables;
  const width = partners.length / count;
  const gaps = yield* unlikeness(problem, matrix);
  const deal = random.permutation(count);
  // Two rounds of one deal, so that each element can enter it at a place of its own.
  const hands = new Int32Array(2 * count).map((_, at) => deal[at % count] % width);
  const least = new Float64Array(width);
  // Swapping twins changes nothing, unless a rule tells them apart.
  const skipsTwins = !problem.terms?.length;
  for (let element = 0; element < count; element++) {
    const row = gaps.subarray(element * count, (element + 1) * count);
    const list = partners.subarray(element * width, (element + 1) * width).fill(element);
    const isCandidate = (other: number): boolean =>
      other !== element && !isPinned(problem, other) && !(skipsTwins && row[other] === 0);
    listNearest(row, hands.subarray(random.below(count)), least, isCandidate, list);
    for (let at = 0; at < width; at++) {
      partnerValues[element * width + at] = matrix[element * count + list[at]];
    }
    yield count;
  }
}
