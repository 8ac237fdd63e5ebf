import { addDistances } from './pair-values.ts';
import { ProblemError, type Problem } from './problem.ts';
import type { Task } from './run.ts';

/** At this count the table takes 290 MB. */
const LARGEST_COUNT = 6000;

/** Copies a row of the lower triangle to its column. */
function mirror(row: Float64Array, matrix: Float64Array, count: number): void {
  for (let j = 0; j < row.length; j++) matrix[j * count + row.length] = row[j];
}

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
  const sums = new Float64Array(count);
  const features = pairs.distances.reduce((sum, distance) => sum + distance.features.length, 0);
  for (let i = 1; i < count; i++) {
    const row = matrix.subarray(i * count, i * count + i);
    for (const distance of pairs.distances) addDistances(distance, i, row, sums);
    mirror(row, matrix, count);
    yield Math.ceil((i * (4 + features)) / 4);
  }
  return matrix;
}
