import type { Grouping } from '../grouping.ts';
import { openGroups, unassigned, type Construction } from './construction.ts';

/** The position in `waiting` of the element nearest to `last`. The first wins a tie. */
function nearest({ matrix, count }: Grouping, last: number, waiting: readonly number[]): number {
  const row = last * count;
  let found = 0;
  for (let at = 1; at < waiting.length; at++) {
    if (matrix[row + waiting[at]] < matrix[row + waiting[found]]) found = at;
  }
  return found;
}

/** Weitz and Jelassi (figure 1): deals a chain of nearest neighbours round the groups. */
export const wj: Construction = (grouping, random) =>
  function* () {
    // The random order settles both the first element and the ties.
    const waiting = unassigned(grouping, random);
    let next = 0;
    let group = -1;
    while (waiting.length > 0) {
      const [element] = waiting.splice(next, 1);
      const open = openGroups(grouping);
      group = open.find((other) => other > group) ?? open[0];
      grouping.move(element, group);
      next = nearest(grouping, element, waiting);
      yield grouping.count + waiting.length;
    }
  };
