import type { Goal } from '../classroom.ts';
import { even } from './even.ts';
import type { GoalKind } from './goal-kind.ts';
import { match } from './match.ts';
import { mix } from './mix.ts';

export const GOALS: Readonly<Record<Goal['kind'], GoalKind>> = { mix, even, match };

export const GOAL_NAMES = Object.keys(GOALS) as readonly Goal['kind'][];

/** A goal of weight 0 only says that its column is ignored. */
export function weighted(goals: readonly Goal[]): Goal[] {
  return goals.filter(({ weight }) => weight > 0);
}
