import { greatest, mean } from './statistics.ts';

/** The best objective at each moment when it rose, in order of time. */
export type Curve = readonly (readonly [seconds: number, objective: number])[];

/** What one run gave. */
export interface Outcome {
  readonly objective: number;
  readonly seconds: number;
  readonly curve: Curve;
}

/** Every run on one instance. */
export interface InstanceResults {
  readonly name: string;
  readonly count: number;
  /** In seconds, before a contender's own factor. */
  readonly limit: number;
  /** By contender, then by seed. */
  readonly runs: readonly (readonly Outcome[])[];
}

/** Half of the last decimal in MDGPLIB, to which an outside solver may round its answer. */
const ROUNDING = 0.0005;

/** `a - b`, or 0 where they differ only by rounding. */
export function lead(a: number, b: number): number {
  const size = Math.abs(b);
  return Math.abs(a - b) <= Math.min(ROUNDING, 1e-6 * size) + 1e-12 * size ? 0 : a - b;
}

export function percentAbove(value: number, base: number): number {
  return (100 * lead(value, base)) / (Math.abs(base) || 1);
}

/** The highest objective of any run. */
export function bestFound({ runs }: InstanceResults): number {
  return greatest(runs.flat().map(({ objective }) => objective));
}

/** Each contender's mean objective over the seeds. Means that tie are made equal. */
export function meanObjectives({ runs }: InstanceResults): number[] {
  const means = runs.map((seeds) => mean(seeds.map(({ objective }) => objective)));
  return means.map((value) => greatest(means.filter((other) => lead(other, value) === 0)));
}
