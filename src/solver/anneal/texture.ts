/** What a table of pair values is like, from a sample of its rows. */
export interface Texture {
  readonly mean: number;
  readonly deviation: number;
  /**
   * Whether the values are unrelated to each other, as in a random matrix. Distances between
   * points are not: an element's nearest neighbour has much the same row as it has.
   */
  readonly isPatternless: boolean;
}

const SAMPLED_ROWS = 24;

/** Rows of unrelated values differ by twice the variance. Neighbours in space differ by far less. */
const LEAST_CONTRAST = 1.7;

/** Above this share of the variance, whole rows are high or low, which is a pattern too. */
const MOST_ROW_EFFECT = 0.15;

function describeRow(matrix: Float64Array, count: number, i: number): [number, number, number] {
  let nearest = i === 0 ? 1 : 0;
  let sum = 0;
  let squares = 0;
  for (let j = 0; j < count; j++) {
    const value = matrix[i * count + j];
    if (j !== i && value < matrix[i * count + nearest]) nearest = j;
    sum += value;
    squares += value * value;
  }
  let contrast = 0;
  for (let j = 0; j < count; j++) {
    if (j === i || j === nearest) continue;
    contrast += (matrix[i * count + j] - matrix[nearest * count + j]) ** 2;
  }
  return [sum / (count - 1), squares / (count - 1), contrast / (count - 2)];
}

export function measureTexture(matrix: Float64Array, count: number): Texture {
  if (count < 3) return { mean: matrix.at(1) ?? 0, deviation: 0, isPatternless: false };
  const rows = Math.min(count, SAMPLED_ROWS);
  let [mean, meanSquare, squaredRowMean, contrast] = [0, 0, 0, 0];
  for (let row = 0; row < rows; row++) {
    const [average, square, unlike] = describeRow(matrix, count, Math.floor((row * count) / rows));
    mean += average / rows;
    meanSquare += square / rows;
    squaredRowMean += average ** 2 / rows;
    contrast += unlike / rows;
  }
  const variance = Math.max(0, meanSquare - mean ** 2);
  const isPatternless =
    variance > 1e-9 * meanSquare &&
    contrast > LEAST_CONTRAST * variance &&
    squaredRowMean - mean ** 2 < MOST_ROW_EFFECT * variance;
  return { mean, deviation: Math.sqrt(variance), isPatternless };
}
