import type { Problem } from '../../src/solver/problem.ts';
import { Random } from '../../src/solver/random.ts';

/** Random points in a unit cube, to be split into equal groups, with distances given by features. */
export function pointsProblem(count: number, size: number, dimensions = 3): Problem {
  const random = new Random(count, 7);
  const features = Array.from({ length: dimensions }, () => ({
    kind: 'number' as const,
    values: Float64Array.from({ length: count }, () => random.fraction()),
    scale: 1,
    missing: 1,
  }));
  const sizes = new Int32Array(count / size).fill(size);
  return {
    count,
    minSizes: sizes,
    maxSizes: sizes,
    pairs: { kind: 'distances', distances: [{ shape: 'euclidean', factor: 1, features }] },
  };
}

/** Runs a task to its end. */
export function finish<T>(task: Generator<number, T, void>): T {
  for (let step = task.next(); ; step = task.next()) if (step.done) return step.value;
}
