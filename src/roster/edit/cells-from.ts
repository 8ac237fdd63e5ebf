import type { Column } from '../roster.ts';

/**
 * A column's cells for other students: each takes the cell at their origin. One with no origin
 * has not answered, which a blank beside ticks would not say.
 */
export function cellsFrom(
  { cells, values }: Column,
  origins: readonly (number | undefined)[],
): string[] {
  const blankIsAnswer = cells.some((cell, at) => cell === '' && values[at] !== null);
  const unanswered = blankIsAnswer ? 'N/A' : '';
  return origins.map((origin) => (origin === undefined ? unanswered : cells[origin]));
}
