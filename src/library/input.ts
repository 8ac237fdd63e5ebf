import type { PairValues } from '../solver/pair-values.ts';
import { ProblemError, type Problem } from '../solver/problem.ts';
import { checkShape, checkSizes } from '../solver/validate.ts';

/** One row of numbers per element. */
export type Rows = readonly ArrayLike<number>[];

export type GroupSize = number | { readonly min: number; readonly max: number };

export type GroupingInput = {
  /** How many groups, with sizes that differ by at most one; or the size of each. */
  readonly groups: number | readonly GroupSize[];
} & (
  | {
      /** Coordinates, for Euclidean distances. */ readonly points: Rows;
      readonly distances?: never;
    }
  | {
      /** Square and symmetric. The diagonal is ignored. */ readonly distances: Rows;
      readonly points?: never;
    }
);

function fail(message: string): never {
  throw new ProblemError(message);
}

/** Callers in plain JavaScript may pass anything. */
const isList = (value: unknown): boolean => Array.isArray(value) || ArrayBuffer.isView(value);

/** The rows, one after another. Without a `width`, the first row sets it. */
function flatten(rows: Rows, name: string, width?: number): Float64Array {
  if (!isList(rows) || !isList(rows[0])) fail(`${name} must be a list of rows of numbers.`);
  const length = width ?? rows[0].length;
  for (const [at, row] of rows.entries()) {
    if (!isList(row) || row.length !== length) fail(`${name}[${at}] must hold ${length} numbers.`);
  }
  return new Float64Array(rows.length * length).map((_, at) => {
    const row = Math.floor(at / length);
    const value = rows[row][at % length];
    if (Number.isFinite(value)) return value;
    return fail(`${name}[${row}][${at % length}] must be a finite number, not ${value}.`);
  });
}

function fromPoints(points: Rows): PairValues {
  const flat = flatten(points, 'points');
  const width = points[0].length;
  const features = Array.from({ length: width }, (_, axis) => {
    const values = Float64Array.from(points, (_, element) => flat[element * width + axis]);
    return { kind: 'number', values, scale: 1, missing: 0 } as const;
  });
  return { kind: 'distances', distances: [{ shape: 'euclidean', factor: 1, features }] };
}

function fromDistances(distances: Rows): PairValues {
  const count = distances.length;
  const values = flatten(distances, 'distances', count);
  for (let i = 0; i < count; i++) {
    values[i * count + i] = 0;
    for (let j = 0; j < i; j++) {
      const [below, above] = [values[i * count + j], values[j * count + i]];
      // Distances that were computed each way may differ in their last digits.
      if (Math.abs(below - above) > 1e-9 * Math.abs(above)) {
        fail(`distances[${i}][${j}] is ${below}, but distances[${j}][${i}] is ${above}.`);
      }
      values[i * count + j] = above;
    }
  }
  return { kind: 'matrix', values };
}

function toRanges(groups: GroupingInput['groups'], count: number): { min: number; max: number }[] {
  if (typeof groups === 'number' && Number.isInteger(groups) && groups >= 1 && groups <= count) {
    const range = { min: Math.floor(count / groups), max: Math.ceil(count / groups) };
    return Array.from({ length: groups }, () => range);
  }
  if (typeof groups === 'number' || !isList(groups)) {
    fail(`groups must be a whole number from 1 to ${count}, or a list of sizes.`);
  }
  return Array.from(groups, (size: GroupSize | undefined, at) => {
    const { min = NaN, max = NaN } =
      typeof size === 'number' ? { min: size, max: size } : { ...size };
    if (
      !Number.isInteger(min) ||
      min < 0 ||
      !(Number.isInteger(max) || max === Infinity) ||
      max < min
    ) {
      fail(`groups[${at}] must be a whole number, or a min and a max with 0 ≤ min ≤ max.`);
    }
    if (min > count) fail(`groups[${at}] needs ${min} elements, and there are ${count}.`);
    return { min, max: Math.min(max, count) };
  });
}

/** Checks the input, and throws a `ProblemError` that names the first fault. */
export function toProblem(input: GroupingInput): Problem {
  const { points, distances }: { points?: Rows; distances?: Rows } = { ...input };
  const rows = points ?? distances;
  if (!rows || (points && distances)) fail('Give either points or distances.');
  const pairs = points ? fromPoints(rows) : fromDistances(rows);
  const ranges = toRanges(input.groups, rows.length);
  const problem = {
    count: rows.length,
    minSizes: Int32Array.from(ranges, ({ min }) => min),
    maxSizes: Int32Array.from(ranges, ({ max }) => max),
    pairs,
  };
  checkShape(problem);
  checkSizes(problem);
  return problem;
}
