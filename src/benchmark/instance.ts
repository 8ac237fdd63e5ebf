import type { Problem } from '../solver/problem.ts';

/** A problem under the name that reports give it. */
export interface Instance {
  readonly name: string;
  readonly problem: Problem;
}

/** An instance, or another input of the benchmark, that cannot be read. */
export class InstanceError extends Error {
  override readonly name = 'InstanceError';
}
