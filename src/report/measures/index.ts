import type { Goal } from '../../classroom/classroom.ts';
import type { Column } from '../../roster/roster.ts';
import type { Pool } from '../seating.ts';
import { averages } from './averages.ts';
import { likeness } from './likeness.ts';
import type { Measure } from './measure.ts';
import { shares } from './shares.ts';
import { spans } from './spans.ts';

type MakeMeasure = (column: Column, pools: readonly Pool[]) => Measure;

/** How each goal is judged, on a column of numbers or ordered answers and on any other. */
export const MEASURES: Record<Goal['kind'], { numbers: MakeMeasure; answers: MakeMeasure }> = {
  even: { numbers: averages, answers: shares },
  mix: {
    numbers: (column, pools) => spans(column, pools, 'mixed'),
    answers: (column, pools) => likeness(column, pools, 'mixed'),
  },
  match: {
    numbers: (column, pools) => spans(column, pools, 'alike'),
    answers: (column, pools) => likeness(column, pools, 'alike'),
  },
};
