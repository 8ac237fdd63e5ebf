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

/**
 * Deals the candidates into as many hands as the list is long, and takes the nearest of each hand.
 * That needs no sorting, and misses few of the very nearest. An empty hand gives the element itself.
 */
function listNear(
  gaps: Float64Array,
  self: number,
  candidates: Int32Array,
  skipsTwins: boolean,
  list: Int32Array,
): void {
  const hand = candidates.length / list.length;
  for (let at = 0, next = 0; at < list.length; at++) {
    let nearest = self;
    let least = Infinity;
    for (const end = Math.round((at + 1) * hand); next < end; next++) {
      const other = candidates[next];
      const gap = gaps[other];
      if (gap >= least || other === self || (gap === 0 && skipsTwins)) continue;
      nearest = other;
      least = gap;
    }
    list[at] = nearest;
  }
}

/** The deal changes this often, so that two elements seldom miss each other both ways. */
const ROWS_PER_DEAL = 8;

/** Fills the tables of partners. */
export function* findPartners(problem: Problem, tables: SwapTables, random: Random): Task {
  const { count } = problem;
  const { matrix, partners, partnerValues } = tables;
  const width = partners.length / count;
  const gaps = yield* unlikeness(problem, matrix);
  const candidates = random.permutation(count).filter((other) => !isPinned(problem, other));
  // Swapping twins changes nothing, unless a rule tells them apart.
  const skipsTwins = !problem.terms?.length;
  for (let element = 0; element < count; element++) {
    if (element % ROWS_PER_DEAL === 0) random.shuffle(candidates);
    const row = gaps.subarray(element * count, (element + 1) * count);
    const list = partners.subarray(element * width, (element + 1) * width);
    listNear(row, element, candidates, skipsTwins, list);
    for (let at = 0; at < width; at++) {
      partnerValues[element * width + at] = matrix[element * count + list[at]];
    }
    yield count;
  }
}
