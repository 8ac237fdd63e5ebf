import { createCache } from '../../classroom/cache.ts';
import type { Classroom, Round } from '../../classroom/classroom.ts';
import { sumOf } from '../../classroom/lists.ts';
import { objectiveOf } from '../../classroom/objective.ts';
import type { Roster } from '../../roster/roster.ts';
import { pairValue } from '../../solver/pair-values.ts';
import { gaugesOf, LAG_TOLERANCE } from '../gauges.ts';
import { shareOf } from '../numbers.ts';
import { seatingOf, type Members } from '../seating.ts';
import type { Shift } from './shift.ts';

/** Past this size, summing a team's pairs would hold up a drag. */
const LARGEST_PAIRED = 150;
/** In standard deviations of chance. */
const SLIGHT = 0.35;
const GREAT = 2.5;

/** What a change does to one goal: "Grade slightly more even". `gain` is above 0 for better. */
export interface GoalEffect {
  readonly words: string;
  readonly gain: number;
}

/** The goals that a change touches, the most affected first. */
export function goalEffects(roster: Roster, round: Round, shifts: readonly Shift[]): GoalEffect[] {
  const { pools, poolOf } = seatingOf(roster, round);
  // An empty team takes the pool that its first student comes from.
  const fallback = Math.max(0, ...shifts.map(({ position }) => poolOf[position]));
  const effects = gaugesOf(roster, round).flatMap(({ goal, name, measure, chance }) => {
    const fall = sumOf(shifts, ({ position, before, after }) => {
      const pool = pools[poolOf[position] < 0 ? fallback : poolOf[position]];
      return measure.lag(before, pool) - measure.lag(after, pool);
    });
    if (Math.abs(fall) <= LAG_TOLERANCE) return [];
    const size = Math.abs(fall) / chance();
    const degree = size < SLIGHT ? 'slightly ' : size > GREAT ? 'much ' : '';
    const words = `${name} ${degree}${fall > 0 ? 'more' : 'less'} ${measure.quality}`;
    return { words, gain: (goal.weight * fall) / chance() };
  });
  return effects.sort((a, b) => Math.abs(b.gain) - Math.abs(a.gain));
}

/** How much closer a move between two teams brings their sizes. */
export function sizeGain(shifts: readonly Shift[]): number {
  if (shifts.length < 2) return 0;
  return sumOf(shifts, ({ before, after }) => before.length ** 2 - after.length ** 2);
}

const pairSumCache = createCache<number>();

/**
 * What a change gains. Between two teams this is the search's own price, in typical pairs, so that
 * a hint never contradicts the search. That price says nothing of a student joining from the tray.
 */
export function gainOf(classroom: Classroom, round: Round, shifts: readonly Shift[]): number {
  const { roster } = classroom;
  if (shifts.length < 2 || shifts.some(({ before }) => before.length > LARGEST_PAIRED)) {
    return sumOf(goalEffects(roster, round, shifts), ({ gain }) => gain);
  }
  const { pairs, sizePull, unit } = objectiveOf(classroom, round);
  const count = roster.students.length;
  const links = (student: number, members: Members): number =>
    student < 0
      ? 0
      : sumOf(members, (other) =>
          other === student ? 0 : pairValue(pairs, count, student, other),
        );
  const gain = sumOf(shifts, ({ before, after, leaver, joiner }) => {
    const old = pairSumCache(before, [pairs], () => sumOf(before, (at) => links(at, before)) / 2);
    const sum = old - links(leaver, before) + links(joiner, after);
    return shareOf(sum, after.length) - shareOf(old, before.length);
  });
  return (gain + sizePull * sizeGain(shifts)) / unit;
}
