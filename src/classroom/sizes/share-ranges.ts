import type { SizeRange } from '../classroom.ts';
import { sumOf } from '../lists.ts';

/** This is bin packing, so the search gives up rather than hold the page. */
const MOST_STEPS = 200_000;

/**
 * Gives each listed team to a cohort so that every cohort fits its teams, in the order listed where
 * that works. Returns each team's cohort, or null when no way was found.
 */
export function shareRanges(
  ranges: readonly SizeRange[],
  headcounts: readonly number[],
): number[] | null {
  const unclaimed = [...headcounts];
  const unseated = [...headcounts];
  const cohortOf: number[] = [];
  const tried: number[] = [];
  let seatsLeft = sumOf(ranges, ({ max }) => max);
  let waiting = sumOf(headcounts, Number);

  function account(cohort: number, { min, max }: SizeRange, sign: number): void {
    waiting -= Math.max(0, unseated[cohort]);
    unclaimed[cohort] -= sign * min;
    unseated[cohort] -= sign * max;
    seatsLeft -= sign * max;
    waiting += Math.max(0, unseated[cohort]);
  }

  // A team tries the cohorts that still lack seats, and then those that have enough.
  let choice = 0;
  for (let step = 0; step < MOST_STEPS + ranges.length * headcounts.length; step++) {
    const hopeful = waiting <= seatsLeft;
    if (hopeful && cohortOf.length === ranges.length) return cohortOf;
    if (hopeful && choice < 2 * headcounts.length) {
      const range = ranges[cohortOf.length];
      const cohort = choice % headcounts.length;
      const inTurn = unseated[cohort] > 0 === choice < headcounts.length;
      choice++;
      if (!inTurn || unclaimed[cohort] < range.min) continue;
      account(cohort, range, 1);
      cohortOf.push(cohort);
      tried.push(choice);
      choice = 0;
    } else {
      const cohort = cohortOf.pop();
      if (cohort === undefined) return null;
      account(cohort, ranges[cohortOf.length], -1);
      choice = tried.pop() ?? 0;
    }
  }
  return null;
}
