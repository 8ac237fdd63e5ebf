import { PAPER_COUNTS } from './generate.ts';

/** One of the paper's experiments. */
export interface Suite {
  readonly specs: readonly string[];
  readonly baseline: string;
  /** The only element counts that it takes, if it is choosy. */
  readonly counts?: readonly number[];
}

/** The paper tunes on these counts, and makes its last comparison on all. */
const TRAINING_COUNTS = PAPER_COUNTS.filter((count) => count <= 240);

export const SUITES = {
  'table-2': {
    specs: ['gc', 'gc-full', 'gc-tabu', 'wj'].flatMap((construct) =>
      ['lcw', 'bi', 'fi', 't-lcw', 't-bi', 't-fi'].map(
        (improve) =>
          `multistart,construct=${construct},improve=${improve},name=${construct}+${improve}`,
      ),
    ),
    baseline: 'gc+t-lcw',
    counts: TRAINING_COUNTS,
  },
  'k-max': {
    specs: [1, 2, 3, 4, 5, 6].map((kMax) => `so,k-max=${kMax}`),
    baseline: 'so,k-max=4',
    counts: TRAINING_COUNTS,
  },
  'tables-3-4': { specs: ['lsga', 'lcw', 't-lcw', 'so'], baseline: 't-lcw' },
} satisfies Record<string, Suite>;

/** The paper's time limit. A count between two of the paper's takes the greater one's. */
export function paperSeconds(count: number): number {
  if (count <= 60) return 1;
  if (count <= 120) return 3;
  if (count <= 240) return 20;
  return count <= 480 ? 120 : 600;
}
