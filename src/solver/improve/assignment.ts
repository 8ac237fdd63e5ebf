import type { Task } from '../run.ts';

/**
 * The Hungarian method, by shortest augmenting paths. Given a square table of gains, row by row,
 * it returns the row to give each column so that the gains sum to the most.
 */
export function* bestAssignment(gains: Float64Array, size: number): Task<Int32Array> {
  // The extra column is where each new row waits.
  const rowOf = new Int32Array(size + 1).fill(-1);
  const cameFrom = new Int32Array(size + 1);
  const rowPrices = new Float64Array(size);
  const columnPrices = new Float64Array(size + 1);
  const slack = new Float64Array(size + 1);
  const reached = new Uint8Array(size + 1);

  /** Grows the tree from a column just reached, and returns the nearest column outside it. */
  function grow(from: number): number {
    const row = rowOf[from];
    reached[from] = 1;
    let nearest = -1;
    for (let column = 0; column < size; column++) {
      if (reached[column]) continue;
      const cost = rowPrices[row] + columnPrices[column] - gains[row * size + column];
      if (cost < slack[column]) [slack[column], cameFrom[column]] = [cost, from];
      if (nearest < 0 || slack[column] < slack[nearest]) nearest = column;
    }
    const step = slack[nearest];
    for (let column = 0; column <= size; column++) {
      if (reached[column]) {
        rowPrices[rowOf[column]] -= step;
        columnPrices[column] += step;
      } else slack[column] -= step;
    }
    return nearest;
  }

  for (let row = 0; row < size; row++) {
    rowOf[size] = row;
    slack.fill(Infinity);
    reached.fill(0);
    let column = size;
    while (rowOf[column] >= 0) {
      column = grow(column);
      yield size;
    }
    for (; column !== size; column = cameFrom[column]) rowOf[column] = rowOf[cameFrom[column]];
  }
  return rowOf.subarray(0, size);
}
