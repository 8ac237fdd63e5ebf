import type { Arrangement, Members, Pool } from '../seating.ts';

/** How one column is judged under its goal: by one figure that a teacher can picture. */
export interface Measure {
  /** What the figure is, as a chart's caption. */
  readonly caption: string;
  readonly better: 'lower' | 'higher';
  /** What the goal makes of a column, as in "more even". */
  readonly quality: 'even' | 'mixed' | 'alike';
  /** Figures closer than this differ by rounding alone. */
  readonly tolerance: number;
  figure(arrangement: Arrangement): number;
  /** No arrangement of the pools has a better figure. */
  bound(): number;
  /** The mean figure over all arrangements, where a formula gives it. */
  expected?(): number;
  /** How badly one team does, without a unit. It adds up over teams. */
  lag(members: Members, pool: Pool): number;
  format(figure: number, finer?: number): string;
  /** A formatted figure as a clause: "team averages within 0.6". */
  phrase(figure: string): string;
  /** What holds a team back: "3 of 4 have “Biology”". */
  weakness(members: Members, pool: Pool): string;
}

/** What a team is compared with. */
export function poolName(pools: readonly Pool[], owner: 'its' | 'their'): string {
  return pools.length > 1 ? `${owner} section` : 'the class';
}
