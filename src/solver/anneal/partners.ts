import { buildMatrix } from '../matrix.ts';
import { isPinned, type Problem } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Task } from '../run.ts';

/** Each element's nearest others. Near the end of an anneal, few other swaps are ever accepted. */
export interface Partners {
  /** Entries per element. A list with too few partners is filled up with the element itself. */
  readonly width: number;
  readonly others: Int32Array;
  /** Each entry's pair value. Reading these in order is far faster than searching the matrix. */
  readonly values: Float64Array;
}

export const NO_PARTNERS: Partners = {
  width: 0,
  others: new Int32Array(),
  values: new Float64Array(),
};

/** How unlike two elements are. That is their pair value, unless a distance counts against it. */
function* unlikeness(problem: Problem, matrix: Float64Array): Task<Float64Array> {
  const { pairs } = problem;
  if (pairs.kind === 'matrix' || pairs.distances.every(({ factor }) => factor >= 0)) return matrix;
  const distances = pairs.distances.map((part) => ({ ...part, factor: Math.abs(part.factor) }));
  return yield* buildMatrix({ ...problem, pairs: { kind: 'distances', distances } });
}

/** Keeps the nearest in `list` by insertion. Ties go to those met first, from `start` on. */
function listNearest(
  problem: Problem,
  row: Float64Array,
  self: number,
  start: number,
  list: Int32Array,
): void {
  // Swapping twins changes nothing, unless a rule tells them apart.
  const skipsTwins = !problem.terms?.length;
  let listed = 0;
  let farthest = Infinity;
  list.fill(self);
  for (
    let step = 0, other = start;
    step < row.length;
    step++, other = other + 1 === row.length ? 0 : other + 1
  ) {
    const gap = row[other];
    if (gap >= farthest || other === self || (gap === 0 && skipsTwins)) continue;
    if (isPinned(problem, other)) continue;
    let at = listed < list.length ? listed++ : listed - 1;
    for (; at > 0 && row[list[at - 1]] > gap; at--) list[at] = list[at - 1];
    list[at] = other;
    if (listed === list.length) farthest = row[list[listed - 1]];
  }
}

export function* findPartners(
  problem: Problem,
  matrix: Float64Array,
  random: Random,
): Task<Partners> {
  const { count } = problem;
  const width = Math.min(count - 1, 40, Math.max(16, Math.round(count / 14)));
  const gaps = yield* unlikeness(problem, matrix);
  const others = new Int32Array(count * width);
  const values = new Float64Array(count * width);
  for (let element = 0; element < count; element++) {
    const row = gaps.subarray(element * count, (element + 1) * count);
    const list = others.subarray(element * width, (element + 1) * width);
    listNearest(problem, row, element, random.below(count), list);
    list.forEach((other, at) => (values[element * width + at] = matrix[element * count + other]));
    yield count;
  }
  return { width, others, values };
}
