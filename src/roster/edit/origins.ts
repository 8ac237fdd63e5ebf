import type { Column, Roster } from '../roster.ts';
import { claimKey, type Seat } from '../students.ts';
import { keysOf } from './row-edits.ts';

/** Each student's position in an earlier roster, if they were in it. */
type Origins = readonly (number | undefined)[];

/**
 * A column's cells for other students: each takes the cell at their origin. One with no origin
 * has not answered, which a blank beside ticks would not say.
 */
export function cellsFrom({ cells, values }: Column, origins: Origins): string[] {
  const blankIsAnswer = cells.some((cell, at) => cell === '' && values[at] !== null);
  const unanswered = blankIsAnswer ? 'N/A' : '';
  return origins.map((origin) => (origin === undefined ? unanswered : cells[origin]));
}

/** Seats for the students of `next`. Those who were in `earlier` keep their keys. */
export function seatsFrom(earlier: Roster, next: Roster, origins: Origins): Seat[] {
  const taken = keysOf(earlier);
  return next.students.map(({ row }, at) => {
    const origin = origins[at];
    return { key: origin === undefined ? claimKey(row, taken) : earlier.students[origin].key, row };
  });
}
