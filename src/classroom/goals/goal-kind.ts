import type { Column } from '../../roster/roster.ts';
import type { Distance, Feature } from '../../solver/pair-values.ts';

/** The columns that share a kind of goal make up one distance. */
export interface GoalKind {
  readonly label: string;
  readonly hint: string;
  readonly shape: Distance['shape'];
  /** How much the goal counts beside mixing a column of the same weight. Below 0 it attracts. */
  readonly strength: number;
  /** How many times more than usual a column's features can gain from uneven sizes. */
  leverage?(features: readonly Feature[]): number;
  features(column: Column, present: Uint8Array, weight: number): Feature[];
}
