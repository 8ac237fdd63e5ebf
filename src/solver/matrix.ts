import { pairValue } from './pair-values.ts';
import { ProblemError, type Problem } from './problem.ts';
import type { Task } from './run.ts';

/** At this count the table takes 290 MB. */
const LARGEST_COUNT = 6000;

/** Every pair's value, as a square table. */
export function* buildMatrix({ pairs, count }: Problem): Task<Float64Array> {
  if (pairs.kind === 'matrix') return pairs.values;
  if (count > LARGEST_COUNT) {
    throw new ProblemError(
      `This method keeps a table of every pair, so it takes at most ${LARGEST_COUNT} at once, ` +
        `and here there are ${count}. The method "auto" has no such limit.`,
    );
  }
  const matrix = new Float64Array(count * count);
  for (let i = 1; i < count; i++) {
    for (let j = 0; j < i; j++) {
      matrix[i * count + j] = matrix[j * count + i] = pairValue(pairs, count, i, j);
    }
    yield i;
  }
  return matrix;
}
