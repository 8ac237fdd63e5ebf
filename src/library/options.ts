import { ProblemError } from '../solver/problem.ts';

/** With neither `seconds` nor `iterations`, the search stops by itself. */
export interface SolveOptions {
  /** The default is `auto`. */
  readonly method?:
    'auto' | 'so' | 't-lcw' | 'lcw' | 'lsga' | 'arani-lotfi' | 'multistart' | 'exact';
  readonly seconds?: number;
  /** A limit on work. With it and a seed, the result is the same on every machine. */
  readonly iterations?: number;
  /** The default is 1. */
  readonly seed?: number;
  /** Replaces the method's construction. */
  readonly construct?: 'random' | 'wj' | 'gc' | 'gc-full' | 'gc-tabu';
  /** Replaces the method's improvement. */
  readonly improve?: 'lc' | 'lcw' | 'bi' | 'fi' | 't-lcw' | 't-bi' | 't-fi' | 'arani-lotfi';
  /** Tabu tenure, as a share of the element count. The default is 0.1. */
  readonly tenure?: number;
  /** Tabu moves without a new best, as a share of the element count. The default is 0.5. */
  readonly patience?: number;
  /** How far the oscillation relaxes the sizes. The default is 4. */
  readonly kMax?: number;
}

const KEYS: readonly string[] = [
  'method',
  'seconds',
  'iterations',
  'seed',
  'construct',
  'improve',
  'tenure',
  'patience',
  'kMax',
] satisfies (keyof SolveOptions)[];

/** A misspelt option would otherwise be ignored in silence. */
export function checkKeys(options: SolveOptions): SolveOptions {
  const stray = Object.keys(options).find((key) => !KEYS.includes(key));
  if (stray === undefined) return options;
  throw new ProblemError(`There is no option "${stray}". Choose ${KEYS.join(', ')}.`);
}
